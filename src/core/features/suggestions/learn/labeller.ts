import type { Random } from '#core/common';
import { type Heads, UNSET } from '#core/model';
import { childrenOf } from '../trees.js';
import { addMorphology } from './arc-features.js';
import { atom, bucket, Features } from './features.js';
import { OUTSIDE, type ParserInput } from './parser-input.js';
import { softmax, type Weights } from './weights.js';

/** A relation as the labeller knows it. */
export interface Label {
  readonly deprel: string;
  /** Whether it is the relation of the sentence's root. */
  readonly isRoot: boolean;
  /** Whether the word's real head lies lower in the tree, behind a crossing arc. */
  readonly isLifted: boolean;
}

export interface ChosenLabel extends Label {
  readonly confidence: number;
}

const [PAIR, PLACE, CHILD, SIBLING, LABELLED_SIBLING] = [21, 22, 23, 24, 25];
const DROPOUT = 0.25;
const CALIBRATION = 0.6;
/** Of a word's dependents, no more than these are looked at. */
const MAX_RELATIVES = 12;

/** A tree in the course of being labelled. */
interface Labelling {
  readonly input: ParserInput;
  readonly heads: Heads;
  readonly children: readonly (readonly number[])[];
  /** The relations so far, as atoms; 0 where there is none yet. */
  readonly relations: number[];
}

/** Names the relations of a tree from the leaves upwards, each with those below and beside it in view. */
export class Labeller {
  readonly #features = new Features();
  readonly #scores: Float64Array;

  constructor(
    readonly labels: readonly Label[],
    readonly weights: Weights,
  ) {
    this.#scores = new Float64Array(labels.length);
  }

  /** The label of each word, by position from 1. A relation that is `given` stays, and guides the others. */
  label(input: ParserInput, heads: Heads, given: readonly string[]): ChosenLabel[] {
    const scores = this.#scores;
    const relations = given.map((deprel) => (deprel === UNSET ? 0 : atom(deprel)));
    const tree = { input, heads, children: childrenOf(heads), relations };
    const chosen: ChosenLabel[] = [];
    for (const word of bottomUp(tree)) {
      const isRoot = heads[word] === 0;
      if (given[word] !== UNSET) {
        chosen[word] = { deprel: given[word]!, isRoot, isLifted: false, confidence: 1 };
        continue;
      }
      this.#describe(tree, word);
      this.weights.score(this.#features, scores);
      this.labels.forEach((label, at) => {
        if (label.isRoot !== isRoot) scores[at] = -Infinity;
      });
      const best = softmax(scores, CALIBRATION);
      chosen[word] = { ...this.labels[best]!, confidence: scores[best]! };
      relations[word] = atom(this.labels[best]!.deprel);
    }
    return chosen;
  }

  /** `right` holds the place in `labels` of each word's label. */
  learn(input: ParserInput, heads: Heads, right: readonly number[], random: Random): void {
    const tree = { input, heads, children: childrenOf(heads), relations: heads.map(() => 0) };
    for (const word of bottomUp(tree)) {
      this.#describe(tree, word);
      this.#features.drop(DROPOUT, random);
      this.weights.score(this.#features, this.#scores);
      tree.relations[word] = atom(this.labels[softmax(this.#scores)]!.deprel);
      this.weights.teach(this.#features, this.#scores, right[word]!);
    }
  }

  #describe(tree: Labelling, word: number): void {
    const head = tree.heads[word]!;
    this.#features.clear();
    addPair(this.#features, tree, head, word);
    addMorphology(this.#features, tree.input.at(head), tree.input.at(word), head < word ? 1 : 0);
    addRelatives(this.#features, tree, head, word);
  }
}

/** The words, each after its dependents, and those from the nearest outwards. Words in a cycle come last. */
function bottomUp({ children, heads }: Labelling): number[] {
  const order = [0];
  for (const head of order) {
    for (const child of children[head]!.toSorted((a, b) => Math.abs(b - head) - Math.abs(a - head)))
      order.push(child);
  }
  const reached = new Set(order);
  return [...order.slice(1).reverse(), ...[...heads.keys()].filter((word) => !reached.has(word))];
}

function addPair(f: Features, { input, heads, children }: Labelling, head: number, word: number): void {
  const [h, d, g] = [input.at(head), input.at(word), input.at(heads[head] ?? -1)];
  const [before, after] = [input.at(word - 1), input.at(word + 1)];
  const [first, last] = [children[word]![0], children[word]!.at(-1)];
  const opener = first !== undefined && first < word ? input.at(first) : OUTSIDE;
  const closer = last !== undefined && last > word ? input.at(last) : OUTSIDE;
  f.group(PAIR);
  f.add(d.word);
  f.add(d.lemma, d.tag);
  f.add(d.fine);
  f.add(h.lemma, d.lemma);
  f.group(PLACE, head < word ? 1 : 0);
  f.add(d.hedged);
  f.add(h.hedged);
  f.add(h.fine);
  f.add(h.lemma);
  f.add(h.tag, d.tag);
  f.add(h.fine, d.fine);
  f.add(h.shape, d.shape);
  f.add(h.lemma, d.tag);
  f.add(h.tag, d.lemma);
  f.add(h.tag, d.tag, bucket(word - head));
  f.add(g.tag, h.tag, d.tag);
  f.add(before.word, d.tag);
  f.add(after.word, d.tag);
  f.add(before.tag, d.tag, after.tag);
  f.add(before.kind, h.tag, d.tag);
  f.add(after.kind, h.tag, d.tag);
  f.add(input.at(head - 1).kind, h.tag, d.tag);
  f.add(input.at(head + 1).kind, h.tag, d.tag);
  f.add(opener.kind, h.tag, d.tag);
  f.add(opener.kind, h.lemma);
  f.add(opener.kind, closer.kind, d.tag);
  f.add(Math.min(3, children[word]?.length ?? 0), h.tag, d.tag);
}

function addRelatives(
  f: Features,
  { input, children, relations }: Labelling,
  head: number,
  word: number,
): void {
  const [h, d] = [input.at(head), input.at(word)];
  const side = head < word ? 1 : 0;
  for (const child of children[word]!.slice(0, MAX_RELATIVES)) {
    f.group(CHILD, side);
    f.add(relations[child], h.tag, d.tag);
    f.add(relations[child], input.at(child).kind, child < word ? 1 : 0, d.tag);
  }
  for (const sibling of children[head]?.slice(0, MAX_RELATIVES) ?? []) {
    if (sibling === word) continue;
    const place = side + (sibling < word ? 2 : 0) + (sibling < head ? 4 : 0);
    f.group(SIBLING, place);
    f.add(input.at(sibling).kind, h.fine, d.tag);
    if (!relations[sibling]) continue;
    f.group(LABELLED_SIBLING, place);
    f.add(relations[sibling], d.tag);
  }
}
