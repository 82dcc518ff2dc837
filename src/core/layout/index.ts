export { barOutlines } from './bar-outlines.js';
export { RIGHT_TO_LEFT, runDirection, sentenceDirection } from './direction.js';
export {
  type Arc,
  around,
  BAR_TINT,
  type Bounds,
  BOX_RADIUS_PX,
  type Bracket,
  CORNER_RADIUS_PX,
  dashesOf,
  type Direction,
  edgesOf,
  greatest,
  type Point,
  type Rect,
  type ShownSpan,
  type TextRun,
  type TokenBox,
  type TreeLayout,
} from './geometry.js';
export { isInterlinear } from './interlinear.js';
export { layoutTree } from './layout-tree.js';
export {
  DEFAULT_ROWS,
  DIRECTIONS,
  ENHANCED_VIEWS,
  FIELD_ROWS,
  type FigureOptions,
  type Layer,
  LAYERS,
  type LayoutOptions,
  LAYOUTS,
  readLayers,
  readRows,
  type Suggestion,
  type TreeView,
} from './options.js';
export { type PrintColours, printColours, SPAN_HUE_COUNT, spanInk } from './print-colours.js';
export { shownSpans } from './spans.js';
export { textRun } from './text-run.js';
export {
  BASELINE_DROP_EM,
  estimateTextWidth,
  type MeasureText,
  TEXT_STYLES,
  type TextStyle,
} from './text.js';
