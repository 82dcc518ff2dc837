import { message, UserError } from '#core/common';
import { type Cursor, requireColumn } from '#core/edits';
import {
  ENTITY_KEY,
  entityFieldsOf,
  type HeldSpans,
  type LayerSpan,
  type SpanKind,
  type SpanLayer,
  spanOver,
  syntacticHead,
} from '#core/layers';
import type { Node, Sentence } from '#core/model';
import { warnOfLostEntities } from './across.js';
import { currentSentence } from './boundaries.js';
import type { SpanCommand } from './command.js';
import type { Draft } from './draft.js';
import { declareEntities, Entities } from './entities.js';
import { findLayers, findNodes, findSpan } from './find-span.js';

/** The sentences that show which key and which tags a file uses. */
const NEIGHBOURS = [-1, 1, -2, 2, -3, 3, -4, 4, -5, 5];

/** The signs that have a meaning in each notation. */
const RESERVED: Readonly<Record<SpanKind, RegExp>> = {
  mention: /[\s|()[\]-]/,
  expression: /[\s|;]/,
  name: /[\s|]/,
};

export function planSpanCommand(draft: Draft, cursor: Cursor, command: SpanCommand): Cursor {
  const { index } = cursor;
  const name = command.kind === 'refer' ? 'mention' : command.layer;
  const neighbours = NEIGHBOURS.flatMap((offset) => draft.sentenceAt(index + offset) ?? []);
  if (
    command.kind === 'mark' &&
    findLayers(currentSentence(draft, cursor), neighbours, name)[0].layer.key === ENTITY_KEY
  ) {
    declareEntities(draft, index);
  }
  const sentence = currentSentence(draft, cursor);
  const layers = findLayers(sentence, neighbours, name);
  const nodes = findNodes(sentence, command.words?.length ? command.words : [cursor.selection]);
  const { held, span } =
    command.kind === 'mark' ? { held: layers[0], span: undefined } : findSpan(layers, nodes, command.id);
  const { layer } = held;
  const entities = new Entities(draft, index, layer.key);
  if (!sentence.columns.includes(layer.key)) requireColumn(sentence, 'MISC');
  if (!held.isSound) {
    const values = { key: layer.key, sentence: sentence.id ?? index + 1 };
    throw new UserError('{{key}} cannot be read in sentence {{sentence}}. Mend it first.', values);
  }
  if ('label' in command && command.label !== undefined) checkLabel(sentence, layer, command.label);

  if (command.kind === 'retype' && layer.kind === 'mention') {
    entities.retype(span?.id ?? '', command.label);
    return cursor;
  }
  if (span?.lacks) throw new UserError('That mention has a bracket that is not in this sentence.');
  const result = span
    ? changed(span, command, sentence, layer, entities)
    : made(nodes, command, sentence, layer, entities);
  write(sentence, held, span, result);
  draft.replace(index, sentence);
  if (span?.id && layer.key === ENTITY_KEY) warnOfLostEntities(draft, index, [span.id]);
  for (const key of new Set(result ? [] : span?.links?.map((link) => link.key))) {
    draft.warnings.push(message('The {{key}} of the mention is gone with it.', { key }));
  }
  return cursor;
}

function checkLabel(sentence: Sentence, { key, kind = 'name' }: SpanLayer, label: string): void {
  const [sign] = RESERVED[kind].exec(label) ?? [];
  if (sign) throw new UserError('A type in {{key}} cannot hold "{{sign}}".', { key, sign });
  if (key === ENTITY_KEY && entityFieldsOf(sentence).type < 0) {
    throw new UserError('The global.Entity of this document has no field for a type.');
  }
}

function nodesIn(layer: SpanLayer, named: readonly Node[]): readonly Node[] {
  const nodes = named.filter((node) => layer.takesEmptyNodes || node.kind === 'word');
  if (nodes.length === 0) throw new UserError('{{key}} cannot cover an empty node.', { key: layer.key });
  return nodes;
}

function made(
  named: readonly Node[],
  command: SpanCommand,
  sentence: Sentence,
  layer: SpanLayer,
  entities: Entities,
): LayerSpan {
  const nodes = nodesIn(layer, named);
  const label = ('label' in command && command.label) || '';
  const { id } = command;
  if (layer.kind !== 'mention') {
    if (id !== undefined) throw new UserError('Only a mention is of an entity.');
    if (label === '') throw new UserError('Give the type after "as".');
    return { label, nodes };
  }
  const head = syntacticHead(nodes);
  const mention = { label, nodes, head, minimal: nodes.filter((node) => node === head), values: [] };
  if (id === undefined) return { ...mention, id: entities.freeId() };
  const entity = entities.find(id);
  if (label !== '' && label !== entity.label) {
    throw new UserError('The entity {{id}} has the type "{{type}}". To change that, use retype.', {
      id,
      type: entity.label,
    });
  }
  return referring(mention, entity, sentence, layer);
}

function changed(
  span: LayerSpan,
  command: SpanCommand,
  sentence: Sentence,
  layer: SpanLayer,
  entities: Entities,
): LayerSpan | undefined {
  switch (command.kind) {
    case 'retype':
      return { ...span, label: command.label };
    case 'resize':
      return spanOver(span, nodesIn(layer, findNodes(sentence, command.extent)));
    case 'refer': {
      const isNew = command.entity.toLowerCase() === 'new';
      const entity = isNew ? { ...span, id: entities.freeId(), values: [] } : entities.find(command.entity);
      if (span.links?.some(({ from }) => from === entity.id)) {
        throw new UserError('The mention has a link from {{id}}, so it cannot be of that entity.', {
          id: command.entity,
        });
      }
      return entity.id === span.id ? span : referring(span, entity, sentence, layer);
    }
    default:
      return undefined;
  }
}

/** All mentions of an entity have its id, its type and its identity. */
function referring(mention: LayerSpan, entity: LayerSpan, sentence: Sentence, { key }: SpanLayer): LayerSpan {
  const { identity, names } = entityFieldsOf(sentence);
  const values = [...(mention.values ?? [])];
  if (key === ENTITY_KEY && identity >= 0) {
    // As the last field, it may have hyphens of its own.
    const size = identity === names.length - 1 ? Infinity : 1;
    while (values.length < identity) values.push('');
    values.splice(
      identity,
      size,
      ...(entity.values?.slice(identity, identity + size) ?? [])
        .concat(size === 1 ? [''] : [])
        .slice(0, size),
    );
    while (values.at(-1) === '') values.pop();
  }
  return { ...mention, id: entity.id, label: entity.label, values };
}

function write(
  sentence: Sentence,
  held: HeldSpans,
  old: LayerSpan | undefined,
  span: LayerSpan | undefined,
): void {
  const { key, kind } = held.layer;
  const isTwin = (other: LayerSpan): boolean =>
    other !== old &&
    (kind === 'mention' ? other.id === span?.id : other.label === span?.label) &&
    other.nodes.length === span?.nodes.length &&
    other.nodes.every((node) => span.nodes.includes(node));
  if (held.spans.some(isTwin)) throw new UserError('{{key}} has that span already.', { key });
  const spans = (
    old ? held.spans.map((each) => (each === old ? span : each)) : [...held.spans, span]
  ).flatMap((each) => each ?? []);
  if (held.write(sentence, spans)) return;
  if (kind === 'name')
    throw new UserError('Names in {{key}} can have neither gaps nor words in common.', { key });
  throw new UserError('Two mentions of one entity cannot cross each other.');
}
