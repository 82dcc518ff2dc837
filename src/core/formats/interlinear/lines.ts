import { isPunctuation } from '../tiers/units.js';
import { itemsOf } from './ledger.js';
import { groupByAffixes } from './morphemes.js';
import { type Item, type Unit, unitOf } from './phrase.js';
import type { TierRole } from './roles.js';
import { bareWord } from './tokens.js';

/** The roles of what is said about single words, with morphemes first, since the others may be about them. */
export const WORD_ROLES: readonly TierRole[] = ['morphemes', 'gloss', 'lemma', 'upos', 'xpos'];

/** The words of a line in which spaces part them. */
export function spacedWords(line: string): Unit[] {
  return (line.match(/\S+/g) ?? []).map((written) => ({ ...unitOf(), form: bareWord(written) }));
}

/** Gives a word its pieces of a line. Glosses and tags that are as many as its morphemes are theirs. */
function givePieces(word: Unit, pieces: readonly string[], whole: Item): void {
  const { role } = whole.tier;
  const isOfMorphemes = word.parts.length === pieces.length && (role === 'gloss' || pieces.length > 1);
  pieces.forEach((text, place) => {
    const item = { tier: whole.tier, text, whole };
    if (role === 'morphemes') word.parts.push(unitOf(item));
    else (isOfMorphemes ? word.parts[place] : word)?.items.push(item);
  });
}

/**
 * The words of a phrase. A label that glosses the whole phrase, as `dog run.PST` does, is dealt out to them if it has
 * a piece for each; otherwise it is left, and so named as dropped.
 */
export function wordsOfPhrase(phrase: Unit, text: string): Unit[] {
  const all = phrase.parts.length > 0 ? phrase.parts : undefined;
  const lines = WORD_ROLES.flatMap((role) => itemsOf(phrase, role));
  if (lines.length === 0) return all ?? [];
  const words = all ?? spacedWords(text);
  const spoken = words.filter((word) => !isPunctuation(word.form ?? itemsOf(word, 'words')[0]?.text ?? ''));
  for (const line of lines) {
    const groups = groupByAffixes(line.text.split(' '));
    const takers = [words, spoken].find(({ length }) => length === groups.length) ?? [];
    takers.forEach((word, place) => givePieces(word, groups[place] ?? [], line));
  }
  return words;
}
