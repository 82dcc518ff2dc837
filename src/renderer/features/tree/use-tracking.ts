import { type RefObject, useLayoutEffect } from 'react';

/** Keeps something in place over a tree: `follow` runs after each render, and whenever the tree scrolls. */
export function useTracking(tree: RefObject<HTMLElement | null>, follow: () => void): void {
  useLayoutEffect(() => {
    const element = tree.current;
    follow();
    element?.addEventListener('scroll', follow, true);
    return () => element?.removeEventListener('scroll', follow, true);
  });
}
