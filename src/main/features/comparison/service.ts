import { basename } from 'node:path';
import { z } from 'zod';
import { message, UserError } from '#core/common';
import { terminated } from '#core/conllu';
import type { Edit } from '#core/edits';
import { ASPECTS, LABELLING_NAMES } from '#core/features/comparison';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import { defineService, ID, method, type ServiceContext } from '#main/workbench/service.js';
import { WorkerLink, WorkerStopped } from '#main/workbench/worker-link.js';
import type { CompareApi, CompareCallbacks, Source } from './comparison.worker.js';

/** The one comparison that is open. */
export interface Session {
  readonly documentId: number;
  readonly name: string;
  readonly isCommit: boolean;
  /** From 0 to 1 while the two sides are being aligned, and null afterwards. */
  readonly fraction: number | null;
  /** Rises with every decision, as keeping our side changes no sentence. */
  readonly revision: number;
}

const LABELLING = z.enum(LABELLING_NAMES);
const FILTER = z.object({
  aspects: z.array(z.enum(ASPECTS)).readonly(),
  mixup: z.object({ labelling: LABELLING, first: z.string(), second: z.string() }).nullable(),
});
const PLACE = z.union([z.object({ key: ID }), z.object({ passage: ID })]);
const WORD = z.object({ sentence: ID, id: z.string() }).nullable();

export default defineService('comparison', (context: ServiceContext<{ changed: Session | null }>) => {
  const { store, documents, editor, access, notices, emit, onClose } = context;
  let session: Session | null = null;
  const publish = (next: Session | null): void => emit('changed', (session = next));
  const link = new WorkerLink<CompareApi, CompareCallbacks>(
    'comparison',
    {
      progressed: (fraction) =>
        void (session && session.fraction !== null && publish({ ...session, fraction })),
    },
    {
      onCrash: () => {
        publish(null);
        notices.post(message('The comparison has stopped. Open it again: your decisions are kept.'));
      },
    },
  );
  const close = (): Promise<void> => {
    publish(null);
    return link.stop();
  };
  onClose(() => link.stop());
  documents.on('closed', ({ id }) => id === session?.documentId && void close());

  const open = async (document: OpenDocument, source: Source): Promise<void> => {
    void link.stop();
    const opening = {
      documentId: document.id,
      name: basename(source.path),
      isCommit: source.isCommit,
      revision: 0,
    };
    publish({ ...opening, fraction: 0 });
    try {
      await link.api.start(store.path, document.id, document.columns, source);
      publish({ ...opening, fraction: null });
    } catch (error) {
      // It was cancelled, or another comparison has taken its place.
      if (error instanceof WorkerStopped) return;
      await close();
      throw error;
    }
  };
  const ready = (): Session => {
    if (session?.fraction !== null) throw new UserError('No comparison is open.');
    return session;
  };
  const worker = (): typeof link.api => ready() && link.api;
  const revise = (write: (documentId: number) => void): void => {
    const current = ready();
    store.transaction(() => write(current.documentId));
    publish({ ...current, revision: current.revision + 1 });
  };

  return {
    session: method([], () => session),
    openFile: method([ID, z.string()], (id, path) =>
      open(documents.get(id), { path: access.check(path), isCommit: false }),
    ),
    openCommit: method([ID], (id) => {
      const document = documents.get(id);
      const { path, name } = document.link;
      if (path === null) throw new UserError('{{name}} has no file yet. Use Save as.', { name });
      return open(document, { path, isCommit: true });
    }),
    close: method([], close),

    totals: method([FILTER], (filter) => worker().totals(filter)),
    rows: method([FILTER, ID, ID], (filter, start, end) => worker().rows(filter, start, end)),
    view: method([FILTER, PLACE], (filter, place) => worker().view(filter, place)),
    confusion: method([LABELLING], (labelling) => worker().confusion(labelling)),

    /** Takes one side for a word, or without one for the whole passage, as one step of undo. */
    take: method(
      [z.string(), FILTER, PLACE, z.enum(['ours', 'theirs']), WORD],
      async (label, filter, place, side, word) => {
        const document = documents.get(ready().documentId);
        const { edit, kept } = await worker().decide(filter, place, side, word);
        editor.apply(label, document, closingLastSentence(document, edit));
        revise((documentId) => kept.forEach((name) => store.documentData.set(documentId, name, '')));
      },
    ),
    /** Forgets where our side was kept. */
    reopen: method([], async () => {
      const names = await worker().reopen();
      revise((documentId) => names.forEach((name) => store.documentData.delete(documentId, name)));
    }),
  };
});

/** A file's last sentence may lack its blank line, which it needs once another is put after it. */
function closingLastSentence(document: OpenDocument, edit: Edit): Edit {
  const index = document.length - 1;
  const before = document.textAt(index);
  const appends = edit[0]?.index === document.length;
  return appends && before ? [{ index, before, after: terminated(before) }, ...edit] : edit;
}
