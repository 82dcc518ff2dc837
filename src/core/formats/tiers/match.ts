import { diffArrays } from 'diff';
import { UserError } from '#core/common';
import type { Sentence, TimeSpan, Word } from '#core/model';
import type { TierRole } from '../interlinear/roles.js';
import { layersOf } from './layers.js';
import { assignRoles } from './roles.js';
import { byTime, type Interval, type Tier } from './tier.js';
import { spelling, type TimedUnit, timedUnits } from './units.js';
import { findVoices } from './voices.js';

export interface TierMatch {
  readonly spans: ReadonlyMap<Word, TimeSpan>;
  /** All phones of the tiers, in order of time. */
  readonly phones: readonly Interval[];
  /** Words of the treebank that no interval spells. Punctuation is not counted. */
  readonly unmatchedWords: readonly Word[];
  readonly unmatchedIntervals: readonly Interval[];
}

type Pairing = [units: TimedUnit[], intervals: Interval[]];

/** The comparison takes time with the square of the differences. */
const MOST_DIFFERENCES = 6000;
/** The most pieces in which one side may have what the other has whole. */
const MOST_PIECES = 4;

const spell = (items: readonly { text: string }[]): string =>
  items.map(({ text }) => spelling(text)).join('');

/** Pairs words that are only cut differently, such as `do` `n't` and `don't`. */
function pairJoined(units: readonly TimedUnit[], intervals: readonly Interval[]): Pairing[] {
  const sizes = Array.from({ length: MOST_PIECES }, (_, size) => size + 1);
  const runsAt = <Item>(items: readonly Item[], start: number): Item[][] =>
    sizes.filter((size) => start + size <= items.length).map((size) => items.slice(start, start + size));
  const pairings: Pairing[] = [];
  let next = 0;
  for (let at = 0; at < units.length;) {
    const others = sizes.flatMap((skip) => runsAt(intervals, next + skip - 1));
    const pairing = runsAt(units, at)
      .flatMap((own) => others.map((other): Pairing => [own, other]))
      .find(([own, other]) => spell(own) === spell(other));
    if (pairing) pairings.push(pairing);
    at += pairing?.[0].length ?? 1;
    next = pairing ? intervals.findIndex((interval) => interval === pairing[1].at(-1)) + 1 : next;
  }
  return pairings;
}

function pair(units: readonly TimedUnit[], intervals: readonly Interval[]): Pairing[] {
  const spellings = (items: readonly { text: string }[]): string[] => items.map(({ text }) => spelling(text));
  const changes = diffArrays(spellings(units), spellings(intervals), { maxEditLength: MOST_DIFFERENCES });
  if (!changes) throw new UserError('The tiers and the treebank have too few words in common to be matched.');
  const pairings: Pairing[] = [];
  let [unitAt, intervalAt, unitsDone, intervalsDone] = [0, 0, 0, 0];
  for (const { added, removed, count } of [...changes, { added: false, removed: false, count: 0 }]) {
    if (!added && !removed) {
      pairings.push(
        ...pairJoined(units.slice(unitsDone, unitAt), intervals.slice(intervalsDone, intervalAt)),
      );
      units.slice(unitAt, unitAt + count).forEach((unit, place) => {
        pairings.push([[unit], intervals.slice(intervalAt + place, intervalAt + place + 1)]);
      });
      [unitsDone, intervalsDone] = [unitAt + count, intervalAt + count];
    }
    if (!added) unitAt += count;
    if (!removed) intervalAt += count;
  }
  return pairings;
}

/** Finds the times of a treebank's words by their text, without regard to case and punctuation. Nothing is changed. */
export function matchTiers(
  sentences: readonly Sentence[],
  tiers: readonly Tier[],
  tierName?: string,
): TierMatch {
  const layers = layersOf(tiers, { tier: tierName });
  const roles = assignRoles(layers, findVoices(layers, tierName));
  const labelsOf = (role: TierRole): Interval[] =>
    layers.flatMap((layer) => (roles.get(layer)?.role === role ? layer.labels : [])).sort(byTime);
  const isWord = ({ text }: { text: string }): boolean => spelling(text) !== '';
  const intervals = labelsOf('words').filter((word) => isWord(word) && !word.given);
  if (intervals.length === 0) throw new UserError('No tier has an interval for each word.');
  const units = sentences.flatMap(timedUnits).filter(isWord);
  const pairings = pair(units, intervals);
  const spans = new Map<Word, TimeSpan>();
  for (const [own, other] of pairings) {
    const span = { beginMs: Math.round(other[0]?.beginMs ?? 0), endMs: Math.round(other.at(-1)?.endMs ?? 0) };
    for (const word of own.flatMap(({ words }) => words)) spans.set(word, span);
  }
  const matched = new Set(pairings.flatMap(([, other]) => other));
  return {
    spans,
    phones: labelsOf('phones').map(({ beginMs, endMs, text }) => ({ beginMs, endMs, text })),
    unmatchedWords: units.flatMap(({ words }) => words.filter((word) => !spans.has(word))),
    unmatchedIntervals: intervals.filter((interval) => !matched.has(interval)),
  };
}
