import { sum } from '#core/common';
import { type Anchor, type Band, type Demand, planBand, type Route, type Span } from './band.js';
import { BAR_PADDING_PX, type BracketPlan, hangBrackets, planBrackets, type Stretch } from './brackets.js';
import { placeBox } from './cards.js';
import { type Arc, type Drawing, greatest, type Point, type TokenBox } from './geometry.js';
import { labelOf, type Link, withOtherEnd } from './links.js';
import type { MeasureText } from './text.js';

const LEVEL_HEIGHT_PX = 20;
/** Added under the first level, for the arrowheads. */
const FIRST_LEVEL_LIFT_PX = 5;
const WORD_GAP_PX = 6;
const TAB_GAP_PX = 3;
const PORT_INSET_PX = 4;
/** The label of a long arc stays this near its dependent, so that the two are on screen together. */
const LABEL_REACH_PX = 240;

/** The box of a multiword token, and the positions of its first and last words. */
export interface Tab {
  readonly box: TokenBox;
  readonly first: number;
  readonly last: number;
}

/** A sentence ready to be set in lines. Positions count its words and empty nodes, from 0. */
export interface Material {
  readonly cards: readonly TokenBox[];
  readonly tabs: readonly Tab[];
  readonly links: readonly Link[];
  readonly stretches: readonly Stretch[];
  readonly measure: MeasureText;
}

/** The columns of a line. The first and last are its margins, where arcs leave for other lines. */
interface Columns {
  readonly widths: readonly number[];
  readonly centres: readonly number[];
}

/** Sets the cards from `start` up to `end` side by side from (0, 0), with basic arcs above, and spans and enhanced arcs below. */
export function layoutLine(material: Material, start = 0, end = material.cards.length): Drawing {
  const cards = material.cards.slice(start, end);
  const columnCount = cards.length + 2;
  const columnOf = (position: number): number => Math.min(Math.max(position - start + 1, 0), columnCount - 1);
  const isMargin = (column: number | null): boolean => column === 0 || column === columnCount - 1;
  const spans = spansOf(material, columnOf, isMargin);
  const bandOf = (isEnhanced: boolean): Band =>
    planBand(
      spans.filter((span) => (span.dependency.layer === 'enhanced') === isEnhanced),
      columnCount,
    );
  const [above, below] = [bandOf(false), bandOf(true)];
  const tabs = material.tabs
    .filter((tab) => tab.first >= start && tab.first < end)
    .map((tab) => ({ ...tab, first: columnOf(tab.first), last: columnOf(Math.min(tab.last, end - 1)) }));

  const plans = planBrackets(material.stretches, start, end);

  const columns = spaceColumns(cards, tabs, plans, [above, below]);
  const cardHeight = cards[0]?.height ?? 0;
  const floors = new Array<number>(columnCount).fill(cardHeight);
  const boxes = [
    ...cards.map((card, at) => placeBox(card, columns.centres[at + 1] ?? 0, 0, columns.widths[at + 1])),
    ...tabs.map((tab) => hangTab(tab, columns, floors)),
  ];

  const brackets = hangBrackets(plans, (first, last) => sidesOf(columns, first, last), floors);

  const floor = greatest(floors);
  const xOf = ({ column, offsetPx }: Anchor): number => (columns.centres[column] ?? 0) + offsetPx;
  const rise = ({ level }: Route): number => FIRST_LEVEL_LIFT_PX + level * LEVEL_HEIGHT_PX;
  const arcs = [
    ...above.routes.map((route) =>
      drawRoute(route, -rise(route), xOf, (at) => (isMargin(at) ? undefined : 0)),
    ),
    ...below.routes.map((route) =>
      drawRoute(route, floor + rise(route), xOf, (at) => (isMargin(at) ? undefined : floors[at])),
    ),
  ];
  return { boxes, arcs, guides: [], brackets };
}

