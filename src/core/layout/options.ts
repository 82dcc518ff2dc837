import { UserError } from '#core/common';
import type { MeasureText } from './text.js';

export const LAYOUTS = ['arcs', 'top-down'] as const;
export const ENHANCED_VIEWS = ['differing', 'all', 'none'] as const;
export const DIRECTIONS = ['auto', 'ltr', 'rtl'] as const;
export const LAYERS = ['mentions', 'expressions', 'names', 'glosses'] as const;
export type Layer = (typeof LAYERS)[number];
/** Glosses are rows, and a figure has only the rows that it is asked for. */
export const DEFAULT_LAYERS: readonly Layer[] = ['mentions', 'expressions', 'names'];
export const FIELD_ROWS: readonly string[] = ['lemma', 'upos', 'xpos', 'feats', 'id'];
export const DEFAULT_ROWS: readonly string[] = ['upos'];

/** What the reader of a tree chooses. */
export interface TreeView {
  readonly layout: (typeof LAYOUTS)[number];
  /** What stands under each form: one of `FIELD_ROWS`, `feats:NAME`, `misc:KEY` or `column:NAME`. */
  readonly rows: readonly string[];
  /** `differing` leaves out the enhanced edges that only repeat a basic one. */
  readonly enhanced: (typeof ENHANCED_VIEWS)[number];
  readonly direction: (typeof DIRECTIONS)[number];
  /** What is drawn beside the tree, where a sentence has it. By default all but `glosses`. */
  readonly layers?: readonly Layer[];
  /** Breaks the line of an arc layout so that it is no wider than this. */
  readonly wrapWidthPx?: number;
}

/** Annotation that is proposed for a word and not yet made. Confidences are from 0 to 1. */
export interface Suggestion {
  readonly id: string;
  readonly tag?: { readonly upos: string; readonly confidence?: number };
  readonly arc?: { readonly head: string; readonly deprel: string; readonly confidence?: number };
}

export interface LayoutOptions extends Partial<TreeView> {
  /** By default widths are estimated. */
  readonly measure?: MeasureText;
  readonly suggestions?: readonly Suggestion[];
  /** Those of an earlier layout of the same nodes, in place of `wrapWidthPx`: an edit then moves no word to another line. */
  readonly lineStarts?: readonly number[];
}

export interface FigureOptions extends Omit<LayoutOptions, 'suggestions'> {
  readonly monochrome?: boolean;
}

/** Reads a list such as `lemma,upos,misc:Gloss`. */
export function readRows(list: string): string[] {
  const rows = list.split(',').flatMap((row) => row.trim() || []);
  const unknown = rows.find((row) => !FIELD_ROWS.includes(row) && !/^(feats|misc|column):./.test(row));
  if (unknown === undefined) return rows;
  throw new UserError(
    'There is no row "{{row}}". Choose from lemma, upos, xpos, feats, id, feats:NAME, misc:KEY and column:NAME.',
    { row: unknown },
  );
}

/** Reads a list such as `mentions,glosses`, or `all`, or `none`. */
export function readLayers(list: string): Layer[] {
  if (list.trim() === 'all') return [...LAYERS];
  const names = list.trim() === 'none' ? [] : list.split(',').flatMap((name) => name.trim() || []);
  const unknown = names.find((name) => !LAYERS.some((layer) => layer === name));
  if (unknown === undefined) return LAYERS.filter((layer) => names.includes(layer));
  throw new UserError(
    'There is no layer "{{layer}}". Choose from mentions, expressions, names and glosses, or write all or none.',
    { layer: unknown },
  );
}
