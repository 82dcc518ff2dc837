import { z } from 'zod';
import { UserError } from '#core/common';
import type { RecentDocument } from '#main/store/document-table.js';
import { defineService, ID, method, type ServiceContext } from '../service.js';
import type { DocumentSummary, OpenDocument } from './open-document.js';
import { copySample, SAMPLES } from './samples.js';

interface Events {
  /** The open documents, in order. Only those that have changed come with a summary. */
  changed: { ids: number[]; summaries: DocumentSummary[] };
  wanted: number;
}

const RECENT_COUNT = 12;
const LOADING_UPDATE_MS = 100;
const SAVE_OPTIONS = z.object({ path: z.string().optional(), asUtf8: z.boolean().optional() });

export default defineService('documents', (context: ServiceContext<Events>) => {
  const { documents, editor, store, access, emit } = context;
  const publish = (...changed: OpenDocument[]): void =>
    emit('changed', {
      ids: documents.all.map(({ id }) => id),
      summaries: changed.map((document) => document.summary()),
    });

  const publishedMs = new WeakMap<OpenDocument, number>();
  documents.on('loaded', (document) => {
    if (performance.now() - (publishedMs.get(document) ?? -Infinity) < LOADING_UPDATE_MS) return;
    publishedMs.set(document, performance.now());
    publish(document);
  });
  documents.on('opened', publish);
  documents.on('updated', publish);
  documents.on('closed', () => publish());
  documents.on('wanted', ({ id }) => emit('wanted', id));
  editor.on('edited', (changes) => {
    const ids = new Set(changes.map(({ documentId }) => documentId));
    publish(...[...ids].map((id) => documents.get(id)));
  });

  return {
    list: method([], () => ({
      summaries: documents.all.map((document) => document.summary()),
      frontId: documents.frontId,
    })),
    recent: method([], (): RecentDocument[] => store.documents.recent(RECENT_COUNT)),
    open: method([z.array(z.string())], async (paths) => {
      await documents.open(paths.map((path) => access.check(path)));
    }),
    openSample: method([z.enum(SAMPLES)], async (sample) => {
      await documents.open([await copySample(store.home, sample)]);
    }),
    reopen: method([ID], (id) => void documents.reopen(id)),
    save: method([ID, SAVE_OPTIONS], (id, { path, asUtf8 }) =>
      documents.files.save(documents.get(id), {
        path: path === undefined ? path : access.check(path),
        asUtf8,
      }),
    ),
    close: method([ID], (id) => documents.close(id)),
    /** Removes a closed document from the store, with its unsaved edits, history and notes. Its file stays. */
    forget: method([ID], (id) => {
      if (documents.find(id)) throw new UserError('Close the treebank before you remove it from the list.');
      store.transaction(() => store.documents.remove(id));
    }),
  };
});
