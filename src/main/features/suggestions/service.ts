import { z } from 'zod';
import { UserError } from '#core/common';
import type { Suggestion } from '#core/features/suggestions';
import { writeAtomically } from '#main/files/atomic-write.js';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import { defineService, ID, method, type ServiceContext } from '#main/workbench/service.js';
import { WorkerLink } from '#main/workbench/worker-link.js';
import { LearnJob } from './job.js';
import { keepLikelyErrors, LIKELY_ERROR, standingErrors, uphold } from './likely-errors.js';
import { SOURCE, Sources } from './sources.js';
import type { LearnApi } from './suggestions.worker.js';

export interface JobProgress {
  readonly kind: 'training' | 'searching' | 'reading';
  readonly share: number;
}

interface Events {
  /** A document's source, model or likely errors have changed. */
  changed: number;
  /** Null when the work has ended. */
  progress: JobProgress | null;
}

export default defineService(
  'suggestions',
  ({ store, documents, access, emit, onClose }: ServiceContext<Events>) => {
    const sources = new Sources(store);
    const suggester = new WorkerLink<LearnApi>('suggestions', {});
    const job = new LearnJob();
    let progress: JobProgress | null = null;
    onClose(() => Promise.all([suggester.stop(), job.cancel()]));

    /** Whether the work came to its end. Closing the document cancels it. */
    async function runJob<Result>(
      kind: JobProgress['kind'],
      document: OpenDocument,
      work: (api: typeof suggester.api) => Promise<Result>,
      keep: (result: Result) => void,
    ): Promise<boolean> {
      const cancel = (): void => void job.cancel();
      document.signal.addEventListener('abort', cancel);
      try {
        const result = await job.run(work, (share) => emit('progress', (progress = { kind, share })));
        if (result === null) return false;
        keep(result);
        emit('changed', document.id);
        return true;
      } finally {
        document.signal.removeEventListener('abort', cancel);
        if (!job.isRunning) emit('progress', (progress = null));
      }
    }

    const loaded = (all: readonly OpenDocument[]): Promise<unknown> =>
      Promise.all(all.map((one) => one.queue(() => Promise.resolve())));

    return {
      state: method([ID], (id) => sources.stateOf(documents.get(id).id)),
      progress: method([], () => progress),
      cancel: method([], () => job.cancel()),

      choose: method([ID, SOURCE], (id, source) => {
        sources.choose(documents.get(id).id, source);
        emit('changed', id);
      }),

      /** Values for the empty fields of a sentence's CoNLL-U. Nothing is edited. */
      forSentence: method([ID, z.string()], async (id, text): Promise<Suggestion[]> => {
        const { columns } = documents.get(id);
        const { source } = sources.stateOf(id);
        const model = source === 'model' ? sources.storedModel(id) : null;
        return source === 'english' || model ? suggester.api.suggest(model, columns, text) : [];
      }),

      /** Trains the document's model on its own finished sentences, or on those of every open treebank. */
      train: method([ID, z.boolean()], (id, isOnAllOpen) => {
        const taught = isOnAllOpen ? documents.all : [documents.get(id)];
        const work = async (api: typeof suggester.api): ReturnType<typeof api.train> => {
          await loaded(taught);
          return api.train(
            store.path,
            taught.map((document) => document.id),
          );
        };
        return runJob('training', documents.get(id), work, (model) => sources.adopt(id, model));
      }),

      importModel: method([ID, z.string()], (id, path) => {
        const checked = access.check(path);
        return runJob(
          'reading',
          documents.get(id),
          (api) => api.readModelFile(checked),
          (model) => sources.adopt(id, model),
        );
      }),

      exportModel: method([ID, z.string()], (id, path) => {
        const model = sources.packedModel(documents.get(id).id);
        if (!model) throw new UserError('This treebank has no model yet.');
        const checked = access.check(path);
        if (documents.all.some(({ link }) => link.path === checked)) {
          throw new UserError('{{path}} is one of the treebanks. Give the model another name.', { path });
        }
        return writeAtomically(checked, model.bytes);
      }),

      findLikelyErrors: method([ID], (id) => {
        const document = documents.get(id);
        const work = (api: typeof suggester.api): ReturnType<typeof api.findLikelyErrors> =>
          loaded([document]).then(() => api.findLikelyErrors(store.path, id));
        return runJob('searching', document, work, (found) => keepLikelyErrors(document, found));
      }),

      likelyErrors: method([ID], (id) => standingErrors(documents.get(id))),

      /** Takes a likely error off the list for good. */
      uphold: method([ID, LIKELY_ERROR], (id, error) => {
        uphold(documents.get(id), error);
        emit('changed', id);
      }),
    };
  },
);
