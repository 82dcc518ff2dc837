import { z } from 'zod';
import { findFaults } from '#core/model';
import type { Status } from '#main/store/note-table.js';
import type { OpenDocument } from '../documents/open-document.js';
import { defineService, ID, method } from '../service.js';
import { findPlace } from './find-place.js';
import { viewSentence } from './sentence-view.js';

/** One line of the sentence list. */
export interface SentenceRow {
  readonly index: number;
  readonly id: string | undefined;
  readonly text: string;
  readonly status: Status | null;
  readonly hasNote: boolean;
  readonly isUnsaved: boolean;
  readonly isBroken: boolean;
}

const FILTER = z.enum(['todo', 'done', 'doubtful', 'noted', 'unsaved']);
export type SentenceFilter = z.infer<typeof FILTER>;

const NOTE_CHANGE = z
  .object({ status: z.enum(['todo', 'done', 'doubtful']).nullable(), note: z.string() })
  .partial();

const MOST_ROWS = 500;
const ROW_TEXT_LENGTH = 200;

function rowAt(document: OpenDocument, index: number): SentenceRow[] {
  const [key, sentence] = [document.keyAt(index), document.sentenceAt(index)];
  if (key === undefined || !sentence) return [];
  const { status, note } = document.store.notes.find(key);
  const isUnsaved = document.store.unsaved.find(key) !== undefined;
  const text = sentence.text.slice(0, ROW_TEXT_LENGTH);
  const isBroken = findFaults(sentence).length > 0;
  return [{ index, id: sentence.id, text, status, hasNote: note !== '', isUnsaved, isBroken }];
}

function filterIndexes({ store, id, order }: OpenDocument, filter: SentenceFilter): Uint32Array {
  const withStatus = (status: Status): number[] => store.notes.keysWithStatus(id, status);
  const listKeys = {
    todo: () => withStatus('done').concat(withStatus('doubtful')),
    done: () => withStatus('done'),
    doubtful: () => withStatus('doubtful'),
    noted: () => store.notes.keysWithNote(id),
    unsaved: () => store.unsaved.keys(id),
  };
  const listed = new Set(listKeys[filter]());
  const indexes: number[] = [];
  order.keys.forEach((key, index) => {
    if (listed.has(key) !== (filter === 'todo')) indexes.push(index);
  });
  return Uint32Array.from(indexes);
}

export default defineService('sentences', ({ documents, store }) => ({
  at: method([ID, ID], (documentId, index) => viewSentence(documents.get(documentId), index)),
  /** For a sentence that has been deleted, the one in its place. */
  byKey: method([ID], (key) => {
    const document = documents.holderOf(key);
    return viewSentence(document, document.placeOf(key));
  }),
  lastVisited: method([ID], (documentId) => {
    const document = documents.get(documentId);
    const key = store.documents.cursorKey(documentId);
    return viewSentence(document, key === null ? 0 : document.placeOf(key));
  }),
  annotate: method([ID, NOTE_CHANGE], (key, change) => {
    store.notes.update(key, change);
    documents.emit('updated', documents.holderOf(key));
  }),
  visit: method([ID], (key) => documents.visit(key)),
  find: method([ID, z.string().trim().min(1)], (documentId, query) =>
    findPlace(documents.get(documentId), query),
  ),
  rows: method([ID, z.array(ID).max(MOST_ROWS)], (documentId, indexes) =>
    indexes.flatMap((index) => rowAt(documents.get(documentId), index)),
  ),
  filter: method([ID, FILTER], (documentId, filter) => filterIndexes(documents.get(documentId), filter)),
}));
