import type { TimeSpan } from '../../../core/align/times.js';
import type { SpeechLanguage } from '../../../core/speech/phones.js';
import { resample, SPEECH_RATE_HZ } from '../../../core/speech/resample.js';
import { FULL_SCALE, type Recording, samplesOf } from '../../files/audio/recording.js';
import { type DecoderOptions, type HeardPhone, SpeechDecoder } from '../speech/decoder.js';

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
