import { ROOT, type Root, type Word } from '#core/model';
import type { BratSentence } from './lines.js';
import { type Entity, leaveOut, type Report } from './standoff.js';

export interface Edge {
  readonly head: Word | Root;
  /** The brat type. */
  readonly type: string;
  readonly line: number;
}

/**
 * The edges that come to each word, the basic one first. That is the first in the file,
 * unless it would close a cycle and a later one would not.
 */
export function incomingEdges(
  { root }: BratSentence,
  words: ReadonlyMap<Entity, Word>,
  report: Report,
): Map<Word, Edge[]> {
  const edges = new Map<Word, Edge[]>();
  for (const { line } of root?.arcs ?? []) leaveOut(report, 'relations', line);
  for (const [entity, word] of words) {
    const own = entity.arcs.flatMap(({ head: from, type, line }) => {
      const head = from === root ? ROOT : words.get(from);
      if (!head) leaveOut(report, 'arcs between sentences', line);
      return head ? { head, type, line } : [];
    });
    edges.set(word, own);
  }

  const parents = new Map<Word | Root, Word | Root>();
  const closesCycle = (word: Word, head: Word | Root): boolean => {
    const seen = new Set<Word | Root>();
    for (let node: Word | Root | undefined = head; node && !seen.has(node); node = parents.get(node))
      seen.add(node);
    return seen.has(word);
  };
  for (const [word, own] of [...edges].sort(([, a], [, b]) => a.length - b.length)) {
    const place = own.length > 1 ? own.findIndex(({ head }) => !closesCycle(word, head)) : 0;
    if (place > 0) own.unshift(...own.splice(place, 1));
    if (own[0]) parents.set(word, own[0].head);
  }
  return edges;
}
