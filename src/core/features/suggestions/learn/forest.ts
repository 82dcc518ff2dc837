/** The node whose score is always 0. It fills the places of an edge that has fewer than four tails. */
export const UNIT = 0;
/** Stands for a node that cannot be built. */
export const DEAD = -1;

/** The numbers that describe a leaf in `Forest.leaves`: its node, and the five that it was added with. */
export const LEAF_SIZE = 6;

const TAILS = 4;

function grown<Numbers extends Int32Array | Float64Array>(
  old: Numbers,
  make: new (length: number) => Numbers,
): Numbers {
  const numbers = new make(old.length * 2);
  numbers.set(old);
  return numbers;
}

/**
 * Many trees packed into one graph. A leaf has a score of its own; any other node is built in several ways (its
 * edges), each of which adds up the scores of four earlier nodes. The buffers last from sentence to sentence.
 */
export class Forest {
  /** By node. Those of the leaves are for the caller to set. */
  scores = new Float64Array(1024);
  /** By node, after `weigh` or `pick`: the share of the trees that hold it. */
  shares = new Float64Array(1024);
  nodeCount = 1;
  leaves = new Int32Array(1024);
  leafCount = 0;
  #edgeEnds = new Int32Array(1024);
  #tails = new Int32Array(1024);
  #edgeShares = new Float64Array(1024 / TAILS);
  #pending = new Int32Array(1024);
  #pendingLength = 0;

  clear(): void {
    this.nodeCount = 1;
    this.leafCount = 0;
  }

  /** Begins a node. Others may be begun and closed before it is. */
  open(): number {
    return this.#pendingLength;
  }

  /** Adds a way to build the node that is open. */
  addEdge(a: number, b: number, c: number, d: number): void {
    if (this.#pendingLength + TAILS > this.#pending.length) this.#pending = grown(this.#pending, Int32Array);
    const pending = this.#pending;
    pending[this.#pendingLength++] = a;
    pending[this.#pendingLength++] = b;
    pending[this.#pendingLength++] = c;
    pending[this.#pendingLength++] = d;
  }

  /** Ends the node that `open` returned this mark for. */
  close(mark: number): number {
    if (mark === this.#pendingLength) return DEAD;
    let end = this.#edgeEnds[this.nodeCount - 1]! * TAILS;
    while (end + this.#pendingLength - mark > this.#tails.length) {
      this.#tails = grown(this.#tails, Int32Array);
      this.#edgeShares = grown(this.#edgeShares, Float64Array);
    }
    for (let at = mark; at < this.#pendingLength; at++) this.#tails[end++] = this.#pending[at]!;
    this.#pendingLength = mark;
    return this.#addNode(end / TAILS);
  }

  addLeaf(kind: number, a: number, b: number, c = 0, d = 0): number {
    const at = this.leafCount++ * LEAF_SIZE;
    if (at + LEAF_SIZE > this.leaves.length) this.leaves = grown(this.leaves, Int32Array);
    const { leaves } = this;
    leaves[at] = this.nodeCount;
    leaves[at + 1] = kind;
    leaves[at + 2] = a;
    leaves[at + 3] = b;
    leaves[at + 4] = c;
    leaves[at + 5] = d;
    return this.#addNode(this.#edgeEnds[this.nodeCount - 1]!);
  }

  /** Shares out the trees under the last node in proportion to the exponential of their scores. */
  weigh(): void {
    const edgeShares = this.#edgeShares;
    for (let node = 1; node < this.nodeCount; node++) {
      const [start, end] = [this.#edgeEnds[node - 1]!, this.#edgeEnds[node]!];
      if (start === end) continue;
      const best = edgeShares[this.#scoreEdges(start, end)]!;
      if (best === -Infinity || end - start === 1) {
        this.scores[node] = best;
        edgeShares[start] = 1;
        continue;
      }
      let total = 0;
      for (let edge = start; edge < end; edge++)
        total += edgeShares[edge] = Math.exp(edgeShares[edge]! - best);
      for (let edge = start; edge < end; edge++) edgeShares[edge]! /= total;
      this.scores[node] = best + Math.log(total);
    }
    this.#handDown();
  }

  /** Gives the whole share to the best tree under the last node. */
  pick(): void {
    for (let node = 1; node < this.nodeCount; node++) {
      const [start, end] = [this.#edgeEnds[node - 1]!, this.#edgeEnds[node]!];
      if (start === end) continue;
      const best = this.#scoreEdges(start, end);
      this.scores[node] = this.#edgeShares[best]!;
      for (let edge = start; edge < end; edge++) this.#edgeShares[edge] = edge === best ? 1 : 0;
    }
    this.#handDown();
  }

  #addNode(edgeEnd: number): number {
    if (this.nodeCount === this.scores.length) {
      this.scores = grown(this.scores, Float64Array);
      this.shares = grown(this.shares, Float64Array);
      this.#edgeEnds = grown(this.#edgeEnds, Int32Array);
    }
    this.#edgeEnds[this.nodeCount] = edgeEnd;
    return this.nodeCount++;
  }

  /** Leaves the score of each edge where its share will be, and returns the best edge. */
  #scoreEdges(start: number, end: number): number {
    const { scores } = this;
    const tails = this.#tails;
    const results = this.#edgeShares;
    let best = start;
    for (let edge = start, at = start * TAILS; edge < end; edge++, at += TAILS) {
      results[edge] =
        scores[tails[at]!]! + scores[tails[at + 1]!]! + scores[tails[at + 2]!]! + scores[tails[at + 3]!]!;
      if (results[edge]! > results[best]!) best = edge;
    }
    return best;
  }

  #handDown(): void {
    const { shares } = this;
    const tails = this.#tails;
    shares.fill(0, 0, this.nodeCount);
    shares[this.nodeCount - 1] = 1;
    for (let node = this.nodeCount - 1; node > 0; node--) {
      if (shares[node]! < 1e-9) continue;
      for (let edge = this.#edgeEnds[node - 1]!; edge < this.#edgeEnds[node]!; edge++) {
        const share = shares[node]! * this.#edgeShares[edge]!;
        for (let at = edge * TAILS; at < (edge + 1) * TAILS; at++) shares[tails[at]!]! += share;
      }
    }
  }
}
