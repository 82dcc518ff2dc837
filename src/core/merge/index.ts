export type { MergeChoices, Three } from './conflict.js';
export { type DiskSentence, type KnownSentence, matchSentences } from './match-sentences.js';
export {
  type MergeConflict,
  type MergedSentence,
  mergeTreebanks,
  type TreebankMerge,
  writeMerged,
} from './merge-treebanks.js';
export { hasConflictMarkers, readMarked } from './read-marked.js';
export { MARKER_SIZE, writeMarked } from './write-marked.js';
