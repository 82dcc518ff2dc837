import type { ShownSpan } from '#core/layout';
import { markSpanOn, showLayer, spanAtCursor, unmark } from '#renderer/features/tree/index.js';
import { api } from '#renderer/shell/api.js';
import { t } from '#renderer/shell/i18n.js';
import { focusRegion } from '#renderer/shell/layout.js';
import { showError, showStatus } from '#renderer/shell/notices.js';
import { inTurn, show, useWorkspace } from '#renderer/shell/workspace.js';
import { layers } from './api.js';

async function showWords(key: number, ids: readonly string[], span: ShownSpan | undefined): Promise<void> {
  const view = await api.sentences.byKey(key);
  if (view?.key !== key) return;
  show(view.documentId, view, ids[0]);
  if (!span) return unmark();
  showLayer(span.layer);
  markSpanOn(span.layer, span.ids, ({ label }) => label === span.label);
}

/** Shows some words in the tree, with the span that they are in selected, and leaves the keys with the tree. */
export function goToWords(key: number, ids: readonly string[], span?: ShownSpan): Promise<void> {
  focusRegion('tree');
  return inTurn(() => showWords(key, ids, span)).catch(showError);
}

/** Goes to the next (1) or previous (-1) mention of the selected mention's entity, and round at the document's end. */
export function stepMention(way: 1 | -1): Promise<void> {
  return inTurn(async () => {
    const { view } = useWorkspace.getState();
    const span = spanAtCursor('mentions');
    if (!view || span?.entity === undefined) return showStatus(t('layers:selectMention'));
    const mentions = await layers.mentions(view.key, span.entity);
    const here = mentions.findIndex(
      (other) => other.key === view.key && other.span.ids.join() === span.ids.join(),
    );
    const place = (here + way + mentions.length) % mentions.length;
    const next = mentions[place];
    if (!next) return;
    await showWords(next.key, next.span.ids, next.span);
    showStatus(t('layers:place', { place: place + 1, count: mentions.length, label: span.label }));
  });
}
