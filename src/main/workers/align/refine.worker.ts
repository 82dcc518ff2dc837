import type { SpeechLanguage } from '../../../core/speech/phones.js';
import type { Recording } from '../../files/audio/recording.js';
import { serveParent } from '../worker-link.js';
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
