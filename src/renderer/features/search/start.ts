import pLimit from 'p-limit';
import { ENHANCED_PREFIX } from '#core/features/search';
import { t } from '#renderer/shell/i18n.js';
import { showPane } from '#renderer/shell/layout.js';
import { clearMarks, type Mark, setMarks } from '#renderer/shell/marks.js';
import { showStatus } from '#renderer/shell/notices.js';
import { goToKey } from '#renderer/shell/workspace.js';
import { fetchRows, settled } from './run.js';
import { remember } from './saved-queries.js';
import { ask, hitCount, useSearch } from './state.js';

const PATIENCE_MS = 1000;

const inOrder = pLimit(1);

/** Shows the hits of a query, and stays on the current sentence. */
export function showSearch(text: string, clusterKey = ''): void {
  ask({ text, keys: [clusterKey, ''] });
  showPane('search');
}

/** Shows the hits of a query, and goes to the first. */
export async function startSearch(text: string): Promise<void> {
  showSearch(text);
  await settled();
  await stepHit(1);
}

/** Goes to a hit by its place in the concordance. */
export function openHit(index: number): Promise<void> {
  return inOrder(() => open(index));
}

/** Goes to the next or the previous hit, and round at the ends. */
export function stepHit(step: 1 | -1): Promise<void> {
  return inOrder(async () => {
    // An edit may still be on its way to the results. A slow search is stepped through as far as it has got.
    await Promise.race([settled(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    const state = useSearch.getState();
    const [{ active }, count] = [state, hitCount(state)];
    if (count === 0) return showStatus(t('search:noHits'));
    const index = active ? active.index + (active.isGone && step > 0 ? 0 : step) : Math.min(step, 0);
    await open((index + count) % count);
  });
}

/** Highlights the open hit for as long as it holds. */
export function startMarking(): void {
  useSearch.subscribe(({ active }, before) => {
    if (active === before.active) return;
    if (!active || active.isGone) return clearMarks('search');
    const { key, words, nodes, edges } = active.row;
    const namesOf = (id: string): string =>
      Object.keys(nodes)
        .filter((name) => nodes[name] === id)
        .join(', ');
    setMarks('search', key, [
      ...words.map(({ id }): Mark => ({ id, part: 'word', tone: 'hit', text: namesOf(id) || undefined })),
      ...edges
        .filter(({ label }) => !label.startsWith(ENHANCED_PREFIX))
        .map(({ dependent }): Mark => ({ id: dependent, part: 'arc', tone: 'hit' })),
    ]);
  });
}

async function open(index: number): Promise<void> {
  const { listed } = useSearch.getState();
  const [row] = listed ? await fetchRows(listed.request, index, 1) : [];
  if (!row || useSearch.getState().text !== listed?.request.query) return;
  useSearch.setState({ active: { index, row } });
  remember(listed.request.query);
  await goToKey(row.key, row.words[0]?.id ?? null);
}
