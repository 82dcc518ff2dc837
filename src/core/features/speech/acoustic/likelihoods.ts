import { FEATURES } from './features.js';
import {
  type AcousticModel,
  CEPSTRA,
  GAUSSIAN_LENGTH,
  GAUSSIANS,
  STREAMS,
  WEIGHT_UNIT_NATS,
} from './model.js';

/** Of a phone's Gaussians for a stream, so many of the nearest count. Four lose words in noise, and more gain none. */
const NEAREST = 8;
/** A Gaussian that lies so far below the best of its stream is left out. */
const RANGE_NATS = 10;
/** The least that a stream gives a senone, so that one odd frame cannot rule a word out. */
const FLOOR = Math.exp(-14);
const WEIGHTS = Float64Array.from({ length: 256 }, (_, byte) => Math.exp(-byte * WEIGHT_UNIT_NATS));

/** How well each senone explains each frame of an utterance. The costly part is done once, for any number of searches. */
export class Likelihoods {
  readonly frameCount: number;
  /** By frame, stream and phone: the nearest Gaussians, and their densities in proportion to the best of the stream. */
  readonly #nearest: Uint8Array;
  readonly #densities: Float32Array;
  /** The last score of each senone, and its frame. */
  readonly #nats: Float64Array;
  readonly #frameOfNats: Int32Array;

  constructor(
    private readonly model: AcousticModel,
    features: Float32Array,
  ) {
    this.frameCount = features.length / FEATURES;
    const size = this.frameCount * STREAMS * model.phones.length * NEAREST;
    this.#nearest = new Uint8Array(size);
    this.#densities = new Float32Array(size);
    this.#nats = new Float64Array(model.phoneOfSenone.length);
    this.#frameOfNats = new Int32Array(model.phoneOfSenone.length).fill(-1);
    const scores = new Float64Array(model.phones.length * GAUSSIANS);
    model.gaussians.forEach((gaussians, stream) => {
      for (let frame = 0; frame < this.frameCount; frame++) {
        const from = frame * FEATURES + stream * CEPSTRA;
        const best = measure(gaussians, features.subarray(from, from + CEPSTRA), scores);
        this.#keepNearest(scores, best, this.#slot(frame, stream, 0));
      }
    });
  }

  /** The logarithm of the likelihood, but for a term that is the same for every senone of a frame. */
  nats(frame: number, senone: number): number {
    if (this.#frameOfNats[senone] === frame) return this.#nats[senone] ?? 0;
    const { weights, phoneOfSenone } = this.model;
    let product = 1;
    for (let stream = 0; stream < STREAMS; stream++) {
      const slot = this.#slot(frame, stream, phoneOfSenone[senone] ?? 0);
      const row = (senone * STREAMS + stream) * GAUSSIANS;
      let sum = FLOOR;
      for (let at = slot; at < slot + NEAREST; at++)
        sum += (this.#densities[at] ?? 0) * (WEIGHTS[weights[row + (this.#nearest[at] ?? 0)] ?? 0] ?? 0);
      product *= sum;
    }
    this.#frameOfNats[senone] = frame;
    return (this.#nats[senone] = Math.log(product));
  }

  #slot(frame: number, stream: number, phone: number): number {
    return ((frame * STREAMS + stream) * this.model.phones.length + phone) * NEAREST;
  }

  /** Fills the slots of every phone, from the first one's, each with the nearest Gaussian first. */
  #keepNearest(scores: Float64Array, best: number, firstSlot: number): void {
    const densities = this.#densities;
    for (let slot = firstSlot, from = 0; from < scores.length; slot += NEAREST, from += GAUSSIANS) {
      const last = slot + NEAREST - 1;
      // While they are ranked the densities are logarithms, raised so that 0 is an empty place.
      for (let gaussian = 0; gaussian < GAUSSIANS; gaussian++) {
        const height = (scores[from + gaussian] ?? 0) - best + RANGE_NATS;
        if (height <= (densities[last] ?? 0)) continue;
        let place = last;
        for (; place > slot && (densities[place - 1] ?? 0) < height; place--) {
          densities[place] = densities[place - 1] ?? 0;
          this.#nearest[place] = this.#nearest[place - 1] ?? 0;
        }
        densities[place] = height;
        this.#nearest[place] = gaussian;
      }
      for (let at = slot; at <= last && densities[at]; at++)
        densities[at] = Math.exp((densities[at] ?? 0) - RANGE_NATS);
    }
  }
}

/**
 * Writes the logarithm of each Gaussian's density at a point, and gives the highest. Much of the time of hearing goes
 * here: a loop over the point doubles it, and so does any other work in this function.
 */
function measure(all: Float32Array, point: Float32Array, scores: Float64Array): number {
  const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0, i = 0, j = 0, k = 0, l = 0, m = 0] = point;
  let best = -Infinity;
  for (let gaussian = 0, at = 0; gaussian < scores.length; gaussian++, at += GAUSSIAN_LENGTH) {
    const nats =
      (all[at] ?? 0) -
      (miss(all, at + 1, a) + miss(all, at + 3, b) + miss(all, at + 5, c) + miss(all, at + 7, d)) -
      (miss(all, at + 9, e) + miss(all, at + 11, f) + miss(all, at + 13, g) + miss(all, at + 15, h)) -
      (miss(all, at + 17, i) + miss(all, at + 19, j) + miss(all, at + 21, k) + miss(all, at + 23, l)) -
      miss(all, at + 25, m);
    scores[gaussian] = nats;
    if (nats > best) best = nats;
  }
  return best;
}

function miss(gaussians: Float32Array, at: number, value: number): number {
  const distance = value - (gaussians[at] ?? 0);
  return distance * distance * (gaussians[at + 1] ?? 0);
}
