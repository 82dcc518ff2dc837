import { groupBy } from '#core/common';
import { LINE_END } from '#core/conllu';

const SAMPLED_LINES = 200;
const SAMPLED_CHARACTERS = 500;
/** Below so many characters, a few signs say nothing. */
const LEAST_CHARACTERS = 30;

function filledLines(sample: string): string[] {
  const lines = sample.split(LINE_END, SAMPLED_LINES).map((line) => line.slice(0, SAMPLED_CHARACTERS));
  return lines.filter((line) => !/^\s*(?:#|$)/.test(line));
}

export function shareOfLines(sample: string, shape: RegExp): number {
  const lines = filledLines(sample);
  return lines.filter((line) => shape.test(line)).length / (lines.length || 1);
}

/** How many cells, two or more, most rows have. */
function usualCellCount(rows: readonly string[][]): number {
  const groups = [...groupBy(rows, ({ length }) => length)];
  return groups.find(([count, own]) => count > 1 && own.length > rows.length * 0.8)?.[0] ?? 0;
}

/** A tag, a number or a sign for nothing, as no running text has at the end of each line. */
const CODE = /^(?:O|[A-Z][A-Z\d$_:=|+-]+|[BI]-\w+|[\d.]+|[_*-])$/;

/** Whether the lines are rows of cells. Lines of text with a number or a speaker before a tab are not. */
export function isTable(sample: string): boolean {
  const lines = filledLines(sample).map((line) => line.trim().replace(/(?<=^|[,;\t])"(?:[^"]|"")*"/g, 'x'));
  const cut = (separator: RegExp): string[][] => lines.map((line) => line.split(separator));
  const tabbed = cut(/\t+/);
  const tabCount = usualCellCount(tabbed);
  if (tabCount > 2 || shareOfLines(sample, /\S\t.*\t.*\t.*\S/) > 0.5) return true;
  if (tabCount === 2) {
    const hasSpaces = (column: number): boolean =>
      tabbed.some((cells) => cells.length === 2 && cells[column]?.includes(' '));
    return hasSpaces(0) ? shareOfLines(sample, /:\t/) < 0.5 : !hasSpaces(1);
  }
  if (lines.length < 2) return false;
  // Prose has a space after its commas, and so have the cells of a table that are prose.
  if ([/,(?! |\d{3}\b|$)/, /;(?! |$)/, /\|/].some((separator) => usualCellCount(cut(separator)) > 0))
    return true;
  const spaced = cut(/ +/);
  const coded = spaced.filter(
    (cells) => /\p{Ll}/u.test(cells.join('')) && cells.slice(1).some((cell) => CODE.test(cell)),
  );
  return lines.length > 2 && usualCellCount(spaced) > 0 && coded.length > lines.length * 0.6;
}

/** Whether most words are written as `owl/NN` or `owl_NN`. */
export function isTaggedText(sample: string): boolean {
  const words = filledLines(sample).flatMap((line) => line.match(/\S+/g) ?? []);
  const tagged = words.filter((word) => /^[^\s/]+[/_](?:[A-Za-z][\w$+-]{0,12}|[.,:])$/.test(word));
  return tagged.length > 1 && tagged.length > words.length * 0.6;
}

/** Whether a text is mostly letters, with few of the signs that programs and notations are made of. */
export function isRunningText(sample: string): boolean {
  const text = filledLines(sample)
    .join('\n')
    // Addresses, a transcriber's notes, and rules under headings.
    .replace(
      /(?:https?:\/\/|www\.)\S+|<[\p{L}/ _:-]{1,40}>|\{[\p{L} _:-]{1,40}\}|([^\s\p{L}\p{N}])\1{2,}|^>+/gmu,
      '',
    );
  const count = (characters: RegExp): number => text.match(characters)?.length ?? 0;
  const length = count(/\S/gu);
  if (length < LEAST_CHARACTERS) return true;
  return count(/[\p{L}\p{M}]/gu) > length * 0.4 && count(/[<>{}|\\^=_]/g) < Math.max(5, length * 0.04);
}
