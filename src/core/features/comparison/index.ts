export { adopt } from './adopt.js';
export { compareTreebanks } from './compare.js';
export type { Agreement, ConfusionCell } from './confusion.js';
export { type Aspect, ASPECTS, type Difference, findDifferences, type NodePlace } from './differences.js';
export {
  align,
  type Filter,
  type Mixup,
  parseVersions,
  passesFilter,
  Review,
  type ReviewedPassage,
  type Version,
  versionOf,
} from './review.js';
export { type Metric, METRICS, type Score } from './scores.js';
export { formatAgreement, formatPercent, formatScores } from './table.js';
export { type Comparison, type Labelling, LABELLING_NAMES } from './tally.js';
