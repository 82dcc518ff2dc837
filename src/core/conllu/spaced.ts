import { type Columns, STANDARD_COLUMNS, UNSET } from '#core/model';

const SHAPES: Readonly<Record<string, RegExp>> = {
  ID: /^\d+(?:[-.]\d+)?$/,
  HEAD: /^(?:\d+|_)$/,
  DEPREL: /^\D/,
  DEPS: /^(?:_$|\d+(?:\.\d+)?:)/,
};
/** Beyond so many spaces inside its fields, a line is more likely prose. */
const MAX_INNER_SPACES = 40;

/** Whether cells, perhaps but for the last, are what their columns hold, so that none has slipped sideways. */
export function fitsColumns(cells: readonly string[], columns: Columns): boolean {
  const isWhole = cells.length === columns.length;
  return (
    (isWhole || (cells.length === columns.length - 1 && cells.length > 1)) &&
    cells.every((cell, place) => SHAPES[columns[place] ?? '']?.test(cell) ?? true)
  );
}

/** Whether the standard ten fields are followed by more, as in Universal Propositions, where the ninth may be `Y`. */
export function hasSurplus(cells: readonly string[], columns: Columns): boolean {
  if (columns !== STANDARD_COLUMNS || cells.length <= columns.length) return false;
  const own = cells.slice(0, columns.length);
  return !own.includes('') && fitsColumns(own[8] === 'Y' ? own.with(8, UNSET) : own, columns);
}

/** The cells of a line that has spaces for some or all of its tabs, if there is one way to read it. */
export function splitAtSpaces(line: string, columns: Columns): string[] | undefined {
  const words = line.trim().split(/\s+/);
  const wide = line.trim().split(/\s{2,}|\t/);
  const fitting = [wide, words].find((cells) => fitsColumns(cells, columns));
  if (fitting || columns !== STANDARD_COLUMNS) return fitting;
  if (hasSurplus(words, columns) && words[6] !== UNSET && words[9] === UNSET) return words;
  // Fields that tabs have parted are never put together again.
  if (line.trim().split(/\t+/).length >= columns.length) return undefined;
  return words.length > columns.length + MAX_INNER_SPACES ? undefined : joinInnerSpaces(words);
}

/** FORM, LEMMA and MISC may hold spaces. The six columns between them show where they end. */
function joinInnerSpaces(words: readonly string[]): string[] | undefined {
  for (let upos = 3; upos + 7 <= words.length; upos++) {
    const names = words.slice(1, upos);
    const formLength = names.at(-1) === UNSET ? names.length - 1 : names.length / 2;
    const misc = words.slice(upos + 6).join(' ');
    const cells = [
      words[0] ?? '',
      names.slice(0, formLength).join(' '),
      names.slice(formLength).join(' '),
      ...words.slice(upos, upos + 6),
      misc,
    ];
    const isLikely = /^(?:[A-Z]+|_)$/.test(words[upos] ?? '') && /^(?:_$|\S+=)/.test(misc);
    if (isLikely && Number.isInteger(formLength) && fitsColumns(cells, STANDARD_COLUMNS)) return cells;
  }
  return undefined;
}
