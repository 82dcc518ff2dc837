import { groupBy } from '#core/common';
import { reconnect, setDeps, setEdge } from '#core/edits';
import {
  attributeValue,
  type EnhancedEdge,
  type Node,
  readAttributes,
  ROOT,
  ROOT_RELATION,
  type Sentence,
  sortFeatures,
  UNSET,
  type Word,
  writeAttributes,
} from '#core/model';
import { bestTree } from './best-tree.js';
import { bestBy } from './tokenisation.js';
import { voteOf, type WordRow, type WordTable } from './word-table.js';

/** These spell the text, or open brackets that other words close, so they stay with the words that were chosen. */
const UNVOTED_MISC = /^(Spaces?(After|Before|InToken)|Entity|Bridge|SplitAnte)$/;

type Votes<Value> = readonly (Value | undefined)[];

/** The value that most `backers` chose, then most of all annotators, then the earliest. */
function elect<Value>(votes: Votes<Value>, backers: readonly boolean[] = []): Value | undefined {
  const cast = [...votes.keys()].filter((at) => votes[at] !== undefined);
  const blocs = groupBy(cast, (at) => votes[at]);
  if (blocs.size < 2) return votes[cast[0] ?? 0];
  const merits = ([, voters]: [unknown, number[]]): number[] => [
    voters.filter((at) => backers[at]).length,
    voters.length,
    -(voters.find((at) => backers[at]) ?? 0),
  ];
  return bestBy(blocs, merits)?.[0];
}

/** FEATS or MISC, key by key; to lack a key is a vote too. The order of `own` is kept. */
function electAttributes(own: string, votes: Votes<string>, backers?: readonly boolean[]): string {
  if (votes.every((field) => field === own)) return own;
  const attributes = [own, ...votes].flatMap((field) => readAttributes(field ?? UNSET));
  const elected = [...groupBy(attributes, ({ key }) => key)].flatMap(([key, given]) => {
    const valueIn = (field: string | undefined): string | null | undefined =>
      field === undefined ? undefined : (attributeValue(field, key) ?? null);
    const value = UNVOTED_MISC.test(key) ? valueIn(own) : elect(votes.map(valueIn), backers);
    return given.find((attribute) => (attribute.value ?? '') === value) ?? [];
  });
  return writeAttributes(elected);
}

/** Writes what most annotators chose into `result`, a fresh reading of the table's annotation number `base`. */
export function voteInto(result: readonly Sentence[], table: WordTable, base: number): void {
  result.forEach((sentence, index) => {
    const source = table.annotations[base]?.[index] as Sentence;
    new Count(sentence, source, table, base).run();
  });
}

/** The count for one sentence. */
class Count {
  readonly #rows: WordRow[];
  /** The nodes of the result, by those of the annotation that it was read from. */
  readonly #copies: Map<Node | undefined, Node | undefined>;

  constructor(
    private readonly sentence: Sentence,
    private readonly source: Sentence,
    private readonly table: WordTable,
    private readonly base: number,
  ) {
    const { nodes } = sentence;
    this.#rows = source.words.map((word) => table.rowOf(word));
    this.#copies = new Map(source.nodes.map((node, place) => [node, nodes[place]]));
  }

