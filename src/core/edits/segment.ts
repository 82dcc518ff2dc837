import { isAbbreviation, leadsOn } from './abbreviations.js';
import { withApostrophes } from './apostrophes.js';
import { primaryLanguage, wordSet } from './language.js';
import { headingEnds } from './line-breaks.js';
import type { Span } from './span.js';

export interface SentenceOptions {
  /** A code such as `en`, which chooses the abbreviations. */
  readonly language?: string;
  /** Each line is one sentence, whatever its punctuation. */
  readonly sentencePerLine?: boolean;
}

/** Languages in which an apostrophe ends a word, as in "l'eau". */
const ELIDING_LANGUAGES = wordSet('fr it ca oc');
const ELISION = /^(?:\p{L}{1,2}|(?:jus|lors|puis|quoi)qu|\p{L}{1,3}ll)['’](?=\p{L})/iu;

const TOP_DOMAIN = 'com|org|net|edu|gov|mil|int|info|biz|app|dev|COM|ORG|NET|EDU|[a-z]{2}';
/** Tokens that Unicode's rules would take apart. */
const UNBROKEN = new RegExp(
  [
    String.raw`(?<![\p{L}\p{N}])(?:https?://|ftp://|www\.)[!#-;=?-~]*[\w/=#]`,
    String.raw`(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+`,
    String.raw`(?<![\p{L}\p{N}.-])(?=[\d.-]*[A-Za-z])(?:[A-Za-z\d][A-Za-z\d-]{0,62}\.){1,8}(?:${TOP_DOMAIN})(?![\p{L}\p{N}]|\.[\p{L}\p{N}])(?:/[!#-;=?-~]*[\w/=#])?`,
    String.raw`(?<![\p{L}\p{N}])\d+(?:[:/]\d+)+(?![\p{L}\p{N}])`,
    String.raw`(?<![\p{L}.])(?:[A-Za-z]\.){2,}(?!\p{L})`,
    String.raw`\.{2,}|-{2,}|[!?]{2,}|\*{2,}|={2,}|_{2,}`,
  ].join('|'),
  'gu',
);

/** `Intl.Segmenter` takes time in proportion to its input for every segment, so it gets a window at a time. */
const WINDOW_LENGTH = 2000;
/** How much of what precedes a boundary is looked at. */
const CONTEXT_LENGTH = 40;

const segmenters = new Map<string, Intl.Segmenter>();

/** The boundaries after each of Unicode's sentences or words. The locale is fixed, for the same result everywhere. */
function* unicodeEnds(text: string, granularity: 'sentence' | 'word'): Generator<number> {
  const segmenter = segmenters.get(granularity) ?? new Intl.Segmenter('en', { granularity });
  segmenters.set(granularity, segmenter);
  for (let start = 0, length = WINDOW_LENGTH; start < text.length;) {
    const segments = [...segmenter.segment(text.slice(start, start + length))];
    // The window may have cut the last segment, and with it the context that ended the one before.
    const whole = start + length >= text.length ? segments : segments.slice(0, -2);
    for (const { segment } of whole) yield (start += segment.length);
    length = whole.length > 0 ? WINDOW_LENGTH : length * 2;
  }
}

/** White space, and the zero-width space that parts the words of Thai, Khmer and Burmese. */
const isSpace = (character: string): boolean => /[\s\u200B]/.test(character);

function trimmed(text: string, from: number, to: number): Span[] {
  let [start, end] = [from, to];
  while (start < end && isSpace(text.charAt(start))) start++;
  while (end > start && isSpace(text.charAt(end - 1))) end--;
  return start === end ? [] : [{ start, end }];
}

/** Whether a space that can be seen, or the end of the text, follows a place. */
export function isSpacedAt(text: string, place: number): boolean {
  let next = place;
  while (text[next] === '\u200B') next++;
  return !/\S/.test(text.charAt(next));
}

function spansBetween(text: string, separator: RegExp): Span[] {
  let start = 0;
  const spans = [...text.matchAll(separator)].flatMap((match) => {
    const before = trimmed(text, start, match.index);
    start = match.index + match[0].length;
    return before;
  });
  return [...spans, ...trimmed(text, start, text.length)];
}

/** The stretches between blank lines. */
export function segmentParagraphs(text: string): Span[] {
  return spansBetween(text, /(?:\r\n|\r(?!\n)|\n)[^\S\r\n]*[\r\n]|\u2029/g);
}

function endsSentence(before: string, after: string, language: string | undefined): boolean {
  if (/[!-~]$/.test(before) && /^[!-~]/.test(after)) return false;
  if (/["”’»)]\s*$/.test(before) && /^\p{Ll}/u.test(after)) return false;
  if (/^»(?:\s|$)/.test(after) || /^\s*\d+\.\s*$/.test(before)) return false;
  if (primaryLanguage(language) === 'de' && /(?<!\S)\d\d?\.\s*$/.test(before)) return false;
  const lastWord = /(?<![\p{L}\p{N}.'’])([\p{L}.]+)\.\s*$/u.exec(before)?.[1];
  return lastWord === undefined || !leadsOn(lastWord, language, after);
}

/** The paragraphs, each cut after its headings. */
function segmentPassages(text: string): Span[] {
  return segmentParagraphs(text).flatMap(({ start, end }) => {
    const cuts = headingEnds(text.slice(start, end)).map((place) => start + place);
    return [start, ...cuts].flatMap((from, place) => trimmed(text, from, cuts[place] ?? end));
  });
}

/** Unicode's sentences, but a blank line or a heading ends one, while a wrapped line or an abbreviation does not. */
export function segmentSentences(text: string, { language, sentencePerLine }: SentenceOptions = {}): Span[] {
  if (sentencePerLine) return spansBetween(text, /[\r\n\u2028\u2029]/g);
  return segmentPassages(text).flatMap((paragraph) => {
    const flat = text.slice(paragraph.start, paragraph.end).replace(/[\s\u0085]/g, ' ');
    const sentences: Span[] = [];
    let start = 0;
    for (const boundary of unicodeEnds(flat, 'sentence')) {
      const after = flat.slice(boundary, boundary + 4);
      // French sets a space before its closing quotation mark.
      const end = /^» \p{Lu}/u.test(after) ? boundary + 2 : boundary;
      if (end <= start) continue;
      const before = flat.slice(Math.max(start, end - CONTEXT_LENGTH), end);
      if (end < flat.length && !endsSentence(before, flat.slice(end, end + 4), language)) continue;
      sentences.push(...trimmed(text, paragraph.start + start, paragraph.start + end));
      start = end;
    }
    return sentences;
  });
}

/** The lengths of the words of a stretch without spaces. */
function* wordLengths(run: string, language: string | undefined): Generator<number> {
  const elides = ELIDING_LANGUAGES.has(primaryLanguage(language));
  let start = 0;
  for (let end of /^[A-Za-z]+$/.test(run) ? [run.length] : unicodeEnds(run, 'word')) {
    if (end <= start) continue;
    if (run[end] === '.' && isAbbreviation(run.slice(start, end), language)) end++;
    for (let elided; elides && (elided = ELISION.exec(run.slice(start, end))); start += elided[0].length) {
      yield elided[0].length;
    }
    yield end - start;
    start = end;
  }
}

/** Unicode's words within a sentence, with addresses, times and abbreviations whole. They cover all but spaces. */
export function segmentWords(text: string, sentence: Span, language?: string): Span[] {
  const spans: Span[] = [];
  for (const { 0: run, index } of text.slice(sentence.start, sentence.end).matchAll(/[^\s\u200B]+/g)) {
    let done = 0;
    const take = (length: number): void => {
      const start = sentence.start + index + done;
      spans.push({ start, end: start + length });
      done += length;
    };
    for (const match of run.matchAll(UNBROKEN)) {
      for (const length of wordLengths(run.slice(done, match.index), language)) take(length);
      take(match[0].length);
    }
    for (const length of wordLengths(run.slice(done), language)) take(length);
  }
  return withFinalStop(text, withApostrophes(text, spans));
}

/** The full stop of an abbreviation that ends the sentence is the sentence's. */
function withFinalStop(text: string, spans: Span[]): Span[] {
  const last = spans.at(-1);
  if (!last || !/\p{L}\.$/u.test(text.slice(last.start, last.end))) return spans;
  return [
    ...spans.slice(0, -1),
    { start: last.start, end: last.end - 1 },
    { start: last.end - 1, end: last.end },
  ];
}
