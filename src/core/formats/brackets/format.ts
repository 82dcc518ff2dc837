import { Treebank } from '#core/conllu';
import type { Format } from '../format.js';
import { writeSentences } from '../losses.js';
import { readBrackets } from './read.js';
import { writeBrackets } from './write.js';

/** A transcript may begin with `[door slams]` too, so a lone bracket must have a root's label. */
function detect(sample: string): boolean {
  const body = sample.replace(/^[ \t]*#(?:[ \t].*)?$/gm, '').trimStart();
  return /^\[\s*(?:(?:root|_)\s|[^\s[\]"{]+\s[^\]]*\[)/i.test(body);
}

export const bracketsFormat: Required<Format> = {
  name: 'brackets',
  label: 'Brackets',
  extensions: ['brackets'],
  detect,
  read: (text) => ({ output: Treebank.of(readBrackets(text)), dropped: [], notes: [] }),
  write: (treebank) => writeSentences(treebank, ['head', 'deprel'], writeBrackets),
};
