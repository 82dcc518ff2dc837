import type { Node, Notation, Sentence } from '#core/model';
import { entityFields, entityFieldsOf } from './entity-fields.js';
import { expressionLayer } from './expressions.js';
import { DISCOURSE_LAYER, MARKUP_LAYER } from './markup.js';
import { mentionLayer } from './mentions.js';
import { nameLayer } from './names.js';
import { type LayerSpan, type SpanKind, type SpanLayer, syntacticHead } from './span.js';

export const ENTITY_KEY = 'Entity';

/** The keys that a project declares in a notation. */
export function projectKeys({ projectLayers }: Sentence, notation: Notation): string[] {
  return Object.keys(projectLayers).filter((key) => projectLayers[key] === notation);
}

/** The built-in entries, less those whose key the project gives a notation of its own. */
export function builtIn<Entry extends { key: string }>(
  sentence: Sentence,
  entries: readonly Entry[],
): Entry[] {
  return entries.filter(({ key }) => !Object.hasOwn(sentence.projectLayers, key));
}

/** Every convention for spans, written in the manner of these sentences. */
export function spanLayersOf(sentence: Sentence, ...others: Sentence[]): SpanLayer[] {
  const all = [sentence, ...others];
  return [
    ...builtIn(sentence, [
      mentionLayer(ENTITY_KEY, entityFieldsOf(sentence), ['Bridge', 'SplitAnte']),
      expressionLayer('PARSEME:MWE', all),
      nameLayer('NER', all),
      nameLayer('NE', all),
      MARKUP_LAYER,
      DISCOURSE_LAYER,
    ]),
    ...projectKeys(sentence, 'brackets').map((key) => mentionLayer(key, entityFields('eid-etype'))),
    ...projectKeys(sentence, 'numbered').map((key) => expressionLayer(key, all)),
    ...projectKeys(sentence, 'bio').map((key) => nameLayer(key, all)),
  ];
}

/** A mention, an expression or a name. */
export interface LabelledSpan extends Pick<LayerSpan, 'id' | 'label' | 'nodes' | 'lacks'> {
  /** The key of MISC or the column that holds it, such as `Entity`, `PARSEME:MWE` or `NER`. */
  readonly layer: string;
  readonly kind: SpanKind;
  /** The one that the file names, or else the highest word. */
  readonly head: Node;
  /** A mention's fields by their declared names, as written. */
  readonly fields: Readonly<Record<string, string>>;
}

/** The mentions, expressions and names of a sentence, layer by layer. What cannot be read is left out. */
export function readSpans(sentence: Sentence): LabelledSpan[] {
  const { names } = entityFieldsOf(sentence);
  return spanLayersOf(sentence).flatMap((layer) => {
    const { key, kind } = layer;
    if (!kind) return [];
    return layer.read(sentence).spans.flatMap(({ id, label, nodes, lacks, values = [], ...span }) => {
      const head = span.head ?? syntacticHead(span.minimal ?? nodes);
      const named = key === ENTITY_KEY && lacks !== 'start' ? names.slice(0, values.length) : [];
      const fields = Object.fromEntries(named.map((name, at) => [name, values[at] ?? '']));
      return head ? { layer: key, kind, id, label, nodes, head, fields, lacks } : [];
    });
  });
}
