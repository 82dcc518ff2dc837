import { terminated, trailerStart } from './lines.js';

const END = String.raw`(?:\r\n|\n|\r(?!\n))`;
const FIRST_TOKEN = String.raw`(?:1(?:-\d+)?|0\.1)[\t ]`;
/** Without comments it takes two words to show that the IDs start again, since one ID may be a slip. */
const START = new RegExp(
  String.raw`(?:\uFEFF?#[^\r\n]*${END})+${FIRST_TOKEN}|` +
    String.raw`\uFEFF?(?:1-\d+[\t ][^\r\n]*${END})?1[\t ][^\r\n]*${END}2(?:-\d+)?[\t ]`,
  'y',
);
const NODE_LINE = /^[1-9]\d*(?:\.\d+)?(?:\t|(?: +\S+){9})/;

/** Whether a sentence begins at `place`, the start of a line, although the line before it is a word's. */
export function isSeam(text: string, place: number): boolean {
  const end = place - (text.startsWith('\r\n', place - 2) ? 2 : 1);
  let start = end;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  START.lastIndex = place;
  return NODE_LINE.test(text.slice(start, end)) && START.test(text);
}

/** A sentence as it must be written for `next` to be read as another. A blank line that was missing stays missing. */
export function closedBefore(text: string, next: string | undefined): string {
  if (next === undefined) return text;
  const isOpen = /^(?:\r\n|\n|\r)$/.test(text.slice(trailerStart(text)));
  return isOpen && isSeam(text + next, text.length) ? text : terminated(text);
}
