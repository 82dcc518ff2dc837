import { groupBy, type Message, message, UserError } from '#core/common';
import type { Treebank } from '#core/conllu';
import {
  lengthMs,
  readAttributes,
  recordingName,
  type Sentence,
  sentenceSpan,
  soundUrlOf,
  TIME_KEYS,
  wordSpan,
} from '#core/model';
import type { Conversion, WriteOptions } from '../format.js';
import { droppedTier } from '../interlinear/ledger.js';
import { Losses } from '../losses.js';
import { byTime, type Interval, intoLanes, type Tier } from './tier.js';
import { isPunctuation, timedUnits } from './units.js';

export interface TierOptions extends Pick<WriteOptions, 'sourceTiers'> {
  /** The phones of the sentence at a position, which a treebank does not hold. */
  readonly phonesAt?: (index: number) => readonly Interval[];
  /** The length of the recording; the last time in the treebank by default. */
  readonly durationMs?: number;
  /** Tiers that are written as they are, after those of the treebank. */
  readonly otherTiers?: readonly Tier[];
}

interface Turn extends Interval {
  readonly recording: string;
  readonly speaker: string;
  readonly words: readonly Interval[];
  readonly phones: readonly Interval[];
}

const KEPT_MISC: readonly string[] = [...Object.values(TIME_KEYS), 'SpaceAfter'];

function speakerOf(sentence: Sentence): string {
  return sentence.meta('speaker') ?? sentence.meta('speaker_id') ?? '';
}

function wordIntervals(sentence: Sentence): Interval[] {
  return timedUnits(sentence).flatMap(({ text, words: [word] }) => {
    const span = word && wordSpan(sentence, word);
    return span ? [{ ...span, text }] : [];
  });
}

function inspect(sentence: Sentence, losses: Losses): void {
  losses.inspect(sentence);
  if (sentence.comments.some(({ key }) => key !== 'text')) losses.add('comments');
  const keys = sentence.tokens.flatMap(({ misc }) => readAttributes(misc).map(({ key }) => key));
  if (keys.some((key) => !KEPT_MISC.includes(key))) losses.add('misc');
  const isUntimed = sentence.words.some((word) => !isPunctuation(word.form) && !wordSpan(sentence, word));
  if (isUntimed) losses.add('words without times');
}

/** Points at one time share a label, since Praat keeps only one of them. */
function asPoints(words: readonly Interval[]): Interval[] {
  const points = [...groupBy(words, ({ beginMs }) => `${beginMs}`)].map(([time, together]) => ({
    beginMs: Number(time),
    endMs: Number(time),
    text: together.map(({ text }) => text).join(' '),
  }));
  return points.sort(byTime);
}

function laneTiers(turns: readonly Turn[], prefix: string): Tier[] {
  const speaker = turns[0]?.speaker || undefined;
  const parent = `${prefix}sentences`;
  const layered = (name: string, intervals: readonly Interval[]): Tier[] =>
    intoLanes(intervals.filter((interval) => lengthMs(interval) > 0)).map((lane, place) => ({
      name: `${prefix}${name}${place === 0 ? '' : ` (overlap ${place})`}`,
      kind: 'intervals',
      intervals: lane,
      parent,
      speaker,
    }));
  const words = turns.flatMap((turn) => turn.words);
  const phones = turns.flatMap((turn) => turn.phones);
  const points = asPoints(words.filter((word) => lengthMs(word) <= 0));
  const sentences = turns.filter((turn) => lengthMs(turn) > 0);
  return [
    ...layered('words', words),
    ...layered('phones', phones),
    { name: parent, kind: 'intervals', intervals: sentences, speaker },
    ...(points.length > 0
      ? [{ name: `${prefix}words (points)`, kind: 'points', intervals: points } as const]
      : []),
  ];
}

function describe(turns: readonly Turn[], tiers: readonly Tier[], recordingCount: number): Message[] {
  const reversed = turns.flatMap(({ words }) => words).filter((word) => lengthMs(word) < 0).length;
  const overlapping = tiers
    .filter(({ name }) => /\(overlap \d+\)$/.test(name))
    .flatMap((tier) => tier.intervals);
  return [
    recordingCount > 1 &&
      message('The treebank names {{count}} recordings; each has its own tiers.', { count: recordingCount }),
    reversed > 0 &&
      message('Words that end before they begin, and so have no interval: {{count}}.', { count: reversed }),
    overlapping.length > 0 &&
      message('Intervals moved to an "overlap" tier: {{count}}.', { count: overlapping.length }),
  ].filter((note) => note !== false);
}

/** Tiers of words, phones and sentences for each recording and speaker. No time is moved, and no tier overlaps itself. */
export function tiersOfTreebank(treebank: Treebank, options: TierOptions = {}): Conversion<Tier[]> {
  const { phonesAt, sourceTiers = [], otherTiers = [] } = options;
  const losses = new Losses(['comments', 'misc']);
  const turns = [...treebank].flatMap((sentence, index): Turn[] => {
    inspect(sentence, losses);
    const span = sentenceSpan(sentence);
    if (!span) losses.add('sentences without times');
    const recording = recordingName(soundUrlOf(sentence) ?? '');
    const content = { text: sentence.text, words: wordIntervals(sentence), phones: phonesAt?.(index) ?? [] };
    return span ? [{ ...span, ...content, recording, speaker: speakerOf(sentence) }] : [];
  });
  if (turns.length === 0) {
    throw new UserError(
      'No word has AlignBegin and AlignEnd in MISC. Align the treebank with a recording first.',
    );
  }
  const placeOf = (speaker: string): number => sourceTiers.findIndex((tier) => tier.speaker === speaker);
  const recordings = groupBy(turns, ({ recording }) => recording);
  const tiers = [...recordings].flatMap(([recording, held]) => {
    const speakers = groupBy(held, ({ speaker }) => speaker);
    return [...speakers]
      .sort(([a], [b]) => placeOf(a) - placeOf(b))
      .flatMap(([speaker, spoken]) =>
        intoLanes(spoken).flatMap((lane, place) => {
          const parts = [
            recordings.size > 1 && recording,
            speakers.size > 1 && speaker,
            place > 0 && `#${place + 1}`,
          ];
          const group = parts.filter(Boolean).join(' ');
          return laneTiers(lane, group && `${group} - `);
        }),
      );
  });
  const output = [...tiers];
  for (const tier of otherTiers) {
    if (tiers.some(({ name }) => name === tier.name)) losses.add(droppedTier(tier.name));
    else output.push(tier);
  }
  return { output, dropped: losses.dropped, notes: describe(turns, tiers, recordings.size) };
}
