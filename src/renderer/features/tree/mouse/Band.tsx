import { type ReactNode, type RefObject, useId, useRef } from 'react';
import type { Point } from '#core/layout';
import { ROOT } from '#core/model';
import { tokenElement } from '../token-element.js';
import styles from '../tree.module.css';
import { useTracking } from '../use-tracking.js';
import type { Pull } from './use-gestures.js';

const LEAST_LIFT_PX = 34;
const MOST_LIFT_PX = 130;

/** The arc that would be made, drawn over the tree without moving anything in it. */
export function Band({ pull, tree }: { pull: Pull; tree: RefObject<HTMLElement | null> }): ReactNode {
  const path = useRef<SVGPathElement>(null);
  const arrowId = useId();
  useTracking(tree, () => path.current?.setAttribute('d', curveOf(pull, tree.current)));

  return (
    <svg className={styles.band} aria-hidden>
      <marker id={arrowId} viewBox="0 0 8 8" refX="7" refY="4" markerWidth="5" markerHeight="5" orient="auto">
        <path d="M0 0L8 4L0 8Z" />
      </marker>
      <path ref={path} markerEnd={`url(#${CSS.escape(arrowId)})`} />
    </svg>
  );
}

function curveOf({ from, to, isFromHead, pointer }: Pull, tree: HTMLElement | null): string {
  const corner = tree?.getBoundingClientRect() ?? { x: 0, y: 0 };
  const footOf = (id: string | undefined): Point | undefined => {
    const box = tokenElement(tree, id)?.getBoundingClientRect();
    return box && { x: box.x + box.width / 2, y: id === ROOT.id ? box.bottom : box.top };
  };
  const [fixed, free] = [footOf(from), footOf(to) ?? pointer];
  if (!fixed || !free) return '';

  const lift = Math.min(LEAST_LIFT_PX + Math.abs(free.x - fixed.x) / 5, MOST_LIFT_PX);
  const freeLift = to === undefined ? lift / 2 : to === ROOT.id ? -LEAST_LIFT_PX : lift;
  const points = [fixed, { ...fixed, y: fixed.y - lift }, { ...free, y: free.y - freeLift }, free];
  const [start, ...rest] = (isFromHead && to !== ROOT.id ? points : points.reverse()).map(
    ({ x, y }) => `${x - corner.x} ${y - corner.y}`,
  );
  return `M${start}C${rest.join(' ')}`;
}
