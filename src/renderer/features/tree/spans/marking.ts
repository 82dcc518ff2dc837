import { create } from 'zustand';
import type { ShownSpan } from '#core/layout';
import { select, useWorkspace } from '#renderer/shell/workspace.js';

/** Several selected words: those of a span, or those to make one of. The workspace's selection is a cursor among them. */
export interface Marking {
  /** In the order of the sentence. */
  readonly ids: readonly string[];
  readonly span?: ShownSpan;
  /** While a run of words is being extended: where it began, and what was selected before it. */
  readonly run?: { readonly anchor: string; readonly before: readonly string[] };
}

/** It lasts until the sentence or the selected word changes by other means than `mark`. */
export const useMarking = create<{ marking: Marking | null }>(() => ({ marking: null }));

useWorkspace.subscribe((now, before) => {
  if (now.sentence !== before.sentence || now.selection !== before.selection) unmark();
});

export function currentMarking(): Marking | null {
  return useMarking.getState().marking;
}

export function mark(marking: Marking, cursor = marking.ids[0]): void {
  if (cursor !== undefined) select(cursor);
  useMarking.setState({ marking: marking.ids.length > 0 ? marking : null });
}

/** The selected word stays, if it is one of the span's. */
export function markSpan(span: ShownSpan): void {
  const { selection } = useWorkspace.getState();
  mark(
    { ids: span.ids, span },
    span.ids.find((id) => id === selection),
  );
}

export function unmark(): void {
  if (currentMarking()) useMarking.setState({ marking: null });
}

export function isSameSpan(a: ShownSpan, b: ShownSpan | undefined): boolean {
  return a.layer === b?.layer && a.label === b.label && a.ids.join() === b.ids.join();
}
