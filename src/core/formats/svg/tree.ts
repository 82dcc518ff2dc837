import {
  type Arc,
  BAR_TINT,
  barOutlines,
  BASELINE_DROP_EM,
  BOX_RADIUS_PX,
  type Bracket,
  CORNER_RADIUS_PX,
  dashesOf,
  type Direction,
  edgesOf,
  type Point,
  type PrintColours,
  printColours,
  type Rect,
  runDirection,
  spanInk,
  TEXT_STYLES,
  type TextRun,
  type TokenBox,
  type TreeLayout,
} from '#core/layout';
import { type Attributes, element, escapeXml, rounded } from './markup.js';

const ARROW_LENGTH_PX = 7;
const ARROW_HALF_WIDTH_PX = 3.2;
export const PAPER = '#ffffff';

/** The elements of one tree, in painting order. */
export function treeElements(
  { boxes, arcs, guides, brackets, direction }: TreeLayout,
  monochrome: boolean | undefined,
): string[] {
  const colours = printColours(monochrome);
  const inkOf = (arc: Arc): string => (arc.isBroken ? colours.broken : colours[arc.family]);
  return [
    ...guides.map((guide) => guideElement(guide, colours)),
    ...arcs.map((arc) => arcElement(arc, inkOf(arc))),
    ...boxes.map((box) => boxElement(box, colours, direction)),
    ...brackets.map((bracket) => bracketElement(bracket, spanInk(bracket.span.hue, monochrome), direction)),
    ...arcs.map((arc) => {
      const parts = rectElement(arc.label, { fill: PAPER }) + textElement(arc.label, inkOf(arc), direction);
      return element('g', { class: 'label' }, parts);
    }),
  ];
}

function textElement(run: TextRun, ink: string, direction: Direction): string {
  const { sizePx, weight, isItalic } = TEXT_STYLES[run.role];
  const attributes = {
    x: run.x,
    y: run.y + sizePx * BASELINE_DROP_EM,
    'font-size': sizePx,
    'font-weight': weight !== 400 && weight,
    'font-style': isItalic && 'italic',
    direction: runDirection(run, direction) === 'rtl' && 'rtl',
    fill: ink,
  };
  return element('text', attributes, escapeXml(run.text));
}

function rectElement(rect: Rect, attributes: Attributes): string {
  const { left, top } = edgesOf(rect);
  return element('rect', { x: left, y: top, width: rect.width, height: rect.height, ...attributes });
}

function boxElement(box: TokenBox, colours: PrintColours, direction: Direction): string {
  const frame = rectElement(box, {
    rx: BOX_RADIUS_PX,
    fill: box.kind === 'word' ? colours.fill : PAPER,
    stroke: box.kind === 'empty' ? colours.muted : colours.border,
    'stroke-dasharray': box.kind === 'empty' && '3 3',
  });
  const texts = box.cells
    .filter(({ text }) => text !== '')
    .map((cell) => textElement(cell, colours[TEXT_STYLES[cell.role].ink], direction));
  return element(
    'g',
    { class: box.kind, 'data-id': box.id },
    (box.kind === 'echo' ? '' : frame) + texts.join(''),
  );
}

function bracketElement(bracket: Bracket, ink: string, direction: Direction): string {
  const { span, ties, label } = bracket;
  const line = { stroke: ink, 'stroke-width': 0.75, 'stroke-linejoin': 'round' };
  const parts = [
    ...barOutlines(bracket, direction).map((corners) =>
      element('path', { d: `M${corners.map(at).join('L')}Z`, fill: ink, 'fill-opacity': BAR_TINT, ...line }),
    ),
    ...ties.map((tie) => {
      const d = `M${at({ x: edgesOf(tie).left, y: tie.y })}h${rounded(tie.width)}`;
      return element('path', { d, stroke: ink, 'stroke-dasharray': '2 3' });
    }),
    textElement(label, ink, direction),
  ];
  return element('g', { class: `span ${span.layer}`, 'data-words': span.ids.join(' ') }, parts.join(''));
}

function guideElement(guide: Rect, colours: PrintColours): string {
  const d = `M${at({ x: guide.x, y: edgesOf(guide).top })}v${rounded(guide.height)}`;
  return element('path', { d, stroke: colours.border, 'stroke-dasharray': '1 3' });
}

function arcElement(arc: Arc, ink: string): string {
  const [before, tip] = arc.points.slice(-2);
  if (!before || !tip) return '';
  const neck = arc.hasArrow ? towards(tip, before, ARROW_LENGTH_PX) : tip;
  const line = element('path', {
    d: roundedPath([...arc.points.slice(0, -1), neck]),
    fill: 'none',
    stroke: ink,
    'stroke-width': 1.25,
    'stroke-dasharray': dashesOf(arc)?.join(' '),
  });
  const wings = [-1, 1].map((side) => at({ x: neck.x + side * ARROW_HALF_WIDTH_PX, y: neck.y }));
  const arrow = arc.hasArrow ? element('path', { d: `M${at(tip)}L${wings.join('L')}Z`, fill: ink }) : '';
  const names = { class: `arc ${arc.layer}`, 'data-head': arc.head, 'data-dependent': arc.dependent };
  return element('g', names, line + arrow);
}

function roundedPath(points: readonly Point[]): string {
  return points
    .map((point, place) => {
      const [before, after] = [points[place - 1], points[place + 1]];
      if (!before || !after) return `${before ? 'L' : 'M'}${at(point)}`;
      const [entry, exit] = [
        towards(point, before, CORNER_RADIUS_PX),
        towards(point, after, CORNER_RADIUS_PX),
      ];
      return `L${at(entry)}Q${at(point)} ${at(exit)}`;
    })
    .join('');
}

/** The point so far along the way to another, but never past the middle. */
function towards(from: Point, to: Point, distancePx: number): Point {
  const share = Math.min(distancePx / Math.hypot(to.x - from.x, to.y - from.y), 0.5);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function at({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}
