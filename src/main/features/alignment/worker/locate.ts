import { FIT } from '#core/features/alignment';
import { lengthMs, type TimeSpan } from '#core/model';
import { fitting, Follower, LONGEST_PASS_MS } from './follow.js';
import type { Listener } from './listener.js';
import type { Cue, Placed } from './script.js';

/** A sentence of a recording's transcript. */
export interface Line {
  readonly cues: readonly Cue[];
  /** Its present times, which may be wrong. */
  readonly hint: TimeSpan | undefined;
  /** The others only show where the wanted ones are. */
  readonly isWanted: boolean;
}

/** How far outside its present times a sentence is looked for: first closely, then loosely. */
const MARGINS_MS = [400, 3000];

/** A sentence near its present times: words to rely on, or else words to fall back on. */
function nearHint(
  listener: Listener,
  { cues }: Line,
  hint: TimeSpan,
  durationMs: number,
): [Placed[], Placed[]] {
  let fallback: Placed[] = [];
  for (const marginMs of MARGINS_MS) {
    const beginMs = Math.max(0, Math.round(hint.beginMs - marginMs));
    const span = { beginMs, endMs: Math.min(durationMs, hint.endMs + marginMs) };
    if (lengthMs(hint) > LONGEST_PASS_MS) {
      const words = [...new Follower(listener).follow(cues, span)].flat();
      return words.length === cues.length ? [words, []] : [[], words];
    }
    const path = listener.among([cues], span);
    const isCramped =
      (beginMs > 0 && path.words[0]?.beginMs === beginMs) ||
      (span.endMs < durationMs && (path.words.at(-1)?.endMs ?? 0) > span.endMs - 50);
    if (!isCramped && fitting(path, FIT.doubtful).length > 0) return [path.words, []];
    if (fallback.length === 0) fallback = fitting(path);
  }
  return [[], fallback];
}

/**
 * Finds the wanted sentences. One with times is looked for there first, so that speakers may overlap and the
 * transcript may be in any order; the rest are followed through what lies between the sentences that were found.
 */
export function* locate(listener: Listener, lines: readonly Line[], durationMs: number): Generator<Placed[]> {
  const fallbacks = new Map<number | undefined, Placed[]>();
  let waiting: Line[] = [];
  let fromMs = 0;
  function* followWaiting(endMs: number): Generator<Placed[]> {
    const lastWanted = waiting.findLast(({ isWanted }) => isWanted)?.cues.at(-1);
    const cues = waiting.flatMap((line) => line.cues);
    waiting = [];
    if (!lastWanted) return;
    // Where the next sentence begins before the last one ends, it does not bound these.
    for (const words of new Follower(listener).follow(cues, {
      beginMs: fromMs,
      endMs: endMs > fromMs ? endMs : durationMs,
    })) {
      for (const { cue } of words) fallbacks.delete(cue.sentence);
      yield words;
      if ((words.at(-1)?.cue.place ?? -1) >= lastWanted.place) return;
    }
  }

  for (const line of lines.filter(({ cues }) => cues.length > 0)) {
    const hint =
      line.hint && line.hint.beginMs < durationMs && lengthMs(line.hint) > 0 ? line.hint : undefined;
    const [words = [], fallback = []] =
      hint && line.isWanted ? nearHint(listener, line, hint, durationMs) : [];
    const [first, last] = line.isWanted ? [words[0], words.at(-1)] : [hint, hint];
    if (first && last) {
      yield* followWaiting(Math.round(first.beginMs));
      fromMs = Math.max(0, Math.round(last.endMs));
    } else {
      waiting.push(line);
      fallbacks.set(line.cues[0]?.sentence, fallback);
    }
    yield words;
  }
  yield* followWaiting(durationMs);
  yield* fallbacks.values();
}
