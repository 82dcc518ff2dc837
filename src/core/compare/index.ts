export { compareTreebanks } from './compare.js';
export type { Agreement } from './confusion.js';
export type { Metric, Score } from './scores.js';
export type { Comparison } from './tally.js';
