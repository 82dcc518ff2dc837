import type { Features } from './features.js';

/** Weights are rounded to this step when training ends, so that a model is the same before and after saving. */
const WEIGHT_STEP = 1 / 64;
const MAX_STEPS = 127;
const MAX_TABLE_SIZE = 2 ** 23;

/** A gradient below this is not worth a visit to memory. */
const NEGLIGIBLE = 0.004;

/** Keeps the first updates of a weight in proportion to their gradient. */
const FIRST_SQUARE = 0.3;

/**
 * A log-linear model in one hashed table, trained by AdaGrad. A feature's weights for classes 0, 1, 2… follow
 * each other from the place that its hash gives.
 */
export class Weights {
  rate = 0;
  #squares: Float32Array | undefined;
  readonly #shift: number;
  readonly #mask: number;

  /**
   * The number of values is a power of two. Settled ones are bytes that count steps: a quarter of the size, and
   * so quicker, as scoring mostly waits for memory.
   */
  constructor(public values: Float32Array | Int8Array) {
    this.#shift = Math.clz32(values.length) + 1;
    this.#mask = values.length - 1;
  }

  /** An empty table with room for about so many weights. */
  static sized(count: number): Weights {
    return new Weights(new Float32Array(Math.min(MAX_TABLE_SIZE, 2 ** Math.round(Math.log2(count)))));
  }

  get #unit(): number {
    return this.values instanceof Int8Array ? WEIGHT_STEP : 1;
  }

  /** The score of the features from `start` up to `end`, where there is one class. */
  sum({ hashes }: Features, start: number, end: number): number {
    const { values } = this;
    const shift = this.#shift;
    let sum = 0;
    for (let at = start; at < end; at++) sum += values[hashes[at]! >>> shift]!;
    return sum * this.#unit;
  }

  /** Writes the score of each class, from the first on. */
  score({ hashes, length }: Features, scores: Float64Array, firstClass = 0): void {
    const { values } = this;
    const shift = this.#shift;
    const mask = this.#mask;
    const count = scores.length;
    scores.fill(0);
    let at = 0;
    // Four rows at a time are fetched from memory side by side.
    for (; at + 4 <= length; at += 4) {
      const a = (hashes[at]! >>> shift) + firstClass;
      const b = (hashes[at + 1]! >>> shift) + firstClass;
      const c = (hashes[at + 2]! >>> shift) + firstClass;
      const d = (hashes[at + 3]! >>> shift) + firstClass;
      for (let choice = 0; choice < count; choice++) {
        const firstTwo = values[(a + choice) & mask]! + values[(b + choice) & mask]!;
        scores[choice]! += firstTwo + values[(c + choice) & mask]! + values[(d + choice) & mask]!;
      }
    }
    for (; at < length; at++) {
      const row = (hashes[at]! >>> shift) + firstClass;
      for (let choice = 0; choice < count; choice++) scores[choice]! += values[(row + choice) & mask]!;
    }
    const unit = this.#unit;
    for (let choice = 0; choice < count; choice++) scores[choice]! *= unit;
  }

  /** Moves the weights of a class, for the features from `start` up to `end`, along a gradient. */
  update({ hashes }: Features, start: number, end: number, gradient: number, choice = 0): void {
    if (Math.abs(gradient) < NEGLIGIBLE) return;
    const { values } = this;
    const squares = (this.#squares ??= new Float32Array(values.length).fill(FIRST_SQUARE));
    const shift = this.#shift;
    const mask = this.#mask;
    const step = this.rate * gradient;
    for (let at = start; at < end; at++) {
      const place = ((hashes[at]! >>> shift) + choice) & mask;
      values[place]! += step / Math.sqrt((squares[place]! += gradient * gradient));
    }
  }

  /** Moves the predicted probabilities of the classes towards the right one. */
  teach(features: Features, probabilities: Float64Array, right: number): void {
    for (let choice = 0; choice < probabilities.length; choice++) {
      this.update(features, 0, features.length, (choice === right ? 1 : 0) - probabilities[choice]!, choice);
    }
  }

  /** Ends training. */
  settle(): void {
    this.#squares = undefined;
    const { values } = this;
    const steps = new Int8Array(values.length);
    for (let at = 0; at < values.length; at++) {
      steps[at] = Math.max(-MAX_STEPS, Math.min(MAX_STEPS, Math.round(values[at]! / WEIGHT_STEP)));
    }
    this.values = steps;
  }
}

/**
 * Turns scores into probabilities in place, and returns the place of the first best. A model is too sure of new
 * text; a `scale` under 1 calibrates it, so that a probability is about the share of such choices that is right.
 */
export function softmax(scores: Float64Array, scale = 1): number {
  let best = 0;
  for (let at = 1; at < scores.length; at++) if (scores[at]! > scores[best]!) best = at;
  const top = scores[best]!;
  let total = 0;
  for (let at = 0; at < scores.length; at++) total += scores[at] = Math.exp((scores[at]! - top) * scale);
  for (let at = 0; at < scores.length; at++) scores[at]! /= total;
  return best;
}
