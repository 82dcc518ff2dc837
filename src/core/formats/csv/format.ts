import { message } from '#core/common';
import { checkedLines, Treebank, unquoted } from '#core/conllu';
import { conlluFormat } from '../conllu/format.js';
import type { Format } from '../format.js';

/** A word's row: its ID, five fields, and its head. */
const ROW =
  /^"?\d+"?([,;])(?:(?:"(?:[^"\r\n]|"")*"|[^,;"\t\r\n]*|[^;"\t\r\n]*(?=;))\1){5} ?"?(?:\d+|_)"?\1[^\t\r\n]*\1/m;

export function cellsOf(line: string, separator: string): string[] {
  const cell = new RegExp(`(?:^|${separator}) ?("(?:[^"]|"")*"(?=${separator}|$)|[^${separator}]*)`, 'g');
  // A word and lemma that are both a quotation mark went into the spreadsheet as one quoted tab.
  return [...line.matchAll(cell)].map(([, text = '']) => (text === '"\t"' ? text : (unquoted(text) ?? text)));
}

function toConllu(line: string, separator: string): string {
  const cells = cellsOf(line, separator);
  const filled = cells.slice(0, cells.findLastIndex((cell) => cell.trim() !== '') + 1);
  if (/^sep=.$/.test(line)) return '';
  // A comment with a comma was spread over several cells, unless it was quoted.
  return filled.length === 0 || filled[0]?.startsWith('#') ? filled.join(separator) : cells.join('\t');
}

/** CoNLL-U that a spreadsheet has saved with commas or semicolons. */
export const csvFormat: Format = {
  name: 'csv',
  label: 'CoNLL-U as CSV',
  extensions: ['csv'],
  detect: (sample) => ROW.test(sample),
  read(text) {
    const separator = ROW.exec(text)?.[1] ?? ',';
    const lines = checkedLines(text).map((line) => toConllu(line, separator));
    const { output, notes } = conlluFormat.read(`${lines.join('\n').trimEnd()}\n\n`);
    const note = message('This was read as CoNLL-U with "{{separator}}" for its tabs.', { separator });
    return {
      output: new Treebank(output.texts, output.header.trimStart()),
      dropped: [],
      notes: [note, ...notes],
    };
  },
};
