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
  /** Its place in the word, from 0, where the row is cut into morphemes. */
  readonly morpheme?: number;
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

/** A mention, an expression or a name. */
export interface ShownSpan {
  readonly layer: 'mentions' | 'expressions' | 'names';
  /** The IDs of its words and empty nodes, in order. */
  readonly ids: readonly string[];
  /** The key of MISC or the column that holds it. */
  readonly key: string;
  /** Empty if it has none. */
  readonly type: string;
  /** What a mention refers to. */
  readonly entity: string | undefined;
  /** An expression's, within its sentence. */
  readonly number: string | undefined;
  /** The bracket that is not in this sentence. */
  readonly lacks: 'start' | 'end' | undefined;
  readonly label: string;
  /** Which of the `SPAN_HUE_COUNT` colours it has. */
  readonly hue: number;
}

/** A span as drawn on one line: a bar under each run of its words. */
export interface Bracket {
  readonly span: ShownSpan;
  /** In the order of the words. */
  readonly bars: readonly Rect[];
  /** The dotted lines across the gaps between them. */
  readonly ties: readonly Rect[];
  readonly label: TextRun;
  readonly comesFromEarlier: boolean;
  readonly goesOnLater: boolean;
}

export interface Drawing {
  readonly boxes: readonly TokenBox[];
  /** In painting order: where arcs share a stem, the shorter lies on top. */
  readonly arcs: readonly Arc[];
  /** The lines that drop from the words of a top-down tree to their echoes. */
  readonly guides: readonly Rect[];
  readonly brackets: readonly Bracket[];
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
/** How much of a span's colour fills its bar. */
export const BAR_TINT = 0.11;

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

export function boundsOf({ boxes, arcs, brackets }: Drawing): Bounds {
  return around([
    ...boxes,
    ...brackets.flatMap(({ bars }) => bars),
    ...arcs.flatMap((arc) => [arc.label, ...arc.points]),
  ]);
}

export function moveDrawing(
  { boxes, arcs, guides, brackets }: Drawing,
  move: (point: Point) => Point,
): Drawing {
  const moved = <T extends Point>(part: T): T => ({ ...part, ...move(part) });
  return {
    boxes: boxes.map((box) => ({ ...moved(box), cells: box.cells.map(moved) })),
    arcs: arcs.map((arc) => ({ ...arc, points: arc.points.map(move), label: moved(arc.label) })),
    guides: guides.map(moved),
    brackets: brackets.map((bracket) => ({
      ...bracket,
      bars: bracket.bars.map(moved),
      ties: bracket.ties.map(moved),
      label: moved(bracket.label),
    })),
  };
}

export function joinDrawings(drawings: readonly Drawing[]): Drawing {
  return {
    boxes: drawings.flatMap((drawing) => drawing.boxes),
    arcs: drawings.flatMap((drawing) => drawing.arcs),
    guides: drawings.flatMap((drawing) => drawing.guides),
    brackets: drawings.flatMap((drawing) => drawing.brackets),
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
