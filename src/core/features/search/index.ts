export { type Completion, completionAt, suggestKeys } from './completion.js';
export { arcsLike, wordsLike, wordsWith, wordsWithFeature } from './compose.js';
export { indexTexts } from './corpus/segment-builder.js';
export type { Segment } from './corpus/segment.js';
export { Vocabularies, VOCABULARY_NAMES, type VocabularyName } from './corpus/vocabularies.js';
export { explainQuery } from './explain.js';
export {
  buildPattern,
  findInCorpus,
  type Match,
  type MatchedEdge,
  type PatternOptions,
  SearchPattern,
} from './find.js';
export { NO_VALUE } from './matcher.js';
export { findSlip, parseQuery, type Query, treeQuery } from './query.js';
export { type Cluster, ClusterCounts } from './results/clusters.js';
export { type ConcordanceLine, hitSignature } from './results/concordance.js';
export {
  type AmbiguousForm,
  ANNOTATED_FIELDS,
  type AnnotatedField,
  findAmbiguousForms,
} from './results/lexicon.js';
export {
  clusterReport,
  countReport,
  EXPORT_FORMATS,
  type ExportFormat,
  hitReport,
  type Report,
  sentenceReport,
} from './results/reports.js';
export {
  countUsage,
  rankCounts,
  USAGE_FIELDS,
  type UsageField,
  type UsageFilter,
  type ValueCount,
} from './results/usage.js';
export { JSON_WRITER, textWriter, TSV_WRITER } from './results/writers.js';
export { type CellChange, changedCells, diffHunk } from './rewrite/differences.js';
export { isRule, parseRules } from './rewrite/parse.js';
export { MOST_HITS, Rewriter } from './rewrite/rewriter.js';
export { QueryError, quoteValue } from './scanner.js';
export { Search } from './search.js';
export type { Condition, ConditionGroup, TokenPattern, ValueCondition } from './sequence/pattern.js';
export { ENHANCED_PREFIX } from './tree/labels.js';
export { dialectWarnings } from './tree/patterns.js';
