import { type PointerEvent, type ReactNode, useRef } from 'react';
import { EDGES, type TimeSpan } from '#core/model';
import { commitMove, type Move } from './boundaries.js';
import styles from './strip.module.css';
import type { TierWord } from './tier-words.js';
import { placeIn } from './view.js';

/** A press that travels less is a click. */
export const DRAG_PX = 3;

interface Props {
  readonly view: TimeSpan;
  readonly words: readonly TierWord[];
  readonly selected: TierWord | undefined;
  readonly msAt: (event: PointerEvent) => number;
  /** The move so far; null once it has been stored or called off. */
  readonly onDraft: (move: Move | null) => void;
}

/** A line through signal and tiers at each edge of the current sentence's words. A drag is committed once, at its end. */
export function BoundaryLines({ view, words, selected, msAt, onDraft }: Props): ReactNode {
  const drag = useRef<{ fromX: number; offsetMs: number; move?: Move } | null>(null);
  const cancel = (): void => {
    drag.current = null;
    onDraft(null);
  };

  return words.flatMap((word) =>
    EDGES.map((edge) => {
      const ms = word.span[edge];
      if ((ms < view.beginMs || ms > view.endMs) && !drag.current) return null;
      return (
        <div
          key={`${word.id} ${edge}`}
          className={styles.boundary}
          style={{ left: placeIn(view, { beginMs: ms, endMs: ms }).left }}
          data-boundary={`${word.id} ${edge}`}
          data-selected={word === selected || undefined}
          data-corrected={word.corrected.includes(edge) || undefined}
          onPointerDown={(event) => {
            if (event.button !== 0) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            drag.current = { fromX: event.clientX, offsetMs: ms - msAt(event) };
          }}
          onPointerMove={(event) => {
            const held = drag.current;
            if (!held || (!held.move && Math.abs(event.clientX - held.fromX) < DRAG_PX)) return;
            held.move = { wordId: word.id, edge, toMs: msAt(event) + held.offsetMs, alone: event.altKey };
            onDraft(held.move);
          }}
          onPointerUp={() => {
            const move = drag.current?.move;
            drag.current = null;
            if (move) void commitMove(() => move).then(() => onDraft(null));
          }}
          onPointerCancel={cancel}
        />
      );
    }),
  );
}
