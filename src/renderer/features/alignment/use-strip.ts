import { type RefObject, useEffect, useLayoutEffect, useMemo } from 'react';
import { readSentence } from '#core/conllu';
import { lengthMs, type Sentence, sentenceSpan, type TimeSpan } from '#core/model';
import { useQuery } from '#renderer/shell/use-query.js';
import { currentDocument, useWorkspace } from '#renderer/shell/workspace.js';
import { audio, selectedSpan, useAudio, useStamp } from './state.js';
import { type TierSentence, tierSentence } from './tier-words.js';
import { reveal, scrollBy, setView, zoomBy, zoomToSentence } from './view.js';

/** The words of other sentences are fetched by pages of this length. */
const PAGE_MS = 30_000;
const ZOOM_PER_WHEEL_PX = 1.004;
const UNTIMED_VIEW_MS = 15_000;

/** The wheel scrolls, and with Ctrl or a pinch it zooms. React's own wheel listeners cannot prevent the page's zoom. */
export function useWheel(element: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const strip = element.current;
    if (!strip) return;
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const [{ view }, { left, width }] = [useAudio.getState(), strip.getBoundingClientRect()];
      const pointedMs = view.beginMs + ((event.clientX - left) / width) * lengthMs(view);
      if (event.ctrlKey || event.metaKey) zoomBy(ZOOM_PER_WHEEL_PX ** event.deltaY, pointedMs);
      else scrollBy((event.deltaX + event.deltaY) / width);
    };
    strip.addEventListener('wheel', onWheel, { passive: false });
    return () => strip.removeEventListener('wheel', onWheel);
  }, [element]);
}

/** Keeps the current sentence and its selected word in sight. */
export function useFollowing(
  key: number,
  sentence: Sentence,
  recordingId: string | undefined,
  durationMs = 0,
): void {
  const span = sentenceSpan(sentence);
  const extentMs =
    Math.max(durationMs, span && span.endMs > durationMs ? span.endMs + 1000 : 0) || UNTIMED_VIEW_MS;
  const [isTimed, selection] = [span !== undefined, useWorkspace((workspace) => workspace.selection)];
  useLayoutEffect(() => useAudio.setState({ extentMs }), [extentMs]);
  useLayoutEffect(() => setView({ beginMs: 0, endMs: UNTIMED_VIEW_MS }), [recordingId]);
  useLayoutEffect(() => zoomToSentence(), [key, isTimed, recordingId]);
  useLayoutEffect(() => {
    const selected = selectedSpan();
    useAudio.setState({ marked: null });
    if (selected) reveal(selected);
  }, [key, selection, recordingId]);
}

/** The other sentences of the recording in and near the view. */
export function useNeighbours(key: number, view: TimeSpan, durationMs: number | undefined): TierSentence[] {
  const { revision, columns } = useWorkspace(currentDocument) ?? {};
  const beginMs = (Math.floor(view.beginMs / PAGE_MS) - 1) * PAGE_MS;
  const endMs = (Math.ceil(view.endMs / PAGE_MS) + 1) * PAGE_MS;
  const near = useQuery(
    () => audio.within(key, { beginMs, endMs }),
    [key, beginMs, endMs, revision, useStamp()],
  );
  return useMemo(
    () =>
      (near ?? [])
        .filter((each) => each.key !== key)
        .map((each) => tierSentence(each.key, readSentence(each.text, columns), each.record, durationMs)),
    [near, key, columns, durationMs],
  );
}
