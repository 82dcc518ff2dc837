import { groupBy, message, type Notes, UserError } from '#core/common';
import { checkTokenCount } from '#core/conllu';
import { ROOT, type Root, type Sentence, UNIVERSAL_TAGS, UNSET, Word } from '#core/model';
import { asField, buildSentence, completeEnhancedGraph, inferRoot } from '../build.js';

interface Relation {
  readonly line: number;
  readonly deprel: string;
  /** What stands between the parentheses. */
  readonly pair: string;
}

interface Block {
  readonly line: number;
  readonly comments: string[];
  /** The line of words. A parser's output has none, and numbers every word instead. */
  readonly words?: string;
  readonly relations: Relation[];
}

export const RELATION = /^((?:[^\s(\\]|\\.){1,200}) ?\(([^,]*,.*)\)$/s;
const NUMBERED = /^(.+)-(\d+)'*$/s;
const BROKEN_RELATION = /^[\w:]+\((?:[^(),]*\)|[^(),]*,[^()]*)$/;
/** `word/TAG`, `word/TAG[Feature=Value]` or `word/[Feature=Value]`. What follows the slash of `and/or` is no tag. */
const TAGGED =
  /^((?:[^\\]|\\.)+?)\/([A-Z][A-Za-z$]*|-[A-Z]+-|[.,:;$#`'。]{1,2}|_|(?=\[.+=))(?:\[(.{1,500})\])?$/s;
/** Any tag is one where a relation names the word without it, or features follow. */
const FREELY_TAGGED = /^((?:[^\\]|\\.)+)\/([^/[]+)(?:\[(.{1,500})\])?$/s;
/** It is no word, but takes a number. */
const LINE_BREAK = '\\n';

const unescaped = (text: string): string => text.replace(/\\([^\p{L}\p{N}])/gu, '$1');

/** A form apart from how its accents and apostrophes were typed. */
const loosely = (form: string): string => form.normalize().replace(/[‘’]/g, "'");

export function readSd(lines: readonly string[], notes: Notes): Sentence[] {
  return blocksOf(lines).map((block) => readBlock(block, notes));
}

function blocksOf(lines: readonly string[]): Block[] {
  const blocks: Block[] = [];
  let comments: string[] = [];
  let isAfterBlank = true;
  lines.forEach((content, place) => {
    const [text, line] = [content.trim(), place + 1];
    const [, deprel, pair = ''] = RELATION.exec(text) ?? [];
    const start = (words?: string): void => {
      blocks.push({ line, comments, words, relations: [] });
      comments = [];
    };
    if (/^#(?:\s|$)/.test(text)) comments.push(text);
    else if (deprel !== undefined) {
      const last = blocks.at(-1);
      const isOwnSentence = isAfterBlank && last?.words === undefined;
      if (!last || isOwnSentence) start();
      blocks.at(-1)?.relations.push({ line, deprel: asField(unescaped(deprel)), pair: pair.trim() });
    } else if (!isAfterBlank && BROKEN_RELATION.test(text)) {
      throw new UserError('Line {{line}}: a relation is written as relation(head, dependent).', { line });
    } else if (text !== '' && !/^(?:~~~|```)/.test(text)) start(text);
    isAfterBlank = text === '';
  });
  for (const comment of comments) blocks.at(-1)?.comments.push(comment);
  return blocks;
}

function readBlock(block: Block, notes: Notes): Sentence {
  const places = block.words === undefined ? numberedWords(block, notes) : listedWords(block.words, block);
  const words = places.filter((word) => word !== undefined);
  const sentence = buildSentence(words, block.comments);
  const byForm = groupBy(words, (word) => word.form);
  const byLooseForm = groupBy(words, (word) => loosely(word.form));
  const find = (name: string): readonly (Word | Root)[] => {
    const [, form = '', number] = NUMBERED.exec(name) ?? [];
    const word = [places, words]
      .map((counted) => counted[Number(number) - 1])
      .find((own) => own && [form, unescaped(form)].map(loosely).includes(loosely(own.form)));
    if (word) return [word];
    const exact = byForm.get(name) ?? byForm.get(unescaped(name));
    return exact ?? (/^ROOT(?:-0)?$/i.test(name) ? [ROOT] : (byLooseForm.get(loosely(name)) ?? []));
  };

  for (const { line, deprel, pair } of block.relations) {
    const splits = splitsOf(pair);
    const names = splits.find((both) => both.every((name) => find(name).length > 0));
    const [head, dependent] = names?.map((name) => find(name)[0]) ?? [];
    if (!names || !head || dependent?.kind !== 'word') {
      const word = splits[0]?.find((name) => find(name).length === 0) ?? 'ROOT';
      throw new UserError('Line {{line}}: "{{word}}" is not a word of the sentence.', { line, word });
    }
    for (const word of names.filter((name) => find(name).length > 1)) {
      notes.add(
        message(
          'Line {{line}}: "{{word}}" occurs more than once, and the first was taken. Add -N to choose word N.',
          { line, word },
        ),
      );
    }
    if (dependent.head) dependent.deps.push({ head, deprel });
    else Object.assign(dependent, { head, deprel });
  }
  if (words.filter((word) => word.head === null).length === 1) inferRoot(words);
  completeEnhancedGraph(sentence);
  return sentence;
}

/** The ways to cut a pair at a comma, for a word may hold commas too. */
function splitsOf(pair: string): string[][] {
  const commas = [...pair.matchAll(/,/g)].slice(0, 100);
  return commas.map(({ index }) => [pair.slice(0, index).trim(), pair.slice(index + 1).trim()]);
}

function listedWords(text: string, { line, relations }: Block): (Word | undefined)[] {
  const tokens = text.match(/(?:\\.|\S)+/gs) ?? [];
  checkTokenCount(tokens.length, line);
  const named = new Set(relations.flatMap(({ pair }) => splitsOf(pair).flat()));
  for (const name of [...named]) named.add(NUMBERED.exec(name)?.[1] ?? name);
  return tokens.map((token) => {
    if (token === LINE_BREAK) return undefined;
    const free = FREELY_TAGGED.exec(token);
    const isTagged = free && (free[3]?.includes('=') === true || named.has(free[1] ?? ''));
    const [, form, tag = '', feats = UNSET] =
      (!named.has(token) && (TAGGED.exec(token) ?? (isTagged && free))) || [];
    const word = new Word(asField(unescaped(form ?? token)));
    word[UNIVERSAL_TAGS.includes(tag) ? 'upos' : 'xpos'] = asField(tag);
    word.feats = asField(feats);
    return word;
  });
}

function numberedWords({ line, relations }: Block, notes: Notes): Word[] {
  const forms: (string | undefined)[] = [];
  for (const relation of relations) {
    const names = splitsOf(relation.pair).find((both) => both.every((name) => NUMBERED.test(name)));
    if (!names) {
      throw new UserError(
        'Line {{line}}: the words of the sentence must come first, unless each word has its number, as in dog-2.',
        { line: relation.line },
      );
    }
    for (const name of names) {
      const [, form, number] = NUMBERED.exec(name) ?? [];
      checkTokenCount(Number(number), line);
      forms[Number(number)] ??= form;
    }
  }
  const listed = Array.from(forms.slice(1));
  if (listed.includes(undefined)) {
    notes.add(message('Line {{line}}: words that no relation names were written as _.', { line }));
  }
  return listed.map((form) => new Word(asField(unescaped(form ?? ''))));
}
