import type { SaidWord } from './grammar/said.js';
import type { Sensitivity } from './scene.js';

/** How an utterance ends: in words, in speech that fits no phrase, or in no speech at all. */
export type Hearing =
  | { readonly kind: 'words'; readonly said: readonly SaidWord[]; readonly isDoubtful: boolean }
  | { readonly kind: 'unrecognised' | 'silence' };

/** A stretch of a decoder's best path, with its score in units of 1,024 nats. */
export interface Scored {
  readonly beginMs: number;
  readonly endMs: number;
  readonly logScore: number;
}

/** How much better some words explain a sound than any sounds at all do, in nats for each frame of 10 ms. */
export interface Fit {
  readonly overall: number;
  /** Over the worst half second, which gives away other speech round or within a command. */
  readonly worst: number;
}

export type Verdict = 'clear' | 'doubtful' | 'rejected';

const FRAME_MS = 10;
const NATS_PER_UNIT = 1024;
const WINDOW_FRAMES = 50;
const SILENT_FRAMES = 40;

/** The least fit to act on. A word number alone changes nothing, and its one word scores less steadily. */
const CLEAR: Readonly<Record<'command' | 'number', Fit>> = {
  command: { overall: -0.8, worst: -2.5 },
  number: { overall: -2, worst: -3 },
};
/** A fit this much lower is still worth a question. */
const DOUBT_BAND = 0.5;

const SETTINGS: Readonly<Record<Sensitivity, { slack: number; marginNats: number }>> = {
  strict: { slack: -0.4, marginNats: 20 },
  normal: { slack: 0, marginNats: 8 },
  lenient: { slack: 0.6, marginNats: 2 },
};

function natsByFrame(path: readonly Scored[], frameCount: number): Float64Array {
  const nats = new Float64Array(frameCount);
  for (const { beginMs, endMs, logScore } of path) {
    const [from, to] = [beginMs / FRAME_MS, endMs / FRAME_MS];
    nats.fill((logScore * NATS_PER_UNIT) / Math.max(1, to - from), from, to);
  }
  return nats;
}

export function fitOf(words: readonly Scored[], sounds: readonly Scored[]): Fit {
  const frameCount = Math.max(words.at(-1)?.endMs ?? 0, sounds.at(-1)?.endMs ?? 0) / FRAME_MS;
  const background = natsByFrame(sounds, frameCount);
  const sums = [0];
  natsByFrame(words, frameCount).forEach((nats, frame) =>
    sums.push((sums[frame] ?? 0) + nats - (background[frame] ?? 0)),
  );
  const width = Math.min(WINDOW_FRAMES, frameCount);
  const windows = sums.slice(width).map((sum, from) => (sum - (sums[from] ?? 0)) / width);
  return {
    overall: (sums.at(-1) ?? 0) / Math.max(frameCount - SILENT_FRAMES, SILENT_FRAMES / 2),
    worst: Math.min(...windows),
  };
}

/** How many times as likely as every rival a value must be, to be acted on without a question. */
export function handicapFor(sensitivity: Sensitivity): number {
  return Math.exp(SETTINGS[sensitivity].marginNats);
}

export function judge(fit: Fit, kind: keyof typeof CLEAR, sensitivity: Sensitivity): Verdict {
  const least = CLEAR[kind];
  const spare =
    Math.min(fit.overall - least.overall, (fit.worst - least.worst) / 2) + SETTINGS[sensitivity].slack;
  return spare >= 0 ? 'clear' : spare >= -DOUBT_BAND ? 'doubtful' : 'rejected';
}
