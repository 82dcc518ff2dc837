import { SPEECH_RATE_HZ } from './resample.js';

/** A second-order Butterworth filter. */
function filter(samples: Float32Array, kind: 'low' | 'high', cutoffHz: number): Float32Array {
  const angle = (2 * Math.PI * cutoffHz) / SPEECH_RATE_HZ;
  const [cos, damping] = [Math.cos(angle), Math.sin(angle) / Math.SQRT2];
  const gain = (kind === 'high' ? 1 + cos : 1 - cos) / 2;
  const middle = kind === 'high' ? -2 : 2;
  const output = new Float32Array(samples.length);
  let [in1, in2, out1, out2] = [0, 0, 0, 0];
  for (let at = 0; at < samples.length; at++) {
    const input = samples[at] ?? 0;
    const value =
      (gain * (input + middle * in1 + in2) + 2 * cos * out1 - (1 - damping) * out2) / (1 + damping);
    in2 = in1;
    in1 = input;
    out2 = out1;
    out1 = output[at] = value;
  }
  return output;
}

const SIBILANT_GAIN = 1.5;

/**
 * The models hear nothing above 3.7 kHz, where most of an s is, and so take the end of "words" for a pause.
 * This mirrors the band from 4 to 5.5 kHz about 4 kHz, into their range. Samples are at `SPEECH_RATE_HZ`.
 */
export function withAudibleSibilants(samples: Float32Array): Float32Array {
  const high = filter(filter(samples, 'high', 4000), 'high', 4000);
  const band = filter(filter(high, 'low', 5500), 'low', 5500);
  return band.map((value, at) => (samples[at] ?? 0) + (at % 2 === 0 ? value : -value) * SIBILANT_GAIN);
}

const FRAME_SAMPLES = SPEECH_RATE_HZ / 50;

/** False for silence, hum and steady noise: the loud moments of speech have twice the power of its quiet ones. */
export function mayHoldSpeech(samples: Float32Array): boolean {
  const heard = filter(samples, 'high', 300);
  const powers = Float64Array.from({ length: Math.floor(heard.length / FRAME_SAMPLES) }, (_, frame) =>
    heard
      .subarray(frame * FRAME_SAMPLES, (frame + 1) * FRAME_SAMPLES)
      .reduce((sum, value) => sum + value * value, 0),
  ).sort();
  const [quiet = 0, loud = 0] = [powers[Math.floor(powers.length / 10)], powers.at(-2)];
  return loud > 2 * quiet;
}
