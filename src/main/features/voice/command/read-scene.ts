import { UserError } from '#core/common';
import type { SpeechLanguage } from '#core/features/speech';
import {
  countUsage,
  faultOfPhrase,
  faultOfPronunciation,
  type Scene,
  VOICE_WORDINGS,
} from '#core/features/voice';
import { homeFolder } from '#main/files/installation.js';
import { readTreebankFile } from '#main/files/treebank-file.js';
import { findSentence } from '#main/terminal/find-sentence.js';
import { tell } from '#main/terminal/output.js';
import { peekSetting } from '#main/workbench/settings/settings-file.js';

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
