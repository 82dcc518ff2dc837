import { UserError } from '../../../core/message.js';
import type { SpeechLanguage } from '../../../core/speech/phones.js';
import { faultOfPhrase, faultOfPronunciation } from '../../../core/voice/check-wordings.js';
import { type Scene, VOICE_WORDINGS } from '../../../core/voice/scene.js';
import { countUsage } from '../../../core/voice/usage.js';
import { readTreebankFile } from '../../files/treebank-file.js';
import { homeFolder } from '../../installation.js';
import { peekSetting } from '../../workbench/settings/settings-file.js';
import { findSentence } from '../find-sentence.js';
import { tell } from '../output.js';

/** So many sentences, spread over the file, show what is usual in it. */
const MOST_COUNTED = 15_000;

/** A sentence of a treebank, with what the treebank uses and the user's own wordings. */
export async function readScene(
  path: string,
  sentenceId: string | undefined,
  language: SpeechLanguage,
): Promise<Scene> {
  const { treebank, file } = await readTreebankFile(path);
  for (const { text } of file.notes) tell(`${path}: ${text}`);
  const sentence = treebank.sentence(findSentence(treebank, sentenceId, path));
  if (!sentence) throw new UserError('{{path}} has no sentence to speak about.', { path });

  const custom = peekSetting(homeFolder(), VOICE_WORDINGS);
  const faults = [
    ...custom.phrases.map((phrase) => [phrase.say, faultOfPhrase(phrase)] as const),
    ...custom.pronunciations.map((entry) => [entry.word, faultOfPronunciation(entry, language)] as const),
  ];
  for (const [name, fault] of faults)
    if (fault) tell(`“${name}” in the voice settings is left out: ${fault.text}`);

  const stride = Math.ceil(treebank.length / MOST_COUNTED);
  const sample = function* (): Generator<typeof sentence> {
    for (let index = 0, next; (next = treebank.sentence(index)); index += stride) yield next;
  };
  return { language, sentence, usage: countUsage(sample()), custom, circumstances: [], menu: [] };
}
