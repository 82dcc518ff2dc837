import type { LayoutOptions, TreeLayout } from '#core/layout';
import { LEAST_READABLE_SCALE, type Size, type Zoom } from './frame.js';

type Lay = (breaks: Pick<LayoutOptions, 'wrapWidthPx' | 'lineStarts'>) => TreeLayout;

/** Lines are broken for a scale above the least, which leaves them room to grow before they must be broken again. */
const BREAKING_SCALE = 0.88;

/** A tree broken into lines to suit some room, whose height only matters to `fit`. The `held` breaks stay while they fit. */
export function wrapInto(room: Size, zoom: Zoom, lay: Lay, held: readonly number[] = [0]): TreeLayout {
  const widthAt = (scale: number): number => room.width / (typeof zoom === 'number' ? zoom : scale);
  const kept = lay({ lineStarts: held });
  if (kept.width <= widthAt(LEAST_READABLE_SCALE)) return kept;

  const wrapped = lay({ wrapWidthPx: widthAt(BREAKING_SCALE) });
  if (zoom !== 'fit') return wrapped;
  // To be seen whole, it takes the shape of the room.
  const shapedPx = Math.sqrt((wrapped.width * wrapped.height * room.width) / room.height);
  return shapedPx > wrapped.width ? lay({ wrapWidthPx: shapedPx }) : wrapped;
}
