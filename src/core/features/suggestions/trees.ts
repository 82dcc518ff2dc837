import { dominates, type Heads, NO_HEAD, ROOT_RELATION, UNSET } from '#core/model';
import type { WordFields } from './fields.js';

export interface Arc {
  readonly head: number;
  readonly dependent: number;
}

export function headsOf(words: readonly { readonly head: number }[]): number[] {
  return [NO_HEAD, ...words.map((word) => word.head)];
}

/** The dependents of each position, in order. */
export function childrenOf(heads: Heads): number[][] {
  const children = heads.map((): number[] => []);
  heads.forEach((head, dependent) => children[head]?.push(dependent));
  return children;
}

export function isProjectiveArc(heads: Heads, head: number, dependent: number): boolean {
  for (let word = Math.min(head, dependent) + 1; word < Math.max(head, dependent); word++) {
    if (!dominates(heads, head, word)) return false;
  }
  return true;
}

/** The tree without crossing arcs, made by moving each to its head's head, shortest first. */
export function projectivised(tree: Heads): number[] {
  const heads = [...tree];
  const length = (word: number): number => Math.abs(heads[word]! - word);
  const crosses = (word: number): boolean => word > 0 && !isProjectiveArc(heads, heads[word]!, word);
  let crossing = [...heads.keys()].filter(crosses);
  while (crossing.length > 0) {
    const shortest = crossing.reduce((a, b) => ((length(b) - length(a) || b - a) < 0 ? b : a));
    const oldHead = heads[shortest]!;
    heads[shortest] = heads[oldHead]!;
    // Only the old head has lost descendants, so only its other arcs can have come to cross.
    const changed = [...heads.keys()].filter((word) => word === shortest || heads[word] === oldHead);
    crossing = [...crossing.filter((word) => !changed.includes(word)), ...changed.filter(crosses)];
  }
  return heads;
}

/** The heads that the annotator has decided on. The relation `root` is such a decision. */
export function givenHeads(words: readonly WordFields[]): number[] {
  const heads = headsOf(words);
  const named = words.findIndex(({ head, deprel }) => head === NO_HEAD && deprel === ROOT_RELATION);
  if (named >= 0 && !heads.includes(0)) heads[named + 1] = 0;
  return heads;
}

/**
 * Keeps the given heads, and attaches every other word by the first of the wished arcs that leaves a tree
 * possible. The result is one tree with one root, unless the given heads hold a cycle or several roots.
 */
export function completeTree(words: readonly WordFields[], wishes: Iterable<Arc>): number[] {
  const heads = givenHeads(words);
  const unattached = (): number[] => [...heads.keys()].filter((word) => word > 0 && heads[word] === NO_HEAD);
  // A word with a relation needs a word for its head, so the root must be one of the others.
  const couldBeRoot = (word: number): boolean => words[word - 1]?.deprel === UNSET;
  let root = heads.indexOf(0);
  let rootCandidates = unattached().filter(couldBeRoot).length;
  const grant = ({ head, dependent }: Arc): void => {
    if (heads[dependent] !== NO_HEAD || dominates(heads, dependent, head)) return;
    const isCandidate = couldBeRoot(dependent);
    if (head === 0 ? root > 0 || !isCandidate : root < 0 && isCandidate && rootCandidates === 1) return;
    heads[dependent] = head;
    if (isCandidate) rootCandidates--;
    if (head === 0) root = dependent;
  };

  for (const arc of wishes) grant(arc);
  const rest = unattached();
  if (root < 0) root = rest.find(couldBeRoot) ?? rest[0] ?? root;
  for (const word of rest) heads[word] = word === root ? 0 : root;
  return heads;
}
