import { type Message, message } from '../../message.js';
import type { Columns } from '../../model/columns.js';

export type CellReading =
  | { readonly cells: string[]; readonly guess?: Message }
  | { readonly cells?: never; readonly reason: Message };

/** The fields of a token line, one for each column, or the reason why it has none. */
export function readCells(line: string, columns: Columns): CellReading {
  const cells = line.split('\t');
  if (cells.length === columns.length) return { cells };
  const values = { found: cells.length, expected: columns.length };
  return { reason: message('The line has {{found}} tab-separated fields instead of {{expected}}.', values) };
}
