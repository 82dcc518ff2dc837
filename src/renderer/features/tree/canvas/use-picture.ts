import { type RefObject, useLayoutEffect, useRef } from 'react';
import type { Frame, Size } from './frame.js';
import { Graph } from './graph.js';
import type { Scene } from './scene.js';

/** A canvas is made a little too large and may stay so, as a new bitmap costs as much as a new picture. */
const SPARE_PX = 64;

interface Parts {
  readonly container: RefObject<HTMLElement | null>;
  readonly canvas: RefObject<HTMLCanvasElement | null>;
  readonly scroller: RefObject<HTMLElement | null>;
}

/** Paints a scene at the next frame after it, its frame or the scroll position has changed, and at no other time. */
export function usePicture(
  { container, canvas, scroller }: Parts,
  scene: Scene,
  frame: Frame,
  viewport: Size,
): void {
  const graph = useRef<Graph>(undefined);
  useLayoutEffect(() => {
    if (container.current) graph.current = new Graph(container.current);
    return () => graph.current?.destroy();
  }, [container]);
  useLayoutEffect(() => graph.current?.show(scene), [scene]);

  const {
    scale,
    origin: { x, y },
  } = frame;
  useLayoutEffect(() => {
    const element = scroller.current;
    let request = 0;
    const paint = (): void => {
      if (!canvas.current || !element) return;
      fitCanvas(canvas.current, viewport);
      const [left, top] = [x - element.scrollLeft, y - element.scrollTop].map((at) =>
        Math.round(at * devicePixelRatio),
      );
      graph.current?.paint(canvas.current, scale * devicePixelRatio, { x: left ?? 0, y: top ?? 0 });
    };
    const schedule = (): void => {
      cancelAnimationFrame(request);
      request = requestAnimationFrame(paint);
    };
    schedule();
    element?.addEventListener('scroll', schedule);
    // The window may have gone to a screen of another density.
    addEventListener('resize', schedule);
    return () => {
      cancelAnimationFrame(request);
      element?.removeEventListener('scroll', schedule);
      removeEventListener('resize', schedule);
    };
  }, [canvas, scroller, scene, scale, x, y, viewport]);
}

function fitCanvas(canvas: HTMLCanvasElement, viewport: Size): void {
  for (const side of ['width', 'height'] as const) {
    const neededPx = Math.ceil(viewport[side] * devicePixelRatio);
    const sparePx = canvas[side] - neededPx;
    if (sparePx < 0 || sparePx > 4 * SPARE_PX) canvas[side] = neededPx + SPARE_PX;
    canvas.style[side] = `${canvas[side] / devicePixelRatio}px`;
  }
}
