import { Notes } from '#core/common';
import { Treebank, writeSentence } from '#core/conllu';
import { UNSET } from '#core/model';
import { missingHead } from '../build.js';
import type { Format } from '../format.js';
import { writeSentences } from '../losses.js';
import { ownMisc } from './carried.js';
import { readCg3Sentence } from './read.js';
import { splitCg3 } from './split.js';
import { writeCg3Sentence } from './write.js';

export const cg3Format: Required<Format> = {
  name: 'cg3',
  label: 'CG3',
  extensions: ['cg3', 'cg', 'vislcg'],
  detect: (sample) => /^[ \t]{0,80}"<[^\t\r\n]{0,500}>"(?:\s|$)/m.test(sample),
  read(text) {
    const notes = new Notes();
    const blocks = splitCg3(text);
    const texts = blocks.map(({ origin, line }) =>
      writeSentence(
        readCg3Sentence(origin, (place, head) => notes.add(missingHead(line + place, head))).sentence,
      ),
    );
    const origins = blocks.map(({ origin }) => origin);
    return { output: new Treebank(texts), dropped: [], notes: notes.all, origins };
  },
  write: (treebank) =>
    writeSentences(
      treebank,
      [
        'comments',
        'lemma',
        'upos',
        'xpos',
        'feats',
        'head',
        'deprel',
        'misc',
        'readings',
        'multiword tokens',
      ],
      (sentence, losses) => {
        if (sentence.tokens.some((token) => ownMisc(token) !== UNSET)) losses.add('misc');
        return writeCg3Sentence(sentence);
      },
    ),
};
