export { setValue, valueOf } from './cell.js';
export { DEFAULT_ENTITY_FIELDS, entityFieldsOf } from './entity-fields.js';
export { followSpan, HeldSpans, nodesFor, spanOver } from './held-spans.js';
export { findDamagedSpans } from './keep-spans.js';
export { lowerValues, raiseValues } from './keep-values.js';
export { LayerKeeper } from './layer-keeper.js';
export {
  allMarked,
  DECLARATION_MARK,
  DOCUMENT_MARK,
  documentAround,
  entityDeclarationAt,
  entityMark,
  type MarkedTexts,
  markFinder,
  marksOf,
  pointerMark,
} from './marks.js';
export { mayHaveSpans } from './may-have-spans.js';
export { readPointers } from './pointers.js';
export { PROJECT_FILE, PROJECT_LAYERS, readProjectLayers } from './project-layers.js';
export { ENTITY_KEY, type LabelledSpan, readSpans, spanLayersOf } from './span-layers.js';
export { type LayerSpan, runsOf, SPAN_KINDS, type SpanKind, type SpanLayer, syntacticHead } from './span.js';
