export {
  allMarked,
  documentAround,
  entityDeclarationAt,
  entityMark,
  type MarkedTexts,
  markFinder,
  marksOf,
} from './marks.js';
export { entityFieldsOf } from './entity-fields.js';
export { runsOf, SPAN_KINDS, type SpanKind } from './span.js';
export { type LabelledSpan, readSpans } from './span-layers.js';
export { mayHaveSpans } from './may-have-spans.js';
