import { sum } from '#core/common';
import type { Node } from '#core/model';
import { textDirection } from './direction.js';
import type { Cell, Direction } from './geometry.js';
import type { MeasureText } from './text.js';
import { textRun } from './text-run.js';

const MORPHEME_GAP_PX = 3;

/** The rows of an interlinear text, in their order under the form: morphemes, their glosses, the word's gloss. */
export const INTERLINEAR_ROWS = {
  'misc:MSeg': 'morpheme',
  'misc:MGloss': 'gloss',
  'misc:Gloss': 'gloss',
} as const;
type InterlinearRow = keyof typeof INTERLINEAR_ROWS;

export function isInterlinear(row: string): row is InterlinearRow {
  return Object.hasOwn(INTERLINEAR_ROWS, row);
}

/** Cuts before each `-` of an affix, `=` of a clitic and `~` of a reduplication that stands between two parts. */
export function morphemesOf(value: string): string[] {
  return value.split(/(?<=[^-=~])(?=[-=~][^-=~])/);
}

export function interlinearValue(node: Node, row: InterlinearRow): string {
  return node.miscValue(row.slice('misc:'.length)) ?? '';
}

/**
 * A word's cells in one of those rows, round (0, 0). Where it has as many glosses as morphemes, each gloss starts
 * under its morpheme. They run the way of the morphemes' script, which need not be the way of the `tree`.
 */
export function interlinearCells(
  node: Node,
  row: InterlinearRow,
  tree: Direction,
  measure: MeasureText,
): Cell[] {
  const [morphemes, glosses] = [interlinearValue(node, 'misc:MSeg'), interlinearValue(node, 'misc:MGloss')];
  const count = morphemesOf(morphemes).length;
  const cellOf = (text: string, of: InterlinearRow): Cell => ({
    ...textRun(text, INTERLINEAR_ROWS[of], measure),
    row: of,
  });
  if (row === 'misc:Gloss' || count === 1 || morphemesOf(glosses).length !== count)
    return [cellOf(interlinearValue(node, row), row)];

  const way = textDirection(morphemes) ?? tree;
  // The sign of a boundary stays on the side of the morpheme before it, in whichever script a part is.
  const facing = (part: string, place: number): string =>
    place === 0 || (textDirection(part) ?? 'ltr') === way ? part : part.slice(1) + part.charAt(0);
  const cellsOf = (value: string, of: InterlinearRow): Cell[] =>
    morphemesOf(value).map((part, place) => cellOf(facing(part, place), of));
  const [upper, lower] = [cellsOf(morphemes, 'misc:MSeg'), cellsOf(glosses, 'misc:MGloss')];
  const steps = upper.map(({ width }, place) => Math.max(width, lower[place]?.width ?? 0) + MORPHEME_GAP_PX);
  const start = (MORPHEME_GAP_PX - sum(steps)) / 2;
  return (row === 'misc:MSeg' ? upper : lower).map((cell, morpheme) => ({
    ...cell,
    morpheme,
    x: (start + sum(steps.slice(0, morpheme)) + cell.width / 2) * (way === tree ? 1 : -1),
  }));
}
