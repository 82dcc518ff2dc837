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
  readonly isFiller: boolean;
}

/** How much better some words explain a sound than any sounds at all do, in nats for each frame of 10 ms. */
export interface Fit {
  /** Not by the frame, but in all. */
  readonly totalNats: number;
  readonly overall: number;
  /** Over the worst half second, which gives away other speech round or within a command. */
  readonly worst: number;
}

export type Verdict = 'clear' | 'doubtful' | 'rejected';

const FRAME_MS = 10;
const NATS_PER_UNIT = 1024;
const WINDOW_FRAMES = 50;
/** The scores of neighbouring frames repeat one another, so the grammar's say is weighted up to match. */
const COST_WEIGHT = 3;

/** The least fit of a command that is acted on. One that is `DOUBT_BAND` lower is still worth a question. */
const CLEAR = { overall: -0.75, worst: -2.1 };
const DOUBT_BAND = 0.8;
/** An answer is expected, scores as unsteadily as any short word, and cannot itself be asked about. */
const ANSWER_SLACK = 0.6;
/** A word number alone changes nothing, and one short word scores less steadily. */
const NUMBER = { totalNats: -140, worst: -2.8 };
/** A short sound that is no clear command is taken for a number that fits it nearly as well. */
const NUMBER_ALLOWANCE_NATS = 60;

const SETTINGS: Readonly<Record<Sensitivity, { slack: number; marginNats: number }>> = {
  strict: { slack: -0.4, marginNats: 20 },
  normal: { slack: 0, marginNats: 6 },
  lenient: { slack: 0.6, marginNats: 2 },
};

/** In noise a wrong word wins by more. */
const NOISE_MARGIN_NATS = 4;

function natsByFrame(path: readonly Scored[], frameCount: number): Float64Array {
  const nats = new Float64Array(frameCount);
  for (const { beginMs, endMs, logScore } of path) {
    const [from, to] = [beginMs / FRAME_MS, endMs / FRAME_MS];
    nats.fill((logScore * NATS_PER_UNIT) / Math.max(1, to - from), from, to);
  }
  return nats;
}

/** `costNats` is how unlikely the grammar finds the words: other speech is heard as odd strings of rare phrases. */
export function fitOf(words: readonly Scored[], sounds: readonly Scored[], costNats: number): Fit {
  const frameCount = Math.max(words.at(-1)?.endMs ?? 0, sounds.at(-1)?.endMs ?? 0) / FRAME_MS;
  const background = natsByFrame(sounds, frameCount);
  const sums = [0];
  natsByFrame(words, frameCount).forEach((nats, frame) =>
    sums.push((sums[frame] ?? 0) + nats - (background[frame] ?? 0)),
  );
  const width = Math.min(WINDOW_FRAMES, frameCount);
  const windows = sums.slice(width).map((sum, from) => (sum - (sums[from] ?? 0)) / width);
  const spokenMs = words.reduce((sum, word) => sum + (word.isFiller ? 0 : word.endMs - word.beginMs), 0);
  const totalNats = (sums.at(-1) ?? 0) - COST_WEIGHT * costNats;
  return {
    totalNats,
    overall: totalNats / Math.max(1, spokenMs / FRAME_MS),
    worst: Math.min(...windows),
  };
}

/** How many times as likely as every rival a value must be, to be acted on without a question. */
export function handicapFor(sensitivity: Sensitivity, isNoisy: boolean): number {
  return Math.exp(SETTINGS[sensitivity].marginNats + (isNoisy ? NOISE_MARGIN_NATS : 0));
}

/** A command is contested when a rival for one of its values comes close. An answer is a yes or a no that is awaited. */
export function judgeCommand(
  fit: Fit,
  { isContested, isAnswer }: { isContested: boolean; isAnswer: boolean },
  sensitivity: Sensitivity,
): Verdict {
  const slack = SETTINGS[sensitivity].slack + (isAnswer ? ANSWER_SLACK : 0);
  const spare = Math.min(fit.overall - CLEAR.overall, fit.worst - CLEAR.worst) + slack;
  if (spare >= 0) return isContested ? 'doubtful' : 'clear';
  return spare >= -DOUBT_BAND / (isContested ? 3 : 1) ? 'doubtful' : 'rejected';
}

/** `command` is the fit of the command that was heard first, if one was. */
export function isNumber(fit: Fit, command: Fit | undefined, sensitivity: Sensitivity): boolean {
  const fits = fit.totalNats >= NUMBER.totalNats && fit.worst + SETTINGS[sensitivity].slack >= NUMBER.worst;
  return fits && fit.totalNats >= (command?.totalNats ?? -Infinity) - NUMBER_ALLOWANCE_NATS;
}
