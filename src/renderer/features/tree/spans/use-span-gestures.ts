import { type DOMAttributes, type PointerEvent, type RefObject, useRef, useState } from 'react';
import type { Point, ShownSpan } from '#core/layout';
import { inTurn, useWorkspace } from '#renderer/shell/workspace.js';
import { spanTargetOf } from '../canvas/SpanTargets.js';
import { targetOf } from '../canvas/Targets.js';
import { useEdgeScrolling } from '../mouse/scrolling.js';
import { DRAG_THRESHOLD_PX } from '../mouse/use-gestures.js';
import { currentMarking, mark, type Marking, markSpan, unmark } from './marking.js';
import { reshapeSpan } from './span-edits.js';
import { idsBetween, inOrder, toggled, withEdgeAt } from './word-sets.js';

/** A press that selects words or moves an edge. */
interface Drag {
  /** The span that it changes. */
  readonly span?: ShownSpan;
  readonly wordsTo: (id: string) => readonly string[];
  readonly finish: (ids: readonly string[], last: string | undefined) => void;
  ids: readonly string[];
  last?: string;
}

/** Spans hang under their words, so a word below the pointer counts as so many times further away. */
const BELOW_WEIGHT = 4;

function nearestNode(tree: HTMLElement, { x, y }: Point): string | undefined {
  let nearest: { id: string; distance: number } | undefined;
  for (const element of tree.querySelectorAll<HTMLElement>('[data-token]')) {
    const { token: id = '' } = element.dataset;
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const distance = Math.max(left - x, x - right, 0) + Math.max((top - y) * BELOW_WEIGHT, y - bottom, 0);
    if (!id.includes('-') && distance < (nearest?.distance ?? Infinity)) nearest = { id, distance };
  }
  return nearest?.id;
}

/** Undefined for a press that is not about spans. */
function dragFrom(event: PointerEvent): Drag | undefined {
  const { sentence, selection } = useWorkspace.getState();
  const [bar, word] = [spanTargetOf(event.target), targetOf(event.target)];
  if (!sentence) return undefined;
  if (bar) {
    const { span, edge } = bar;
    void inTurn(() => markSpan(span));
    return {
      span,
      ids: span.ids,
      wordsTo: (id) => (edge ? withEdgeAt(sentence, span.ids, edge, id) : span.ids),
      finish: (ids) => void reshapeSpan(() => ids),
    };
  }
  if (!word || word.arc || word.id.includes('-') || !(event.ctrlKey || event.metaKey)) return undefined;
  // A span stays selected when it has been made, so without Shift this begins the next one and changes nothing.
  const marking = currentMarking();
  const span = event.shiftKey ? marking?.span : undefined;
  const before = marking && marking.span === span ? marking.ids : [];
  const clickedWith = marking || selection === null || selection === word.id ? before : [selection];
  const wordsTo = (id: string): string[] =>
    id === word.id
      ? toggled(sentence, clickedWith, id)
      : inOrder(sentence, [...before, ...idsBetween(sentence, word.id, id)]);
  return {
    span,
    ids: wordsTo(word.id),
    wordsTo,
    finish: (ids, last = word.id) => void (span ? reshapeSpan(() => ids) : inTurn(() => mark({ ids }, last))),
  };
}

/**
 * A click on a span, a drag of its edge, and Ctrl with a click or a drag on words. These never reach the handlers
 * of arcs. The `preview` is what a drag would select; it edits once, at its end, and Escape drops it.
 */
export function useSpanGestures(tree: RefObject<HTMLElement | null>): {
  preview?: Marking;
  handlers: DOMAttributes<HTMLElement>;
} {
  const drag = useRef<Drag>(undefined);
  const pressedAt = useRef<Point>({ x: 0, y: 0 });
  const [preview, setPreview] = useState<Marking & { pointer: Point }>();
  useEdgeScrolling(tree, preview?.pointer);
  const stop = (): void => {
    drag.current = undefined;
    setPreview(undefined);
  };

  return {
    preview,
    handlers: {
      onPointerDownCapture: (event) => {
        if (event.button !== 0) return;
        pressedAt.current = { x: event.clientX, y: event.clientY };
        drag.current = dragFrom(event);
        if (drag.current) event.stopPropagation();
        else if (targetOf(event.target)) unmark();
      },
      onPointerMoveCapture: (event) => {
        const [dragged, pointer] = [drag.current, { x: event.clientX, y: event.clientY }];
        if (!dragged) return;
        if (!(event.buttons & 1)) return stop();
        event.stopPropagation();
        const movedPx = Math.hypot(pointer.x - pressedAt.current.x, pointer.y - pressedAt.current.y);
        if (dragged.last === undefined && movedPx < DRAG_THRESHOLD_PX) return;
        const id = nearestNode(event.currentTarget, pointer);
        if (id === undefined) return;
        const ids = dragged.wordsTo(id);
        if (dragged.last === undefined && ids.join() === dragged.ids.join()) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        Object.assign(dragged, { ids, last: id });
        setPreview({ ids, span: dragged.span, pointer });
      },
      onPointerUpCapture: () => {
        drag.current?.finish(drag.current.ids, drag.current.last);
        stop();
      },
      onPointerCancelCapture: stop,
      onKeyDownCapture: ({ key }) => (key === 'Escape' ? stop() : undefined),
      onDoubleClickCapture: (event) => (event.ctrlKey || event.metaKey ? event.stopPropagation() : undefined),
    },
  };
}
