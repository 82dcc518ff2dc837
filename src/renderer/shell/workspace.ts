import pLimit from 'p-limit';
import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import { readSentence } from '#core/conllu';
import type { Sentence, Token } from '#core/model';
import type { DocumentSummary, SentenceView } from '#main/workbench/protocol.js';
import { api } from './api.js';
import { showError } from './notices.js';
import { onReconnect } from './remote.js';

export interface Workspace {
  readonly documents: readonly DocumentSummary[];
  readonly documentId: number | null;
  /** Null while no treebank is open, or the current one has no sentences. */
  readonly view: SentenceView | null;
  /** The parse of `view.text`, shared by every pane: read it, never change it. Its lines are those of the file. */
  readonly sentence: Sentence | null;
  /** The ID of the selected token. */
  readonly selection: string | null;
}

const VISIT_DELAY_MS = 250;

/** What is open, shown and selected. Every pane follows it. */
export const useWorkspace = create<Workspace>(() => ({
  documents: [],
  documentId: null,
  view: null,
  sentence: null,
  selection: null,
}));

/** A selector, like the next: `useWorkspace(currentDocument)`. */
export function currentDocument({ documents, documentId }: Workspace): DocumentSummary | undefined {
  return documents.find(({ id }) => id === documentId);
}

export function selectedToken({ sentence, selection }: Workspace): Token | undefined {
  return selection === null ? undefined : sentence?.token(selection);
}

export function select(selection: string | null): void {
  useWorkspace.setState({ selection });
}

/**
 * Runs work once all earlier edits and moves have been answered, so that fast typing acts on what it will see.
 * The work must not wait for `run` or a `goTo`, which queue behind it.
 */
export const inTurn = pLimit(1);

let heldNews: (() => void)[] | undefined;

/**
 * Asks for an edit, and shows its answer together with the news of the documents that comes just before it.
 * Shown apart, the news would cost a frame of its own before the tree is drawn. Call it within a turn.
 */
export async function showEdit<Answer>(
  answer: Promise<Answer>,
  follow: (answer: Answer) => void,
): Promise<void> {
  const news = (heldNews = []);
  const release = (): void => {
    heldNews = undefined;
    news.forEach((take: () => void) => take());
  };
  await answer.then(
    (value) => {
      release();
      follow(value);
    },
    (error: unknown) => {
      release();
      throw error;
    },
  );
}

let visitTimer: ReturnType<typeof setTimeout> | undefined;

/** Shows a sentence. Unless one is given, the selection stays within a sentence and is dropped on leaving it. */
export function show(documentId: number | null, view: SentenceView | null, wanted?: string | null): void {
  const before = useWorkspace.getState();
  const columns = currentDocument({ ...before, documentId })?.columns;
  const isSameSentence = view?.key === before.view?.key;
  const isSameText = isSameSentence && view?.text === before.view?.text && view?.line === before.view?.line;
  const sentence = isSameText ? before.sentence : view && readSentence(view.text, columns, view.line);
  const { entityDeclaration, projectLayers = {} } = view ?? {};
  if (sentence) Object.assign(sentence, { entityDeclaration, projectLayers });
  const isSameView =
    shallow({ ...view, projectLayers: null }, { ...before.view, projectLayers: null }) &&
    shallow(projectLayers, before.view?.projectLayers ?? {});
  const selection = wanted === undefined && isSameSentence ? before.selection : (wanted ?? null);
  useWorkspace.setState({
    documentId,
    view: isSameView ? before.view : view,
    sentence,
    selection: selection !== null && sentence?.token(selection) ? selection : null,
  });
  if (!view || isSameSentence) return;
  clearTimeout(visitTimer);
  // The sentence may be gone by then, and then there is nothing to remember.
  visitTimer = setTimeout(() => void api.sentences.visit(view.key).catch(() => undefined), VISIT_DELAY_MS);
}

/** Goes to a position, from 0. Like the other moves it never rejects: a failure is shown. */
export function goToIndex(documentId: number, index: number, selection?: string | null): Promise<void> {
  return inTurn(async () => show(documentId, await api.sentences.at(documentId, index), selection)).catch(
    showError,
  );
}

export function goToKey(key: number, selection?: string | null): Promise<void> {
  return inTurn(async () => {
    const view = await api.sentences.byKey(key);
    if (view) show(view.documentId, view, selection);
  }).catch(showError);
}

/** Goes to where the user last was in a document. */
export function goToDocument(documentId: number): Promise<void> {
  return inTurn(async () => {
    const { view } = useWorkspace.getState();
    if (view) await api.sentences.visit(view.key).catch(() => undefined);
    show(documentId, await api.sentences.lastVisited(documentId));
  }).catch(showError);
}

/** Follows a change made elsewhere: by a rewrite, a reload, another window, or closing the document. */
async function refresh(preferredId?: number): Promise<void> {
  const state = useWorkspace.getState();
  const document = currentDocument(state);
  if (document && state.view) return show(document.id, await api.sentences.byKey(state.view.key));
  const { id = null } =
    document ?? state.documents.find(({ id }) => id === preferredId) ?? state.documents[0] ?? {};
  show(id, id === null ? null : await api.sentences.lastVisited(id));
}

export async function startWorkspace(): Promise<void> {
  const fetchAll = (): Promise<void> =>
    inTurn(async () => {
      const { summaries, frontId } = await api.documents.list();
      useWorkspace.setState({ documents: summaries });
      await refresh(frontId);
    }).catch(showError);

  const takeNews = (ids: readonly number[], summaries: readonly DocumentSummary[]): void => {
    const state = useWorkspace.getState();
    const byId = new Map([...state.documents, ...summaries].map((summary) => [summary.id, summary]));
    useWorkspace.setState({ documents: ids.flatMap((id) => byId.get(id) ?? []) });
    const isUntouched =
      ids.includes(state.documentId ?? -1) && summaries.every(({ id }) => id !== state.documentId);
    // A refresh fails when its document has just been closed, and that brings another.
    if (!isUntouched) inTurn(refresh).catch(() => undefined);
  };
  api.documents.on('changed', ({ ids, summaries }) =>
    heldNews ? void heldNews.push(() => takeNews(ids, summaries)) : takeNews(ids, summaries),
  );
  api.documents.on('wanted', (id) => void goToDocument(id));
  onReconnect(() => void fetchAll());
  await fetchAll();
}
