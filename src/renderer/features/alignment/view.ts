import { clamp } from '#core/common';
import { lengthMs, sentenceSpan, type TimeSpan } from '#core/model';
import { useWorkspace } from '#renderer/shell/workspace.js';
import { selectedSpan, useAudio, widened } from './state.js';

const VIEW_MS = { least: 100, most: 60_000 };
const SENTENCE_MARGIN_MS = 300;
const WORD_MARGIN_MS = 400;

let viewBeforeZoom: TimeSpan | undefined;

export function setView(wanted: TimeSpan): void {
  const { extentMs } = useAudio.getState();
  const viewMs = clamp(lengthMs(wanted), VIEW_MS.least, Math.min(VIEW_MS.most, extentMs));
  const beginMs = clamp(wanted.beginMs, 0, extentMs - viewMs);
  useAudio.setState({ view: { beginMs, endMs: beginMs + viewMs } });
}

export function scrollTo(beginMs: number): void {
  setView({ beginMs, endMs: beginMs + lengthMs(useAudio.getState().view) });
}

export function scrollBy(views: number): void {
  const { view } = useAudio.getState();
  scrollTo(view.beginMs + views * lengthMs(view));
}

function zoomTo(span: TimeSpan): void {
  viewBeforeZoom = useAudio.getState().view;
  setView(span);
}

/** Above 1 it shows more. The time that stays in place is the given one, or else that of the selection. */
export function zoomBy(factor: number, aroundMs?: number): void {
  const { view, marked } = useAudio.getState();
  const focus = marked ?? selectedSpan() ?? view;
  const fixedMs = clamp(aroundMs ?? (focus.beginMs + focus.endMs) / 2, view.beginMs, view.endMs);
  const scale = clamp(factor, VIEW_MS.least / lengthMs(view), VIEW_MS.most / lengthMs(view));
  zoomTo({
    beginMs: fixedMs + (view.beginMs - fixedMs) * scale,
    endMs: fixedMs + (view.endMs - fixedMs) * scale,
  });
}

export function zoomBack(): void {
  if (viewBeforeZoom) zoomTo(viewBeforeZoom);
}

export function zoomToSelection(): void {
  const [{ marked }, word] = [useAudio.getState(), selectedSpan()];
  if (marked && lengthMs(marked) > 0) zoomTo(marked);
  else if (word) zoomTo(widened(word, WORD_MARGIN_MS));
}

export function zoomToSentence(): void {
  const { sentence } = useWorkspace.getState();
  const span = sentence && sentenceSpan(sentence);
  zoomTo(span ? widened(span, SENTENCE_MARGIN_MS) : widened(useAudio.getState().view, 0));
}

/** Scrolls a stretch to the middle, unless it is in sight. */
export function reveal(span: TimeSpan): void {
  const { view } = useAudio.getState();
  const isInSight =
    span.beginMs >= view.beginMs && Math.min(span.endMs, span.beginMs + lengthMs(view) / 2) <= view.endMs;
  if (!isInSight) scrollTo(span.beginMs - Math.max(0, lengthMs(view) - lengthMs(span)) / 2);
}

/** Where a stretch lies in the view, as CSS. */
export function placeIn(view: TimeSpan, span: TimeSpan): { left: string; width: string } {
  const percent = (ms: number): number => clamp((100 * (ms - view.beginMs)) / lengthMs(view), -1, 101);
  return { left: `${percent(span.beginMs)}%`, width: `${percent(span.endMs) - percent(span.beginMs)}%` };
}
