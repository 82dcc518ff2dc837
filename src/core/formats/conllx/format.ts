import { cellOf, checkedLines, LINE_END } from '#core/conllu';
import { STANDARD_COLUMNS, UNSET } from '#core/model';
import { conlluFormat } from '../conllu/format.js';
import type { Format } from '../format.js';
import { writeSentences } from '../losses.js';

/** CoNLL-X has these in common with CoNLL-U. PHEAD and PDEPREL follow, and are often left out. */
const SHARED_COLUMNS = STANDARD_COLUMNS.slice(0, 8);

function cellsOf(line: string): string[] {
  return line.trim().split(line.includes('\t') ? '\t' : /\s+/);
}

/** A file with ten columns and no projective heads is also CoNLL-U, and is better opened as that. */
function detect(sample: string): boolean {
  const lines = sample.split(LINE_END, 200).filter((line) => line.trim() !== '');
  const rows = (lines.length > 1 ? lines.slice(0, -1) : lines).map(cellsOf);
  const isWord = (cells: string[]): boolean =>
    /^\d+$/.test(cells[0] ?? '') && /^(\d+|_)$/.test(cells[6] ?? '');
  return (
    rows.length > 0 &&
    rows.every(isWord) &&
    (rows.every((cells) => cells.length === 8) || rows.every((cells) => /^\d+$/.test(cells[8] ?? '')))
  );
}

export const conllxFormat: Format = {
  name: 'conllx',
  label: 'CoNLL-X',
  extensions: ['conllx'],
  detect,
  read(text) {
    const dropped = new Set<string>();
    const lines = checkedLines(text).map((line) => {
      const cells = cellsOf(line);
      if (line.startsWith('#') || cells.length < 8 || cells.length > 10) return line;
      if ((cells[8] ?? UNSET) !== UNSET) dropped.add('phead');
      if ((cells[9] ?? UNSET) !== UNSET) dropped.add('pdeprel');
      return [...cells.slice(0, 8), UNSET, UNSET].join('\t');
    });
    return { ...conlluFormat.read(`${lines.join('\n').trimEnd()}\n\n`), dropped: [...dropped] };
  },
  write: (treebank) =>
    writeSentences(treebank, ['lemma', 'upos', 'xpos', 'feats', 'head', 'deprel'], ({ words }) => {
      const rows = words.map((word) => SHARED_COLUMNS.map((column) => cellOf(word, column)));
      return `${rows.map((cells) => [...cells, UNSET, UNSET].join('\t')).join('\n')}\n\n`;
    }),
};
