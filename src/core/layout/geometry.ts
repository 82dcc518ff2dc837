import type { RelationFamily } from './families.js';
import type { TextRole } from './text.js';

export type Direction = 'ltr' | 'rtl';

/** In CSS pixels at 100 %, with y growing downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A rectangle, placed by its centre. */
export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

/** One line of text, centred in its rectangle. */
export interface TextRun extends Rect {
  readonly text: string;
  readonly role: TextRole;
}

/** A line of a token's box. Its `row` is `form` or one of the chosen rows. */
export interface Cell extends TextRun {
  readonly row: string;
}

/** An `echo` repeats a form on the line under a top-down tree. */
export interface TokenBox extends Rect {
  readonly id: string;
  readonly kind: 'word' | 'empty' | 'multiword' | 'echo';
  /** The form comes first. */
  readonly cells: readonly Cell[];
}

/** A dependency between two CoNLL-U IDs. */
export interface Dependency {
  readonly dependent: string;
  /** `0` for the root, `_` for a relation that has no head yet. */
  readonly head: string;
  readonly deprel: string;
  readonly layer: 'basic' | 'enhanced' | 'suggested';
  readonly family: RelationFamily;
  /** Its head does not exist, or it is part of a cycle. */
  readonly isBroken: boolean;
}

/** A dependency as drawn. One that crosses a line break is drawn in two pieces. */
export interface Arc extends Dependency {
  /** From head to dependent, turning at right angles. */
  readonly points: readonly Point[];
  /** False for the piece on the head's line. */
  readonly hasArrow: boolean;
  readonly label: TextRun;
}

export interface Drawing {
  readonly boxes: readonly TokenBox[];
  /** In painting order: where arcs share a stem, the shorter lies on top. */
  readonly arcs: readonly Arc[];
  /** The lines that drop from the words of a top-down tree to their echoes. */
  readonly guides: readonly Rect[];
}

/** Everything lies between (0, 0) and (width, height). */
export interface TreeLayout extends Drawing {
  readonly width: number;
  readonly height: number;
  readonly direction: Direction;
  /** The position in `sentence.nodes` of each line's first node. */
  readonly lineStarts: readonly number[];
}

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const CORNER_RADIUS_PX = 7;
export const BOX_RADIUS_PX = 6;

export function edgesOf({ x, y, width, height }: Rect): Bounds {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

/** The least rectangle round some points and rectangles. */
export function around(parts: readonly (Point & Partial<Rect>)[]): Bounds {
  if (parts.length === 0) return { left: 0, top: 0, right: 0, bottom: 0 };
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y, width = 0, height = 0 } of parts) {
    bounds.left = Math.min(bounds.left, x - width / 2);
    bounds.top = Math.min(bounds.top, y - height / 2);
    bounds.right = Math.max(bounds.right, x + width / 2);
    bounds.bottom = Math.max(bounds.bottom, y + height / 2);
  }
  return bounds;
}

export function boundsOf({ boxes, arcs }: Drawing): Bounds {
  return around([...boxes, ...arcs.flatMap((arc) => [arc.label, ...arc.points])]);
}

export function moveDrawing({ boxes, arcs, guides }: Drawing, move: (point: Point) => Point): Drawing {
  const moved = <T extends Point>(part: T): T => ({ ...part, ...move(part) });
  return {
    boxes: boxes.map((box) => ({ ...moved(box), cells: box.cells.map(moved) })),
    arcs: arcs.map((arc) => ({ ...arc, points: arc.points.map(move), label: moved(arc.label) })),
    guides: guides.map(moved),
  };
}

export function joinDrawings(drawings: readonly Drawing[]): Drawing {
  return {
    boxes: drawings.flatMap((drawing) => drawing.boxes),
    arcs: drawings.flatMap((drawing) => drawing.arcs),
    guides: drawings.flatMap((drawing) => drawing.guides),
  };
}

/** The greatest of some lengths or counts; 0 when there are none. */
export function greatest(values: readonly number[]): number {
  return values.reduce((a, b) => Math.max(a, b), 0);
}

/** Dashes and gaps in pixels. They tell the layers apart where there is no colour. */
export function dashesOf({ layer, isBroken }: Dependency): number[] | undefined {
  if (isBroken) return [7, 2, 2, 2];
  return { basic: undefined, enhanced: [5, 3], suggested: [2, 3] }[layer];
}
