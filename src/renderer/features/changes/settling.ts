import pLimit from 'p-limit';
import { create } from 'zustand';
import type { MergeSide, SentenceConflict } from '#core/merge';
import type { ListedConflict } from '#main/features/changes/contract.js';
import { t } from '#renderer/shell/i18n.js';
import { showPane, useLayout } from '#renderer/shell/layout.js';
import { clearMarks, type Mark, setMarks } from '#renderer/shell/marks.js';
import { showStatus } from '#renderer/shell/notices.js';
import { currentDocument, goToKey, inTurn, useWorkspace, type Workspace } from '#renderer/shell/workspace.js';
import { changesApi } from './api.js';

/** The conflict of the current sentence, or the one `pinned`: a sentence that we deleted cannot be gone to. */
export const useConflict = create<{ conflict: ListedConflict | null; pinned: number | null }>(() => ({
  conflict: null,
  pinned: null,
}));

/** Keys that are typed ahead wait for the move before them, so that each acts on the word that it leads to. */
const inOrder = pLimit(1);

const countOf = (workspace: Workspace): number => currentDocument(workspace)?.conflictCount ?? 0;

export function isSettling(workspace: Workspace): boolean {
  return countOf(workspace) > 0 && useLayout.getState().paneId === 'changes';
}

/** What a key would settle: the conflicts of the selected word, or else of the first place that has any. */
export function inFocus({ open }: ListedConflict, selection: string | null): SentenceConflict[] {
  const id = open.some(({ word }) => word?.id === selection) ? selection : open[0]?.word?.id;
  return open.filter(({ word }) => word?.id === id);
}

export function nameOf({ field, key }: SentenceConflict): string {
  return [/^[a-z]+$/.test(field) ? t(`changes:field.${field}`) : field, key].filter(Boolean).join(' ');
}

export function marksOf(open: readonly SentenceConflict[]): Mark[] {
  return open.flatMap((conflict) => {
    const { field, word, readings } = conflict;
    const part = ['HEAD', 'DEPREL', 'tree'].includes(field) ? 'arc' : 'word';
    const text = `${nameOf(conflict)}: ${readings.ours ?? '_'} / ${readings.theirs ?? '_'}`;
    return word ? { id: word.id, part, tone: 'difference', text } : [];
  });
}

/** In turn with the edits, so that the answer is never older than the tree. */
function refresh(): Promise<ListedConflict | null> {
  return inTurn(async () => {
    const workspace = useWorkspace.getState();
    const key = useConflict.getState().pinned ?? workspace.view?.key;
    const conflict = key === undefined || countOf(workspace) === 0 ? null : await changesApi.conflictAt(key);
    useConflict.setState({ conflict });
    if (conflict) setMarks('changes', conflict.passage, marksOf(conflict.open));
    else clearMarks('changes');
    return conflict;
  });
}

/** Goes to a passage, and to its first word in conflict or its last. */
export async function goToConflict(passage: number, end: 0 | -1 = 0): Promise<void> {
  const conflict = await changesApi.conflictAt(passage);
  await goToKey(passage, conflict?.open.at(end)?.word?.id ?? null);
  useConflict.setState({
    pinned: conflict?.keys.includes(useWorkspace.getState().view?.key ?? -1) ? null : passage,
  });
  await refresh();
}

/** `from` is the position of a passage that has just been settled. */
async function step(direction: 1 | -1, from?: number): Promise<void> {
  const conflict = await refresh();
  const { documentId, view, selection } = useWorkspace.getState();
  const ids = [...new Set(conflict?.open.map(({ word }) => word?.id ?? null))];
  const here = ids.indexOf(selection);
  const next = ids[from === undefined && here >= 0 ? here + direction : 0];
  if (conflict && next !== undefined) return goToKey(conflict.passage, next);

  const places = documentId === null ? [] : await changesApi.conflictPlaces(documentId);
  const own = places.findIndex(
    ({ passage, source }) => passage === conflict?.passage && source === conflict.source,
  );
  const ahead = places.findIndex(({ index }) => index >= (from ?? view?.index ?? 0));
  const place = own >= 0 ? own + direction : Math.max(ahead, 0) + Math.min(direction, 0);
  const wanted = places.at(place % places.length);
  if (wanted) await goToConflict(wanted.passage, direction > 0 ? 0 : -1);
  else showStatus(t('changes:noneLeft'));
}

export function goToFirstConflict(): Promise<void> {
  return inOrder(async () => {
    const documentId = await inTurn(() => useWorkspace.getState().documentId);
    const [first] = documentId === null ? [] : await changesApi.conflictPlaces(documentId);
    if (first) await goToConflict(first.passage);
  });
}

export function stepConflict(direction: 1 | -1): Promise<void> {
  return inOrder(() => step(direction));
}

/** Takes a side for the word in focus or for a whole passage, by default the current one, and goes on to the next. */
export function settle(side: MergeSide, scope: 'word' | 'sentence', listed?: ListedConflict): Promise<void> {
  return inOrder(async () => {
    const conflict = listed ?? (await refresh());
    if (!conflict) return step(1);
    const focus = scope === 'word' ? inFocus(conflict, useWorkspace.getState().selection) : [];
    const ids = focus.length > 0 ? focus.map(({ id }) => id) : null;
    const { passage, source, ours, index } = conflict;
    await inTurn(() =>
      changesApi.settle(t(`changes:${source}.${side}`), { passage, source, ours: [...ours] }, side, ids),
    );
    await step(1, index);
  });
}

export function followConflicts(): void {
  const follow = (now: Workspace, before?: Workspace): void => {
    const earlier = before ? countOf(before) : 0;
    if (now.view?.key !== before?.view?.key) useConflict.setState({ pinned: null });
    if (countOf(now) > earlier) showPane('changes');
    const hasChanged = now.view !== before?.view || currentDocument(now) !== currentDocument(before);
    // It fails when the document has just been closed, and that is a change of its own.
    if (hasChanged && countOf(now) + earlier > 0) refresh().catch(() => undefined);
  };
  useWorkspace.subscribe(follow);
  // The pane that was last shown is restored at the start, and must not come after this.
  queueMicrotask(() => follow(useWorkspace.getState()));
}
