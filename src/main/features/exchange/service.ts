import { parse } from 'node:path';
import { z } from 'zod';
import { UserError } from '#core/common';
import { columnsOf, LINE_END, lineEndOf, terminated } from '#core/conllu';
import { defineService, ID, method, type ServiceContext } from '#main/workbench/service.js';
import { WorkerLink } from '#main/workbench/worker-link.js';
import type { ExchangeCallbacks, ExchangeWorker } from './exchange.worker.js';
import type { Workspace } from './jobs.js';
import { EXPORT_REQUEST, IMPORT_REQUEST, type ImportRequest } from './requests.js';

type Link = WorkerLink<ExchangeWorker, ExchangeCallbacks>;

export interface FormatChoice {
  readonly name: string;
  readonly label: string;
  readonly extensions: readonly string[];
  readonly canRead: boolean;
  readonly canWrite: boolean;
}

export default defineService('exchange', (context: ServiceContext<{ progress: number }>) => {
  const { access, documents, editor, store } = context;
  const callbacks = { progress: (fraction: number) => context.emit('progress', fraction) };
  // A preview gives way to the next one. Work that writes runs to its end in a thread of its own.
  const previews: Link = new WorkerLink('exchange', callbacks);
  let previewCount = 0;
  context.onClose(() => previews.stop());

  async function preview<Result>(ask: (api: Link['api']) => Promise<Result>): Promise<Result> {
    if (previewCount++ > 0) void previews.stop();
    return ask(previews.api).finally(() => previewCount--);
  }

  async function carryOut<Result>(ask: (api: Link['api']) => Promise<Result>): Promise<Result> {
    const link: Link = new WorkerLink('exchange', callbacks);
    return ask(link.api).finally(() => void link.stop());
  }

  /** A treebank that is still being read would be converted only in part. */
  function loaded(documentId: number): Promise<void> {
    const document = documents.get(documentId);
    return document.queue(() => {
      if (document.link.isComplete) return Promise.resolve();
      throw new UserError('{{name}} could not be read to its end.', { name: document.link.name });
    });
  }

  async function admit({ source, reference, features }: ImportRequest): Promise<Workspace> {
    for (const part of [source, reference, features]) {
      if (part && typeof part === 'object' && 'path' in part) access.check(part.path);
    }
    if (typeof reference === 'object' && 'documentId' in reference) await loaded(reference.documentId);
    const whole = documents.all.filter(({ link }) => link.isComplete);
    return {
      storePath: store.path,
      openIds: new Map(whole.flatMap(({ id, link }) => (link.path ? [[link.path, id]] : []))),
    };
  }

  return {
    formats: method([], async (): Promise<FormatChoice[]> => {
      const { FORMATS } = await import('#main/files/other-formats.js');
      return FORMATS.map(({ name, label, extensions, read, write }) => ({
        ...{ name, label, extensions },
        canRead: read !== undefined,
        canWrite: write !== undefined || name === 'brat',
      }));
    }),

    previewExport: method([EXPORT_REQUEST], async (request) => {
      await loaded(request.documentId);
      return preview((api) => api.previewExport(store.path, request));
    }),

    previewImport: method([IMPORT_REQUEST], async (request) => {
      const workspace = await admit(request);
      return preview((api) => api.previewImport(workspace, request));
    }),

    /** Ends a preview that is under way, and frees what it holds. */
    stopPreview: method([], () => previews.stop()),

    /** It returns what the user should know of the folder that was written into. */
    export: method([EXPORT_REQUEST, z.string()], async (request, wanted) => {
      const path = access.check(wanted);
      if (documents.all.some(({ link }) => link.path === path)) {
        throw new UserError('{{path}} is open as a treebank. Export under another name.', { path });
      }
      await loaded(request.documentId);
      return carryOut((api) => api.export(store.path, request, path));
    }),

    /** Opens the result as a treebank that has no file yet. A paste is called by `name`. */
    importAsNew: method([IMPORT_REQUEST, z.string()], async (request, name) => {
      const workspace = await admit(request);
      const treebank = await carryOut((api) => api.import(workspace, request));
      documents.create('path' in request.source ? parse(request.source.path).name : name, treebank);
    }),

    /** Makes the changes that brat has for the open treebank that is its reference, as one step of undo. Conflicts wait there. */
    importChanges: method([IMPORT_REQUEST, z.string()], async (request, label) => {
      const workspace = await admit(request);
      const changes = await carryOut((api) => api.importChanges(workspace, request));
      if (!changes) return 0;
      const document = documents.get(changes.documentId);
      if (document.revision !== changes.revision) {
        throw new UserError('{{name}} changed during the import, so nothing was imported. Try again.', {
          name: document.link.name,
        });
      }
      editor.merge(label, document, changes.merge);
      return changes.changedCount;
    }),

    /** Puts the result after a sentence, as one step of undo. It returns the position of the first new one. */
    importAfter: method([IMPORT_REQUEST, ID, z.string()], async (request, key, label) => {
      const workspace = await admit(request);
      const { header, texts } = await carryOut((api) => api.import(workspace, request));
      const { document, index } = documents.locate(key);
      if (columnsOf(header).join() !== document.columns.join()) {
        throw new UserError('These sentences have other columns than {{name}}.', {
          name: document.link.name,
        });
      }
      const lineEnd = lineEndOf(document.textAt(index) ?? '');
      const edit = texts.map((text, place) => ({
        index: index + 1 + place,
        before: null,
        after: terminated(text).split(LINE_END).join(lineEnd),
      }));
      const before = document.textAt(index) ?? '';
      const closing = terminated(before) === before ? [] : [{ index, before, after: terminated(before) }];
      editor.apply(label, document, [...closing, ...edit]);
      return index + 1;
    }),
  };
});
