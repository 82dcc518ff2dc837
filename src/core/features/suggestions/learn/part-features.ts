import { addArcFeatures } from './arc-features.js';
import { bucket, type Features } from './features.js';
import { OUTSIDE, type ParserInput } from './parser-input.js';

/** The pieces of a tree that are scored. Each is named by up to four positions. */
export const Part = {
  /** Head, dependent. */
  arc: 11,
  /** Head, dependent, the head's head. */
  chain: 12,
  /** Head, dependent, the previous dependent on that side (the head itself for the first). */
  siblings: 13,
  /** Head, dependent, the previous dependent, the head's head. */
  family: 14,
  /** Head, its outermost dependent on one side (itself for none), the side as -1 or 1. */
  outermost: 15,
  /** Head, the last word of its phrase on one side, the side as -1 or 1. */
  edge: 16,
} as const;

export function addPartFeatures(
  f: Features,
  input: ParserInput,
  part: number,
  a: number,
  b: number,
  c: number,
  d: number,
): void {
  if (part === Part.arc) addArcFeatures(f, input, a, b);
  else if (part === Part.chain) addChain(f, input, a, b, c);
  else if (part === Part.siblings) addSiblings(f, input, a, b, c);
  else if (part === Part.family) addFamily(f, input, a, b, c, d);
  else if (part === Part.outermost) addOutermost(f, input, a, b, c);
  else addEdge(f, input, a, b, c);
}

function sides(grandparent: number, head: number, dependent: number): number {
  return (grandparent < head ? 1 : 0) + (head < dependent ? 2 : 0);
}

function addChain(
  f: Features,
  input: ParserInput,
  head: number,
  dependent: number,
  grandparent: number,
): void {
  const g = input.at(grandparent);
  const h = input.at(head);
  const d = input.at(dependent);
  f.group(Part.chain, sides(grandparent, head, dependent));
  f.add(g.tag, h.tag, d.tag);
  f.add(g.fine, h.fine, d.fine);
  f.add(g.fine, h.tag, d.kind);
  f.add(g.tag, h.fine, d.kind);
  f.add(g.lemma, h.tag, d.kind);
  f.add(g.tag, h.lemma, d.kind);
  f.add(g.tag, h.tag, d.word);
  f.add(g.tag, d.tag);
  f.add(g.lemma, d.lemma);
  f.add(g.tag, h.tag, d.kind, grandparent === 0 ? 0 : bucket(head - grandparent));
  f.add(g.tag, h.tag, d.kind, input.markerBefore[grandparent]);
  f.add(g.tag, h.tag, d.kind, input.at(grandparent + 1).tag);
  f.add(g.tag, h.tag, d.tag, input.at(dependent - 1).tag);
  f.add(g.tag, h.tag, d.tag, input.at(dependent + 1).tag);
  f.add(g.tag, h.tag, d.tag, input.markerBefore[dependent]);
  f.add(d.kind, g.fine === h.fine ? 1 : 0, g.shape === h.shape ? 1 : 0, g.tag === h.tag ? 1 : 0);
}

function addSiblings(
  f: Features,
  input: ParserInput,
  head: number,
  dependent: number,
  sibling: number,
): void {
  const h = input.at(head);
  const d = input.at(dependent);
  const s = sibling === head ? OUTSIDE : input.at(sibling);
  const { markerBefore } = input;
  f.group(Part.siblings, head < dependent ? 1 : 0);
  f.add(h.tag, s.tag, d.tag);
  f.add(h.fine, s.fine, d.fine);
  f.add(h.tag, s.kind, d.kind);
  f.add(h.fine, s.kind, d.tag);
  f.add(h.lemma, s.tag, d.tag);
  f.add(h.tag, s.word, d.tag);
  f.add(h.tag, s.tag, d.word);
  f.add(s.fine, d.fine);
  f.add(s.word, d.word);
  f.add(s.lemma, d.fine);
  f.add(s.fine, d.lemma);
  f.add(h.tag, s.tag, d.tag, bucket(dependent - sibling));
  f.add(h.tag, s.tag, d.tag, markerBefore[dependent]);
  f.add(s.tag, d.tag, markerBefore[sibling], markerBefore[dependent]);
  f.add(h.tag, s.tag, d.tag, input.at(dependent - 1).tag);
  f.add(h.tag, s.tag, d.tag, input.at(dependent + 1).tag);
  f.add(h.tag, s.tag, d.tag, input.at(sibling - 1).tag);
  f.add(h.tag, s.tag, d.tag, input.at(sibling + 1).tag);
}

function addFamily(
  f: Features,
  input: ParserInput,
  head: number,
  dependent: number,
  sibling: number,
  grandparent: number,
): void {
  const g = input.at(grandparent);
  const h = input.at(head);
  const d = input.at(dependent);
  const s = sibling === head ? OUTSIDE : input.at(sibling);
  f.group(Part.family, sides(grandparent, head, dependent));
  f.add(g.tag, h.tag, s.tag, d.tag);
  f.add(g.tag, h.fine, s.kind, d.kind);
}

function addOutermost(f: Features, input: ParserInput, head: number, dependent: number, side: number): void {
  const h = input.at(head);
  const d = dependent === head ? OUTSIDE : input.at(dependent);
  f.group(Part.outermost, side);
  f.add(h.tag, d.tag);
  f.add(h.fine, d.kind);
  f.add(h.lemma, d.tag);
  f.add(h.tag, d.word);
  f.add(h.tag, d.tag, input.at(head + side).tag);
}

function addEdge(f: Features, input: ParserInput, head: number, last: number, side: number): void {
  const h = input.at(head);
  const inner = last === head ? OUTSIDE : input.at(last);
  const outer = last + side === 0 ? OUTSIDE : input.at(last + side);
  f.group(Part.edge, side);
  f.add(h.fine, outer.kind);
  f.add(h.tag, inner.kind, outer.tag);
  f.add(h.tag, inner.tag, outer.kind);
  f.add(h.tag, outer.kind, input.at(last + 2 * side).tag);
  f.add(h.lemma, outer.kind);
  f.add(h.tag, outer.tag, bucket(last - head));
}
