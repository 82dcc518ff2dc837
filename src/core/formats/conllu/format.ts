import { ConlluStream, Treebank, writeConllu } from '#core/conllu';
import type { Format } from '../format.js';

const ID = String.raw`^[ \t]{0,80}"?\d+(?:[-.]\d+)?"?`;
const SIGNS = [
  /^#[ \t]*global\.columns *=/m,
  new RegExp(String.raw`${ID} *(?:\t[^\t\r\n]*){3}`, 'm'),
  // With spaces for tabs: five fields or more, a head, and what follows it up to an empty field or a pair.
  new RegExp(
    String.raw`${ID}(?:[^\S\r\n]+\S+){5,12}[^\S\r\n]+(?:\d+|_)[^\S\r\n]+\S+[^\S\r\n]+(?:_(?!\S)|\d[\d.]*:[a-z])`,
    'm',
  ),
];

export const conlluFormat: Required<Format> = {
  name: 'conllu',
  label: 'CoNLL-U',
  extensions: ['conllu', 'conllup', 'conll'],
  detect: (sample) => SIGNS.some((sign) => sign.test(sample)),
  read(text) {
    const stream = new ConlluStream('repair');
    const texts = stream.push(text).concat(stream.end());
    return { output: new Treebank(texts, stream.header), dropped: [], notes: stream.notes };
  },
  write: (treebank) => ({ output: writeConllu(treebank), dropped: [], notes: [] }),
};
