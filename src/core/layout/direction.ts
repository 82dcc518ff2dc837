import type { Sentence } from '#core/model';
import type { Direction, TextRun } from './geometry.js';

/** The blocks that Unicode sets aside for right-to-left scripts. */
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The direction of a text's first letter; undefined for digits and punctuation, which follow their context. */
export function textDirection(text: string): Direction | undefined {
  const letter = /\p{L}/u.exec(text)?.[0];
  if (letter === undefined) return undefined;
  return RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr';
}

/**
 * Unless it is `chosen`, right to left when most words are, or when the first and a third of them are: Latin names are common in
 * Arabic and Hebrew text, while a quoted Arabic word does not turn an English sentence round.
 */
export function sentenceDirection(sentence: Sentence, chosen: Direction | 'auto' = 'auto'): Direction {
  if (chosen !== 'auto') return chosen;
  const directions = sentence.words.flatMap((word) => textDirection(word.form) ?? []);
  const share = directions.filter((direction) => direction === 'rtl').length / directions.length;
  return share > 1 / 2 || (directions[0] === 'rtl' && share >= 1 / 3) ? 'rtl' : 'ltr';
}

/** The direction in which to set a text of a tree: brackets among right-to-left words are mirrored too. */
export function runDirection({ text, role }: TextRun, tree: Direction): Direction {
  return textDirection(text) ?? (role === 'form' || role === 'lemma' ? tree : 'ltr');
}
