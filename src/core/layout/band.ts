import { sum } from '#core/common';
import { type Dependency, greatest, type TextRun } from './geometry.js';

const PORT_PITCH_PX = 9;
/** Between a label and the upright lines on either side of it. */
const LABEL_CLEARANCE_PX = 6;

/** A dependency between the columns of one line. */
export interface Span {
  readonly dependency: Dependency;
  readonly from: number | null;
  readonly to: number;
  readonly label: TextRun;
}

/** A place along the line, measured from the centre of a column. */
export interface Anchor {
  readonly column: number;
  offsetPx: number;
}

/** Two places that must be at least so far apart. */
export interface Demand {
  readonly left: Anchor;
  readonly right: Anchor;
  readonly distancePx: number;
}

export interface Route {
  readonly span: Span;
  /** From 1, nearest the words. */
  readonly level: number;
  readonly start: Anchor;
  readonly end: Anchor;
  /** The label is centred between these. */
  readonly slot: readonly [Anchor, Anchor];
}

/** The arcs on one side of a line of words, before the words have their places. */
export interface Band {
  /** Highest first. */
  readonly routes: readonly Route[];
  /** What each column needs for the arcs that meet it. */
  readonly widthsPx: readonly number[];
  readonly demands: readonly Demand[];
}

/** Where arcs meet a word. Those that leave it, or reach it, on the same side share one stem. */
interface Port extends Anchor {
  readonly side: number;
  readonly role: 'head' | 'dependent';
  readonly labelWidthPx: number;
  level: number;
}

/** Stacks arcs so that short ones lie under long ones, and finds each label a stretch that no other arc crosses. */
export function planBand(spans: readonly Span[], columnCount: number): Band {
  const columns = Array.from({ length: columnCount }, (): Port[] => []);
  const portAt = (column: number, side: number, role: Port['role'], level: number, span: Span): Port => {
    const ports = columns[column] ?? [];
    let port = ports.find((other) => side !== 0 && other.side === side && other.role === role);
    if (!port)
      ports.push((port = { column, side, role, level, offsetPx: 0, labelWidthPx: span.label.width }));
    port.level = Math.max(port.level, level);
    return port;
  };
  const legs = stack(spans, columnCount).map(({ span, level }) => {
    const side = span.from === null ? 0 : Math.sign(span.from - span.to);
    const end = portAt(span.to, side, 'dependent', level, span);
    return {
      span,
      level,
      end,
      start: span.from === null ? end : portAt(span.from, -side, 'head', level, span),
    };
  });

  const widthsPx = columns.map(spreadPorts);
  const ports = columns.flat();
  const routes = legs.map((leg) => ({ ...leg, slot: widestSlot(ports, leg.start, leg.end, leg.level) }));
  return { routes: routes.reverse(), widthsPx, demands: [...labelDemands(routes), ...stubDemands(ports)] };
}

function stack(spans: readonly Span[], columnCount: number): { span: Span; level: number }[] {
  const length = ({ from, to }: Span): number => (from === null ? columnCount : Math.abs(from - to));
  const levelOverGap = new Array<number>(columnCount).fill(0);
  return [...spans]
    .sort((a, b) => length(a) - length(b))
    .map((span) => {
      if (span.from === null) return { span, level: greatest(levelOverGap) + 1 };
      const [first, last] = [Math.min(span.from, span.to), Math.max(span.from, span.to)];
      const level = greatest(levelOverGap.slice(first, last)) + 1;
      levelOverGap.fill(level, first, last);
      return { span, level };
    });
}

/** Orders a column's ports with the lowest outermost, so that nested arcs do not cross. Gives their width. */
function spreadPorts(ports: Port[]): number {
  ports.sort((a, b) => a.side - b.side || a.side * (b.level - a.level));
  const hasRivalStubs = ports.filter((port) => port.side === 0).length > 1;
  const widthOf = (port: Port): number =>
    hasRivalStubs && port.side === 0 ? port.labelWidthPx : PORT_PITCH_PX;
  const width = sum(ports.map(widthOf));
  let left = -width / 2;
  for (const port of ports) {
    port.offsetPx = left + widthOf(port) / 2;
    left += widthOf(port);
  }
  return width;
}

function widestSlot(ports: readonly Port[], start: Port, end: Port, level: number): [Port, Port] {
  const ends = [ports.indexOf(start), ports.indexOf(end)];
  const posts = ports.slice(Math.min(...ends), Math.max(...ends) + 1).filter((port) => port.level >= level);
  const slots = posts.map((post, place): [Port, Port] => [posts[place - 1] ?? post, post]);
  return slots.reduce((a, b) => (b[1].column - b[0].column >= a[1].column - a[0].column ? b : a));
}

function labelDemands(routes: readonly Route[]): Demand[] {
  return routes
    .filter(({ span }) => span.from !== null)
    .map(({ span, slot: [left, right] }) => ({
      left,
      right,
      distancePx: span.label.width + 2 * LABEL_CLEARANCE_PX,
    }));
}

/** Arcs that come straight from outside carry their labels side by side, on the top level. */
function stubDemands(ports: readonly Port[]): Demand[] {
  const stubs = ports.filter((port) => port.side === 0);
  return stubs.flatMap((right, place) => {
    const left = stubs[place - 1];
    if (!left || left.column === right.column) return [];
    return { left, right, distancePx: (left.labelWidthPx + right.labelWidthPx) / 2 + LABEL_CLEARANCE_PX };
  });
}
