import { diffArrays } from 'diff';
import type { Node, Root, Sentence, Unresolved, Word } from '#core/model';
import { type Layout, layOut, type PlacedWord } from './layout.js';

export type WordPair = readonly [first: Word, second: Word];

/** Two annotations of one passage, and which words of them are the same word. */
export class Alignment {
  readonly first: Layout;
  readonly second: Layout;
  readonly pairs: readonly WordPair[];
  readonly #counterparts = new Map<Node, Node>();

  constructor(first: readonly Sentence[], second: readonly Sentence[]) {
    this.first = layOut(first);
    this.second = layOut(second);
    this.pairs = (this.isSameText ? pairBySpans : pairByForms)(this.first.words, this.second.words);
    for (const [a, b] of this.pairs) this.#counterparts.set(a, b).set(b, a);
    this.#pairEmptyNodes();
  }

  get isSameText(): boolean {
    return this.first.characters === this.second.characters;
  }

  /** The same node in the other annotation, from either side. */
  counterpart<Kind extends Node>(node: Kind): Kind | undefined {
    return this.#counterparts.get(node) as Kind | undefined;
  }

  /** Whether a head of one side and a head of the other are the same node, or both the root. */
  isSameHead(a: Node | Root | Unresolved | null, b: Node | Root | Unresolved | null): boolean {
    if (a === null || a.kind === 'unresolved') return false;
    return (a.kind === 'root' ? a : this.counterpart(a)) === b;
  }

  /** Empty nodes have no characters: they are the same when they have the same place after the same word. */
  #pairEmptyNodes(): void {
    const runs = new Map<Node | number, Node[]>();
    const runAfter = (anchor: Node | number): Node[] =>
      runs.get(anchor) ?? runs.set(anchor, []).get(anchor) ?? [];
    for (const layout of [this.first, this.second]) {
      layout.sentences.forEach(({ nodes }, index) => {
        let anchor: Node | number = layout.sentenceSpans[index]?.start ?? 0;
        for (const node of nodes) {
          if (node.kind === 'word') anchor = layout === this.first ? node : (this.counterpart(node) ?? node);
          else if (layout === this.first) runAfter(anchor).push(node);
          else {
            const twin = runAfter(anchor).shift();
            if (twin) this.#counterparts.set(twin, node).set(node, twin);
          }
        }
      });
    }
  }
}

class WordQueue {
  #place = 0;

  constructor(private readonly words: readonly PlacedWord[]) {}

  get next(): PlacedWord | undefined {
    return this.words[this.#place];
  }

  skip(): void {
    this.#place++;
  }

  /** Whether the next word is inside a stretch that ends there, or of a multiword token that reaches into it. */
  beginsBefore(end: number): boolean {
    const { next } = this;
    return next !== undefined && (next.isInMultiword ? next.start < end : next.end <= end);
  }
}

/**
 * The alignment of the CoNLL 2018 shared task. Words are the same when their spans are. The words of
 * a multiword token have no span of their own, so there the forms decide.
 */
function pairBySpans(first: readonly PlacedWord[], second: readonly PlacedWord[]): WordPair[] {
  const pairs: WordPair[] = [];
  const [left, right] = [new WordQueue(first), new WordQueue(second)];
  for (let a, b; (a = left.next) && (b = right.next);) {
    if (a.isInMultiword || b.isInMultiword) {
      const [opener, other, otherQueue] = a.isInMultiword ? [a, b, right] : [b, a, left];
      if (!other.isInMultiword && other.start < opener.start) otherQueue.skip();
      const stretch = takeStretch(left, right, opener.end);
      if (stretch.every((words) => words.length === 0)) left.skip();
      pairs.push(...longestCommonRun(...stretch));
    } else if (a.start === b.start && a.end === b.end) {
      pairs.push([a.word, b.word]);
      left.skip();
      right.skip();
    } else {
      (a.start <= b.start ? left : right).skip();
    }
  }
  return pairs;
}

/** The words of both sides up to `end`, or further where multiword tokens overlap. */
function takeStretch(left: WordQueue, right: WordQueue, end: number): [Word[], Word[]] {
  const stretch: [Word[], Word[]] = [[], []];
  while (left.beginsBefore(end) || right.beginsBefore(end)) {
    const isLeft = (left.next?.start ?? Infinity) <= (right.next?.start ?? Infinity);
    const queue = isLeft ? left : right;
    const placed = queue.next as PlacedWord;
    if (placed.isInMultiword) end = Math.max(end, placed.end);
    stretch[isLeft ? 0 : 1].push(placed.word);
    queue.skip();
  }
  return stretch;
}

/** A longest common subsequence of forms, without regard to case. Ties are settled as the shared task did. */
function longestCommonRun(first: readonly Word[], second: readonly Word[]): WordPair[] {
  const width = second.length + 1;
  const lengths = new Uint32Array((first.length + 1) * width);
  const lengthFrom = (i: number, j: number): number => lengths[i * width + j] ?? 0;
  const isSame = (i: number, j: number): boolean =>
    first[i]?.form.toLowerCase() === second[j]?.form.toLowerCase();
  for (let i = first.length - 1; i >= 0; i--) {
    for (let j = second.length - 1; j >= 0; j--) {
      lengths[i * width + j] = isSame(i, j)
        ? lengthFrom(i + 1, j + 1) + 1
        : Math.max(lengthFrom(i + 1, j), lengthFrom(i, j + 1));
    }
  }
  const pairs: WordPair[] = [];
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    if (isSame(i, j)) pairs.push([first[i++] as Word, second[j++] as Word]);
    else if (lengthFrom(i + 1, j) === lengthFrom(i, j)) i++;
    else j++;
  }
  return pairs;
}

/** For a text that was corrected: equal forms are the same word, and so are those that replace each other. */
function pairByForms(first: readonly PlacedWord[], second: readonly PlacedWord[]): WordPair[] {
  const forms = (words: readonly PlacedWord[]): string[] => words.map(({ word }) => word.form);
  const pairs: WordPair[] = [];
  let [i, j, removedCount] = [0, 0, 0];
  for (const { added, removed, count } of diffArrays(forms(first), forms(second))) {
    if (!added) i += count;
    if (!removed) j += count;
    const isPaired = added ? count === removedCount : !removed;
    for (let back = isPaired ? count : 0; back > 0; back--) {
      pairs.push([(first[i - back] as PlacedWord).word, (second[j - back] as PlacedWord).word]);
    }
    removedCount = removed ? count : 0;
  }
  return pairs;
}
