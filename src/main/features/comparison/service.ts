import { basename, parse } from 'node:path';
import { z } from 'zod';
import { message, UserError } from '#core/common';
import { terminated } from '#core/conllu';
import type { Edit } from '#core/edits';
import { type AnnotatorsAgreement, ASPECTS, LABELLING_NAMES } from '#core/features/comparison';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import { defineService, ID, method, type ServiceContext } from '#main/workbench/service.js';
import { WorkerLink, WorkerStopped } from '#main/workbench/worker-link.js';
import type { CompareApi, CompareCallbacks, Source } from './comparison.worker.js';
import { POLL_SOURCES, type PollSources } from './poll-sources.js';

/** The one comparison that is open. */
export interface Session {
  readonly documentId: number;
  readonly name: string;
  readonly isCommit: boolean;
  /** From 0 to 1 while the two sides are being aligned, and null afterwards. */
  readonly fraction: number | null;
  /** Rises with every decision, as keeping our side changes no sentence. */
  readonly revision: number;
  /** Where several annotators are compared. Until it is adjudicated, the document is the first of them. */
  readonly poll?: { readonly sources: PollSources; readonly isAdjudicated: boolean };
}

/** The name under which an adjudicated treebank keeps its `PollSources`. */
const SOURCES = 'comparison/annotators';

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
  let agreement: AnnotatorsAgreement | undefined;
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

  /** Shows progress while the worker makes ready. */
  const prepare = async (
    opening: Omit<Session, 'fraction' | 'revision'>,
    work: () => Promise<void>,
  ): Promise<void> => {
    publish({ ...opening, revision: 0, fraction: 0 });
    try {
      await work();
      publish({ ...opening, revision: 0, fraction: null });
    } catch (error) {
      // It was cancelled, or another comparison has taken its place.
      if (error instanceof WorkerStopped) return;
      await close();
      throw error;
    }
  };
  const open = (document: OpenDocument, source: Source): Promise<void> => {
    void link.stop();
    return prepare({ documentId: document.id, name: basename(source.path), isCommit: source.isCommit }, () =>
      link.api.start(store.path, document.id, document.columns, source),
    );
  };
  /** An annotator's file that is open counts as it is in the window, once it has been read to its end. */
  const locate = (file: PollSources['files'][number], result?: OpenDocument): typeof file => {
    const { path, name, documentId } = file;
    const document = documents.all.find(({ id, link }) =>
      path === null ? id === documentId : link.path === path,
    );
    if (document && document === result) {
      throw new UserError('{{name}} has been replaced by the adjudicated treebank.', { name });
    }
    if (!document && path === null) throw new UserError('Open {{name}} again: it has no file.', { name });
    return { path, name, documentId: document?.link.isComplete ? document.id : undefined };
  };
  const openPoll = (document: OpenDocument, sources: PollSources, isAdjudicated: boolean): Promise<void> => {
    const files = sources.files.map((file) => locate(file, isAdjudicated ? document : undefined));
    void link.stop();
    const poll = { sources, isAdjudicated };
    return prepare({ documentId: document.id, name: document.link.name, isCommit: false, poll }, async () => {
      agreement = await link.api.takePoll(store.path, { ...sources, files });
      if (isAdjudicated) await link.api.adjudicatePoll(store.path, document.id, document.columns);
    });
  };
  const sourcesOf = (documentId: number): PollSources | undefined => {
    const stored = store.documentData.get(documentId, SOURCES);
    return typeof stored === 'string' ? POLL_SOURCES.parse(JSON.parse(stored)) : undefined;
  };
  const ready = (): Session => {
    if (session?.fraction !== null) throw new UserError('No comparison is open.');
    return session;
  };
  const worker = (): typeof link.api => {
    if (ready().poll?.isAdjudicated === false) throw new UserError('Take the majority first.');
    return link.api;
  };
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
    /** Compares the annotators of a treebank and of any further files. It changes nothing. */
    openAnnotators: method([ID, z.array(z.string()), z.array(z.string())], (id, paths, without) => {
      const document = documents.get(id);
      const { path, name } = document.link;
      const others = [...new Set(paths.map((other) => access.check(other)))].filter(
        (other) => other !== path,
      );
      const files = [
        { path, name, documentId: id },
        ...others.map((path) => ({ path, name: basename(path) })),
      ];
      return openPoll(document, { files, without }, false);
    }),
    /** Whether a treebank was made by `takeMajority`, so that `resume` can hold it against its annotators again. */
    canResume: method([ID], (id) => sourcesOf(id) !== undefined),
    resume: method([ID], (id) => {
      const sources = sourcesOf(id);
      if (!sources) throw new UserError('Only several annotators have a majority.');
      return openPoll(documents.get(id), sources, true);
    }),
    agreement: method([], () => ready().poll && agreement),
    /** One step of undo. It is never made in an annotator's treebank: the first time, it makes a new one. */
    takeMajority: method([z.string()], async (label) => {
      const { documentId, name, poll } = ready();
      if (!poll) throw new UserError('Only several annotators have a majority.');
      const takeInto = async (document: OpenDocument): Promise<void> =>
        void editor.apply(label, document, await link.api.takeMajority());
      if (poll.isAdjudicated) return takeInto(documents.get(documentId));

      const draft = await link.api.draft();
      const document = documents.create(`${parse(name).name}-adjudicated`, draft);
      store.documentData.set(document.id, SOURCES, JSON.stringify(poll.sources));
      const opening = {
        documentId: document.id,
        name,
        isCommit: false,
        poll: { ...poll, isAdjudicated: true },
      };
      await prepare(opening, async () => {
        await link.api.adjudicatePoll(store.path, document.id, document.columns);
        await takeInto(document);
      });
    }),
    close: method([], close),

    totals: method([FILTER], (filter) => worker().totals(filter)),
    rows: method([FILTER, ID, ID], (filter, start, end) => worker().rows(filter, start, end)),
    view: method([FILTER, PLACE], (filter, place) => worker().view(filter, place)),
    confusion: method([LABELLING], (labelling) => worker().confusion(labelling)),

    /** Takes one side for a word, or without one for the whole passage, as one step of undo. Of several others, it takes `annotator`. */
    take: method(
      [z.string(), FILTER, PLACE, z.enum(['ours', 'theirs']), WORD, ID.optional()],
      async (label, filter, place, side, word, annotator) => {
        const document = documents.get(ready().documentId);
        const { edit, kept } = await worker().decide(filter, place, side, word, annotator);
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
