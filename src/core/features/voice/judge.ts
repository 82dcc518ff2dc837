import { FRAME_MS, type Path } from '#core/features/speech';
import type { SaidWord } from './grammar/said.js';
import type { Sensitivity } from './scene.js';

/** How an utterance ends: in words, in speech that fits no phrase, or in no speech at all. */
export type Hearing =
  | { readonly kind: 'words'; readonly said: readonly SaidWord[]; readonly isDoubtful: boolean }
  | { readonly kind: 'unrecognised' | 'silence' };

/** How much better some words explain a sound than any sounds at all do. */
export interface Fit {
  readonly totalNats: number;
  /** In nats for each frame of the worst half second, which gives away other speech round or within a command. */
  readonly worst: number;
  /** Both in one figure, in nats for each frame of the words. */
  readonly overall: number;
}

/** How much likelier a value is than the best of its rivals. */
export interface Lead {
  readonly nats: number;
  /** The value is a dictated word that nothing in the sentence suggests. */
  readonly isUnforeseen: boolean;
}

/** What is known of a command that was heard. */
export interface Evidence {
  readonly fit: Fit;
  /** It is asked for only when the fit leaves the matter open. */
  leads(): readonly Lead[];
  /** It is a yes or a no that is awaited. */
  readonly isAnswer: boolean;
}

export type Verdict = 'clear' | 'doubtful' | 'rejected';

const WINDOW_FRAMES = 50;
const WORST_WEIGHT = 0.7;
/** Other speech is heard as odd strings of rare phrases, so the grammar's doubts count for much. */
const COST_WEIGHT = 5;
/**
 * Few words fit some scrap of other speech by chance. This tells against them, and hardly against a long command;
 * it grows no further for the shortest, or "undo" would always be asked about.
 */
const CHANCE = { nats: 45, leastFrames: 90 };

/** The least fit of a command that is acted on. One that is `DOUBT_BAND` lower is still worth a question. */
const CLEAR_FIT = -2.1;
const DOUBT_BAND = 1.4;
/** An answer is expected, scores as unsteadily as any short word, and cannot itself be asked about. */
const ANSWER_SLACK = 1.4;
/** A word number alone changes nothing, and one short word scores less steadily. */
const NUMBER = { totalNats: -125, worst: -2.6 };

/** Numbers are said far more often than other short commands. */
const NUMBER_ALLOWANCE_NATS = 30;

const SETTINGS: Readonly<Record<Sensitivity, { slack: number; leadNats: number }>> = {
  strict: { slack: -0.7, leadNats: 24 },
  normal: { slack: 0, leadNats: 9 },
  lenient: { slack: 1, leadNats: 2 },
};
/** Among thousands of words a wrong one often wins, so an unforeseen one must win by this much more. */
const UNFORESEEN_LEAD_NATS = 16;

function natsByFrame({ words }: Path): Float64Array {
  const nats = new Float64Array((words.at(-1)?.endMs ?? 0) / FRAME_MS);
  for (const word of words) {
    const [from, to] = [word.beginMs / FRAME_MS, word.endMs / FRAME_MS];
    nats.fill(word.nats / (to - from), from, to);
  }
  return nats;
}

/** `sounds` is the best path through any sounds, and `costNats` how unlikely the grammar finds the words. */
export function fitOf(heard: Path, sounds: Path, costNats: number): Fit {
  const background = natsByFrame(sounds);
  const sums = [0];
  natsByFrame(heard).forEach((nats, frame) =>
    sums.push((sums[frame] ?? 0) + nats - (background[frame] ?? 0)),
  );
  const width = Math.min(WINDOW_FRAMES, background.length);
  const worst = Math.min(...sums.slice(width).map((sum, from) => (sum - (sums[from] ?? 0)) / width));
  const spokenMs = heard.words
    .filter(({ word }) => word.kind !== 'filler')
    .reduce((sum, { beginMs, endMs }) => sum + endMs - beginMs, 0);
  const totalNats = (sums.at(-1) ?? 0) - COST_WEIGHT * costNats;
  const frames = Math.max(1, spokenMs / FRAME_MS);
  const overall =
    totalNats / frames - CHANCE.nats / Math.max(frames, CHANCE.leastFrames) + WORST_WEIGHT * worst;
  return { totalNats, worst, overall };
}

export function judgeCommand(evidence: Evidence, sensitivity: Sensitivity): Verdict {
  const { slack, leadNats } = SETTINGS[sensitivity];
  const spare = evidence.fit.overall - CLEAR_FIT + slack + (evidence.isAnswer ? ANSWER_SLACK : 0);
  if (spare < -DOUBT_BAND) return 'rejected';
  const isContested = evidence
    .leads()
    .some(({ nats, isUnforeseen }) => nats < leadNats + (isUnforeseen ? UNFORESEEN_LEAD_NATS : 0));
  if (spare >= 0) return isContested ? 'doubtful' : 'clear';
  return isContested && spare < -DOUBT_BAND / 2 ? 'rejected' : 'doubtful';
}

/** A short sound that is no clear command may be a number. `doubted` is the fit of the command that it would displace. */
export function isNumber(fit: Fit, doubted: Fit | undefined, sensitivity: Sensitivity): boolean {
  const fits = fit.totalNats >= NUMBER.totalNats && fit.worst + SETTINGS[sensitivity].slack >= NUMBER.worst;
  return fits && fit.totalNats >= (doubted?.totalNats ?? -Infinity) - NUMBER_ALLOWANCE_NATS;
}
