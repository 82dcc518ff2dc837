import type { Command } from '#core/commands';
import { UserError } from '#core/common';
import type { SpanKind } from '#core/layers';
import { type ShownSpan, shownSpans } from '#core/layout';
import type { Entity } from '#main/features/layers/contract.js';
import {
  type Choice,
  currentMarking,
  fitting,
  markSpanOn,
  type Offer,
  type Question,
  rank,
  spanTerms,
  type Subject,
} from '#renderer/features/tree/index.js';
import { t } from '#renderer/shell/i18n.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { layers } from './api.js';

type SpanLayer = ShownSpan['layer'];

/** The types of CorefUD, the verbal categories of PARSEME, and the names of CoNLL-2003. */
const USUAL_TYPES: Readonly<Record<SpanLayer, string>> = {
  mentions: 'person place organization animal plant object substance time number abstract event other',
  expressions: 'VID LVC.full LVC.cause IRV VPC.full VPC.semi MVC IAV',
  names: 'PER LOC ORG MISC',
};
const NEW_ENTITY = 'new';

const currentKey = (): number => useWorkspace.getState().view?.key ?? 0;

/** The selected words, or the selected word, or the words of the selected multiword token. */
function selectedIds({ token }: Subject): readonly string[] {
  return currentMarking()?.ids ?? (token.kind === 'multiword' ? token.words : [token]).map(({ id }) => id);
}

/** A question whose answer makes or changes a span, which is then selected. */
function aboutSpan(
  name: string,
  offer: (subject: Subject) => Promise<Offer>,
  edit: (value: string, subject: Subject) => { layer: SpanLayer; ids: readonly string[]; command: Command },
): Question {
  let reselect: (() => void) | undefined;
  return {
    name: `layers:ask.${name}`,
    kind: 'label',
    isOnce: true,
    offer,
    commands: (value, subject) => {
      const { layer, ids, command } = edit(value, subject);
      const before = shownSpans(subject.sentence).filter((span) => span.ids.join() === ids.join());
      const old = currentMarking()?.span;
      const isChanged = (span: ShownSpan): boolean => !before.some(({ label }) => label === span.label);
      reselect = () => markSpanOn(layer, ids, isChanged, (span) => span.label === old?.label);
      return [command];
    },
    onDone: () => reselect?.(),
  };
}

async function typesOf(layer: SpanLayer, current?: string): Promise<Offer> {
  const counts = await layers.types(currentKey(), layer);
  const listed = USUAL_TYPES[layer].split(' ');
  return rank({ tiers: [{ counts, isForForm: false }], listed, current: current ? [current] : [] });
}

/** Asks for the type of a new span over the selected words. */
export function newSpan(kind: SpanKind): Question {
  const layer = `${kind}s` as const;
  return aboutSpan(
    kind,
    () => typesOf(layer),
    (type, subject) => {
      const ids = fitting(layer, selectedIds(subject));
      return { layer, ids, command: { kind: 'mark', layer: kind, words: ids, label: type } };
    },
  );
}

function selectedSpan(): ShownSpan {
  const span = currentMarking()?.span;
  if (!span) throw new UserError('Select a mention, an expression or a name first.');
  return span;
}

export function newType(): Question {
  return aboutSpan(
    'type',
    async () => typesOf(selectedSpan().layer, selectedSpan().type),
    (type) => {
      const span = selectedSpan();
      return { ...span, command: { kind: 'retype', ...spanTerms(span), label: type } };
    },
  );
}

/** The mention that is selected, or that has just the selected words. */
function selectedMention(subject: Subject): ShownSpan | undefined {
  const [span, ids] = [currentMarking()?.span, selectedIds(subject).join()];
  if (span?.layer === 'mentions') return span;
  return shownSpans(subject.sentence).find((other) => other.layer === 'mentions' && other.ids.join() === ids);
}

/** Those mentioned before a place, the latest first; then the others in the order of the text. */
function nearestFirst(entities: readonly Entity[], index: number, word: number): Entity[] {
  const latest = ({ places }: Entity): readonly [number, number] =>
    places.findLast(([at, start]) => at < index || (at === index && start < word)) ?? [-1, 0];
  return entities.toSorted((a, b) => latest(b)[0] - latest(a)[0] || latest(b)[1] - latest(a)[1]);
}

async function entitiesFor(subject: Subject): Promise<Offer> {
  const [current, ids] = [selectedMention(subject)?.entity, selectedIds(subject)];
  const index = useWorkspace.getState().view?.index ?? 0;
  const entities = nearestFirst(await layers.entities(currentKey()), index, parseInt(ids[0] ?? ''));
  const choices = entities.map(({ id, type, name, words, places }): Choice => ({
    value: id,
    detail: [name, type].filter(Boolean).join(' · '),
    keywords: [...words, type],
    count: places.length,
    isCurrent: id === current,
  }));
  return {
    choices: [...choices, { value: NEW_ENTITY, detail: t('layers:newEntity') }],
    preferred: (choices.find(({ isCurrent }) => !isCurrent) ?? { value: NEW_ENTITY }).value,
  };
}

/** Asks what the selected mention refers to. Words that are no mention yet become one. */
export function referent(): Question {
  return aboutSpan('entity', entitiesFor, (entity, subject) => {
    const [mention, ids] = [selectedMention(subject), selectedIds(subject)];
    const command: Command = mention
      ? { kind: 'refer', words: mention.ids, id: mention.entity, entity }
      : { kind: 'mark', layer: 'mention', words: ids, id: entity === NEW_ENTITY ? undefined : entity };
    return { layer: 'mentions', ids, command };
  });
}
