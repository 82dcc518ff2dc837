import { UserError } from '#core/common';
import { Treebank } from '#core/conllu';
import type { Span } from '#core/edits';
import { edgeMs, lengthMs, type Sentence, setTimes } from '#core/model';
import type { Conversion } from '../format.js';
import { findVoices, type Voice } from './roles.js';
import type { Interval, Tier } from './tier.js';
import { numberSentences, oneLine, sentenceOfSpans, tokenSpans } from './transcript.js';
import { isPunctuation } from './units.js';

interface Utterance {
  /** The interval of a sentence tier, if one holds these words. */
  readonly label?: Interval;
  readonly words: Interval[];
}

/** Without a sentence tier, a pause this long ends a sentence. */
const SENTENCE_PAUSE_MS = 500;

function continues(last: Interval | undefined, word: Interval): boolean {
  return (
    last !== undefined && word.beginMs - last.endMs < SENTENCE_PAUSE_MS && !/[.?!。？！]$/.test(last.text)
  );
}

function utterancesOf({ sentences, words }: Voice): Utterance[] {
  const labelled = sentences.map((label): Utterance => ({ label, words: [] }));
  const loose: Utterance[] = [];
  let at = 0;
  for (const word of words) {
    const middleMs = (word.beginMs + word.endMs) / 2;
    while ((sentences[at]?.endMs ?? Infinity) < middleMs) at++;
    if ((sentences[at]?.beginMs ?? Infinity) <= middleMs) labelled[at]?.words.push(word);
    else if (continues(loose.at(-1)?.words.at(-1), word)) loose.at(-1)?.words.push(word);
    else loose.push({ words: [word] });
  }
  return [...labelled, ...loose];
}

/** Where each word stands in a text, in order and without regard to case. Undefined if one is not there. */
function locate(text: string, words: readonly Interval[]): Map<Span, Interval> | undefined {
  const lower = (each: string): string => each.replaceAll('İ', 'i').toLowerCase();
  const folded = lower(text);
  const starts = tokenSpans(text, { start: 0, end: text.length }).map(({ start }) => start);
  const found = new Map<Span, Interval>();
  let end = 0;
  for (const word of words) {
    const wanted = lower(word.text);
    const start = [end, ...starts].find((place) => place >= end && folded.startsWith(wanted, place));
    if (start !== undefined) found.set({ start, end: (end = start + wanted.length) }, word);
    else if (!isPunctuation(word.text)) return undefined;
  }
  return found;
}

/** The words are tokens as they are; what the text has between them, such as punctuation, is tokenised. */
function timedSentence(text: string, timed: ReadonlyMap<Span, Interval>): Sentence {
  const spans: Span[] = [];
  const fillTo = (end: number): number =>
    spans.push(...tokenSpans(text, { start: spans.at(-1)?.end ?? 0, end }));
  for (const span of timed.keys()) {
    fillTo(span.start);
    spans.push(span);
  }
  fillTo(text.length);
  const sentence = sentenceOfSpans(text, spans);
  spans.forEach((span, place) => {
    const [word, interval] = [sentence.words[place], timed.get(span)];
    if (word && interval) setTimes(word, interval.given ?? interval);
  });
  return sentence;
}

function sentenceOf({ label, words }: Utterance): Sentence {
  const inLabel = label && locate(label.text, words);
  const text = inLabel ? label.text : words.map((word) => word.text).join(' ');
  let end = -1;
  const inRow = words.map((word) => [{ start: end + 1, end: (end += 1 + word.text.length) }, word] as const);
  const sentence = timedSentence(text, inLabel ?? new Map(inRow));
  // A sentence's own times are those of its first and last word; the words between get none.
  const [first, last] = [sentence.words[0], sentence.words.at(-1)];
  const { beginMs, endMs } = label?.given ?? label ?? {};
  const hasWordTimes = words.some((word) => !word.given && lengthMs(word) > 0);
  if (first && !hasWordTimes && edgeMs(first, 'beginMs') === undefined) setTimes(first, { beginMs });
  if (last && !hasWordTimes && edgeMs(last, 'endMs') === undefined) setTimes(last, { endMs });
  return sentence;
}

export interface TranscriptOptions {
  /** The name of the tier that holds the transcript. */
  readonly tier?: string;
  readonly soundUrl?: string;
}

/** A new treebank with the words and times of the tiers that hold a transcript. */
export function treebankOfTiers(
  tiers: readonly Tier[],
  options: TranscriptOptions = {},
): Conversion<Treebank> {
  const voices = findVoices(tiers, options.tier);
  if (voices.length === 0) throw new UserError('No tier has a label, so there is no transcript to read.');
  const turns = voices.flatMap((voice) =>
    utterancesOf(voice).map((utterance) => {
      const sentence = sentenceOf(utterance);
      if (options.soundUrl) sentence.setMeta('sound_url', oneLine(options.soundUrl));
      if (voice.speaker) sentence.setMeta('speaker', oneLine(voice.speaker));
      return { sentence, beginMs: (utterance.label ?? utterance.words[0])?.beginMs ?? 0 };
    }),
  );
  const sentences = turns.sort((a, b) => a.beginMs - b.beginMs).map(({ sentence }) => sentence);
  const used = new Set(voices.flatMap((voice) => voice.tiers));
  const unused = tiers.filter((tier) => !used.has(tier) && tier.intervals.some(({ text }) => text.trim()));
  const dropped = unused.map(({ name }) => `tier "${oneLine(name)}"`);
  if (voices.some(({ phones }) => phones.length > 0)) dropped.unshift('phones');
  return { output: Treebank.of(numberSentences(sentences)), dropped: [...new Set(dropped)], notes: [] };
}
