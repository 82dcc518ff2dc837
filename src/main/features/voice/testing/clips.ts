// The clips are synthetic: Flite's voices rms, awb, slt and kal16 say the names of the files, at 8 kHz.
import { join } from 'node:path';
import { encodeWav, joinSamples, SPEECH_RATE_HZ } from '#core/features/speech';
import { readAudioFile } from '#main/features/speech/contract.js';

export function clipPath(words: string) {
  return join(import.meta.dirname, 'clips', `${words.replaceAll(' ', '-')}.flac`);
}

export async function loadSamples(path: string) {
  return (await readAudioFile(path, { rateHz: SPEECH_RATE_HZ })).samples;
}

/** Clips by their words, and pauses by their seconds, one after another. */
export async function recording(...parts: (string | number)[]) {
  const pieces = parts.map((part) =>
    typeof part === 'string' ? loadSamples(clipPath(part)) : new Float32Array(part * SPEECH_RATE_HZ),
  );
  return joinSamples(await Promise.all(pieces));
}

export function wavOf(samples: Float32Array) {
  const pcm = Int16Array.from(samples, (sample) => 32767 * Math.max(-1, Math.min(1, sample)));
  return Buffer.from(encodeWav(pcm, SPEECH_RATE_HZ));
}
