import type { SpeechLanguage } from '../../../core/speech/phones.js';
import type { Scored } from '../../../core/voice/judge.js';
import { serveParent } from '../worker-link.js';
import { GrammarDecoder } from './grammar-decoder.js';

const decoders: Partial<Record<SpeechLanguage, Promise<GrammarDecoder>>> = {};

const api = {
  async decodeSounds(language: SpeechLanguage, samples: Float32Array): Promise<Scored[]> {
    const decoder = await (decoders[language] ??= GrammarDecoder.open(language, { comparableScores: true }));
    return decoder.decodeSounds(samples);
  },
};

export type BackgroundWorker = typeof api;

serveParent(api);
