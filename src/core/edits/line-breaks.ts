import { wordSet } from './language.js';

/** The end of a sentence, with the quotation marks and brackets that close after it. */
export const FINAL_STOP = /[\p{Sentence_Terminal}…][\s"'\p{Pe}\p{Pf}\p{Pi}]*$/u;
const LINKING_WORDS = wordSet(
  'the a an of and or to in on at by for with from that de du la le les et der die das und von',
);
const LIST_ITEM = /^(?:[-*•]|#+|\d\d?[.)])\s/;
/** Wrapping leaves a line at least this share of the longest, counting the word that did not fit on it. */
const FULL_SHARE = 0.75;
/** No one wraps at more characters than this: a longer line is a whole paragraph. */
const WIDEST_WRAP = 130;

/** Whether a line that does not end in a full stop goes on in the next, in a paragraph whose longest has `width`. */
export function isWrapped(line: string, next: string, width: number): boolean {
  if (LIST_ITEM.test(next)) return false;
  if (/^\P{L}?\p{Ll}/u.test(next) || /[,;\-–—(]$/.test(line)) return true;
  if (LINKING_WORDS.has(line.slice(line.lastIndexOf(' ') + 1))) return true;
  const nextWord = /^\S{0,20}/.exec(next)?.[0] ?? '';
  return line.length + 1 + nextWord.length >= Math.min(width, WIDEST_WRAP) * FULL_SHARE;
}

/** The lines of a paragraph without the spaces round them, each with the place where it ends. */
export function linesOf(paragraph: string): { lines: { text: string; end: number }[]; width: number } {
  const lines = [...paragraph.matchAll(/[^\r\n\u2028]+/g)].map(({ 0: line, index }) => ({
    text: line.trim(),
    end: index + line.length,
  }));
  return { lines, width: lines.reduce((longest, { text }) => Math.max(longest, text.length), 0) };
}

/** Where a paragraph's headings and list items end: short lines that begin a sentence and do not go on. */
export function headingEnds(paragraph: string): number[] {
  const { lines, width } = linesOf(paragraph);
  let isAtStart = true;
  return lines.flatMap(({ text, end }, place) => {
    const next = lines[place + 1]?.text;
    const isStopped = FINAL_STOP.test(text.slice(-10));
    const isHeading =
      next !== undefined &&
      (LIST_ITEM.test(next) || (isAtStart && !isStopped && !isWrapped(text, next, width)));
    isAtStart = isStopped || isHeading;
    return isHeading ? [end] : [];
  });
}
