import { FieldTable } from '../corpus/property.js';
import { NO_NODE, type Segment, sentenceCount, VALUE_COLUMNS } from '../corpus/segment.js';
import type { Vocabularies } from '../corpus/vocabularies.js';
import { Vocabulary } from '../corpus/vocabulary.js';
import { ENHANCED_PREFIX } from './labels.js';

export const NO_EDGE = -1;

/** A segment with its edges, chained at both ends. Nodes are in the order of the sentence. */
export interface Graph extends Segment {
  readonly edgeCount: number;
  readonly source: Int32Array;
  readonly target: Int32Array;
  /** A number of the builder's `labels`. */
  readonly label: Int32Array;
  readonly firstIn: Int32Array;
  readonly nextIn: Int32Array;
  readonly firstOut: Int32Array;
  readonly nextOut: Int32Array;
}

const EDGE_ARRAYS = 7;

/** Builds the graph of one segment at a time: the next one takes over its memory. */
export class GraphBuilder {
  readonly labels = new Vocabulary();
  readonly #relations: FieldTable<number>;
  readonly #enhancedEdges: FieldTable<{ head: number; label: number }[]>;
  #memory = new Int32Array(0);

  constructor(
    private readonly vocabularies: Vocabularies,
    private readonly isEnhanced: boolean,
  ) {
    this.#relations = new FieldTable(vocabularies, 'deprel', (text) => this.labels.intern(text));
    this.#enhancedEdges = new FieldTable(vocabularies, 'deps', (text) =>
      [...text.matchAll(/(?<=^|\|)([^:|]*):([^|]+)/g)].map(([, head = '', deprel]) => ({
        head: vocabularies.id.intern(head),
        label: this.labels.intern(ENHANCED_PREFIX + deprel),
      })),
    );
  }

  build(stored: Segment): Graph {
    const segment = this.isEnhanced ? withEmptyNodes(stored, this.vocabularies.id.texts) : stored;
    const enhanced = this.isEnhanced ? this.#enhancedEdges.values() : undefined;
    const size =
      segment.deps.length + (enhanced ? segment.deps.reduce((sum, id) => sum + enhanced[id]!.length, 0) : 0);
    if (this.#memory.length < size * EDGE_ARRAYS) this.#memory = new Int32Array(size * EDGE_ARRAYS * 2);
    const array = (place: number): Int32Array => this.#memory.subarray(place * size, (place + 1) * size);
    const [source, target, label, nextIn, nextOut] = [array(0), array(1), array(2), array(3), array(4)];
    const [firstIn, firstOut] = [array(5).fill(NO_EDGE), array(6).fill(NO_EDGE)];
    let edgeCount = 0;
    const add = (from: number, to: number, labelId: number): void => {
      source[edgeCount] = from;
      target[edgeCount] = to;
      label[edgeCount] = labelId;
      nextIn[edgeCount] = firstIn[to]!;
      nextOut[edgeCount] = firstOut[from]!;
      firstIn[to] = firstOut[from] = edgeCount++;
    };

    // Edges are added last to first, so that each chain runs first to last.
    if (enhanced) addEnhancedEdges(segment, enhanced, add);
    const relations = this.#relations.values();
    const { parent, deprel } = segment;
    for (let node = parent.length - 1; node >= 0; node--) {
      if (parent[node] !== NO_NODE) add(parent[node]!, node, relations[deprel[node]!]!);
    }
    return { ...segment, edgeCount, source, target, label, firstIn, nextIn, firstOut, nextOut };
  }
}

function addEnhancedEdges(
  { starts, id, deps }: Segment,
  edgesOfDeps: readonly { head: number; label: number }[][],
  add: (source: number, target: number, label: number) => void,
): void {
  for (let sentence = 0; sentence < starts.length - 1; sentence++) {
    const [start, end] = [starts[sentence]!, starts[sentence + 1]!];
    for (let node = end - 1; node > start; node--) {
      for (const { head, label } of edgesOfDeps[deps[node]!]!) {
        let source = start;
        while (source < end && id[source] !== head) source++;
        if (source < end) add(source, node, label);
      }
    }
  }
}

/** The segment with each empty node among the words, after the one that its ID names. */
function withEmptyNodes(segment: Segment, ids: readonly string[]): Segment {
  const { starts, ends } = segment;
  if (ends.every((end, sentence) => end === starts[sentence + 1])) return segment;
  const order = segment.id.map((_, node) => node);
  const place = (node: number): number => Number.parseInt(ids[segment.id[node]!]!);
  for (let sentence = 0; sentence < sentenceCount(segment); sentence++) {
    if (ends[sentence] === starts[sentence + 1]) continue;
    order.subarray(starts[sentence], starts[sentence + 1]).sort((a, b) => place(a) - place(b) || a - b);
  }
  const moved = new Int32Array(order.length);
  order.forEach((old, node) => (moved[old] = node));
  return {
    ...segment,
    ...Object.fromEntries(
      VALUE_COLUMNS.filter((name) => segment[name].length > 0).map((name) => [
        name,
        order.map((old) => segment[name][old]!),
      ]),
    ),
    parent: order.map((old) => moved[segment.parent[old]!] ?? NO_NODE),
    ends: starts.subarray(1),
  };
}

/** The nodes from which a path leads to this one. */
export function ancestors({ firstIn, nextIn, source }: Graph, node: number): number[] {
  const found: number[] = [];
  for (let place = -1; place < found.length; place++) {
    for (let edge = firstIn[place < 0 ? node : found[place]!]!; edge !== NO_EDGE; edge = nextIn[edge]!) {
      if (!found.includes(source[edge]!)) found.push(source[edge]!);
    }
  }
  return found;
}
