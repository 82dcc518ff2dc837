const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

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

/** The ID that a spreadsheet shows as `3-Feb`, `2/3/2024`, `05. Jan` or `5,1`. Any other cell is returned. */
export function restoredId(cell: string, isEmptyNode: boolean): string {
  if (/^\d+,[1-9]\d*$/.test(cell)) return cell.replace(',', '.');
  const [first, second] = dayAndMonth(cell) ?? [];
  if (first === undefined || second === undefined) return wholeNumber(cell);
  return isEmptyNode ? `${first}.${second}` : `${Math.min(first, second)}-${Math.max(first, second)}`;
}

function dayAndMonth(cell: string): number[] | undefined {
  const named = /^(?:(\d\d?)[-. ]+([a-z]{3})\.?(?:-\d{2,4})?|([a-z]{3})[- ](\d\d?))$/i.exec(cell);
  if (named) {
    const month = MONTHS.indexOf((named[2] ?? named[3] ?? '').toLowerCase()) + 1;
    return month > 0 ? [Number(named[1] ?? named[4]), month] : undefined;
  }
  const numeric = /^(\d\d?)[/.](\d\d?)[/.]\d{2,4}$/.exec(cell) ?? /^\d{4}-(\d\d)-(\d\d)$/.exec(cell);
  return numeric?.slice(1).map(Number);
}
