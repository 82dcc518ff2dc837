import { getOrAdd } from '#core/common';
import type { Node, Sentence } from '#core/model';
import { valueOf } from './cell.js';
import type { EntityFields } from './entity-fields.js';
import { addPiece, type Cells, type EntityLink, type LayerSpan, runsOf, type SpanLayer } from './span.js';

const BRACKET = /\([^()]+\)?|[^()]+\)/g;
const PART = /^(.*?)(?:\[(\d+)\/(\d+)\])?$/;
const LINK = /^([^<]+)<([^:]+)(:.*)?$/;

/** A mention while its brackets are being read. */
interface Reading {
  readonly id: string;
  readonly values: string[];
  readonly nodes: Node[];
  readonly links: EntityLink[];
  readonly partCount: number;
  partsOpened: number;
  /** Where its open part begins. */
  start?: number;
  closingCount?: number;
  lacks?: 'start' | 'end';
}

/** CorefUD's and GUM's brackets: `(e1-place-3` opens a mention, `e1)` closes it, and `e1[1/2]` is a part of one. */
export function mentionLayer(key: string, fields: EntityFields, linkKeys: readonly string[] = []): SpanLayer {
  return {
    key,
    companions: linkKeys,
    kind: 'mention',
    takesEmptyNodes: true,
    read(sentence) {
      const { readings, isSound } = readBrackets(sentence, key, fields);
      const areLinksSound = linkKeys.map((linkKey) => readLinks(sentence, linkKey, readings)).every(Boolean);
      const spans = readings.map((reading) => spanOf(reading, fields));
      return { spans, isSound: isSound && (areLinksSound || spans.length === 0) };
    },
    write: (spans, sentence) => writeBrackets(spans, sentence.nodes, key, fields),
  };
}

function readBrackets(
  { nodes }: Sentence,
  key: string,
  fields: EntityFields,
): { readings: Reading[]; isSound: boolean } {
  const readings: Reading[] = [];
  let isSound = true;
  const add = (id: string, values: string[], partCount: number): Reading => {
    const reading = { id, values, nodes: [], links: [], partCount, partsOpened: 0 };
    readings.push(reading);
    return reading;
  };
  const close = (reading: Reading, end: number): void => {
    reading.nodes.push(...nodes.slice(reading.start, end).filter((node) => !reading.nodes.includes(node)));
    reading.start = undefined;
  };
  const open = new Map<string, Reading[]>();

  nodes.forEach((node, place) => {
    const cell = valueOf(node, key)?.replace(/^\*$/, '') ?? '';
    const brackets = cell.match(BRACKET) ?? [];
    isSound &&= brackets.join('') === cell;
    for (const bracket of brackets) {
      const values = bracket.replace(/[()]/g, '').split('-');
      const [, id = '', part = '1', count = '1'] = PART.exec(values[fields.id] ?? values[0] ?? '') ?? [];
      const stack = getOrAdd(open, `${id} ${part}/${count}`, () => []);
      if (bracket.startsWith('(')) {
        const isNext = (other: Reading): boolean =>
          other.id === id &&
          other.start === undefined &&
          other.partCount === Number(count) &&
          other.partsOpened === Number(part) - 1;
        const reading = readings.findLast(isNext) ?? add(id, values, Number(count));
        reading.start = place;
        isSound &&= ++reading.partsOpened === Number(part);
        stack.push(reading);
      }
      if (!bracket.endsWith(')')) continue;
      const reading =
        stack.pop() ?? Object.assign(add(id, values, Number(count)), { lacks: 'start', partsOpened: 1 });
      if (!bracket.startsWith('(') && values.length > 1) reading.closingCount = values.length;
      close(reading, place + 1);
    }
  });
  for (const reading of [...open.values()].flat())
    close(Object.assign(reading, { lacks: 'end' }), nodes.length);
  const isWhole = ({ partCount, partsOpened, lacks }: Reading): boolean =>
    partsOpened === partCount && (!lacks || partCount === 1);
  // Without a bracket, the key is another convention's.
  return { readings, isSound: readings.length === 0 || (isSound && readings.every(isWhole)) };
}

