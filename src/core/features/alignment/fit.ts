import { lengthMs, type TimeSpan } from '#core/model';

/** A stretch of a recording with the logarithm of its acoustic score. */
export interface Scored extends TimeSpan {
  readonly logScore: number;
}

/**
 * Log scores per second of the coarse decoder. The right words of clear speech lie about `usual`, those of noisy speech near `doubtful`,
 * and the words of another text between `wrong` and -1.3.
 */
export const FIT = { usual: -0.48, doubtful: -0.7, breakEven: -0.76, wrong: -0.88 };

/** Log score per second. A short stretch says little, so `usualMs` of usual speech is counted in with it. */
function fitOf(stretches: readonly Scored[], usualMs: number): number {
  const logScore = stretches.reduce((sum, stretch) => sum + stretch.logScore, (FIT.usual * usualMs) / 1000);
  return (1000 * logScore) / stretches.reduce((sum, stretch) => sum + lengthMs(stretch), usualMs);
}

export const wordFit = (word: Scored): number => fitOf([word], 100);
export const sentenceFit = (words: readonly Scored[]): number => fitOf(words, 300);

/** Evidence that a stretch is what it was taken for: above 0 when it scores better than this per second. */
export function evidence(stretch: Scored, perSecond: number): number {
  return stretch.logScore - (perSecond * lengthMs(stretch)) / 1000;
}
