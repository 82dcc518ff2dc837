import { wordSet } from '#core/edits';
import type { WordFields } from '../fields.js';

/** The form in lower case with a plain apostrophe; empty beyond the sentence. */
export function spelling(word: { readonly form: string } | undefined): string {
  return word?.form.toLowerCase().replaceAll('’', "'") ?? '';
}

export function hasTag(word: { readonly upos: string } | undefined, ...tags: string[]): boolean {
  return word !== undefined && tags.includes(word.upos);
}

export const POSSESSIVES = wordSet('my your his her its our their whose');
export const SUBJECT_PRONOUNS = wordSet('i we he she they');
export const RELATIVE_PRONOUNS = wordSet('who whom which that');
export const QUESTION_ADVERBS = wordSet('when where why how whenever wherever');
export const TIME_NOUNS = wordSet(
  'today tomorrow yesterday tonight time day week weekend month year morning afternoon evening night hour minute ' +
    'monday tuesday wednesday thursday friday saturday sunday',
);

export function isPossessiveMark(word: WordFields | undefined): boolean {
  return hasTag(word, 'PART') && ["'s", "'", 's'].includes(spelling(word));
}

export function isGerund(word: WordFields | undefined): boolean {
  return hasTag(word, 'VERB', 'AUX') && spelling(word).endsWith('ing') && spelling(word) !== word?.lemma;
}

const UNCHANGING_VERBS = wordSet('put set cut hit hurt let read shut split spread run come cast');

/** Whether a verb could be a past participle, which most often is spelled like the past tense. */
export function mayBeParticiple(word: WordFields | undefined): boolean {
  const form = spelling(word);
  if (!hasTag(word, 'VERB') || isGerund(word)) return false;
  return UNCHANGING_VERBS.has(form) || (form !== word?.lemma && !form.endsWith('s'));
}
