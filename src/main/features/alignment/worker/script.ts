import { groupBy, sumBy } from '#core/common';
import type { Scored } from '#core/features/alignment';
import type { Pronunciation } from '#core/features/speech';
import type { TimeSpan } from '#core/model';

/** One word to listen for. */
export interface Cue {
  /** Its place among all the cues of a recording. */
  readonly place: number;
  readonly sentence: number;
  readonly variants: readonly Pronunciation[];
  /** The edges that a person has set. */
  readonly corrected: Partial<TimeSpan>;
}

/** Where a cue was heard. */
export interface Placed extends Scored {
  readonly cue: Cue;
  /** The word with the silence before and after it. */
  readonly room: TimeSpan;
  /** How much the silence before it sounds like speech: 0 or below. */
  readonly pauseEvidence: number;
}

export function phoneCount(cues: readonly Cue[]): number {
  return sumBy(cues, ({ variants }) => Math.min(...variants.map((phones) => phones.length)));
}

/** As many of the first cues as have this many phones together. */
export function firstPhones(cues: readonly Cue[], count: number): Cue[] {
  let end = 0;
  for (let left = count; left > 0 && end < cues.length; end++) left -= phoneCount(cues.slice(end, end + 1));
  return cues.slice(0, end);
}

export function cuesBySentence(cues: readonly Cue[]): Cue[][] {
  return [...groupBy(cues, ({ sentence }) => `${sentence}`).values()];
}

export function placedBySentence(words: readonly Placed[]): Placed[][] {
  return [...groupBy(words, ({ cue }) => `${cue.sentence}`).values()];
}
