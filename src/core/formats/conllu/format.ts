import type { Format } from '../format.js';
import { readConllu, writeConllu } from './treebank.js';

export const conlluFormat: Format = {
  name: 'conllu',
  label: 'CoNLL-U',
  extensions: ['conllu', 'conllup', 'conll'],
  detect: (sample) => /^\d+\t/m.test(sample),
  read: (text) => ({ output: readConllu(text), dropped: [], notes: [] }),
  write: (treebank) => ({ output: writeConllu(treebank), dropped: [], notes: [] }),
};
