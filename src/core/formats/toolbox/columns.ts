import { groupByAffixes } from '../interlinear/morphemes.js';

type Measure = (character: string) => number;

interface Piece {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** Toolbox counts a line's width in bytes of UTF-8, or in characters, with or without the combining ones. */
const MEASURES: readonly Measure[] = [
  (character) =>
    1 + [0x80, 0x800, 0x10000].filter((least) => (character.codePointAt(0) ?? 0) >= least).length,
  () => 1,
  (character) => (/\p{M}/u.test(character) ? 0 : 1),
];

function piecesOf(line: string, measure: Measure): Piece[] {
  let end = 0;
  return (line.match(/\s+|\S+/g) ?? []).flatMap((text) => {
    const start = end;
    for (const character of text) end += measure(character);
    return text.trim() ? { text, start, end } : [];
  });
}

/** Undefined unless whatever stands under a piece begins exactly where it does, and ends before the next. */
function byColumns(above: string, below: string, measure: Measure): string[][] | undefined {
  const heads = piecesOf(above, measure);
  const groups = heads.map((): string[] => []);
  let place = 0;
  for (const { text, start, end } of piecesOf(below, measure)) {
    while ((heads[place + 1]?.start ?? Infinity) <= start) place++;
    const group = groups[place];
    if (!group || (group.length === 0 && heads[place]?.start !== start)) return undefined;
    if (end > (heads[place + 1]?.start ?? Infinity)) return undefined;
    group.push(text);
  }
  return groups;
}

/** Toolbox lets a long gloss touch the next, as in `-PSTgo`. A few such are parted where the line above has a piece. */
function withTouchingParted(above: string, below: string, measure: Measure): string[][] | undefined {
  const starts = piecesOf(above, measure).map(({ start }) => start);
  const [wanted, cells] = [new Set(starts), [] as string[]];
  let width = 0;
  for (const character of below) {
    if (wanted.delete(width) || cells.length === 0) cells.push('');
    cells[cells.length - 1] += character;
    width += measure(character);
  }
  const touchingCount = cells.slice(0, -1).filter((cell) => /\S$/.test(cell)).length;
  const isSound =
    cells.length === starts.length &&
    cells.every((cell) => /^\S/.test(cell)) &&
    touchingCount <= cells.length / 4;
  return isSound ? cells.map((cell) => cell.trim().split(/\s+/)) : undefined;
}

/**
 * For each piece of the line above, the pieces that stand under it. Where an editor has spoilt the columns, the lines
 * must have as many pieces, or as many words by their hyphens. Undefined if they cannot be matched.
 */
export function alignLines(above: string, below: string): string[][] | undefined {
  const pieces = below.match(/\S+/g) ?? [];
  const count = above.match(/\S+/g)?.length ?? 0;
  const columns = MEASURES.flatMap((measure) => [byColumns(above, below, measure) ?? []]).filter(
    ({ length }) => length > 0,
  );
  const counted = [pieces.map((piece) => [piece]), groupByAffixes(pieces)].filter(
    ({ length }) => length === count,
  );
  // A gap under a piece is believed only of a line that has been padded.
  return (
    columns.find((groups) => groups.every(({ length }) => length > 0)) ??
    (/\s\s\S/.test(below) ? (columns[0] ?? counted[0]) : (counted[0] ?? columns[0])) ??
    MEASURES.map((measure) => withTouchingParted(above, below, measure)).find(Boolean)
  );
}
