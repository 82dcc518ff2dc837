import { ConlluStream, TITLE_ROW, Treebank, writeConllu } from '#core/conllu';
import type { Format } from '../format.js';

const ID = String.raw`^[ \t]{0,80}"?\d+(?:[-.]\d+)?"?`;
const WORD_ID = String.raw`^[ \t]{0,80}"?\d+(?:\.\d+)?"?`;
const CELL = String.raw`\t[^\t\r\n]*`;
const SIGNS = [
  /^#[ \t]*global\.columns *=/m,
  new RegExp(String.raw`^\s*${TITLE_ROW}[\r\n]+(?:"?#|"?1["\t-])`),
  // A word with a head in the seventh of at least nine fields, and no number for its relation.
  new RegExp(String.raw`${WORD_ID} *(?:${CELL}){5}\t *"?(?:\d+(?:[.,]0)?|_|)"? *\t(?!\d)[^\t\r\n]*\t`, 'm'),
  // The comments leave no doubt, however broken the line below them is.
  new RegExp(String.raw`^# ?(?:sent_id|text) ?=.*[\r\n]+${ID.slice(1)} *\t`, 'm'),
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
