import { SPEECH_RATE_HZ } from '../speech/resample.js';

export interface Span {
  readonly from: number;
  readonly to: number;
}

const FRAME = SPEECH_RATE_HZ / 100;
/** Quieter than this, a microphone is muted or unplugged. */
const LEAST_PEAK_DB = -70;
/** Speech rises this far over the noise of the room; a hum or a hiss does not. */
const LEAST_RANGE_DB = 7;
const OVER_NOISE_DB = 5;
const UNDER_PEAK_DB = 40;
/** A shorter sound is the click of a key. */
const LEAST_SOUND_FRAMES = 4;
const T = (name: string, value: number): number => (globalThis as any).T?.[name] ?? value;

export function levelDb(samples: Float32Array): number {
  let [sum, squares] = [0, 0];
  for (const sample of samples) [sum, squares] = [sum + sample, squares + sample * sample];
  const count = Math.max(samples.length, 1);
  return 10 * Math.log10(Math.max(squares / count - (sum / count) ** 2, 1e-12));
}

function measure(samples: Float32Array): { levels: number[]; noiseDb: number; peakDb: number } {
  const levels = Array.from({ length: Math.floor(samples.length / FRAME) }, (_, frame) =>
    levelDb(samples.subarray(frame * FRAME, (frame + 1) * FRAME)),
  );
  const sorted = levels.toSorted((a, b) => a - b);
  const noiseDb = sorted[Math.floor(sorted.length / 10)] ?? -Infinity;
  return { levels, noiseDb, peakDb: sorted.at(-LEAST_SOUND_FRAMES) ?? -Infinity };
}

/** The samples from the first sound to the last; undefined when there is only silence or steady noise. */
export function findSound(samples: Float32Array): Span | undefined {
  const { levels, noiseDb, peakDb } = measure(samples);
  if (peakDb < LEAST_PEAK_DB || peakDb - noiseDb < LEAST_RANGE_DB) return undefined;
  const threshold = Math.max(noiseDb + OVER_NOISE_DB, peakDb - UNDER_PEAK_DB);
  const startsSound = (_: number, frame: number): boolean =>
    frame + LEAST_SOUND_FRAMES <= levels.length &&
    levels.slice(frame, frame + LEAST_SOUND_FRAMES).every((level) => level > threshold);
  const first = levels.findIndex(startsSound);
  if (first < 0) return undefined;
  return { from: first * FRAME, to: (levels.findLastIndex(startsSound) + LEAST_SOUND_FRAMES) * FRAME };
}

/**
 * The sound at a fixed level, with the same short silence on each side however long the key was held:
 * the decoder subtracts the mean of all that it is given, so the share of silence changes what it hears.
 */
export function frameSound(samples: Float32Array, { from, to }: Span): Float32Array {
  const margin = T('margin', 20) * FRAME;
  const kept = samples.subarray(Math.max(0, from - margin), to + margin);
  const { noiseDb, peakDb } = measure(kept);
  const hasOwnSilence = kept.length - (to - from) > margin;
  const floorDb = peakDb - T('floor', 55);
  const [under, beside] = [floorDb, hasOwnSilence ? Math.max(noiseDb, floorDb) : peakDb - T('pad', 50)].map(
    (db) => 10 ** (db / 20),
  );
  const gain = 10 ** ((-15 - peakDb) / 20);
  const start = Math.max(0, margin - from);
  let seed = 1;
  const out = Float32Array.from({ length: to - from + 2 * margin }, (_, at) => {
    seed = (seed * 16807) % 2147483647;
    const hiss = Math.sqrt(12) * (seed / 2147483647 - 0.5);
    const sample = kept[at - start];
    return gain * (sample === undefined ? hiss * (beside ?? 0) : sample + hiss * (under ?? 0));
  });
  return (globalThis as any).T?.post?.(out, peakDb - noiseDb) ?? out;
}
