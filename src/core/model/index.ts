export { type Attribute, readAttributes, UNSET } from './attributes.js';
export { type Columns, STANDARD_COLUMNS } from './columns.js';
export { Comment } from './comment.js';
export { type Fault, findFaults } from './faults.js';
export { Sentence } from './sentence.js';
export { UNIVERSAL_RELATIONS, UNIVERSAL_TAGS } from './tagsets.js';
export { EmptyNode, MultiwordToken, ROOT, Word } from './token.js';
export type { EnhancedEdge, Node, Root, Row, StrayLine, Token, Unresolved } from './token.js';
