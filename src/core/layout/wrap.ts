import { boundsOf, type Drawing, edgesOf, joinDrawings, moveDrawing } from './geometry.js';
import { layoutLine, type Material } from './line.js';

const LINE_GAP_PX = 22;
/** A line may end this early, as a share of the words that would fit, if fewer arcs are cut there. */
const LEAST_FILL = 0.55;

/** The positions at which lines must start to be no wider than `widthPx`. Only a lone word or token can be. */
export function breakLines(material: Material, widthPx: number): number[] {
  const whole = layoutLine(material);
  if (widthOf(whole) <= widthPx) return [0];

  const edges = whole.boxes.slice(0, material.cards.length).map(edgesOf);
  const starts: number[] = [];
  for (let start = 0; start < edges.length;) {
    starts.push(start);
    const limitPx = (edges[start]?.left ?? 0) + widthPx;
    start = fittingEnd(material, start, edges.filter(({ right }) => right <= limitPx).length, widthPx);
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

/** The arcs that leave a line take room of their own, so a line may have to be tried again with fewer words. */
function fittingEnd(material: Material, start: number, limit: number, widthPx: number): number {
  const end = bestBreak(material, start, Math.max(limit, start + 1));
  const fits = limit <= start + 1 || widthOf(layoutLine(material, start, end)) <= widthPx;
  return fits ? end : fittingEnd(material, start, Math.min(limit, end) - 1, widthPx);
}

/** The position up to `limit` before which the fewest arcs are cut, and no multiword token. */
function bestBreak({ cards, links, tabs }: Material, start: number, limit: number): number {
  if (limit >= cards.length) return cards.length;
  const tabAcross = (at: number): number | undefined =>
    tabs.find((tab) => tab.first < at && at <= tab.last)?.last;
  const cuts = (at: number): number =>
    links.filter(({ from, to }) => from !== null && from < at !== to < at).length;
  let best: number | undefined;
  for (let at = limit; at > start; at--) {
    if (best !== undefined && at - start < (limit - start) * LEAST_FILL) break;
    if (tabAcross(at) === undefined && (best === undefined || cuts(at) < cuts(best))) best = at;
  }
  return best ?? (tabAcross(limit) ?? limit) + 1;
}
