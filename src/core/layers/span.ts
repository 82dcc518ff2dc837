import type { Node, Sentence } from '#core/model';

/** The spans that annotators make. Markup and discourse units have no kind: they only follow edits. */
export const SPAN_KINDS = ['mention', 'expression', 'name'] as const;
export type SpanKind = (typeof SPAN_KINDS)[number];

/** An item of `Bridge` or `SplitAnte`: `from`, then `<` and the mention's own entity, then `relation` with its colon. */
export interface EntityLink {
  readonly key: string;
  readonly from: string;
  readonly relation: string;
}

/** Some nodes of one sentence, and what a layer says of them. */
export interface LayerSpan {
  /** The id of the entity, or the number of the expression. */
  readonly id?: string;
  /** Its type or category; empty if it has none. */
  readonly label: string;
  /** In the order of the sentence, and never empty. There may be gaps. */
  readonly nodes: readonly Node[];
  /** The head that the file names. */
  readonly head?: Node;
  /** The nodes of `minspan`. */
  readonly minimal?: readonly Node[];
  /** The fields of its opening bracket, as written. */
  readonly values?: readonly string[];
  /** How many of those its closing bracket repeats, if more than the id. */
  readonly closingCount?: number;
  readonly links?: readonly EntityLink[];
  /** The bracket that is not in this sentence. The span then runs to that end of the sentence. */
  readonly lacks?: 'start' | 'end';
}

/** What each node has to hold, by key or column. A key that is left out is removed. */
export type Cells = Map<Node, Record<string, string>>;

/** One convention for writing spans. */
export interface SpanLayer {
  /** Its key in MISC, or its column. */
  readonly key: string;
  /** Other keys that it writes. */
  readonly companions?: readonly string[];
  readonly kind?: SpanKind;
  readonly takesEmptyNodes?: boolean;
  /** A word that is inserted between two of a span's words stays outside it. */
  readonly skipsInsertions?: boolean;
  /** A span may run on into the next sentence. */
  readonly crossesSentences?: boolean;
  /** A span that begins the sentence takes in a word that is inserted before it. */
  readonly fillsSentence?: boolean;
  /** Its ids are only numbers within the sentence, which writing gives anew. */
  readonly isNumbered?: boolean;
  /** `isSound` is false if something could not be read, so that writing would lose it. */
  read(sentence: Sentence): { spans: LayerSpan[]; isSound: boolean };
  write(spans: readonly LayerSpan[], sentence: Sentence): Cells;
}

export function addPiece(cells: Cells, node: Node | undefined, key: string, piece: string, glue = ''): void {
  if (!node) return;
  const own = cells.get(node) ?? {};
  cells.set(node, { ...own, [key]: own[key] === undefined ? piece : own[key] + glue + piece });
}

/** The stretches of neighbours, among `all`, that some nodes fall into. */
export function runsOf(nodes: readonly Node[], all: readonly Node[]): Node[][] {
  const runs: Node[][] = [];
  let previous = -2;
  for (const node of nodes) {
    const place = all.indexOf(node, Math.max(previous, 0));
    if (place !== previous + 1) runs.push([]);
    runs.at(-1)?.push(node);
    previous = place;
  }
  return runs;
}

/** The highest word whose head lies outside the nodes, punctuation last; or else the first node. */
export function syntacticHead(nodes: readonly Node[]): Node | undefined {
  const depth = (node: Node): number =>
    node.kind === 'word' ? node.ancestors.length + (node.upos === 'PUNCT' ? 1e6 : 0) : 1e5;
  return nodes.toSorted((a, b) => depth(a) - depth(b))[0];
}
