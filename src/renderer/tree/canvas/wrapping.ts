import type { LayoutOptions, TreeLayout } from '../../../core/layout/index.js';
import { LEAST_READABLE_SCALE, type Size, type Zoom } from './frame.js';

type Lay = (breaks: Pick<LayoutOptions, 'wrapWidthPx' | 'lineStarts'>) => TreeLayout;

/**
 * A tree broken into lines to suit some room. The `held` breaks stay for as long as they fit. New ones are made for
 * the full size where the height allows, which leaves the lines room to grow before they must be broken again.
 */
export function wrapInto(room: Size, zoom: Zoom, lay: Lay, held: readonly number[] = [0]): TreeLayout {
  const mostWidthPx = room.width / (typeof zoom === 'number' ? zoom : LEAST_READABLE_SCALE);
  const kept = lay({ lineStarts: held });
  if (kept.width <= mostWidthPx) return kept;

  const full = typeof zoom === 'number' ? undefined : lay({ wrapWidthPx: room.width });
  if (full && full.height * LEAST_READABLE_SCALE <= room.height) return full;
  const dense = lay({ wrapWidthPx: mostWidthPx });
  if (zoom !== 'fit') return dense;
  // To be seen whole, it takes the shape of the room.
  const shapedPx = Math.sqrt((mostWidthPx * dense.height * room.width) / room.height);
  return lay({ wrapWidthPx: Math.max(mostWidthPx, shapedPx) });
}
