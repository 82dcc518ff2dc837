import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { AcousticModel, type SpeechLanguage } from '#core/features/speech';
import { modelFault, modelFolder } from './engine.js';

/** Reads the model that SoundSwallower has for a language. */
export async function loadAcousticModel(language: SpeechLanguage): Promise<AcousticModel> {
  const read = (name: string): Promise<Uint8Array> => readFile(join(modelFolder(language), name));
  try {
    return new AcousticModel({
      definition: await read('mdef'),
      means: await read('means'),
      variances: await read('variances'),
      weights: await read('sendump'),
      transitions: await read('transition_matrices'),
    });
  } catch (error) {
    throw modelFault(language, error);
  }
}
