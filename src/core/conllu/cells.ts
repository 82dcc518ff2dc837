import { clamp, type Message, message } from '#core/common';
import { type Columns, UNSET } from '#core/model';
import type { Guess } from './guesses.js';
import { fitsColumns, hasSurplus, splitAtSpaces } from './spaced.js';
import { restoredId, wholeNumber, withoutQuotes } from './spreadsheet.js';

export type CellReading =
  { readonly cells: string[]; readonly guess?: Guess } | { readonly cells?: never; readonly reason: Message };

/**
 * The fields of a token line, one for each column and any beyond them, or the reason why it has none.
 * It sees through what mail, PDF and spreadsheets do to a line, and names the first thing that it had to guess.
 */
export function readCells(line: string, columns: Columns, sentenceText = ''): CellReading {
  let cells = line.split('\t');
  let guess: Guess | undefined;
  const assume = (kind: Guess, next: string[] | undefined): void => {
    if (!next || (next.length === cells.length && next.every((cell, at) => cell === cells[at]))) return;
    guess ??= kind;
    cells = next;
  };
  const values = { found: cells.length, expected: columns.length };

  assume(line.startsWith('\uFEFF') ? 'mark' : 'padding', withoutPadding(cells, columns.length));
  assume('quotes', withoutQuotes(cells, sentenceText));
  if (cells.length >= columns.length - 1) assume('number', withNumbersRestored(cells, columns));
  if (cells.length !== columns.length && !fitsColumns(cells, columns) && !hasSurplus(cells, columns)) {
    assume('spaces', splitAtSpaces(line, columns));
  }
  if (cells.length < columns.length && fitsColumns(cells, columns)) assume('lastColumn', [...cells, UNSET]);
  if (hasSurplus(cells, columns)) guess ??= 'surplus';
  else if (cells.length !== columns.length) {
    return {
      reason: message('The line has {{found}} tab-separated fields instead of {{expected}}.', values),
    };
  }
  assume(
    'emptyCell',
    cells.map((cell) => cell || UNSET),
  );
  return guess ? { cells, guess } : { cells };
}

/** Other white space than the plain space may be a word, or the value of `SpacesAfter`. */
function trimSpaces(cell: string): string {
  let [start, end] = [0, cell.length];
  while (cell[start] === ' ' || cell[start] === '\uFEFF') start++;
  while (end > start && cell[end - 1] === ' ') end--;
  return cell.slice(start, end);
}

function withoutPadding(cells: readonly string[], columnCount: number): string[] {
  const trimmed = cells.map((cell, place) =>
    place > 0 && !/^ | $/.test(cell) ? cell : trimSpaces(cell) || (place === 1 ? cell : ''),
  );
  while (trimmed.length > columnCount && trimmed.at(-1) === '') trimmed.pop();
  const indent = trimmed.findIndex((cell) => cell !== '');
  return trimmed.slice(clamp(indent, 0, trimmed.length - columnCount));
}

function withNumbersRestored(cells: readonly string[], columns: Columns): string[] {
  const isEmptyNode = /:/.test(cells[columns.indexOf('DEPS')] ?? '');
  return cells.map((cell, place) => {
    if (columns[place] === 'ID') return restoredId(cell, isEmptyNode);
    return columns[place] === 'HEAD' ? wholeNumber(cell) : cell;
  });
}
