import { useLayoutEffect, useMemo, useRef } from 'react';
import { layoutTree, type TreeLayout, type TreeView } from '#core/layout';
import type { Sentence } from '#core/model';
import type { Ghost } from '#renderer/shell/marks.js';
import { roomIn, type Size, type Zoom } from './frame.js';
import { useMeasure } from './measure.js';
import { wrapInto } from './wrapping.js';

export interface CanvasView extends Omit<TreeView, 'wrapWidthPx'> {
  /** Breaks a long sentence into lines as wide as the canvas. */
  readonly wraps: boolean;
}

/** Where not even two lines would show, one long line is the easier to read. */
const LEAST_WRAPPING_HEIGHT_PX = 280;

interface Wanted {
  readonly sentence: Sentence;
  readonly identity: unknown;
  readonly view: Partial<CanvasView>;
  readonly ghosts: readonly Ghost[];
  readonly zoom: Zoom;
  readonly viewport: Size;
}

/** The layout in the window's font. Through edits that keep a sentence's tokens, its words stay on their lines. */
export function useTreeLayout({ sentence, identity, view, ghosts, zoom, viewport }: Wanted): TreeLayout {
  const { layout: kind, rows, enhanced, direction, layers, wraps } = view;
  const { measure } = useMeasure();
  const isWrapped = wraps === true && kind !== 'top-down' && viewport.height >= LEAST_WRAPPING_HEIGHT_PX;
  const width = isWrapped ? viewport.width : 0;
  const height = zoom === 'fit' ? viewport.height : 0;
  const breaksKey = [identity, sentence.tokens.map(({ id }) => id), rows, layers, zoom, width].join(' ');
  const held = useRef<{ key: string; lineStarts: readonly number[] }>(undefined);

  const layout = useMemo(() => {
    const options = { layout: kind, rows, enhanced, direction, layers, measure, suggestions: ghosts };
    if (width === 0) return layoutTree(sentence, options);
    const lineStarts = held.current?.key === breaksKey ? held.current.lineStarts : undefined;
    return wrapInto(
      roomIn({ width, height }),
      zoom,
      (breaks) => layoutTree(sentence, { ...options, ...breaks }),
      lineStarts,
    );
  }, [sentence, kind, rows, enhanced, direction, layers, measure, ghosts, zoom, width, height, breaksKey]);

  useLayoutEffect(() => {
    held.current = { key: breaksKey, lineStarts: layout.lineStarts };
  });
  return layout;
}
