import { type RefObject, useCallback, useLayoutEffect, useRef, useState } from 'react';
import type { TreeLayout } from '#core/layout';
import { type Frame, scrollToShow, type Size } from './frame.js';

/**
 * The size of an element with its scroll bars, so that one appearing does not change the scale. It is taken again at
 * once for new `content`, whose heading may be of another height, so that no frame is painted at the old size.
 */
export function useSize(element: RefObject<HTMLElement | null>, content: unknown): Size {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const measure = useCallback(() => {
    const { offsetWidth: width = 0, offsetHeight: height = 0 } = element.current ?? {};
    setSize((old) => (old.width === width && old.height === height ? old : { width, height }));
  }, [element]);
  useLayoutEffect(measure, [measure, content]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, measure]);
  return size;
}

interface Shown {
  readonly identity: unknown;
  readonly layout: TreeLayout;
  readonly frame: Frame;
  readonly viewport: Size;
  /** The token to keep in view. */
  readonly focus: string | null;
}

/** Scrolls a new tree to its first word, keeps the middle in place through a zoom, and follows the focus. */
export function useScrolling(scroller: RefObject<HTMLElement | null>, shown: Shown): void {
  const last = useRef<Shown>(undefined);
  useLayoutEffect(() => {
    const { identity, layout, frame, viewport, focus } = shown;
    const [element, before] = [scroller.current, last.current];
    if (!element || viewport.width === 0) return;
    last.current = shown;
    const isNew = !before || before.identity !== identity;
    const isRescaled = !isNew && before.frame.scale !== frame.scale;
    const isRearranged = before?.viewport !== viewport || before.layout.height !== layout.height;
    // A word that was clicked is in view, and must not slip away under the pointer.
    const isPointedAt = element.querySelector<HTMLElement>('[data-token]:hover')?.dataset.token === focus;
    if (!isNew && !isRescaled && !isRearranged && (before.focus === focus || isPointedAt)) return;

    let scroll = isNew ? { x: 0, y: 0 } : { x: element.scrollLeft, y: element.scrollTop };
    if (isRescaled) {
      const keep = (axis: 'x' | 'y', middle: number): number =>
        ((scroll[axis] + middle - before.frame.origin[axis]) * frame.scale) / before.frame.scale +
        (frame.origin[axis] - middle);
      scroll = { x: keep('x', viewport.width / 2), y: keep('y', viewport.height / 2) };
    }
    const first = isNew ? layout.boxes[0] : undefined;
    for (const box of [first, layout.boxes.find(({ id }) => id === focus)]) {
      if (box) scroll = scrollToShow(box, frame, viewport, scroll);
    }
    element.scrollTo(scroll.x, scroll.y);
  });
}
