import { type DOMAttributes, type PointerEvent, type RefObject, useEffect, useRef, useState } from 'react';
import type { Point } from '#core/layout';
import { getSetting } from '#renderer/shell/settings.js';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { type Target, targetOf } from '../canvas/Targets.js';
import { ATTACHES_BY_CLICKS, CLICK_ORDER } from '../settings.js';
import { useMarking } from '../spans/marking.js';
import { selectInTurn } from '../subject.js';
import { connect, editRow, openArc } from './mouse-edits.js';
import { scrollerIn, useEdgeScrolling } from './scrolling.js';

/** An arc in the making: from a word to the pointer, or to the word under it. */
export interface Pull {
  readonly from: string;
  readonly isFromHead: boolean;
  readonly isDragged: boolean;
  readonly to?: string;
  /** In the window. Only a drag follows it. */
  readonly pointer?: Point;
}

interface Press extends Point {
  readonly target: Target | undefined;
  hasMoved: boolean;
}

export const DRAG_THRESHOLD_PX = 5;

function isNode(target: Target | undefined): target is Target {
  return target !== undefined && !target.arc && !target.id.includes('-');
}

/** A dragged label carries its dependent, whatever the click order. */
function pullFrom(target: Target | undefined, isDragged: boolean): Pull | undefined {
  if (target?.arc?.layer === 'basic') return { from: target.id, isFromHead: false, isDragged };
  return isNode(target)
    ? { from: target.id, isFromHead: getSetting(CLICK_ORDER) === 'head-first', isDragged }
    : undefined;
}

/** Clicks, double clicks and drags in the tree. The first of two clicks is forgotten as soon as anything else happens. */
export function useGestures(tree: RefObject<HTMLElement | null>): {
  pull?: Pull;
  handlers: DOMAttributes<HTMLElement>;
} {
  const [pull, setPull] = useState<Pull>();
  const press = useRef<Press>(undefined);
  useEdgeScrolling(tree, pull?.pointer);
  useEffect(() => {
    const cancel = ({ key }: KeyboardEvent): void => {
      if (key === 'Shift') return;
      press.current = undefined;
      setPull(undefined);
    };
    addEventListener('keydown', cancel, true);
    const stop = useWorkspace.subscribe(
      (now, before) => now.sentence !== before.sentence && setPull(undefined),
    );
    const stopMarking = useMarking.subscribe(({ marking }) => marking && setPull(undefined));
    return () => {
      removeEventListener('keydown', cancel, true);
      stop();
      stopMarking();
    };
  }, []);

  const nodeUnder = ({ clientX, clientY }: PointerEvent, except: string | undefined): string | undefined => {
    const element = document.elementFromPoint(clientX, clientY);
    const target = tree.current?.contains(element) ? targetOf(element) : undefined;
    return isNode(target) && target.id !== except ? target.id : undefined;
  };

  const onPointerDown = (event: PointerEvent<HTMLElement>): void => {
    const isOnScrollBar = event.target === scrollerIn(tree.current);
    if (event.button !== 0 || isOnScrollBar) return;
    press.current = { x: event.clientX, y: event.clientY, target: targetOf(event.target), hasMoved: false };
  };

  const onPointerMove = (event: PointerEvent<HTMLElement>): void => {
    const pointer = { x: event.clientX, y: event.clientY };
    const pressed = event.buttons & 1 ? press.current : undefined;
    if (!pressed) {
      const to = pull && nodeUnder(event, pull.from);
      return pull && to !== pull.to ? setPull({ ...pull, to }) : undefined;
    }
    if (!pressed.hasMoved && Math.hypot(pointer.x - pressed.x, pointer.y - pressed.y) < DRAG_THRESHOLD_PX)
      return;
    pressed.hasMoved = true;
    event.currentTarget.setPointerCapture(event.pointerId);
    const dragged = pullFrom(pressed.target, true);
    setPull(dragged && { ...dragged, pointer, to: nodeUnder(event, dragged.from) });
    if (dragged) return;
    scrollerIn(tree.current)?.scrollBy(pressed.x - pointer.x, pressed.y - pointer.y);
    press.current = { ...pressed, ...pointer };
  };

  const onPointerUp = (event: PointerEvent): void => {
    const pressed = press.current;
    press.current = undefined;
    if (!pressed) return;
    const { target, hasMoved } = pressed;
    const started = hasMoved ? pullFrom(target, true) : pull;
    const to = started && nodeUnder(event, started.from);
    setPull(undefined);
    if (started && to !== undefined) return connect({ ...started, to }, event.shiftKey);
    if (hasMoved || !target) return;

    selectInTurn(target.id);
    if (target.arc) openArc(target.id, target.arc);
    else if (target.row === 'upos') editRow(target.row);
    else if (!started && getSetting(ATTACHES_BY_CLICKS)) setPull(pullFrom(target, false));
  };

  return {
    pull,
    handlers: {
      onPointerDown,
      onPointerMove,
      onPointerUp,
      onPointerLeave: () => setPull(undefined),
      onPointerCancel: () => setPull(undefined),
      onContextMenuCapture: () => setPull(undefined),
      onDoubleClick: (event) => {
        const target = targetOf(event.target);
        if (target && !target.arc && target.row !== 'id') editRow(target.row ?? 'form');
      },
    },
  };
}
