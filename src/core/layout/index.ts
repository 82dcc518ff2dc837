export { textRun } from './cards.js';
export { RIGHT_TO_LEFT, runDirection, sentenceDirection } from './direction.js';
export {
  type Arc,
  around,
  type Bounds,
  BOX_RADIUS_PX,
  CORNER_RADIUS_PX,
  dashesOf,
  type Direction,
  edgesOf,
  greatest,
  type Point,
  type Rect,
  type TextRun,
  type TokenBox,
  type TreeLayout,
} from './geometry.js';
export { layoutTree } from './layout-tree.js';
export {
  DEFAULT_ROWS,
  DIRECTIONS,
  ENHANCED_VIEWS,
  FIELD_ROWS,
  type FigureOptions,
  type LayoutOptions,
  LAYOUTS,
  readRows,
  type Suggestion,
  type TreeView,
} from './options.js';
export { type PrintColours, printColours } from './print-colours.js';
export {
  BASELINE_DROP_EM,
  estimateTextWidth,
  type MeasureText,
  TEXT_STYLES,
  type TextStyle,
} from './text.js';
