import { UserError } from '#core/common';
import {
  type EnhancedEdge,
  type Node,
  ROOT,
  type Root,
  type Sentence,
  type Token,
  universalRelation,
  UNSET,
  type Word,
} from '#core/model';
import { findNodeOrRoot } from './lookup.js';
import { checkedItem } from './values.js';

/** An enhanced edge must have a label, so the twin of an unlabelled edge is `dep`. */
export function twinLabel(deprel: string): string {
  return deprel === UNSET ? 'dep' : deprel;
}

/** The enhanced edge that repeats a word's basic edge, perhaps with more detail: `4:obl:from` for `obl`. */
export function twinOf(word: Word): EnhancedEdge | undefined {
  const label = twinLabel(word.deprel);
  const edges = word.deps.filter(({ head }) => head.id === word.head?.id);
  return (
    edges.find(({ deprel }) => deprel === label) ??
    edges.find(({ deprel }) => deprel.startsWith(`${label}:`)) ??
    edges.find(({ deprel }) => universalRelation(deprel) === universalRelation(label))
  );
}

export function addTwin(word: Word): void {
  if (word.head && !twinOf(word)) addEdge(word, { head: word.head, deprel: twinLabel(word.deprel) });
}

export function addEdge(node: Node, edge: EnhancedEdge): void {
  setDeps(node, [...node.deps, edge]);
}

/** Sets DEPS in UD's order, by head and then by relation, without repeats or loops. */
export function setDeps(token: Token, edges: readonly EnhancedEdge[]): void {
  token.deps = edges
    .filter(({ head }) => head !== token)
    .sort(compareEdges)
    .filter((edge, place, all) => place === 0 || compareEdges(edge, all[place - 1] ?? edge) !== 0);
}

function compareEdges(first: EnhancedEdge, second: EnhancedEdge): number {
  const [a, b] = [first.head.id, second.head.id];
  const part = (id: string, place: number): number => Number(id.split('.')[place] ?? 0);
  const byText = (x: string, y: string): number => (x < y ? -1 : x > y ? 1 : 0);
  return (
    part(a, 0) - part(b, 0) || part(a, 1) - part(b, 1) || byText(a, b) || byText(first.deprel, second.deprel)
  );
}

export function link(sentence: Sentence, node: Node, headId: string, deprel: string): void {
  addEdge(node, checkedEdge(sentence, node, headId, deprel));
}

/** Removes the edges from a head, or only the one with this relation. The head may be one that does not exist. */
export function unlink(token: Token, headId: string, deprel?: string): void {
  const kept = token.deps.filter(
    (edge) => edge.head.id !== headId || (deprel ?? edge.deprel) !== edge.deprel,
  );
  if (kept.length === token.deps.length) {
    const edge = deprel === undefined ? headId : `${headId}:${deprel}`;
    throw new UserError('{{id}} has no enhanced edge from {{edge}}.', { id: token.id, edge });
  }
  token.deps = kept;
}

/** Sets all the edges of a node from a field such as `2:nsubj|5.1:obj`. */
export function setDepsField(sentence: Sentence, node: Node, field: string): void {
  const edges = (field === UNSET ? [] : field.split('|')).map((item) => {
    const [, head, deprel] = /^([^:]+):(.+)$/.exec(item) ?? [];
    if (head && deprel) return checkedEdge(sentence, node, head, deprel);
    throw new UserError('"{{item}}" is not an enhanced edge such as 2:nsubj.', { item });
  });
  setDeps(node, edges);
}

function checkedEdge(sentence: Sentence, node: Node, headId: string, deprel: string): EnhancedEdge {
  const head = findNodeOrRoot(sentence, headId);
  if (head === node) throw new UserError('Word {{id}} cannot depend on itself.', { id: node.id });
  return { head, deprel: twinLabel(checkedItem('DEPREL', deprel)) };
}

/**
 * Drops the enhanced edges from nodes that have left the sentence. A word that the root no longer reaches
 * gets the twin of its basic edge; such an empty node hangs from `refuge`.
 */
export function dropEdgesFromOutside(sentence: Sentence, refuge: Node | Root): void {
  const { nodes } = sentence;
  const inside = new Set(nodes);
  const isLost = ({ head }: EnhancedEdge): boolean =>
    (head.kind === 'word' || head.kind === 'empty') && !inside.has(head);
  const losses = nodes.flatMap((node) => {
    const lost = node.deps.find(isLost);
    if (lost) node.deps = node.deps.filter((edge) => !isLost(edge));
    return lost ? [{ node, deprel: lost.deprel }] : [];
  });
  // Empty nodes come first, so that the words under them need no second head.
  losses.sort((a, b) => Number(b.node.kind === 'empty') - Number(a.node.kind === 'empty'));
  for (const { node, deprel } of losses) {
    if (node.kind === 'word') reconnect(node);
    else if (!isReached(node)) {
      const head = refuge.kind === 'root' || isReached(refuge) ? refuge : ROOT;
      addEdge(node, { head, deprel: head === ROOT ? 'root' : deprel === 'root' ? 'dep' : deprel });
    }
  }
}

/** Repeats basic edges in DEPS, from a word upwards, until the root reaches that word. */
export function reconnect(word: Word): void {
  for (const step of [word, ...word.ancestors]) if (!isReached(word)) addTwin(step);
}

export function isReached(node: Node): boolean {
  const above = new Set([node]);
  for (const { deps } of above) {
    for (const { head } of deps) {
      if (head.kind === 'root') return true;
      if (head.kind !== 'unresolved') above.add(head);
    }
  }
  return false;
}