function spansOf(
  { links, measure }: Material,
  columnOf: (position: number) => number,
  isMargin: (column: number | null) => boolean,
): Span[] {
  return links.flatMap(({ dependency, text, ...link }) => {
    const [from, to] = [link.from === null ? null : columnOf(link.from), columnOf(link.to)];
    if (isMargin(to) && (from === null || isMargin(from))) return [];
    const otherEnd = isMargin(to) ? dependency.dependent : isMargin(from) ? dependency.head : undefined;
    return { dependency, from, to, label: labelOf(otherEnd ? withOtherEnd(text, otherEnd) : text, measure) };
  });
}

function spaceColumns(
  cards: readonly TokenBox[],
  tabs: readonly Tab[],
  plans: readonly BracketPlan[],
  bands: readonly Band[],
): Columns {
  const widths = [undefined, ...cards, undefined].map((card, column) => {
    const ports = greatest(bands.map((band) => band.widthsPx[column] ?? 0));
    return card ? Math.max(card.width, ports + 2 * PORT_INSET_PX) : ports;
  });
  for (const { box, first, last } of tabs) widen(widths, first, last + 1, box.width);
  for (const {
    label,
    labelled: { first, last },
  } of plans)
    widen(widths, first, last + 1, label.width + 2 * BAR_PADDING_PX - (last - first) * WORD_GAP_PX);

  // steps[i] is the distance from the centre of column i to that of the next.
  const steps = widths.slice(1).map((width, column) => (width + (widths[column] ?? 0)) / 2 + WORD_GAP_PX);
  const reach = ({ left, right }: Demand): number => right.column - left.column;
  for (const demand of bands.flatMap((band) => band.demands).sort((a, b) => reach(a) - reach(b))) {
    const { left, right, distancePx } = demand;
    widen(steps, left.column, right.column, distancePx + left.offsetPx - right.offsetPx);
  }
  let x = 0;
  return { widths, centres: [0, ...steps.map((step) => (x += step))] };
}

/** Grows the lengths from `start` up to `end` evenly until they add up to `neededPx`. */
function widen(lengths: number[], start: number, end: number, neededPx: number): void {
  const share = (neededPx - sum(lengths.slice(start, end))) / (end - start);
  for (let at = start; share > 0 && at < end; at++) lengths[at] = (lengths[at] ?? 0) + Math.ceil(share);
}

function sidesOf({ centres, widths }: Columns, first: number, last: number): [left: number, right: number] {
  return [(centres[first] ?? 0) - (widths[first] ?? 0) / 2, (centres[last] ?? 0) + (widths[last] ?? 0) / 2];
}

/** Hangs a tab under its words and lowers their `floors`, from which enhanced arcs and further tabs hang. */
function hangTab({ box, first, last }: Tab, columns: Columns, floors: number[]): TokenBox {
  const [left, right] = sidesOf(columns, first, last);
  const top = greatest(floors.slice(first, last + 1)) + TAB_GAP_PX;
  floors.fill(top + box.height, first, last + 1);
  return placeBox(box, (left + right) / 2, top, right - left);
}

/** `footY` tells where an arc meets the word of a column; a margin has none. */
function drawRoute(
  { span, start, end, slot }: Route,
  y: number,
  xOf: (anchor: Anchor) => number,
  footY: (column: number) => number | undefined,
): Arc {
  const foot = (anchor: Anchor): Point[] => {
    const wordY = footY(anchor.column);
    return wordY === undefined ? [] : [{ x: xOf(anchor), y: wordY }];
  };
  const [left, right] = [xOf(slot[0]), xOf(slot[1])];
  const reach = Math.min((right - left) / 2, LABEL_REACH_PX + span.label.width / 2);
  const lead = span.from === null ? [] : [...foot(start), { x: xOf(start), y }];
  return {
    ...span.dependency,
    points: [...lead, { x: xOf(end), y }, ...foot(end)],
    hasArrow: footY(end.column) !== undefined,
    label: { ...span.label, x: end.column < start.column ? left + reach : right - reach, y },
  };
}
