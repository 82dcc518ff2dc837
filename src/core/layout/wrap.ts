import { boundsOf, type Drawing, edgesOf, joinDrawings, moveDrawing } from './geometry.js';
import { layoutLine, type Material } from './line.js';

const LINE_GAP_PX = 22;
/** A line may end this early, as a share of the words that would fit, if fewer arcs are cut there. */
const LEAST_FILL = 0.65;

/** Sets a sentence in as many lines as it needs. Only a single word or token can be wider than `widthPx`. */
export function layoutWrapped(material: Material, widthPx: number): Drawing {
  const whole = layoutLine(material);
  if (widthOf(whole) <= widthPx) return whole;

  const edges = whole.boxes.slice(0, material.cards.length).map(edgesOf);
  const lines: Drawing[] = [];
  for (let start = 0, top = 0; start < edges.length;) {
    const limitPx = (edges[start]?.left ?? 0) + widthPx;
    const { line, end } = fittingLine(
      material,
      start,
      edges.filter(({ right }) => right <= limitPx).length,
      widthPx,
    );
    const bounds = boundsOf(line);
    lines.push(moveDrawing(line, ({ x, y }) => ({ x: x - bounds.left, y: y - bounds.top + top })));
    top += bounds.bottom - bounds.top + LINE_GAP_PX;
    start = end;
  }
  return joinDrawings(lines);
}

function widthOf(drawing: Drawing): number {
  const { left, right } = boundsOf(drawing);
  return right - left;
}

/** The arcs that leave a line take room of their own, so a line may have to be tried again with fewer words. */
function fittingLine(
  material: Material,
  start: number,
  limit: number,
  widthPx: number,
): { line: Drawing; end: number } {
  const end = bestBreak(material, start, Math.max(limit, start + 1));
  const line = layoutLine(material, start, end);
  const isShortest = limit <= start + 1;
  return isShortest || widthOf(line) <= widthPx
    ? { line, end }
    : fittingLine(material, start, Math.min(limit, end) - 1, widthPx);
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
