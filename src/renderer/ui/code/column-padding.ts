/** Spaces that are shown after a tab, and are no part of the text. Lines and columns count from 1. */
export interface Padding {
  readonly line: number;
  readonly tabColumn: number;
  readonly spaces: number;
}

/** A field that is wider pushes the rest of its own line along, and leaves the other lines alone. */
const WIDEST_COLUMN = 72;

/** What lines up tab-separated fields when a tab is one space wide. `widthOf` measures in spaces. */
export function columnPadding(lines: readonly string[], widthOf: (text: string) => number): Padding[] {
  const rows = lines.map((line) => (line.startsWith('#') ? [] : line.split('\t').slice(0, -1)));
  const cellWidths = rows.map((cells) => cells.map(widthOf));
  const widths: number[] = [];
  for (const row of cellWidths) {
    row.forEach(
      (width, place) => (widths[place] = Math.max(widths[place] ?? 0, Math.min(width, WIDEST_COLUMN))),
    );
  }
  return rows.flatMap((cells, row) => {
    let tabColumn = 0;
    let shortfall = 0;
    return cells.map((cell, place) => {
      tabColumn += cell.length + 1;
      shortfall += (widths[place] ?? 0) + 1 - (cellWidths[row]?.[place] ?? 0);
      const spaces = Math.max(1, Math.round(shortfall));
      shortfall -= spaces;
      return { line: row + 1, tabColumn, spaces };
    });
  });
}
