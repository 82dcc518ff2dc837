import { addRoughArcFeatures } from './arc-features.js';
import { Features } from './features.js';
import type { ParserInput } from './parser-input.js';
import { softmax, type Weights } from './weights.js';

export interface HeadCandidate {
  readonly head: number;
  readonly probability: number;
}

/** No head is looked for further away than this many words, except the root. */
const MAX_DISTANCE = 100;
const MAX_CANDIDATES = 6;
const MIN_PROBABILITY = 0.005;

/** A quick model that judges each arc by itself, so that the thorough one has few left to combine. */
export class Pruner {
  readonly #features = new Features();
  readonly #scores = new Float64Array(2 * MAX_DISTANCE + 2);

  constructor(readonly weights: Weights) {}

  /** The likely heads of a word, best first. When told the `right` one, it then learns from it. */
  candidates(input: ParserInput, dependent: number, right?: number): HeadCandidate[] {
    const features = this.#features;
    const first = Math.max(1, dependent - MAX_DISTANCE);
    const count = Math.min(input.length, dependent + MAX_DISTANCE) - first + 1;
    // The root takes the place of the word itself.
    const headAt = (place: number): number => (first + place === dependent ? 0 : first + place);
    const scores = this.#scores.subarray(0, count);
    features.clear();
    for (let place = 0; place < count; place++)
      addRoughArcFeatures(features, input, headAt(place), dependent);
    const size = features.length / count;
    for (let place = 0; place < count; place++) {
      scores[place] = this.weights.sum(features, place * size, (place + 1) * size);
    }
    softmax(scores);

    const found: HeadCandidate[] = [];
    for (let place = 0; place < count; place++) {
      const [head, probability] = [headAt(place), scores[place]!];
      if (probability >= MIN_PROBABILITY) found.push({ head, probability });
      if (right === undefined) continue;
      this.weights.update(features, place * size, (place + 1) * size, (head === right ? 1 : 0) - probability);
    }
    return found.sort((a, b) => b.probability - a.probability).slice(0, MAX_CANDIDATES);
  }
}
