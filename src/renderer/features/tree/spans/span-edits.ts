import { formatCommand } from '#core/commands';
import { type ShownSpan, shownSpans } from '#core/layout';
import type { Sentence } from '#core/model';
import { run } from '#renderer/shell/run.js';
import { getSetting } from '#renderer/shell/settings.js';
import { inTurn, useWorkspace } from '#renderer/shell/workspace.js';
import { SHOWN_LAYERS } from '../settings.js';
import { currentMarking, markSpan } from './marking.js';

export function spansInView(sentence: Sentence): ShownSpan[] {
  return shownSpans(sentence, { layers: getSetting(SHOWN_LAYERS) });
}

/** A span as a command names it. */
export function spanTerms({ key, ids, entity, number }: ShownSpan): {
  layer: string;
  words: readonly string[];
  id?: string;
} {
  return { layer: key, words: ids, id: entity ?? number };
}

/** The command that removes the selected span, if there is one. */
export function spanRemoval(): string | undefined {
  const span = currentMarking()?.span;
  return span && formatCommand({ kind: 'unmark', ...spanTerms(span) });
}

/** Selects the span that an edit has left on some words; of several, one that passes the earliest of the `tests`. */
export function markSpanOn(
  layer: ShownSpan['layer'],
  ids: readonly string[],
  ...tests: ((span: ShownSpan) => boolean)[]
): void {
  const { sentence } = useWorkspace.getState();
  const found = (sentence ? spansInView(sentence) : []).filter(
    (span) => span.layer === layer && span.ids.join() === ids.join(),
  );
  const span = tests.flatMap((test) => found.filter(test))[0] ?? found[0];
  if (span) markSpan(span);
}

/** The words that a span of a layer can hold: only a mention takes empty nodes. */
export function fitting(layer: ShownSpan['layer'], ids: readonly string[]): readonly string[] {
  return layer === 'mentions' ? ids : ids.filter((id) => !id.includes('.'));
}

/** Gives the span that is selected when its turn comes other words, and keeps it selected. */
export function reshapeSpan(
  wordsOf: (sentence: Sentence, span: ShownSpan) => readonly string[],
): Promise<void> {
  let reselect: (() => void) | undefined;
  const ran = run(() => {
    const [{ sentence }, span] = [useWorkspace.getState(), currentMarking()?.span];
    if (!sentence || !span) return '';
    const ids = fitting(span.layer, wordsOf(sentence, span));
    if (ids.length === 0 || ids.join() === span.ids.join()) return '';
    reselect = () => markSpanOn(span.layer, ids, ({ label }) => label === span.label);
    return formatCommand({ kind: 'resize', ...spanTerms(span), extent: ids });
  });
  return inTurn(async () => void ((await ran) && reselect?.()));
}

/** The selected span if it is of this layer; with only a word selected, the shortest that the word is in. */
export function spanAtCursor(layer: ShownSpan['layer']): ShownSpan | undefined {
  const [{ sentence, selection }, marking] = [useWorkspace.getState(), currentMarking()];
  if (marking?.span?.layer === layer) return marking.span;
  return (sentence && !marking ? shownSpans(sentence) : [])
    .filter((span) => span.layer === layer && span.ids.includes(selection ?? ''))
    .sort((a, b) => a.ids.length - b.ids.length)[0];
}
