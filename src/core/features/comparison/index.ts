export { adopt } from './adopt.js';
export type { PairAgreement } from './annotators/agreement.js';
export type { NamedTreebank } from './annotators/annotators.js';
export {
  type AnnotatorsComparison,
  compareAnnotators,
  type Disagreement,
} from './annotators/compare-annotators.js';
export { type Dissent, findDissents, type Vote } from './annotators/dissent.js';
export { entriesOf, outcomesOf, PollReview } from './annotators/poll-review.js';
export { type AnnotatorsAgreement, type Poll, type PollOptions, takePoll } from './annotators/poll.js';
export type { Reliability } from './annotators/reliability.js';
export { formatAnnotators, formatDisagreements } from './annotators/report.js';
export { compareTreebanks } from './compare.js';
export type { Agreement, ConfusionCell } from './confusion.js';
export { type Aspect, ASPECTS, type Difference, type NodePlace } from './differences.js';
export {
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
