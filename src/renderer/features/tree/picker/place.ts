import { clamp } from '#core/common';
import type { Bounds, Point } from '#core/layout';
import type { Size } from '../canvas/frame.js';

const GAP_PX = 8;
/** The field and three choices. */
const LEAST_HEIGHT_PX = 150;

export interface Placement extends Point {
  readonly maxHeight: number;
}

/**
 * Where a picker goes in the window so that it leaves a stretch of the tree uncovered: under it, or where there is
 * too little room beside it, or else above. `x` is the place that it should point at.
 */
export function placeClear(clear: Bounds, x: number, picker: Size, window: Size): Placement {
  const left = clamp(x - picker.width / 2, GAP_PX, window.width - picker.width - GAP_PX);
  const below = window.height - clear.bottom - 2 * GAP_PX;
  if (below >= Math.min(picker.height, LEAST_HEIGHT_PX))
    return { x: left, y: clear.bottom + GAP_PX, maxHeight: below };

  const sides = [clear.right + GAP_PX, clear.left - GAP_PX - picker.width];
  const side = sides.find((start) => start >= GAP_PX && start + picker.width <= window.width - GAP_PX);
  const floor = side === undefined ? clear.top - GAP_PX : window.height - GAP_PX;
  return { x: side ?? left, y: Math.max(GAP_PX, floor - picker.height), maxHeight: floor - GAP_PX };
}
