import type { SpeechLanguage } from '#core/features/speech';
import { type Token, UNSET } from '#core/model';
import { wordKey } from './grammar/said.js';
import type { Scene } from './scene.js';
import { EVERYDAY_WORDS } from './wording/everyday-words.js';

/** A word as it would be written, and how likely it is against the others, and whether the sentence suggests it. */
export type RankedWord = readonly [text: string, weight: number, isForeseen: boolean];

/** A decoder takes a tenth of a second to load so many, and the time grows with the square. */
const MOST_WORDS = 3000;
const SAYABLE = /^[\p{L}\p{N}'][\p{L}\p{M}\p{N}'.-]{0,23}$/u;
const LIKE_WEIGHT = 300;
/** A lemma is nearly always the one that the word has, its form or a stem of that. */
const LEMMA_WEIGHT = 10_000;
/** The count that stands for a word which the treebank does not have. */
const UNSEEN = 0.5;
const OWN_WEIGHT = 100;

/** What an inflected form may end in, and what its lemma may have in place of that. */
const ENDINGS: Readonly<Record<SpeechLanguage, readonly (readonly [RegExp, ...string[]])[]>> = {
  en: [
    [/e?s$/, ''],
    [/s$/, ''],
    [/i(es|ed|er|est)$/, 'y'],
    [/(ed|en|er|est|ing)$/, '', 'e'],
    [/(?<=(.))\1(ed|en|er|est|ing)$/, ''],
  ],
  fr: [
    [/[sx]$/, ''],
    [/es?$/, ''],
    [/(?<=(.))\1es?$/, ''],
    [/aux$/, 'al'],
    [/(e|es|ée?s?|[ae]nt|i?ons|i?ez|ai[st]|aient|era)$/, 'er', 're'],
    [/(ie?s?|it|ira|iss(ent|ons|ez|ai[st]))$/, 'ir'],
  ],
};

function sharedStart(first: string, second: string): number {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return length;
}

/** What a form may be cut into. */
function piecesOf(form: string): string[] {
  const characters = [...form].slice(0, 24);
  const ends = characters
    .slice(1)
    .flatMap((_, at) => [characters.slice(0, at + 1), characters.slice(at + 1)]);
  return [...ends.map((piece) => piece.join('')), ...form.split(/[^\p{L}\p{N}]+/u)];
}

/** The lemmas that a form may have: "bark" for "barking", and "bake" for "baking". */
function stemsOf(form: string, { language, usage }: Pick<Scene, 'language' | 'usage'>): string[] {
  const stems = ENDINGS[language].flatMap(([ending, ...others]) => {
    const stem = form.replace(ending, '');
    // "Does" and "going" have stems of two letters, but "as" and "bed" have none.
    return stem !== form && stem.length > 1 ? others.map((other) => stem + other) : [];
  });
  // "Barke" sounds like "bark", and would put it in doubt.
  const known = stems.filter((stem) => usage.lemma.has(stem));
  return known.length > 0 ? known : stems;
}

/** As "run" and "ran" do. */
function differInVowels(first: string, second: string): boolean {
  return first.length > 2 && first.replace(/[aeiou]+/g, '_') === second.replace(/[aeiou]+/g, '_');
}

/** One spelling for each word: the one in lower case if the treebank has it, or else the commonest. */
function countsByKey(...tables: ReadonlyMap<string, number>[]): Map<string, [text: string, count: number]> {
  const byKey = new Map<string, [string, number]>();
  for (const [text, count] of tables.flatMap((table) => [...table]).sort((a, b) => b[1] - a[1])) {
    if (!SAYABLE.test(text) || text === UNSET) continue;
    const key = text.toLowerCase();
    const [known = text, sum = 0] = byKey.get(key) ?? [];
    byKey.set(key, [text === key && text !== 'i' ? text : known, sum + count]);
  }
  return byKey;
}

/**
 * The words that may be dictated to a command, for a word of the sentence: the treebank's commonest, and
 * before them those that resemble what stands there.
 */
export function rankVocabulary(
  { usage, sentence, language }: Scene,
  command: string,
  word: Token | undefined,
): RankedWord[] {
  const form = word?.form ?? '';
  const isCut = command.startsWith('split');
  const isLemma = command.startsWith('lemma');
  const guesses = isCut ? piecesOf(form) : isLemma ? stemsOf(form.toLowerCase(), { language, usage }) : [];
  const own = sentence.words.flatMap(({ form, lemma }) => [form, lemma]);
  const once = (texts: readonly string[]): Map<string, number> =>
    new Map(texts.map((text) => [text, UNSEEN]));
  const field = isLemma && usage.lemma.size > 0 ? usage.lemma : usage.form;
  const counts = countsByKey(field, once(own), once(guesses), once(EVERYDAY_WORDS[language]));
  const [ownKeys, guessKeys] = [own, guesses].map(
    (texts) => new Map(texts.map((text) => [text.toLowerCase(), text])),
  );
  const formKey = wordKey(form);
  const lemmas = isLemma ? [form, word?.lemma ?? '', ...guesses].map((text) => text.toLowerCase()) : [];
  const ranked = [...counts].map(([key, [text, count]]): RankedWord => {
    const isLike = guessKeys?.has(key) || sharedStart(key, formKey) >= Math.max(3, formKey.length - 3);
    const bonus =
      lemmas.includes(key) || (isLemma && differInVowels(key, formKey))
        ? LEMMA_WEIGHT
        : isLike
          ? LIKE_WEIGHT
          : ownKeys?.has(key)
            ? OWN_WEIGHT
            : 0;
    return [(isCut && guessKeys?.get(key)) || text, count + bonus * Math.min(1, count) ** 6, bonus > 0];
  });
  const isKept = ([text]: RankedWord): number => Number(guessKeys?.has(text.toLowerCase()));
  return ranked.sort((a, b) => isKept(b) - isKept(a) || b[1] - a[1]).slice(0, MOST_WORDS);
}
