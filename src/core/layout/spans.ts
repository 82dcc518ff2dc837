import { sumBy } from '#core/common';
import { type LabelledSpan, mayHaveSpans, readSpans } from '#core/layers';
import { extraColumns, type Sentence } from '#core/model';
import type { Stretch } from './brackets.js';
import type { ShownSpan } from './geometry.js';
import { DEFAULT_LAYERS, type TreeView } from './options.js';
import { SPAN_HUE_COUNT } from './print-colours.js';
import type { MeasureText } from './text.js';
import { textRun } from './text-run.js';

/** The spans of the layers in view, each with its label and colour. */
export function shownSpans(
  sentence: Sentence,
  { layers = DEFAULT_LAYERS }: Pick<TreeView, 'layers'> = {},
): ShownSpan[] {
  const { nodes, columns, projectLayers } = sentence;
  const hasOwnKeys = extraColumns(columns).length > 0 || Object.keys(projectLayers).length > 0;
  if (!hasOwnKeys && !nodes.some(({ misc }) => mayHaveSpans(misc))) return [];
  return readSpans(sentence)
    .map(shown)
    .filter(({ layer }) => layers.includes(layer));
}

function shown({ layer: key, kind, id, label: type, nodes, lacks }: LabelledSpan): ShownSpan {
  const label =
    kind === 'expression' ? [id, type].filter(Boolean).join(':') : [type, id].filter(Boolean).join(' ');
  return {
    layer: `${kind}s`,
    key,
    ids: nodes.map((node) => node.id),
    type,
    entity: kind === 'mention' ? id : undefined,
    number: kind === 'expression' ? id : undefined,
    lacks,
    label: label || key,
    hue: hueOf(id ?? type),
  };
}

/** It follows from the name alone, so that an entity has one colour in every sentence and figure. */
function hueOf(name: string): number {
  const digits = /(\d{1,6})\D*$/.exec(name)?.[1];
  return (digits ? Number(digits) : sumBy(name.split(''), (unit) => unit.charCodeAt(0))) % SPAN_HUE_COUNT;
}

export function stretchesOf(
  { nodes }: Sentence,
  spans: readonly ShownSpan[],
  measure: MeasureText,
): Stretch[] {
  return spans.map((span) => ({
    span,
    positions: nodes.flatMap(({ id }, position) => (span.ids.includes(id) ? position : [])),
    label: textRun(span.label, 'span', measure),
  }));
}