  run(): void {
    const { sentence } = this;
    const { words, hasEnhancedGraph } = sentence;
    const headVotes = this.#headVotes();
    const heads = electHeads(headVotes);
    const deps = words.map(({ deps }) => deps);
    const rowAt = (place: number): WordRow => this.#rows[place] ?? [];
    const arcBackers = words.map((word, place) => {
      const [row, head] = [rowAt(place), heads[place]];
      this.#voteOnWord(word, row);
      const backers = (headVotes[place] ?? []).map((vote) => vote === head);
      const relations = row.map((twin, at) => {
        const deprel = voteOf(twin, 'DEPREL');
        return backers[at] || (deprel === ROOT_RELATION) === (head === 0) ? deprel : undefined;
      });
      const parent = head === undefined ? null : (words[head - 1] ?? ROOT);
      setEdge(sentence, word, parent, elect(relations, backers) ?? UNSET);
      return row.map((twin, at) => backers[at] === true && twin?.deprel === word.deprel);
    });
    for (const node of this.source.emptyNodes) {
      const twins = this.table.annotations.map((_, at) =>
        at === this.base ? node : this.table.alignmentOf(this.base, at)?.counterpart(node),
      );
      this.#voteOnWord(this.#copies.get(node) as Node, twins);
    }
    if (!hasEnhancedGraph) return;
    words.forEach((word, place) => this.#voteOnDeps(word, rowAt(place), arcBackers[place] ?? []));
    if (words.some((word, place) => word.deps !== deps[place])) words.forEach(reconnect);
  }

  /** XPOS and FEATS go with the tag, so those who chose the winning tag are heard first. */
  #voteOnWord(word: Node, row: readonly (Node | undefined)[]): void {
    const votes = (field: Parameters<typeof voteOf>[1]): Votes<string> =>
      row.map((twin) => voteOf(twin, field));
    word.lemma = elect(votes('LEMMA')) ?? word.lemma;
    word.upos = elect(votes('UPOS')) ?? word.upos;
    const backers = row.map((twin) => twin?.upos === word.upos);
    word.xpos = elect(votes('XPOS'), backers) ?? word.xpos;
    const own = sortFeatures(word.feats);
    const feats = sortFeatures(electAttributes(own, votes('FEATS'), backers));
    if (feats !== own) word.feats = feats;
    word.misc = electAttributes(word.misc, votes('MISC'));
  }

  /** By word and annotator, the position of the head. One that is no word of this sentence cannot be counted. */
  #headVotes(): Votes<number>[] {
    const positions = new Map<unknown, number>([ROOT, ...this.#rows].map((row, position) => [row, position]));
    return this.#rows.map((row) => row.map((twin) => positions.get(this.table.headOf(twin))));
  }

  /** Only those who drew the word's basic arc have edges that fit it. Without any, the twin has followed the arc. */
  #voteOnDeps(word: Word, row: WordRow, backers: readonly boolean[]): void {
    const lists = row.map((twin, at) => (twin && backers[at] ? this.#carry(twin.deps, at) : undefined));
    const spell = (edges: readonly EnhancedEdge[] | undefined): string | undefined =>
      edges
        ?.map(({ head, deprel }) => `${head.id}:${deprel}`)
        .sort()
        .join('|') || undefined;
    const votes = lists.map(spell);
    const winner = elect(votes);
    if (winner !== undefined && winner !== spell(word.deps))
      setDeps(word, lists[votes.indexOf(winner)] ?? []);
  }

  /** An annotator's edges between the nodes of the result; undefined if one of their heads is not among them. */
  #carry(edges: readonly EnhancedEdge[], annotation: number): EnhancedEdge[] | undefined {
    const alignment = this.table.alignmentOf(this.base, annotation);
    const carried = edges.flatMap(({ head, deprel }): EnhancedEdge[] => {
      if (head.kind === 'unresolved') return [];
      const copy =
        head.kind === 'root' ? head : this.#copies.get(alignment ? alignment.counterpart(head) : head);
      return copy ? [{ head: copy, deprel }] : [];
    });
    return carried.length === edges.length ? carried : undefined;
  }
}

/** The tree with the most votes; of equals, the one nearest to the earliest annotators'. */
function electHeads(votes: readonly Votes<number>[]): Votes<number> {
  const annotatorCount = votes[0]?.length ?? 0;
  const perVote = annotatorCount * votes.length + 1;
  const arcs = votes.flatMap((heads, place) =>
    [...groupBy(heads.keys(), (at) => heads[at])].flatMap(([head, voters]) => {
      const weight = voters.length * perVote + annotatorCount - (voters[0] ?? 0);
      return head === undefined ? [] : { head, word: place + 1, weight };
    }),
  );
  // Some schemes have several roots, so there is one only if some annotator has just one.
  const rootCounts = (votes[0] ?? []).map((_, at) => votes.filter((heads) => heads[at] === 0).length);
  return bestTree(votes.length, arcs, !rootCounts.includes(1))
    .slice(1)
    .map((head) => (head < 0 ? undefined : head));
}
