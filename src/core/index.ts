export * from './align/index.js';
export * from './annotate/index.js';
export * from './commands/index.js';
export * from './compare/index.js';
export * from './formats/index.js';
export {
  type Direction,
  type FigureOptions,
  type LayoutOptions,
  layoutTree,
  type TreeLayout,
} from './layout/index.js';
export * from './model/index.js';
export * from './query/index.js';
export * from './validate/index.js';
export * from './edits/index.js';
export { type Message, type Refusal, UserError } from './message.js';
export * from './voice/index.js';
