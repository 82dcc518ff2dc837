import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { TreeLayout } from '#core/layout';
import { type Frame, scrollToShow, type Size } from './frame.js';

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
