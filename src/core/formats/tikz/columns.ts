import { edgesOf, type Rect, type TokenBox } from '#core/layout';

/** The layout's forms are 15 px high, and LaTeX's 10 pt. */
const POINTS_PER_PX = 2 / 3;

export function points(px: number): string {
  return `${Number((px * POINTS_PER_PX).toFixed(1))}pt`;
}

/** The number, from 1, of the column in which a place lies. */
export function columnAt(x: number, columns: readonly TokenBox[]): number {
  return columns.findIndex((box) => x <= edgesOf(box).right) + 1;
}

/** The numbers of the leftmost and the rightmost column over something. */
export function columnsOver(part: Rect, columns: readonly TokenBox[]): [number, number] {
  const { left, right } = edgesOf(part);
  return [columnAt(left + 1, columns), columnAt(right - 1, columns)];
}
