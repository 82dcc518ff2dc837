import type { Sentence } from '#core/model';

export function inOrder({ nodes }: Sentence, ids: readonly string[]): string[] {
  return nodes.flatMap(({ id }) => (ids.includes(id) ? id : []));
}

/** The nodes from one to another, whichever comes first. */
export function idsBetween({ nodes }: Sentence, one: string, other: string): string[] {
  const ids = nodes.map(({ id }) => id);
  const places = [ids.indexOf(one), ids.indexOf(other)];
  return places.includes(-1) ? [] : ids.slice(Math.min(...places), Math.max(...places) + 1);
}

export function toggled(sentence: Sentence, ids: readonly string[], id: string): string[] {
  return ids.includes(id) ? ids.filter((other) => other !== id) : inOrder(sentence, [...ids, id]);
}

export type Edge = 'first' | 'last';

/** Some words with one edge moved to a node. Gaps stay, and an edge stops at the other one. */
export function withEdgeAt(sentence: Sentence, ids: readonly string[], edge: Edge, to: string): string[] {
  const all = sentence.nodes.map(({ id }) => id);
  const inwards = edge === 'first' ? all : all.toReversed();
  const held = inwards.filter((id) => ids.includes(id));
  const place = Math.min(inwards.indexOf(to), inwards.indexOf(held.at(-1) ?? to));
  const oldPlace = inwards.indexOf(held[0] ?? to);
  return inOrder(
    sentence,
    inwards.filter((id, at) => at >= place && (at < oldPlace || ids.includes(id))),
  );
}
