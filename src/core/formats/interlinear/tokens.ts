import type { Span } from '#core/edits';
import { tokenSpans } from '../tiers/transcript.js';
import { isPunctuation } from '../tiers/units.js';

const LETTER = /[\p{L}\p{N}]/u;
/** Glottal stops, ejectives, length and clitic boundaries: in a transcription they are parts of words. */
const WORD_MARKS = /^['’‘:·=]+$/;
const OPENING_MARKS = /^['’‘=]+$/;
const BEFORE_QUOTATION = /^: ?["“„«]/;
/** A sign of several characters that stands alone, such as `//` or `(.)`. */
const LONE_SIGN = /(?<!\S)[^\s\p{L}\p{N}\p{Extended_Pictographic}",«»“”]{2,}(?!\S)/gu;
const LEADING_PUNCTUATION = /^["“„«¿¡]+/;
const TRAILING_PUNCTUATION = /(?<![.,;!?…"”»])[.,;!?…"”»]+$/;

function withMarksJoined(text: string, spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  let before = '';
  for (const span of spans) {
    const [last, own] = [joined.at(-1), text.slice(span.start, span.end)];
    const isInWord = last !== undefined && LETTER.test(text.slice(last.start, last.end));
    const joins = !LETTER.test(own)
      ? isInWord && WORD_MARKS.test(own) && !BEFORE_QUOTATION.test(text.slice(span.start, span.start + 3))
      : (isInWord ? WORD_MARKS : OPENING_MARKS).test(before);
    if (last?.end === span.start && joins) joined[joined.length - 1] = { start: last.start, end: span.end };
    else joined.push(span);
    before = own;
  }
  return joined;
}

/** The tokens of a stretch of a transcription. */
export function transcriptionSpans(text: string, { start, end }: Span): Span[] {
  const stretches: Span[][] = [];
  let from = start;
  for (const { 0: sign, index } of text.slice(start, end).matchAll(LONE_SIGN)) {
    const span = { start: start + index, end: start + index + sign.length };
    if (/\S/.test(text.charAt(span.start - 1) + text.charAt(span.end))) continue;
    stretches.push(tokenSpans(text, { start: from, end: span.start }), [span]);
    from = span.end;
  }
  return withMarksJoined(text, [...stretches.flat(), ...tokenSpans(text, { start: from, end })]);
}

/** A word of an interlinear line, without the punctuation that is written against it. */
export function bareWord(written: string): string {
  return written.replace(LEADING_PUNCTUATION, '').replace(TRAILING_PUNCTUATION, '') || written;
}

/**
 * Where each form stands in a text, in order and without regard to case. Punctuation that is not there has no span.
 * Undefined if a word is not there.
 */
export function locate(text: string, forms: readonly string[]): (Span | undefined)[] | undefined {
  const lower = (each: string): string => each.replaceAll('İ', 'i').toLowerCase();
  const folded = lower(text);
  const starts = new Set(tokenSpans(text, { start: 0, end: text.length }).map(({ start }) => start));
  const spans: (Span | undefined)[] = [];
  let end = 0;
  for (const form of forms) {
    const wanted = lower(form);
    let start = folded.indexOf(wanted, end);
    while (start > end && !starts.has(start)) start = folded.indexOf(wanted, start + 1);
    const isAstray = isPunctuation(form) && (start < 0 || !isPunctuation(text.slice(end, start)));
    if (start < 0 && !isAstray) return undefined;
    spans.push(isAstray ? undefined : { start, end: (end = start + wanted.length) });
  }
  return spans;
}
