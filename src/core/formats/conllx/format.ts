import { cellOf } from '#core/conllu';
import { STANDARD_COLUMNS, UNSET } from '#core/model';
import type { Format } from '../format.js';
import { writeSentences } from '../losses.js';
import { filledColumns, isHead, isNumber, readTable, sampleRows } from './rows.js';

/** CoNLL-X has these in common with CoNLL-U. PHEAD and PDEPREL follow, and are often left out. */
const SHARED_COLUMNS = STANDARD_COLUMNS.slice(0, 8);

const fits = (cells: readonly string[]): boolean =>
  isNumber(cells[0]) && cells.length >= 8 && cells.length <= 10;

/** A file with ten columns and no projective heads is also CoNLL-U, and is better opened as that. */
function detect(sample: string): boolean {
  const rows = sampleRows(sample);
  return (
    rows.length > 0 &&
    !/^#\s*global\.columns/m.test(sample) &&
    rows.every((cells) => fits(cells) && isHead(cells[6]) && !isNumber(cells[7])) &&
    (rows.every((cells) => cells.length === 8) || rows.every((cells) => isNumber(cells[8])))
  );
}

export const conllxFormat: Format = {
  name: 'conllx',
  label: 'CoNLL-X',
  extensions: ['conllx'],
  detect,
  read(text) {
    const { rows, read } = readTable(text, fits, (line) => line);
    const dropped = filledColumns(rows, { 8: 'phead', 9: 'pdeprel' });
    return { ...read((cells) => [...cells.slice(0, 8), UNSET, UNSET]), dropped };
  },
  write: (treebank) =>
    writeSentences(treebank, ['lemma', 'upos', 'xpos', 'feats', 'head', 'deprel'], ({ words }) => {
      const rows = words.map((word) => SHARED_COLUMNS.map((column) => cellOf(word, column)));
      return `${rows.map((cells) => [...cells, UNSET, UNSET].join('\t')).join('\n')}\n\n`;
    }),
};
