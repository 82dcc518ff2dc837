import { SPEECH_RATE_HZ } from '../speech/resample.js';
import { denoise } from './denoise.js';

export interface Span {
  readonly from: number;
  readonly to: number;
}

const FRAME = SPEECH_RATE_HZ / 100;
/** Quieter than this, a microphone is muted or unplugged. */
const LEAST_PEAK_DB = -70;
/** Speech rises this far over the noise of the room; a hum or a hiss does not. */
const LEAST_RANGE_DB = 7;
const METER_RANGE_DB = 60;
const OVER_NOISE_DB = 5;
const UNDER_PEAK_DB = 40;
/** A shorter sound is the click of a key. */
const LEAST_SOUND_FRAMES = 4;
const MARGIN = 20 * FRAME;
const PEAK_DB = -15;
/** The model has never met perfect silence, so hiss is added: under all of the sound, and where a margin is missing. */
const HISS_UNDER_PEAK_DB = 45;
const PADDING_UNDER_PEAK_DB = 37;
/** With less than this between the peak and the noise, the noise is lowered. */
const CLEAN_RANGE_DB = 36;

const amplitudeOf = (db: number): number => 10 ** (db / 20);

export function levelDb(samples: Float32Array): number {
  let [sum, squares] = [0, 0];
  for (const sample of samples) [sum, squares] = [sum + sample, squares + sample * sample];
  const count = Math.max(samples.length, 1);
  return 10 * Math.log10(Math.max(squares / count - (sum / count) ** 2, 1e-12));
}

/** From 0 for a quiet room to 1 for full scale. */
export function meterLevel(samples: Float32Array): number {
  return Math.min(1, Math.max(0, 1 + levelDb(samples) / METER_RANGE_DB));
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
  const kept = samples.subarray(Math.max(0, from - MARGIN), to + MARGIN);
  const { noiseDb, peakDb } = measure(kept);
  const hasOwnMargin = kept.length - (to - from) > MARGIN;
  const hissDb = peakDb - HISS_UNDER_PEAK_DB;
  const hiss = amplitudeOf(hissDb);
  const padding = amplitudeOf(hasOwnMargin ? Math.max(noiseDb, hissDb) : peakDb - PADDING_UNDER_PEAK_DB);
  const gain = amplitudeOf(PEAK_DB - peakDb);
  const start = Math.max(0, MARGIN - from);
  const framed = roomNoise(to - from + 2 * MARGIN).map((noise, at) => {
    const sample = kept[at - start];
    return gain * (sample === undefined ? padding * noise : sample + hiss * noise);
  });
  return peakDb - noiseDb < CLEAN_RANGE_DB ? denoise(framed) : framed;
}

/** Like that of a room, stronger in the low frequencies. It has unit power, and is the same every time. */
function roomNoise(length: number): Float32Array {
  const [modulus, memory] = [2 ** 31 - 1, 0.95];
  const scale = Math.sqrt(12 * (1 - memory ** 2));
  let [state, value] = [1, 0];
  return new Float32Array(length).map(() => {
    state = (state * 16807) % modulus;
    return (value = memory * value + scale * (state / modulus - 0.5));
  });
}
