import { UserError } from '#core/common';
import { SPEECH_LANGUAGES, SPEECH_RATE_HZ, spellNumber } from '#core/features/speech';
import { SpeechDecoder } from './decoder.js';
import { modelFolder } from './engine.js';

/** Loads each model and decodes with it. It returns a line for `espalier doctor`, or throws the cause. */
export async function checkSpeechModels(): Promise<string> {
  for (const language of SPEECH_LANGUAGES) {
    const decoder = await SpeechDecoder.open(language);
    const words = spellNumber(1, language);
    if (words.some((word) => decoder.lookUp(word).length === 0)) {
      throw new UserError('The speech model in {{path}} has no dictionary.', { path: modelFolder(language) });
    }
    decoder.setWords(words);
    decoder.decode(new Float32Array(SPEECH_RATE_HZ / 2));
  }
  return `${SPEECH_LANGUAGES.join(' and ')} load and decode`;
}
