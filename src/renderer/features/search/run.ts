import { shallow } from 'zustand/shallow';
import { type Query, Search, Vocabularies } from '#core/features/search';
import type { HitRow, SearchRequest } from '#main/features/search/contract.js';
import { describeError } from '#renderer/shell/notices.js';
import { onReconnect } from '#renderer/shell/remote.js';
import { useWorkspace, type Workspace } from '#renderer/shell/workspace.js';
import { searchApi } from './api.js';
import { type Results, type SearchState, useSearch } from './state.js';

/** How far an edit may move the open hit before it counts as gone. */
const NEARBY_HITS = 100;

let turn = 0;
let running = Promise.resolve();

/** Keeps the results true to the question and to the open treebanks. */
export function startSearching(): void {
  const question = ({ reading, keys, cell, isWholeWorkspace }: SearchState): unknown[] => [
    reading,
    keys,
    cell,
    isWholeWorkspace,
  ];
  const contents = (workspace: Workspace): string =>
    searchedDocuments(workspace)
      .map(({ id, revision, sentenceCount, loadedFraction }) => [id, revision, sentenceCount, loadedFraction])
      .join(' ');
  useSearch.subscribe((now, before) => {
    if (shallow(question(now), question(before))) return;
    searchApi.interrupt().catch(() => undefined);
    restart();
  });
  useWorkspace.subscribe((now, before) => {
    if (contents(now) !== contents(before)) restart();
  });
  onReconnect(restart);
}

/** Resolves when the results are complete. */
export async function settled(): Promise<void> {
  for (let awaited; awaited !== running;) await (awaited = running);
}

/** Hits by their place among all hits. The worker may give way to other work, and is then asked again. */
export async function fetchRows(
  request: SearchRequest,
  from: number,
  count: number,
  isWanted = () => true,
): Promise<HitRow[]> {
  while (isWanted()) {
    const rows = await searchApi.rows(request, from, count);
    if (rows) return rows;
  }
  return [];
}

function searchedDocuments({ documents, documentId }: Workspace): Workspace['documents'] {
  return useSearch.getState().isWholeWorkspace ? documents : documents.filter(({ id }) => id === documentId);
}

/** One search runs at a time, so that fast typing queues no work in the worker. */
function restart(): void {
  const ownTurn = ++turn;
  const isWanted = (): boolean => ownTurn === turn;
  if (!useSearch.getState().reading.query)
    useSearch.setState({ all: null, listed: null, failure: null, keyFailure: null });
  running = running
    .then(() => search(isWanted))
    .catch((error: unknown) => {
      if (isWanted()) useSearch.setState({ all: null, listed: null, failure: describeError(error) });
    });
}

async function search(isWanted: () => boolean): Promise<void> {
  const { text, enhanced, reading, cell, ...state } = useSearch.getState();
  if (!reading.query || !isWanted()) return;
  const wantedKeys = state.keys.map((key) => key.trim()).filter(Boolean);
  const keyFailure = checkKeys(reading.query, wantedKeys);
  const keys = keyFailure ? [] : wantedKeys;
  const documentIds = searchedDocuments(useWorkspace.getState()).map(({ id }) => id);
  const request = { query: text, enhanced, documentIds, keys, cell: [] };
  const hasCell = keys.length > 0 && cell.length > 0;
  useSearch.setState({ keyFailure, failure: null });
  await complete(request, isWanted, (all) => (hasCell ? { all } : { all, listed: all }));
  if (hasCell) await complete({ ...request, cell }, isWanted, (listed) => ({ listed }));
  if (isWanted()) await findActiveAgain();
}

function checkKeys(query: Query, keys: string[]): string | null {
  try {
    new Search(new Vocabularies(), query, { keys });
    return null;
  } catch (error) {
    return describeError(error);
  }
}

async function complete(
  request: SearchRequest,
  isWanted: () => boolean,
  show: (results: Results) => Partial<SearchState>,
): Promise<void> {
  while (isWanted()) {
    const summary = await searchApi.advance(request);
    // While a file loads, newer requests keep coming, and what this one has found is still worth showing.
    if (summary && useSearch.getState().text === request.query)
      useSearch.setState(show({ request, summary }));
    if (summary?.isDone) return;
  }
}

/** After an edit the open hit may have another place in the list, or none. */
async function findActiveAgain(): Promise<void> {
  const { active, listed } = useSearch.getState();
  if (!active || !listed) return;
  const from = Math.max(0, active.index - NEARBY_HITS);
  const rows = await fetchRows(listed.request, from, NEARBY_HITS * 2);
  if (useSearch.getState().active !== active) return;
  const same = rows.findIndex(({ name }) => name === active.row.name);
  const order = ({ documentId }: HitRow): number => listed.request.documentIds?.indexOf(documentId) ?? 0;
  const earlier = rows.filter(
    (row) => (order(row) - order(active.row) || row.number - active.row.number) < 0,
  );
  const row = rows[same];
  useSearch.setState({
    active: row
      ? { index: from + same, row }
      : { index: from + earlier.length, row: active.row, isGone: true },
  });
}
