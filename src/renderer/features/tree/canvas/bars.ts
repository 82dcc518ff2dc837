import { BAR_TINT, barOutlines, type Bracket, edgesOf, type Point } from '#core/layout';
import { isSameSpan } from '../spans/marking.js';
import type { Scene } from './scene.js';

const CORNER_PX = 3;

/** Paints the bars of a span, and leaves the fill that its label is to have. Mentions of the selected entity stand out. */
export function paintBars(context: CanvasRenderingContext2D, bracket: Bracket, scene: Scene): void {
  const { span, ties } = bracket;
  const selected = scene.marking?.span;
  const isSelected = isSameSpan(span, selected);
  const isCoreferent = span.entity !== undefined && span.entity === selected?.entity;
  const ink = scene.colour(`span-${span.hue}`);

  context.save();
  context.fillStyle = context.strokeStyle = ink;
  context.beginPath();
  for (const corners of barOutlines(bracket, scene.layout.direction)) trace(context, corners);
  context.globalAlpha = isSelected ? 1 : BAR_TINT;
  context.fill();
  context.globalAlpha = isCoreferent ? 1 : 0.6;
  context.lineWidth = isCoreferent ? 1.75 : 0.75;
  context.stroke();

  context.beginPath();
  for (const tie of ties) {
    context.moveTo(edgesOf(tie).left, tie.y);
    context.lineTo(edgesOf(tie).right, tie.y);
  }
  context.globalAlpha = context.lineWidth = 1;
  context.setLineDash([2, 3]);
  context.stroke();
  context.restore();
  context.fillStyle = isSelected ? scene.colour('canvas') : ink;
}

function trace(context: CanvasRenderingContext2D, corners: readonly Point[]): void {
  const [first, second] = corners;
  if (!first || !second) return;
  context.moveTo((first.x + second.x) / 2, first.y);
  [...corners.slice(1), first].forEach((corner, place, all) => {
    const next = all[place + 1] ?? second;
    context.arcTo(corner.x, corner.y, next.x, next.y, CORNER_PX);
  });
  context.closePath();
}
