import { boundsOf, type Drawing, edgesOf, joinDrawings, moveDrawing } from './geometry.js';
import { layoutLine, type Material, type Tab } from './line.js';

const LINE_GAP_PX = 22;
/** A line may end this early, as a share of the words that would fit, if that cuts fewer arcs and spans. */
const LEAST_FILL = 0.5;
/** One more line is as bad as cutting this many arcs. */
const LINE_COST = 2.5;
/** The share of a line that words take, for guessing how many lines are still to come. */
const USUAL_FILL = 0.88;

/** The positions at which lines must start to be no wider than `widthPx`. Only a lone word or token can be. */
export function breakLines(material: Material, widthPx: number): number[] {
  const whole = layoutLine(material);
  if (widthOf(whole) <= widthPx) return [0];

  const edges = whole.boxes.slice(0, material.cards.length).map(edgesOf);
  const leftOf = (position: number): number => edges[position]?.left ?? Infinity;
  const linesFrom = (position: number): number =>
    Math.ceil(((edges.at(-1)?.right ?? 0) - leftOf(position)) / (widthPx * USUAL_FILL));

  // The arcs that leave a line take room of their own, so it may have to be tried again with fewer words.
  const endOfLine = (start: number, limit: number): number => {
    const linesAdded = (at: number): number => linesFrom(at) - linesFrom(limit);
    const end = bestBreak(material, start, Math.max(limit, start + 1), linesAdded);
    const fits = limit <= start + 1 || widthOf(layoutLine(material, start, end)) <= widthPx;
    return fits ? end : endOfLine(start, Math.min(limit, end) - 1);
  };

  const starts: number[] = [];
  for (let start = 0; start < edges.length;) {
    starts.push(start);
    start = endOfLine(start, edges.filter(({ right }) => right <= leftOf(start) + widthPx).length);
  }
  return starts;
}

/** Sets a sentence in lines, one under the other, that start at these positions. */
export function layoutLines(material: Material, starts: readonly number[]): Drawing {
  let top = 0;
  const lines = starts.map((start, place) => {
    const line = layoutLine(material, start, starts[place + 1]);
    const bounds = boundsOf(line);
    const shift = top - bounds.top;
    top += bounds.bottom - bounds.top + LINE_GAP_PX;
    return moveDrawing(line, ({ x, y }) => ({ x: x - bounds.left, y: y + shift }));
  });
  return joinDrawings(lines);
}

function widthOf(drawing: Drawing): number {
  const { left, right } = boundsOf(drawing);
  return right - left;
}

/** The position up to `limit` before which it costs least to break. No multiword token is cut. */
function bestBreak(
  { cards, links, tabs, stretches }: Material,
  start: number,
  limit: number,
  linesAdded: (at: number) => number,
): number {
  if (limit >= cards.length) return cards.length;
  const tabAcross = (at: number): Tab | undefined => tabs.find((tab) => tab.first < at && at <= tab.last);
  const costOf = (at: number): number =>
    links.filter(({ from, to }) => from !== null && from < at !== to < at).length +
    stretches.filter(({ positions }) => (positions[0] ?? at) < at && at <= (positions.at(-1) ?? 0)).length +
    linesAdded(at) * LINE_COST;
  let best: { at: number; cost: number } | undefined;
  for (let at = limit; at > start && (!best || at - start >= (limit - start) * LEAST_FILL); at--) {
    const cost = tabAcross(at) ? Infinity : costOf(at);
    if (cost < (best?.cost ?? Infinity)) best = { at, cost };
  }
  return best?.at ?? (tabAcross(limit)?.last ?? limit) + 1;
}