/** A link stands on the first node of a mention of its entity. */
function readLinks({ nodes }: Sentence, key: string, readings: readonly Reading[]): boolean {
  const found = nodes.flatMap((node) =>
    (valueOf(node, key)?.split(',') ?? []).map((item) => {
      const [, from = '', to, relation = ''] = LINK.exec(item) ?? [];
      const own = readings.filter(({ id, values }) => id === to || values.slice(0, 2).join('-') === to);
      const bearer =
        own.find((each) => each.nodes[0] === node && !each.lacks) ??
        own.find((each) => each.nodes.includes(node));
      return bearer?.links.push({ key, from, relation });
    }),
  );
  return found.every(Boolean);
}

function spanOf({ id, values, nodes, links, closingCount, lacks }: Reading, fields: EntityFields): LayerSpan {
  const nodesIn = (place: number): Node[] | undefined => {
    const numbers = lacks === 'start' ? [] : (values[place]?.split(/,|%2C/) ?? []);
    const named = numbers.flatMap((number) => (/^\d+$/.test(number) && nodes[Number(number) - 1]) || []);
    return named.length > 0 && named.length === numbers.length ? named : undefined;
  };
  const label = (lacks === 'start' && !closingCount ? undefined : values[fields.type]) ?? '';
  const [head, minimal] = [nodesIn(fields.head)?.[0], nodesIn(fields.minimal)];
  return { id, label, nodes, head, minimal, values, links, closingCount, lacks };
}

/** The fields of a mention's opening bracket, with what has changed. Empty ones at the end are left out. */
function valuesOf(span: LayerSpan, id: string, fields: EntityFields): string[] {
  const values = [...(span.values ?? [])];
  const set = (place: number, value: string): void => {
    if (place >= 0 && (value !== '' || place < values.length)) values[place] = value;
  };
  const numberOf = (node: Node): number => span.nodes.indexOf(node) + 1;
  set(fields.id, id);
  set(fields.type, span.label);
  if (span.head) set(fields.head, `${numberOf(span.head)}`);
  const comma = values[fields.minimal]?.includes('%2C') ? '%2C' : ',';
  if (span.minimal) set(fields.minimal, span.minimal.map(numberOf).join(comma));
  return Array.from(values, (value: string | undefined) => value ?? '');
}

/** The validator's order: closing, opening, then one-node brackets; without an opening one, those go first. */
function writeBrackets(spans: readonly LayerSpan[], all: Node[], key: string, fields: EntityFields): Cells {
  const cells: Cells = new Map();
  const parts = spans.flatMap((span) =>
    runsOf(span.nodes, all).map((run, at, runs) => {
      const id = (span.id ?? '') + (runs.length > 1 ? `[${at + 1}/${runs.length}]` : '');
      const values = valuesOf(span, id, fields);
      const first = span.lacks === 'start' && at === 0 ? undefined : run[0];
      const last = span.lacks === 'end' && at === runs.length - 1 ? undefined : run.at(-1);
      const closing = span.closingCount ? values.slice(0, span.closingCount).join('-') : id;
      return { first, last, size: span.lacks ? Infinity : run.length, opening: values.join('-'), closing };
    }),
  );
  parts.sort((a, b) => b.size - a.size || 0);
  for (const node of new Set(parts.flatMap(({ first, last }) => [first, last]))) {
    const starting = parts.filter(({ first }) => first === node);
    const singles = starting.flatMap(({ last, opening }) => (last === node ? `(${opening})` : []));
    const openings = starting.flatMap(({ last, opening }) => (last === node ? [] : `(${opening}`));
    const closings = parts
      .flatMap(({ first, last, closing }) => (last === node && first !== node ? `${closing})` : []))
      .reverse();
    const brackets = openings.length > 0 ? [closings, openings, singles] : [singles, closings];
    addPiece(cells, node, key, brackets.flat().join(''));
  }
  for (const span of spans) {
    const own = span.values && fields.id > 0 ? valuesOf(span, span.id ?? '', fields).slice(0, 2) : [];
    for (const link of span.links ?? []) {
      // Where the type comes first, as in early GUM, a link may name both ends by type and id.
      const to = link.from.includes('-') && own.length > 0 ? own.join('-') : span.id;
      addPiece(cells, span.nodes[0], link.key, `${link.from}<${to}${link.relation}`, ',');
    }
  }
  return cells;
}
