import { Random } from '#core/common';
import { SPEECH_RATE_HZ } from '#core/features/speech';
import { enhance } from './enhance.js';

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
/** The model has never met perfect silence, so a faint hiss is laid under all of the sound. */
const HISS_UNDER_PEAK_DB = 60;
/** A recording that is cut close to its speech gets more, and a longer margin of it. */
const CLIPPED_MARGIN = 30 * FRAME;
const CLIPPED_HISS_UNDER_PEAK_DB = 45;
const PADDING_UNDER_PEAK_DB = 37;
/** With less than this between the peak and the noise, the noise is lowered. */
const CLEAN_RANGE_DB = 36;
const STEADY_RANGE_DB = 5;

const amplitudeOf = (db: number): number => 10 ** (db / 20);

export function levelDb(samples: Float32Array): number {
  let [sum, squares] = [0, 0];
  for (const sample of samples) [sum, squares] = [sum + sample, squares + sample * sample];
  const count = Math.max(samples.length, 1);
  return 10 * Math.log10(Math.max(squares / count - (sum / count) ** 2, 1e-12));
}

export function isMuted(samples: Float32Array): boolean {
  return levelDb(samples) < LEAST_PEAK_DB;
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
  const start = Math.max(0, from - MARGIN);
  const kept = samples.subarray(start, to + MARGIN);
  const { noiseDb, peakDb } = measure(kept);
  const isNoisy = peakDb - noiseDb < CLEAN_RANGE_DB;
  const edge = quietOf(kept.subarray(0, from - start), kept.subarray(to - start));
  // In a recording that is cut close, what lies outside the loud part is soft speech, such as the ends of "six".
  const isCutClose = !edge || (isNoisy && samples.length - (to - from) < 3 * MARGIN && !isSteady(edge));
  const quiet = isCutClose ? undefined : edge;
  const hiss = amplitudeOf(peakDb - (quiet ? HISS_UNDER_PEAK_DB : CLIPPED_HISS_UNDER_PEAK_DB));
  const padding = amplitudeOf(peakDb - PADDING_UNDER_PEAK_DB);
  const gain = amplitudeOf(PEAK_DB - peakDb);
  const margin = quiet ? MARGIN : CLIPPED_MARGIN;
  const missing = margin - (from - start);
  const framed = roomNoise(to - from + 2 * margin).map((noise, at) => {
    const sample = kept[at - missing] ?? quiet?.[at % quiet.length];
    return gain * (sample === undefined ? padding * noise : sample + hiss * noise);
  });
  return enhance(framed, isNoisy && !isCutClose);
}

function isSteady(samples: Float32Array): boolean {
  const { levels } = measure(samples);
  return Math.max(...levels) - Math.min(...levels) <= STEADY_RANGE_DB;
}

/** What a missing margin is filled with: the far part of the longer one, unless both are short. */
function quietOf(before: Float32Array, after: Float32Array): Float32Array | undefined {
  if (before.length + after.length < MARGIN) return undefined;
  return before.length > after.length
    ? before.subarray(0, 0.8 * before.length)
    : after.subarray(after.length / 2);
}

/** Like that of a room, stronger in the low frequencies. It has unit power, and is the same every time. */
function roomNoise(length: number): Float32Array {
  const [random, memory] = [new Random(), 0.95];
  const scale = Math.sqrt(12 * (1 - memory ** 2));
  let value = 0;
  return new Float32Array(length).map(() => (value = memory * value + scale * (random.next() - 0.5)));
}
