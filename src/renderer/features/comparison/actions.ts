import pLimit from 'p-limit';
import type { Mixup, NodePlace } from '#core/features/comparison';
import type { PassageView, Side } from '#main/features/comparison/contract.js';
import { choosePaths } from '#renderer/shell/choose-paths.js';
import { t } from '#renderer/shell/i18n.js';
import { showPane } from '#renderer/shell/layout.js';
import { showStatus } from '#renderer/shell/notices.js';
import { goToKey, inTurn, useWorkspace } from '#renderer/shell/workspace.js';
import { otherAnnotator, selectedPlace } from './annotators.js';
import { currentPlace, refresh } from './follow.js';
import { comparison, currentFilter, useCompare } from './state.js';

const EXTENSIONS = ['conllu', 'conllup', 'conll', 'cg3'];

export async function compareWithFile(): Promise<void> {
  const [path] = await choosePaths({
    kind: 'file',
    title: t('comparison:chooseTitle'),
    extensions: EXTENSIONS,
  });
  if (path !== undefined) await begin((documentId) => comparison.openFile(documentId, path));
}

export function compareWithCommit(): Promise<void> {
  return begin((documentId) => comparison.openCommit(documentId));
}

/** The files of the annotators who are being compared, but for the first, which is open. */
function polledPaths(): string[] {
  return (
    useCompare
      .getState()
      .session?.poll?.sources.files.slice(1)
      .flatMap(({ path }) => path ?? []) ?? []
  );
}

/** Until the majority is taken, the files join those that are compared already: each may be in another folder. */
export async function compareWithAnnotators(): Promise<void> {
  const paths = await choosePaths({
    kind: 'files',
    title: t('comparison:chooseAnnotators'),
    extensions: EXTENSIONS,
  });
  if (paths.length === 0) return;
  const { session } = useCompare.getState();
  await (session?.poll?.isAdjudicated === false
    ? begin(() => comparison.openAnnotators(session.documentId, [...polledPaths(), ...paths], []))
    : begin((documentId) => comparison.openAnnotators(documentId, paths, [])));
}

export function compareUsers(): Promise<void> {
  return begin((documentId) => comparison.openAnnotators(documentId, [], []));
}

export async function countWithout(names: string[]): Promise<void> {
  const { session } = useCompare.getState();
  if (session) await comparison.openAnnotators(session.documentId, polledPaths(), names);
}

export function resumeAdjudication(): Promise<void> {
  return begin((documentId) => comparison.resume(documentId));
}

export function takeMajority(): Promise<void> {
  return inOrder(async () => {
    useCompare.setState({ tab: 'trees' });
    showPane('compare');
    await comparison.takeMajority(t('comparison:takeMajority'));
  });
}

async function begin(open: (documentId: number) => Promise<void>): Promise<void> {
  const { documentId } = useWorkspace.getState();
  if (documentId === null) return;
  useCompare.setState({ tab: 'trees' });
  showPane('compare');
  await open(documentId);
}

/** Keys that are typed ahead wait for the move before them, so that each acts on the word that it leads to. */
const inOrder = pLimit(1);

function fetchView(): Promise<PassageView | undefined> {
  return inTurn(() => {
    const place = currentPlace();
    return place && comparison.view(currentFilter(), place);
  });
}

/** Where a node stands in its passage, for ordering. */
function rankOf({ sentence, id }: NodePlace): number {
  const [word = 0, empty = 0] = id.split('.').map((part) => parseInt(part, 10));
  return sentence * 1e9 + word * 1e3 + empty;
}

function openWords(view: PassageView): NodePlace[] {
  const words = view.differences.flatMap(({ ours, isOpen }) => (isOpen && ours ? ours : []));
  return words.sort((a, b) => rankOf(a) - rankOf(b));
}

/** Shows a passage, with one of our words selected. */
export async function visit(view: PassageView, word: NodePlace | undefined): Promise<void> {
  const key = view.ourKeys[word?.sentence ?? 0];
  useCompare.setState({ pinned: key === undefined ? view.passage : null, tab: 'trees' });
  if (key !== undefined) await goToKey(key, word?.id ?? null);
  await refresh();
}

/** Goes to a row of the list of passages that differ, and to its first open word or its last. */
export async function goToRow(row: number, end: 0 | -1 = 0): Promise<void> {
  const filter = currentFilter();
  const [{ passage } = { passage: -1 }] = await comparison.rows(filter, row, row + 1);
  const view = passage < 0 ? undefined : await comparison.view(filter, { passage });
  if (view) await visit(view, openWords(view).at(end));
}

async function step(direction: 1 | -1): Promise<void> {
  const view = await fetchView();
  const here = view && selectedPlace(view);
  const ahead = (view ? openWords(view) : []).filter(
    (word) => (rankOf(word) - (here ? rankOf(here) : -1)) * direction > 0,
  );
  const word = ahead.at(direction > 0 ? 0 : -1);
  if (view && word) return visit(view, word);

  const { openCount } = await comparison.totals(currentFilter());
  if (openCount === 0) {
    await refresh();
    return showStatus(t('comparison:noneLeft'));
  }
  const isListed = view?.differences.some(({ isOpen }) => isOpen) ?? false;
  const row = (view?.row ?? 0) + (direction > 0 ? Number(isListed) : -1);
  await goToRow((row + openCount) % openCount, direction > 0 ? 0 : -1);
}

export function stepDifference(direction: 1 | -1): Promise<void> {
  return inOrder(() => step(direction));
}

/** Takes one side for the selected word or for its whole passage, and goes on to the next difference. */
export function take(side: Side, scope: 'word' | 'sentence'): Promise<void> {
  return inOrder(async () => {
    const view = await fetchView();
    const place = currentPlace();
    if (!view || !place) return;
    const word = scope === 'word' ? selectedPlace(view) : null;
    if (word === undefined) return showStatus(t('comparison:selectWord'));
    const label = t(`comparison:take.${side}.${scope}`);
    const other = otherAnnotator(view, selectedPlace(view));
    await inTurn(() => comparison.take(label, currentFilter(), place, side, word, other));
    useCompare.setState({ pinned: null, picked: null });
    if (word) return step(1);
    // The passage has left the list, and the next has taken its row.
    const { openCount } = await comparison.totals(currentFilter());
    if (openCount > 0) await goToRow(view.row % openCount);
    else showStatus(t('comparison:noneLeft'));
  });
}

/** Narrows the list to the examples of a cell of the confusion matrix, or with null widens it again. */
export async function showExamples(mixup: Mixup | null): Promise<void> {
  useCompare.setState({ mixup, tab: 'trees' });
  await refresh();
  if (mixup) await goToRow(0);
}
