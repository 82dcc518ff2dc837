import { BAR_TINT, type Bracket, spanInk, type TokenBox, type TreeLayout } from '#core/layout';
import { columnsOver, points } from './columns.js';
import { escapeTex } from './escape.js';

const HALF_HEIGHT = '4.3pt';

/**
 * The spans of a figure: blank `rows` to follow `rowCount` others in its `deptext`, which keep each column as wide
 * as the labels need, and the `lines` that draw on those rows.
 */
export function spanParts(
  { brackets, direction }: TreeLayout,
  columns: readonly TokenBox[],
  rowCount: number,
  monochrome: boolean | undefined,
): { rows: string[]; lines: string[] } {
  const levels = [...new Set(brackets.map(({ label }) => label.y))].sort((a, b) => a - b);
  const hues = [...new Set(brackets.map(({ span }) => span.hue))];
  const blank = columns.map(({ width }) => `\\makebox[${points(width)}]{\\rule{0pt}{8pt}}`).join(' \\& ');

  const draw = ({ span, bars, label }: Bracket): string[] => {
    const ink = `span${span.hue}`;
    const row = rowCount + levels.indexOf(label.y) + 1;
    const side = (column: number, name: string): string => `\\wordref{${row}}{${column}}.${name}`;
    const runs = bars.map((bar) => columnsOver(bar, columns)).sort(([a], [b]) => a - b);
    const [anchor, place] = direction === 'rtl' ? ['east', 1] : ['west', 0];
    const labelled = side(columnsOver(label, columns)[place] ?? 1, anchor);
    return [
      ...runs.flatMap(([first, last], at) => {
        const corners = `([yshift=-${HALF_HEIGHT}]${side(first, 'west')}) rectangle ([yshift=${HALF_HEIGHT}]${side(last, 'east')})`;
        const next = runs[at + 1];
        return [
          `\\draw[${ink}, fill=${ink}!${Math.round(BAR_TINT * 100)}] ${corners};`,
          ...(next ? [`\\draw[${ink}, dotted] (${side(last, 'east')}) -- (${side(next[0], 'west')});`] : []),
        ];
      }),
      `\\node[anchor=${anchor}, text=${ink}, font=\\scriptsize] at (${labelled}) {${escapeTex(label.text)}};`,
    ];
  };
  return {
    rows: levels.map(() => blank),
    lines: [
      ...hues.map(
        (hue) => `\\definecolor{span${hue}}{HTML}{${spanInk(hue, monochrome).slice(1).toUpperCase()}}`,
      ),
      ...brackets.flatMap(draw),
    ],
  };
}
