import type { Arc } from '../trees.js';
import { DEAD, type Forest, UNIT } from './forest.js';
import { Part } from './part-features.js';

/** What is remembered for each arc and position. */
const [HALF, OPEN, GAP, SIBLINGS, TABLE_COUNT] = [0, 1, 2, 3, 4];
const UNTRIED = 0;

let memory = new Int32Array(0);

/**
 * Packs into a forest every projective tree with one root that some arcs allow. It is Eisner's algorithm with
 * each span also indexed by its head's head (Koo and Collins's grand-sibling model), built from the top down
 * so that only reachable spans cost anything. One chart is in use at a time.
 */
export class Chart {
  /** The leaf of each arc. */
  readonly arcLeaves: readonly number[];
  /** For each word, the arcs to its left (at 2 × word) and to its right (at 2 × word + 1), nearest first. */
  readonly #outgoing: number[][];
  readonly #width: number;
  readonly #sideLeaves: Int32Array;

  /** The arcs must allow a projective tree over `length` words. */
  constructor(
    private readonly forest: Forest,
    private readonly arcs: readonly Arc[],
    length: number,
  ) {
    this.#width = length + 2;
    const size = arcs.length * this.#width * TABLE_COUNT;
    if (memory.length < size) memory = new Int32Array(size * 2);
    memory.fill(UNTRIED, 0, size);
    this.#sideLeaves = new Int32Array(this.#width * this.#width * 4);
    this.#outgoing = Array.from({ length: 2 * length + 2 }, (): number[] => []);
    arcs.forEach(({ head, dependent }, arc) =>
      this.#outgoing[2 * head + (head < dependent ? 1 : 0)]!.push(arc),
    );
    const span = (arc: number): number => Math.abs(arcs[arc]!.head - arcs[arc]!.dependent);
    for (const list of this.#outgoing) list.sort((a, b) => span(a) - span(b));

    forest.clear();
    this.arcLeaves = arcs.map(({ head, dependent }) => this.forest.addLeaf(Part.arc, head, dependent));
    const mark = forest.open();
    for (const arc of this.#outgoing[1]!) {
      const left = this.#half(arc, 1, -1);
      const right = left === DEAD ? DEAD : this.#half(arc, length, 1);
      if (right !== DEAD) forest.addEdge(left, right, this.arcLeaves[arc]!, UNIT);
    }
    forest.close(mark);
  }

  #place(table: number, arc: number, position: number): number {
    return (arc * TABLE_COUNT + table) * this.#width + position;
  }

  #sideLeaf(part: number, head: number, other: number, side: number): number {
    const place = (head * this.#width + other) * 4 + (part === Part.edge ? 2 : 0) + (side > 0 ? 1 : 0);
    return (this.#sideLeaves[place] ||= this.forest.addLeaf(part, head, other, side));
  }

  /** The dependent of `arc` with all that hangs from it on one side, which reaches as far as `last`. */
  #half(arc: number, last: number, side: number): number {
    const { head: above, dependent: head } = this.arcs[arc]!;
    // The two empty halves are kept in the columns beyond the words.
    const place = this.#place(HALF, arc, last !== head ? last : side < 0 ? 0 : this.#width - 1);
    if (memory[place] !== UNTRIED) return memory[place]!;
    if ((above - head) * side > 0 && (last - above) * side >= 0) return (memory[place] = DEAD);
    const { forest } = this;
    const mark = forest.open();
    if (last === head) {
      const none = this.#sideLeaf(Part.outermost, head, head, side);
      forest.addEdge(none, this.#sideLeaf(Part.edge, head, last, side), UNIT, UNIT);
    }
    for (const child of this.#outgoing[2 * head + (side > 0 ? 1 : 0)]!) {
      const { dependent } = this.arcs[child]!;
      if ((dependent - last) * side > 0) break;
      const outer = this.#half(child, last, side);
      const inner = outer === DEAD ? DEAD : this.#open(arc, child, side);
      if (inner === DEAD) continue;
      const outermost = this.#sideLeaf(Part.outermost, head, dependent, side);
      forest.addEdge(inner, outer, outermost, this.#sideLeaf(Part.edge, head, last, side));
    }
    return (memory[place] = forest.close(mark));
  }

  /** The arc `child` below `arc`, with everything between its two words. */
  #open(arc: number, child: number, side: number): number {
    const { head, dependent } = this.arcs[child]!;
    const place = this.#place(OPEN, arc, dependent);
    if (memory[place] !== UNTRIED) return memory[place]!;
    const mark = this.forest.open();
    const alone = this.#half(child, head + side, -side);
    if (alone !== DEAD) this.#attach(arc, child, head, alone, this.#siblingLeaf(child, head));
    for (const previous of this.#outgoing[2 * head + (side > 0 ? 1 : 0)]!) {
      if (previous === child) break;
      const gap = this.#gap(previous, child, side);
      const inner = gap === DEAD ? DEAD : this.#open(arc, previous, side);
      if (inner !== DEAD) this.#attach(arc, child, this.arcs[previous]!.dependent, inner, gap);
    }
    return (memory[place] = this.#withChain(this.forest.close(mark), arc, child));
  }

  #attach(arc: number, child: number, sibling: number, inner: number, rest: number): void {
    const { head, dependent } = this.arcs[child]!;
    const family = this.forest.addLeaf(Part.family, head, dependent, sibling, this.arcs[arc]!.head);
    this.forest.addEdge(inner, rest, family, this.arcLeaves[child]!);
  }

  #withChain(node: number, arc: number, child: number): number {
    if (node === DEAD) return DEAD;
    const { head, dependent } = this.arcs[child]!;
    const chain = this.forest.addLeaf(Part.chain, head, dependent, this.arcs[arc]!.head);
    const mark = this.forest.open();
    this.forest.addEdge(node, chain, UNIT, UNIT);
    return this.forest.close(mark);
  }

  #siblingLeaf(arc: number, sibling: number): number {
    const { head, dependent } = this.arcs[arc]!;
    return (memory[this.#place(SIBLINGS, arc, sibling)] ||= this.forest.addLeaf(
      Part.siblings,
      head,
      dependent,
      sibling,
    ));
  }

  /** The words between two neighbouring dependents of one head, shared out between them. */
  #gap(previous: number, next: number, side: number): number {
    const [from, to] = [this.arcs[previous]!.dependent, this.arcs[next]!.dependent];
    const place = this.#place(GAP, next, from);
    if (memory[place] !== UNTRIED) return memory[place]!;
    const mark = this.forest.open();
    for (let last = from; last !== to; last += side) {
      const near = this.#half(previous, last, side);
      const far = near === DEAD ? DEAD : this.#half(next, last + side, -side);
      if (far !== DEAD) this.forest.addEdge(near, far, this.#siblingLeaf(next, from), UNIT);
    }
    return (memory[place] = this.forest.close(mark));
  }
}
