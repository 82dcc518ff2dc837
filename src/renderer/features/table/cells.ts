import { cellOf } from '#core/conllu';
import { normalTag, type SentenceCommand } from '#core/edits';
import { type Sentence, type Token, UNSET } from '#core/model';

/** A place in the table, from 0. */
export interface Cell {
  readonly row: number;
  readonly column: number;
}

/** The cells from one corner to the other. The `active` one has the keyboard. */
export interface Block {
  readonly active: Cell;
  readonly anchor: Cell;
}

export interface Entry extends Cell {
  readonly text: string;
}

const span = (a: number, b: number): number[] =>
  Array.from({ length: Math.abs(a - b) + 1 }, (_, step) => Math.min(a, b) + step);

/** Row by row. */
function cellsOf({ active, anchor }: Block): Cell[][] {
  return span(active.row, anchor.row).map((row) =>
    span(active.column, anchor.column).map((column) => ({ row, column })),
  );
}

export function contains({ active, anchor }: Block, { row, column }: Cell): boolean {
  return (
    (row - active.row) * (row - anchor.row) <= 0 && (column - active.column) * (column - anchor.column) <= 0
  );
}

export function clamp({ rows, columns }: Sentence, { row, column }: Cell): Cell {
  return {
    row: Math.max(0, Math.min(row, rows.length - 1)),
    column: Math.max(0, Math.min(column, columns.length - 1)),
  };
}

export function textAt({ rows, columns }: Sentence, cell: Cell): string {
  const row = rows[cell.row];
  if (!row) return '';
  return row.kind === 'stray'
    ? (row.text.split('\t')[cell.column] ?? '')
    : cellOf(row, columns[cell.column] ?? '');
}

/** The token of a cell that can be edited. A command cannot name a line that is unreadable or repeats an ID. */
export function editableToken(sentence: Sentence, cell: Cell): Token | undefined {
  const row = sentence.rows[cell.row];
  const isField = (sentence.columns[cell.column] ?? 'ID') !== 'ID';
  return isField && row && row.kind !== 'stray' && sentence.token(row.id) === row ? row : undefined;
}

/** The commands that put texts in cells. Entries outside the table, or in cells that cannot be edited, are passed over. */
export function commandsFor(sentence: Sentence, entries: readonly Entry[]): SentenceCommand[] {
  const all = entries.flatMap((entry) => {
    const word = editableToken(sentence, entry)?.id;
    const column = sentence.columns[entry.column] ?? '';
    const value = column === 'UPOS' ? normalTag(entry.text.trim()) : entry.text.trim();
    const isChanged = (value || UNSET) !== textAt(sentence, entry);
    return word === undefined ? [] : [{ isChanged, command: { kind: 'set' as const, word, column, value } }];
  });
  const changed = all.filter(({ isChanged }) => isChanged).map(({ command }) => command);
  const heads = changed.filter(({ column }) => column === 'HEAD');
  if (heads.length === 0) return changed;
  // Old heads go first, so that a pasted tree passes through no cycle. What a new head drags along is set after it.
  const clearing = heads.length > 1 ? heads.map((command) => ({ ...command, value: UNSET })) : [];
  return [
    ...clearing,
    ...heads,
    ...all.map(({ command }) => command).filter(({ column }) => column !== 'HEAD'),
  ];
}

/** Tab-separated, as spreadsheets take it. */
export function copyText(sentence: Sentence, block: Block): string {
  return cellsOf(block)
    .map((cells) => cells.map((cell) => textAt(sentence, cell)).join('\t'))
    .join('\n');
}

/** One value fills the block. Several are laid out from its first cell. */
export function pastedEntries(block: Block, text: string): Entry[] {
  const lines = text.replace(/[\r\n]+$/, '').split(/\r\n|\n|\r/);
  const grid = lines.map((line) => line.split('\t'));
  const cells = cellsOf(block).flat();
  const [{ row, column } = block.active] = cells;
  if (grid.flat().length === 1) return cells.map((cell) => ({ ...cell, text: lines[0] ?? '' }));
  return grid.flatMap((texts, down) =>
    texts.map((text, across) => ({ row: row + down, column: column + across, text })),
  );
}

/** Repeats the first row of a block in the others. A single row takes the values of the row above. */
export function filledEntries(sentence: Sentence, block: Block): Entry[] {
  const { active, anchor } = block;
  const row = Math.min(active.row, anchor.row) - Number(active.row === anchor.row);
  return row < 0
    ? []
    : cellsOf(block).flatMap((cells) =>
        cells.map((cell) => ({ ...cell, text: textAt(sentence, { ...cell, row }) })),
      );
}

/** Where a chord moves the active cell, if it is one that moves. Tab runs on into the next row, and out at the ends. */
export function moved(sentence: Sentence, { row, column }: Cell, chord: string): Cell | undefined {
  const width = sentence.columns.length;
  if (chord === 'Tab' || chord === 'Shift+Tab') {
    const place = row * width + column + (chord === 'Tab' ? 1 : -1);
    const isInside = place >= 0 && place < sentence.rows.length * width;
    return isInside ? { row: Math.floor(place / width), column: place % width } : undefined;
  }
  const far = Infinity;
  const steps: Readonly<Record<string, readonly [down: number, across: number]>> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    Home: [0, -far],
    End: [0, far],
    'Mod+ArrowUp': [-far, 0],
    'Mod+ArrowDown': [far, 0],
    'Mod+ArrowLeft': [0, -far],
    'Mod+ArrowRight': [0, far],
    'Mod+Home': [-far, -far],
    'Mod+End': [far, far],
  };
  const step = steps[chord.replace('Shift+', '')];
  return step && clamp(sentence, { row: row + step[0], column: column + step[1] });
}
