export {
  eachVersion,
  type MergeChoices,
  type MergeSide,
  type MergeVersion,
  type SentenceConflict,
  SIDES,
  type Three,
  VERSIONS,
} from './conflict.js';
export { followFarPointers } from './far-pointers.js';
export { type DiskSentence, type KnownSentence, matchSentences } from './match-stored.js';
export { mergeSentence } from './merge-sentence.js';
export {
  type MergeConflict,
  type MergedSentence,
  mergeTreebanks,
  type TreebankMerge,
  writeMerged,
} from './merge-treebanks.js';
export { hasConflictMarkers, readMarked } from './read-marked.js';
export { partRivalEntities } from './rival-entities.js';
export {
  carryChange,
  type MergeContext,
  reviewConflict,
  sentencesOf,
  settleConflict,
  type StandingConflict,
} from './standing-conflict.js';
export { MARKER_SIZE, writeMarked } from './write-marked.js';
