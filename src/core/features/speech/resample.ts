/** Zero crossings of the low-pass filter on each side. */
const LOBES = 8;
/** Fractional positions for which the filter is worked out in advance. */
const PHASES = 128;

/** Changes the rate of a stream of samples with a windowed sinc filter, and shifts nothing in time. */
export class Resampler {
  readonly #reach: number;
  readonly #filters: Float32Array[];
  #held: Float32Array;
  /** The position in the input of the first sample held. */
  #heldFrom: number;
  #outputCount = 0;

  constructor(
    private readonly fromHz: number,
    private readonly toHz: number,
  ) {
    const cutoff = 0.95 * Math.min(1, toHz / fromHz);
    const reach = Math.ceil(LOBES / cutoff);
    this.#filters = Array.from({ length: PHASES }, (_, phase) => lowPass(cutoff, reach, phase / PHASES));
    this.#reach = reach;
    this.#held = new Float32Array(reach);
    this.#heldFrom = -reach;
  }

  push(samples: Float32Array): Float32Array {
    if (this.fromHz === this.toHz) return samples;
    const input = joinSamples([this.#held, samples]);
    const [reach, from, step] = [this.#reach, this.#heldFrom, this.fromHz / this.toHz];
    const total = Math.ceil(((from + input.length - reach) * this.toHz) / this.fromHz);
    const output = new Float32Array(Math.max(0, total - this.#outputCount));
    for (let at = 0; at < output.length; at++) {
      const position = (this.#outputCount + at) * step;
      const filter = this.#filters[Math.floor((position % 1) * PHASES)] ?? input;
      const first = Math.floor(position) - reach + 1 - from;
      let sum = 0;
      for (let tap = 0; tap < filter.length; tap++) sum += (filter[tap] ?? 0) * (input[first + tap] ?? 0);
      output[at] = sum;
    }
    this.#outputCount += output.length;
    this.#heldFrom = Math.floor(this.#outputCount * step) - reach;
    this.#held = input.slice(this.#heldFrom - from);
    return output;
  }

  /** The samples that were waiting for what follows them. */
  end(): Float32Array {
    return this.push(new Float32Array(this.fromHz === this.toHz ? 0 : this.#reach));
  }
}

function lowPass(cutoff: number, reach: number, fraction: number): Float32Array {
  const taps = Float32Array.from({ length: 2 * reach }, (_, tap) => {
    const angle = Math.PI * (tap - reach + 1 - fraction);
    return (angle === 0 ? cutoff : Math.sin(angle * cutoff) / angle) * (1 + Math.cos(angle / reach));
  });
  const gain = taps.reduce((sum, tap) => sum + tap, 0);
  return taps.map((tap) => tap / gain);
}

export function joinSamples(pieces: readonly Float32Array[]): Float32Array<ArrayBuffer> {
  const joined = new Float32Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    joined.set(piece, at);
    at += piece.length;
  }
  return joined;
}

export function resample(samples: Float32Array, fromHz: number, toHz: number): Float32Array {
  if (fromHz === toHz) return samples;
  const resampler = new Resampler(fromHz, toHz);
  return joinSamples([resampler.push(samples), resampler.end()]);
}

/** The rate at which the decoders listen. */
export const SPEECH_RATE_HZ = 16_000;
