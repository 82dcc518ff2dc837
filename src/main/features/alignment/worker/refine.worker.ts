import type { SpeechLanguage } from '#core/features/speech';
import { serveParent } from '#main/workbench/worker-link.js';
import type { Recording } from '../recording.js';
import { decoderPool } from './hearing.js';
import { refine, type Refined } from './refine.js';
import type { Placed } from './script.js';

const decoderOf = decoderPool({});

const api = {
  async prepare(model: SpeechLanguage): Promise<void> {
    await decoderOf(model);
  },
  async refine(model: SpeechLanguage, recording: Recording, words: readonly Placed[]): Promise<Refined[]> {
    return refine(await decoderOf(model), recording, words);
  },
};

export type RefineApi = typeof api;

serveParent(api);
