import { monthsNamed } from './months.js';

/** The content of a cell that is quoted as in CSV, or undefined. */
export function unquoted(cell: string): string | undefined {
  if (cell.length < 2 || !cell.startsWith('"') || !cell.endsWith('"')) return undefined;
  const inner = cell.slice(1, -1);
  return inner.replaceAll('""', '').includes('"') ? undefined : inner.replaceAll('""', '"');
}

/**
 * The cells without the quotes that a spreadsheet puts round a comma or a quote, or round all text.
 * Quotes that the sentence's `# text` has too belong to the word.
 */
export function withoutQuotes(cells: readonly string[], sentenceText: string): string[] {
  const isAllQuoted = unquoted(cells.at(-1) ?? '') !== undefined;
  return cells.map((cell) => {
    const inner = unquoted(cell);
    if (inner === undefined) return cell;
    if (isAllQuoted) return inner;
    const isOwn = !/[",]/.test(inner) || /^# *text *=.*/m.exec(sentenceText)?.[0].includes(cell);
    return isOwn ? cell : inner;
  });
}

/** `3` for `3.0`. */
export function wholeNumber(cell: string): string {
  return /^[1-9]\d*[.,]0$|^0[.,]0$/.test(cell) ? cell.slice(0, -2) : cell;
}

/** The ID that a spreadsheet shows as `3-Feb`, `2/3/2024`, `05. Jan`, `01-févr` or `5,1`. Any other cell is returned. */
export function restoredId(cell: string, isEmptyNode: boolean): string {
  if (/^\d+,[1-9]\d*$/.test(cell)) return cell.replace(',', '.');
  const [first, second] = dayAndMonth(cell) ?? [];
  if (first === undefined || second === undefined) return wholeNumber(cell);
  return isEmptyNode ? `${first}.${second}` : `${Math.min(first, second)}-${Math.max(first, second)}`;
}

const NAME = String.raw`(\p{L}[\p{L}\p{M}.]{0,14})`;
const NAMED_DATE = new RegExp(
  String.raw`^(?:(\d\d?)[-./ ]+${NAME}(?:[-/ ]\d{2,4})?|${NAME}[-/ ]?(\d\d?))$`,
  'u',
);
const NUMERIC_DATES = [
  /^(\d\d?)[-/.] ?(\d\d?)[-/.] ?\d{2,4}\.?$/,
  /^\d{4}[-/.] ?(\d\d?)[-/.] ?(\d\d?)(?:\.| 00:00:00)?$/,
  /^(?:\d{4}[年년] ?)?(\d\d?)[月월] ?(\d\d?)[日일]$/,
];

function dayAndMonth(cell: string): number[] | undefined {
  const named = NAMED_DATE.exec(cell);
  if (!named) {
    const numeric = NUMERIC_DATES.find((date) => date.test(cell))?.exec(cell);
    return numeric?.slice(1).map(Number);
  }
  const day = Number(named[1] ?? named[4]);
  // Where languages differ over a name, the shorter range is the likelier.
  const [month] = monthsNamed(named[2] ?? named[3] ?? '').sort(
    (a, b) => Math.abs(a - day) - Math.abs(b - day),
  );
  return month === undefined ? undefined : [day, month];
}
