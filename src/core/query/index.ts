export { buildPattern, findInCorpus } from './find.js';
export type { Match, MatchedEdge, PatternOptions, SearchPattern } from './find.js';
export { QueryError } from './scanner.js';
export type { Condition, ConditionGroup, TokenPattern, ValueCondition } from './sequence/pattern.js';
