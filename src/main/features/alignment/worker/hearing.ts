import { resample, SPEECH_RATE_HZ, type SpeechLanguage } from '#core/features/speech';
import type { TimeSpan } from '#core/model';
import { type DecoderOptions, type HeardPhone, SpeechDecoder } from '#main/features/speech/contract.js';
import { FULL_SCALE, type Recording, samplesOf } from '../recording.js';

/** A model needs this long for a phone. */
export const LEAST_PHONE_MS = 30;

/** A stretch of a recording as the decoders take it. */
export function speechOf(recording: Recording, span: TimeSpan): Float32Array {
  const samples = new Float32Array(samplesOf(recording, span)).map((sample) => sample / FULL_SCALE);
  return resample(samples, recording.rateHz, SPEECH_RATE_HZ);
}

/** From the time of a stretch to that of its recording. */
export function shifted<Heard extends HeardPhone>(heard: Heard, byMs: number): Heard {
  return { ...heard, beginMs: heard.beginMs + byMs, endMs: heard.endMs + byMs };
}

/** Opens the decoder of a language on first use, and keeps it. */
export function decoderPool(options: DecoderOptions): (language: SpeechLanguage) => Promise<SpeechDecoder> {
  const opened: Partial<Record<SpeechLanguage, Promise<SpeechDecoder>>> = {};
  return (language) =>
    (opened[language] ??= SpeechDecoder.open(language, { ...options, expectsPauses: true }));
}
