import { clamp } from '#core/common';
import { edgesOf, type Point, type Rect, type TreeLayout } from '#core/layout';

/** A scale; or `auto`, which shrinks a large tree only while its text stays easy to read; or `fit`, which shows all. */
export type Zoom = number | 'auto' | 'fit';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** How a tree lies in a scrolling area of this size: at what scale, and where its top left corner is. */
export interface Frame extends Size {
  readonly scale: number;
  readonly origin: Point;
}

const PADDING_PX = 20;
export const LEAST_READABLE_SCALE = 0.8;
const MOST_FITTED_SCALE = 1.5;
/** Where a single line of words stands while there is room, as a share of the height: arcs then come and go without moving them. */
const WORD_LINE = 0.55;
/** How much is shown round what is scrolled into view. */
const CONTEXT_PX = { x: 160, y: 70 };

/** The part of a viewport that a tree may fill. */
export function roomIn({ width, height }: Size): Size {
  return { width: width - 2 * PADDING_PX, height: height - 2 * PADDING_PX };
}

export function frameOf(layout: TreeLayout, viewport: Size, zoom: Zoom): Frame {
  const room = roomIn(viewport);
  const fitting = Math.min(room.width / (layout.width || 1), room.height / (layout.height || 1));
  const scales = {
    auto: clamp(fitting, LEAST_READABLE_SCALE, 1),
    fit: clamp(fitting, 0.01, MOST_FITTED_SCALE),
  };
  const scale = typeof zoom === 'number' ? zoom : scales[zoom];
  const [width, height] = [layout.width * scale, layout.height * scale];

  const tops = new Set(layout.boxes.filter(({ kind }) => kind === 'word').map((box) => edgesOf(box).top));
  const [lineY = 0] = tops;
  const wanted =
    tops.size === 1 ? viewport.height * WORD_LINE - lineY * scale : (viewport.height - height) / 2;
  const y = clamp(wanted, PADDING_PX, viewport.height - PADDING_PX - height);
  return {
    scale,
    origin: { x: Math.round(Math.max(PADDING_PX, (viewport.width - width) / 2)), y: Math.round(y) },
    width: Math.floor(width + 2 * PADDING_PX),
    height: Math.floor(height + 2 * PADDING_PX),
  };
}

/** The least scrolling that brings a part of the tree into view with its surroundings. */
export function scrollToShow(part: Rect, { scale, origin }: Frame, viewport: Size, scroll: Point): Point {
  const along = (axis: 'x' | 'y', length: number, room: number): number => {
    const centre = origin[axis] + part[axis] * scale;
    const reach = Math.min((length * scale) / 2 + CONTEXT_PX[axis], room / 2);
    return clamp(scroll[axis], centre + reach - room, centre - reach);
  };
  return { x: along('x', part.width, viewport.width), y: along('y', part.height, viewport.height) };
}
