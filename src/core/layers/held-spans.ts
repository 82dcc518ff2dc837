import type { Node, Sentence } from '#core/model';
import { setValue } from './cell.js';
import { type Cells, type LayerSpan, type SpanLayer, syntacticHead } from './span.js';

export const nodesFor = (layer: SpanLayer, sentence: Sentence): readonly Node[] =>
  layer.takesEmptyNodes ? sentence.nodes : sentence.words;

/** The spans of one layer, held by their nodes while the sentences change. */
export class HeldSpans {
  readonly spans: readonly LayerSpan[];
  readonly isSound: boolean;
  readonly #cells: Cells;

  constructor(
    readonly layer: SpanLayer,
    sentences: readonly Sentence[],
  ) {
    const readings = sentences.map((sentence) => ({ sentence, ...layer.read(sentence) }));
    this.spans = readings.flatMap(({ spans }) => spans);
    this.isSound = readings.every(({ isSound }) => isSound);
    this.#cells = new Map(readings.flatMap(({ spans, sentence }) => [...layer.write(spans, sentence)]));
  }

  /**
   * Gives a sentence these spans, and tells whether it now reads as them. A cell that would be written as before keeps
   * its own spelling, unless that does not fit the cells that change.
   */
  write(sentence: Sentence, spans: readonly LayerSpan[]): boolean {
    const { layer } = this;
    const cells = layer.write(spans, sentence);
    const byEdges = spans.some(({ lacks }) => lacks);
    const digest = (all: readonly LayerSpan[]): string =>
      all
        .flatMap(({ id = '', label, nodes, lacks }) => {
          const name = layer.isNumbered ? '' : id;
          if (!byEdges) return `${name} ${label} ${nodes.map((node) => node.id).join()}`;
          const [start, end] = [`(${name} ${label} ${nodes[0]?.id}`, `${name}) ${nodes.at(-1)?.id}`];
          return lacks === 'start' ? end : lacks === 'end' ? start : [start, end];
        })
        .sort()
        .join('\n');
    return [false, true].some((isThorough) => {
      for (const key of [layer.key, ...(layer.companions ?? [])]) {
        for (const node of nodesFor(layer, sentence)) {
          const value = cells.get(node)?.[key];
          if (isThorough || value !== this.#cells.get(node)?.[key]) setValue(sentence, node, key, value);
        }
      }
      return digest(layer.read(sentence).spans) === digest(spans);
    });
  }
}

/** What has become of the nodes. */
export interface Lineage {
  /** The parts of a split word, the word that it was merged into, or itself; nothing if it is gone. */
  readonly heirsOf: (node: Node) => readonly Node[];
  /** Whether a node descends from none. */
  readonly isInserted: (node: Node) => boolean;
}

/** A span over what has become of its nodes, among `all` that there are now. It may be left with none. */
export function followSpan(
  span: LayerSpan,
  layer: SpanLayer,
  all: readonly Node[],
  lineage: Lineage,
): LayerSpan {
  const heirs = (nodes: readonly Node[]): Node[] => nodes.flatMap((node) => lineage.heirsOf(node));
  const own = new Set(heirs(span.nodes));
  let isInside = layer.fillsSentence === true;
  let inserted: Node[] = [];
  for (const node of layer.skipsInsertions ? [] : all) {
    if (lineage.isInserted(node)) inserted.push(node);
    else {
      if (isInside && own.has(node)) for (const each of inserted) own.add(each);
      [isInside, inserted] = [own.has(node), []];
    }
  }
  const head = span.head && (heirs([span.head])[0] ?? span.head);
  const nodes = all.filter((node) => own.has(node));
  return spanOver({ ...span, head, minimal: span.minimal && heirs(span.minimal) }, nodes);
}

/** The span over other nodes. Where its head is not among them, the highest of them takes over. */
export function spanOver(span: LayerSpan, nodes: readonly Node[]): LayerSpan {
  const kept = nodes.filter((node) => span.minimal?.includes(node));
  const isHeadKept = span.head !== undefined && nodes.includes(span.head);
  const head = isHeadKept ? span.head : syntacticHead(kept.length > 0 ? kept : nodes);
  const minimal = span.minimal && (kept.length > 0 ? kept : nodes.filter((node) => node === head));
  return { ...span, nodes, head: span.head && head, minimal };
}
