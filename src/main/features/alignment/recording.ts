import { clamp, type Message } from '#core/common';
import type { TimeSpan } from '#core/model';
import { streamAudio } from '#main/features/speech/contract.js';

/** A whole recording as 16-bit mono. Its memory is shared, so passing it to a worker copies nothing. */
export interface Recording {
  readonly rateHz: number;
  readonly sampleCount: number;
  readonly durationMs: number;
  /** The size of its loudest sample, from 1 to `FULL_SCALE`. */
  readonly peak: number;
  readonly blocks: readonly Int16Array[];
  /** Says so when only part of the file could be read. */
  readonly notes: readonly Message[];
}

const BLOCK_SAMPLES = 1 << 18;
export const FULL_SCALE = 2 ** 15;

export async function loadRecording(path: string, mostRateHz: number): Promise<Recording> {
  const blocks: Int16Array[] = [];
  const notes: Message[] = [];
  let block: Int16Array = new Int16Array(0);
  let sampleCount = 0;
  let peak = 1;
  let rateHz = mostRateHz;
  for await (const audio of streamAudio(path, { mostRateHz, onNote: (note) => notes.push(note) })) {
    rateHz = audio.rateHz;
    for (const sample of audio.samples) {
      const place = sampleCount++ % BLOCK_SAMPLES;
      if (place === 0) blocks.push((block = new Int16Array(new SharedArrayBuffer(2 * BLOCK_SAMPLES))));
      block[place] = clamp(Math.round(sample * FULL_SCALE), -FULL_SCALE, FULL_SCALE - 1);
      peak = Math.max(peak, Math.abs(block[place] ?? 0));
    }
  }
  return { rateHz, sampleCount, durationMs: Math.floor((sampleCount * 1000) / rateHz), peak, blocks, notes };
}

/** A copy of the samples of a stretch, as far as the recording has them. */
export function samplesOf(recording: Recording, { beginMs, endMs }: TimeSpan): Int16Array<ArrayBuffer> {
  const placeOf = (ms: number): number =>
    clamp(Math.round((ms * recording.rateHz) / 1000), 0, recording.sampleCount);
  const [first, end] = [placeOf(beginMs), placeOf(endMs)];
  const samples = new Int16Array(Math.max(0, end - first));
  for (let at = first; at < end; at += BLOCK_SAMPLES - (at % BLOCK_SAMPLES)) {
    const offset = at % BLOCK_SAMPLES;
    const block = recording.blocks[Math.floor(at / BLOCK_SAMPLES)];
    samples.set(block?.subarray(offset, offset + end - at) ?? [], at - first);
  }
  return samples;
}
