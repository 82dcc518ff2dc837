import { z } from 'zod';
import { message } from '#core/common';
import { UD_DATA, VALIDATES_ALL } from '#core/features/validation';
import type { Replacement } from '#main/workbench/editing/editor.js';
import { defineService, ID, method, type ServiceContext } from '#main/workbench/service.js';
import { WorkerLink } from '#main/workbench/worker-link.js';
import { downloadedUdData, downloadUdData, readUdData } from './ud-data.js';
import type { Assignment, Overview } from './worker/background-validator.js';
import type { ValidateApi, ValidateCallbacks } from './worker/validation.worker.js';

interface Events {
  changed: Overview;
  /** The level, language or lists of any document may be different now. */
  restarted: null;
}

/** The language that the user has given a document. It goes before the project's. */
const LANGUAGE = 'validation/language';
const MOST_CRASHES = 3;
const CODE = z.string().nullable();

export default defineService('validation', (context: ServiceContext<Events>) => {
  const { store, documents, editor, settings, access, notices, emit, onClose } = context;
  let isStarted = false;
  let crashCount = 0;

  const link = new WorkerLink<ValidateApi, ValidateCallbacks>(
    'validation',
    { changed: (overview) => emit('changed', overview), restarted: () => emit('restarted', null) },
    {
      onCrash: () => {
        isStarted = false;
        if (++crashCount < MOST_CRASHES) emit('restarted', null);
        else if (crashCount === MOST_CRASHES)
          notices.post(message('Validation has stopped. Editing and saving go on.'));
      },
    },
  );
  onClose(() => link.stop());

  const assignment = (): Assignment => ({
    documents: documents.all.map(({ id, link }) => ({
      id,
      link,
      language: store.documentData.get(id, LANGUAGE)?.toString(),
    })),
    udData: settings.read(UD_DATA),
    validatesAll: settings.read(VALIDATES_ALL) && crashCount < MOST_CRASHES,
  });
  // A call fails only when the worker has gone, and the next one is told everything afresh.
  const ignore = (): void => undefined;
  /** The worker is not started until a window asks. */
  const worker = (): typeof link.api => {
    if (!isStarted) Promise.all([link.api.start(store.path), link.api.assign(assignment())]).catch(ignore);
    isStarted = true;
    return link.api;
  };
  const reassign = (): void => {
    if (isStarted) link.api.assign(assignment()).catch(ignore);
  };
  const touch = (ids: Iterable<number>): void => {
    if (isStarted) link.api.touch([...new Set(ids)]).catch(ignore);
  };
  const restart = (): void => {
    reassign();
    emit('restarted', null);
  };
  const apply = (label: string, replacements: Replacement[]): number =>
    editor.replace(label, replacements).length;

  for (const event of ['opened', 'updated', 'reloaded', 'closed'] as const) documents.on(event, reassign);
  documents.on('loaded', ({ id }) => touch([id]));
  editor.on('edited', (changes) => touch(changes.map(({ documentId }) => documentId)));
  settings.on('changed', ({ name }) => (name === UD_DATA.name || name === VALIDATES_ALL.name) && restart());

  return {
    overview: method([], () => worker().overview()),
    standard: method([ID], (documentId) => worker().standard(documentId)),
    problemsOf: method([ID], (key) => worker().problemsOf(documents.locate(key).document.id, key)),
    /** Part of the list of all problems with a code, or with any. */
    slice: method([CODE, ID, ID], (code, start, end) => worker().slice(code, start, end)),
    placeOf: method([CODE, ID], (code, key) =>
      worker().placeOf(code, documents.locate(key).document.id, key),
    ),

    /** Both answer with the number of sentences that were changed, in one step of undo. */
    fixOne: method([z.string(), ID, z.string(), ID], async (label, key, code, line) =>
      apply(label, await worker().mendOne(documents.locate(key).document.id, key, code, line)),
    ),
    fixAll: method([z.string(), z.string(), z.string()], async (label, code, fixName) =>
      apply(label, await worker().mendAll(code, fixName)),
    ),

    setLanguage: method([ID, z.string().max(20)], (documentId, language) => {
      if (language === '') store.documentData.delete(documentId, LANGUAGE);
      else store.documentData.set(documents.get(documentId).id, LANGUAGE, language);
      restart();
    }),
    hasDownload: method([], () => downloadedUdData() !== undefined),
    chooseLists: method([z.string()], async (folder) => {
      await readUdData(access.check(folder));
      settings.write(UD_DATA, folder);
      await worker().restart();
    }),
    downloadLists: method([], async () => {
      await downloadUdData();
      settings.write(UD_DATA, null);
      await worker().restart();
    }),
  };
});
