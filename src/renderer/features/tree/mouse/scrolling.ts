import { type RefObject, useEffect } from 'react';
import { clamp } from '#core/common';
import type { Point } from '#core/layout';
import { zoomBy } from '../settings.js';

const EDGE_PX = 28;
const MOST_SPEED_PX = 24;
/** The turn of the wheel that doubles the scale. */
const DOUBLING_PX = 400;

export function scrollerIn(tree: HTMLElement | null): HTMLElement | null | undefined {
  return tree?.querySelector<HTMLElement>('[data-tree-canvas] > [role="listbox"]');
}

/** Scrolls for as long as a dragging pointer is near an edge, so that an arc can reach a word out of sight. */
export function useEdgeScrolling(tree: RefObject<HTMLElement | null>, pointer: Point | undefined): void {
  useEffect(() => {
    const scroller = scrollerIn(tree.current);
    if (!scroller || !pointer) return;
    const { left, right, top, bottom } = scroller.getBoundingClientRect();
    const speed = (at: number, least: number, most: number): number =>
      clamp((at - clamp(at, least + EDGE_PX, most - EDGE_PX)) / 2, -MOST_SPEED_PX, MOST_SPEED_PX);
    const [dx, dy] = [speed(pointer.x, left, right), speed(pointer.y, top, bottom)];
    if (dx === 0 && dy === 0) return;
    let frame = requestAnimationFrame(function step() {
      scroller.scrollBy(dx, dy);
      frame = requestAnimationFrame(step);
    });
    return () => cancelAnimationFrame(frame);
  }, [tree, pointer]);
}

/** With Ctrl, or as a pinch, the wheel zooms. Alone it runs along a tree that is wide but not tall. */
export function useWheel(tree: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = tree.current;
    const onWheel = (event: WheelEvent): void => {
      const scroller = scrollerIn(element);
      if (event.ctrlKey || event.metaKey) {
        event.preventDefault();
        zoomBy(2 ** (-event.deltaY / DOUBLING_PX));
      } else if (
        scroller &&
        event.deltaX === 0 &&
        !event.shiftKey &&
        scroller.scrollHeight <= scroller.clientHeight
      ) {
        scroller.scrollBy(event.deltaY, 0);
      }
    };
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  }, [tree]);
}
