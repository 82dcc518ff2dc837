import { type Heads, NO_HEAD } from '#core/model';

/** An arc that someone has drawn, between positions from 1; 0 is the root. Its weight is above 0. */
export interface WeightedArc {
  readonly head: number;
  readonly word: number;
  readonly weight: number;
}

interface Edge {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  /** Undefined for the edge that leaves a word unattached. */
  readonly arc?: WeightedArc;
}

/**
 * The heaviest tree that can be made of these arcs: no cycle, and one root at most, unless it may be a forest.
 * Where they make no whole tree, as few words as can be are left unattached. No arc is invented.
 */
export function bestTree(wordCount: number, arcs: readonly WeightedArc[], mayBeForest = false): Heads {
  const attached = arcs.reduce((sum, { weight }) => sum + weight, 1);
  const solve = (allowed: readonly WeightedArc[]): Edge[] =>
    heaviestBranching(wordCount + 1, [
      ...allowed.map((arc) => ({ from: arc.head, to: arc.word, weight: attached + arc.weight, arc })),
      ...Array.from({ length: wordCount }, (_, place) => ({ from: 0, to: place + 1, weight: 0 })),
    ]);
  const weightOf = (edges: readonly Edge[]): number => edges.reduce((sum, { weight }) => sum + weight, 0);

  const loopless = arcs.filter(({ head, word }) => head !== word);
  let best = solve(loopless);
  if (!mayBeForest && best.filter(({ arc }) => arc?.head === 0).length > 1) {
    best = loopless
      .filter(({ head }) => head === 0)
      .map((root) => solve(loopless.filter((arc) => arc.head !== 0 || arc === root)))
      .reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a));
  }
  const heads = Array.from({ length: wordCount + 1 }, () => NO_HEAD);
  for (const { arc } of best) if (arc) heads[arc.word] = arc.head;
  return heads;
}

/** Chu, Liu and Edmonds: each node takes its heaviest edge, and a cycle is shrunk to one new node, `spare`. */
function heaviestBranching(spare: number, edges: readonly Edge[]): Edge[] {
  const into = new Map<number, Edge>();
  for (const edge of edges)
    if (edge.weight > (into.get(edge.to)?.weight ?? -Infinity)) into.set(edge.to, edge);
  const cycle = findCycle(into);
  if (!cycle) return [...into.values()];

  const originals = new Map<Edge, Edge>();
  for (const edge of edges) {
    const [from, to] = [cycle.has(edge.from) ? spare : edge.from, cycle.has(edge.to) ? spare : edge.to];
    const displaced = to === spare ? (into.get(edge.to)?.weight ?? 0) : 0;
    if (from !== to) originals.set({ from, to, weight: edge.weight - displaced }, edge);
  }
  for (const shrunk of heaviestBranching(spare + 1, [...originals.keys()])) {
    const edge = originals.get(shrunk) as Edge;
    into.set(edge.to, edge);
  }
  return [...into.values()];
}

function findCycle(into: ReadonlyMap<number, Edge>): Set<number> | undefined {
  const reachedFrom = new Map<number, number>();
  const above = (node: number): number => into.get(node)?.from ?? 0;
  for (const start of into.keys()) {
    let node = start;
    for (; node !== 0 && !reachedFrom.has(node); node = above(node)) reachedFrom.set(node, start);
    if (reachedFrom.get(node) !== start) continue;
    const cycle = new Set<number>();
    for (; !cycle.has(node); node = above(node)) cycle.add(node);
    return cycle;
  }
  return undefined;
}
