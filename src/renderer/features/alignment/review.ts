import pLimit from 'p-limit';
import { create } from 'zustand';
import { judgeAlignment } from '#core/features/alignment';
import type { QueueItem } from '#main/features/alignment/contract.js';
import { t } from '#renderer/shell/i18n.js';
import { focusRegion, showPane } from '#renderer/shell/layout.js';
import { showStatus } from '#renderer/shell/notices.js';
import { goToKey, inTurn, useWorkspace } from '#renderer/shell/workspace.js';
import { play, sentenceOrView } from './player.js';
import { audio, selectedSpan, useAudio, widened } from './state.js';
import { zoomToSelection } from './view.js';

const HEARD_AROUND_MS = 150;

/** The item that was visited last, and its place then. Once it is accepted or mended, the next has that place. */
export const useReview = create<{ item: QueueItem | null; index: number }>(() => ({ item: null, index: 0 }));

export function isSameItem(a: QueueItem, b: QueueItem | null): boolean {
  return a.key === b?.key && a.wordId === b.wordId;
}

export async function visit(item: QueueItem, index: number): Promise<void> {
  useReview.setState({ item, index });
  await goToKey(item.key, item.wordId);
  const span = selectedSpan();
  // The queue also serves without a recording.
  await play(span ? widened(span, HEARD_AROUND_MS) : sentenceOrView()).catch(() => undefined);
}

/** Keys that are pressed in a hurry act one after another, each on the word that the last has led to. */
const inOrder = pLimit(1);

async function advance(by: 1 | -1): Promise<void> {
  const { documentId } = useWorkspace.getState();
  if (documentId === null) return;
  const { items } = await audio.queue(documentId);
  const last = useReview.getState();
  const stillAt = items.findIndex((item) => isSameItem(item, last.item));
  const wanted = stillAt >= 0 ? stillAt + by : last.index + Math.min(0, by);
  const index = (wanted + items.length) % items.length;
  if (items[index]) await visit(items[index], index);
  else showStatus(t('alignment:queueDone'));
}

export function step(by: 1 | -1): Promise<void> {
  showPane('audio');
  useAudio.setState({ side: 'queue' });
  requestAnimationFrame(() => focusRegion('audio'));
  return inOrder(() => advance(by));
}

/** Accepts the selected word as it is, or with none selected the sentence's failure, and goes on; or takes that back. */
export function setAccepted(isAccepted: boolean): Promise<void> {
  return inOrder(async () => {
    const { view, sentence, selection } = await inTurn(useWorkspace.getState);
    if (!view || !sentence) return;
    const verdict = judgeAlignment(sentence, await audio.record(view.key)).find(
      ({ wordId }) => wordId === selection,
    );
    if (verdict) await audio.setAccepted(view.key, verdict.reviewKey, isAccepted);
    if (isAccepted) await advance(1);
  });
}

export function correct(): void {
  zoomToSelection();
  focusRegion('audio');
}
