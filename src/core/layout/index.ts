export { type Direction, sentenceDirection } from './direction.js';
export type { RelationFamily } from './families.js';
export type { Arc, TokenBox, TreeLayout } from './geometry.js';
export { layoutTree } from './layout-tree.js';
export { DIRECTIONS, ENHANCED_VIEWS, LAYOUTS, readRows } from './options.js';
export type { FigureOptions, LayoutOptions, Suggestion, TreeView } from './options.js';
export type { MeasureText, TextStyle } from './text.js';
