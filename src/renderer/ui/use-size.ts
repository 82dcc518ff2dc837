import { type RefObject, useCallback, useLayoutEffect, useState } from 'react';

/**
 * The size of an element with its scroll bars, so that one appearing does not change the scale. It is taken again at
 * once for new `content`, whose heading may be of another height, so that no frame is painted at the old size.
 */
export function useSize(
  element: RefObject<HTMLElement | null>,
  content?: unknown,
): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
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
