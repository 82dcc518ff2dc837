export { type Direction, sentenceDirection } from './direction.js';
export type { TreeLayout } from './geometry.js';
export { layoutTree } from './layout-tree.js';
export { DIRECTIONS, ENHANCED_VIEWS, LAYOUTS } from './options.js';
export type { FigureOptions, LayoutOptions, Suggestion, TreeView } from './options.js';
