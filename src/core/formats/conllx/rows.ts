import { UserError } from '#core/common';
import { checkedLines, LINE_END, Treebank, unquoted } from '#core/conllu';
import { UNSET } from '#core/model';
import { conlluFormat } from '../conllu/format.js';
import type { Import } from '../format.js';

const SAMPLED_LINES = 200;
/** A sample that is no longer is the whole text, so its last row is whole too. */
const SHORT_CHARACTERS = 10_000;

export const isNumber = (cell = ''): boolean => /^\d+$/.test(cell);
export const isHead = (cell = ''): boolean => cell === UNSET || isNumber(cell);
const isRow = (line: string): boolean => !/^\s*(?:"?#|$)/.test(line);

/** A cell that a spreadsheet has quoted holds a comma or a quote, unless it has quoted them all. */
function cellsOf(line: string): string[] {
  const cells = line.trim().split(line.includes('\t') ? '\t' : /\s+/);
  const isAllQuoted = unquoted(cells.at(-1) ?? '') !== undefined;
  return cells.map((cell) => {
    const inner = unquoted(cell);
    return (inner !== undefined && (isAllQuoted || /[",]/.test(inner)) ? inner : cell.trim()) || UNSET;
  });
}

/** The cells of the first words of a table with a word on each row. */
export function sampleRows(sample: string): string[][] {
  const lines = sample.split(LINE_END, SAMPLED_LINES);
  const mayBeCut = sample.length > SHORT_CHARACTERS;
  return (mayBeCut ? lines.slice(0, -1) : lines).filter(isRow).map(cellsOf);
}

/** Whether rows are of a kind. A few may be damaged, which their reader then tells by line. */
export function areMostly(rows: readonly string[][], isOfKind: (cells: string[]) => boolean): boolean {
  return rows.filter(isOfKind).length > rows.length * 0.7;
}

export interface Table {
  readonly rows: readonly string[][];
  /** The treebank in which each row has become these ten fields of CoNLL-U. */
  readonly read: (toFields: (cells: readonly string[]) => (string | undefined)[]) => Import;
}

/** A table with a word on each row and a blank line after each sentence. A line that does not fit goes to `misfit`. */
export function readTable(
  text: string,
  fits: (cells: readonly string[]) => boolean,
  misfit: (content: string, line: number) => string,
): Table {
  const lines = checkedLines(text).map((line, place) => {
    if (!isRow(line)) return line.trim();
    const cells = cellsOf(line);
    return fits(cells) ? cells : misfit(line, place + 1);
  });
  return {
    rows: lines.filter((line) => typeof line !== 'string'),
    read(toFields) {
      const write = (cells: string[]): string =>
        toFields(cells)
          .map((field) => field ?? UNSET)
          .join('\t');
      const conllu = lines.map((line) => (typeof line === 'string' ? line : write(line))).join('\n');
      const { output, notes } = conlluFormat.read(`${conllu.trimEnd()}\n\n`);
      return { output: new Treebank(output.texts), dropped: [], notes };
    },
  };
}

/** The names of the columns, by position, in which some row has a value. */
export function filledColumns(rows: Table['rows'], names: Readonly<Record<number, string>>): string[] {
  return Object.entries(names).flatMap(([place, name]) =>
    rows.some((cells) => (cells[Number(place)] ?? UNSET) !== UNSET) ? name : [],
  );
}

/** For a format whose lines would mean something else if they were kept as CoNLL-U. */
export const refuseAs =
  (format: string) =>
  (_: string, line: number): never => {
    throw new UserError('Line {{line}} does not have the columns of {{format}}.', { line, format });
  };
