import { type Bracket, type Direction, edgesOf, type Point } from './geometry.js';

const POINT_PX = 5;

/** The corners of each bar of a span. An end is pointed where the span goes on, on another line. */
export function barOutlines(
  { bars, comesFromEarlier, goesOnLater }: Bracket,
  direction: Direction,
): Point[][] {
  return bars.map((bar, place) => {
    const { left, top, right, bottom } = edgesOf(bar);
    const ends = [comesFromEarlier && place === 0, goesOnLater && place === bars.length - 1];
    const [isLeftOpen, isRightOpen] = direction === 'rtl' ? ends.reverse() : ends;
    const [from, to] = [left + (isLeftOpen ? POINT_PX : 0), right - (isRightOpen ? POINT_PX : 0)];
    return [
      { x: from, y: top },
      { x: to, y: top },
      ...(isRightOpen ? [{ x: right, y: bar.y }] : []),
      { x: to, y: bottom },
      { x: from, y: bottom },
      ...(isLeftOpen ? [{ x: left, y: bar.y }] : []),
    ];
  });
}
