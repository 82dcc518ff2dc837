import { MultiwordToken, ROOT, type Row, UNSET, Word } from '#core/model';
import { setMiscText } from '../interlinear/word.js';
import type { ChatToken } from './main-line.js';

/** Where an apostrophe shows how a word divides: `do` `n't`, `it` `'s`, `l'` `eau`. */
const CLITIC_CUTS = [/^(.+)(n['’]t)$/i, /^(.+)(['’](?:s|m|d|re|ve|ll))$/i, /^(.+['’])(.+)$/];

/** A word from one analysis, such as `n|owl-PL`, `un#v|tie&PAST=undo` or the compound `n|+n|bird+n|house`. */
function analysedWord(form: string | undefined, analysis: string): Word {
  const [, prefixes = '', tag, rest = ''] = /^((?:[^|#]+#)*)([^|]+)\|(.*)$/.exec(analysis) ?? [];
  const [stem = '', ...meanings] = rest
    .replace(/\+[^+|]*\|/g, '+')
    .replace(/^\+/, '')
    .split('=');
  const lemma = stem.replace(/(?<=.)(&|-[\p{Lu}\d]).*/u, '');
  const word = new Word(form ?? (lemma || analysis));
  if (tag === undefined) return word;
  word.lemma = prefixes.replaceAll('#', '') + lemma || UNSET;
  word.xpos = tag;
  setMiscText(word, 'Gloss', meanings.join('='));
  if (prefixes || stem !== lemma) setMiscText(word, 'MGloss', prefixes.replaceAll('#', '-') + stem);
  return word;
}

/** A token whose analysis has clitics becomes a multiword token. Where its spelling shows no cut, the stems are the forms. */
function rowsOf(form: string, item: string): Row[] {
  const analyses = item.split(/[~$]/).filter(Boolean);
  if (analyses.length < 2) return [analysedWord(form, item)];
  const forms =
    analyses.length === 2
      ? CLITIC_CUTS.map((cut) => cut.exec(form))
          .find(Boolean)
          ?.slice(1)
      : undefined;
  const words = analyses.map((analysis, place) => analysedWord(forms?.[place], analysis));
  return [new MultiwordToken(form, words), ...words];
}

/**
 * The tokens that a %mor tier is about, each with its rows. Undefined if they are not as many as its items.
 * Corpora differ in whether %mor has omitted words, commas and the final mark.
 */
export function analyse(tokens: readonly ChatToken[], mor: string): Map<ChatToken, Row[]> | undefined {
  const items = mor.split(' ');
  const isMark = (item: string | undefined): boolean =>
    /^[^|\p{L}]+$|^(cm|beg|end|punct)\|/u.test(item ?? '');
  const hasTerminator = /^[^\p{L}]+$/u.test(items.at(-1) ?? '');
  const fitting = [['omitted'], [], ['omitted', 'comma'], ['comma']]
    .map((kinds) => ['aside', ...kinds, ...(hasTerminator ? [] : ['terminator'])])
    .map((passed) => tokens.filter(({ kind }) => !passed.includes(kind)))
    .find(
      (kept) =>
        kept.length === items.length &&
        kept.every(({ kind }, place) => kind !== 'comma' || isMark(items[place])),
    );
  return fitting && new Map(fitting.map((token, place) => [token, rowsOf(token.form, items[place] ?? '')]));
}

/** Gives the words the heads and relations of a %gra tier. False, with nothing changed, if it is not about just these words. */
export function attachWords(words: readonly Word[], gra: string): boolean {
  const arcs = gra.split(' ').map((item) => /^(\d+)\|(\d+)\|([^|]+)$/.exec(item));
  const isSound = arcs.every(
    (arc, place) => Number(arc?.[1]) === place + 1 && Number(arc?.[2]) <= words.length,
  );
  if (!isSound || arcs.length !== words.length) return false;
  words.forEach((word, place) => {
    word.head = words[Number(arcs[place]?.[2]) - 1] ?? ROOT;
    word.deprel = arcs[place]?.[3] ?? UNSET;
  });
  return true;
}
