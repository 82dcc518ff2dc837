export {
  type Attribute,
  attributeValue,
  compareFeatures,
  readAttributes,
  sortFeatures,
  UNSET,
  withAttribute,
  writeAttributes,
} from './attributes.js';
export { type Columns, extraColumns, STANDARD_COLUMNS } from './columns.js';
export { Comment } from './comment.js';
export { ENTITY_DECLARATION, type Notation, NOTATIONS, type ProjectLayers } from './declarations.js';
export { type Fault, findFaults } from './faults.js';
export { dominates, type Heads, isTree, NO_HEAD, ROOT_RELATION } from './heads.js';
export { Sentence } from './sentence.js';
export { UNIVERSAL_RELATIONS, UNIVERSAL_TAGS, universalRelation } from './tagsets.js';
export {
  type Edge,
  edgeMs,
  EDGES,
  lengthMs,
  overlaps,
  recordingName,
  sentenceSpan,
  setTimes,
  soundUrlOf,
  TIME_KEYS,
  type TimeSpan,
  wordSpan,
} from './times.js';
export {
  EmptyNode,
  type EnhancedEdge,
  MultiwordToken,
  type Node,
  ROOT,
  type Root,
  type Row,
  type StrayLine,
  type Token,
  type Unresolved,
  Word,
} from './token.js';
