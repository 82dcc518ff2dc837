import { Emitter, UserError } from '#core/common';
import type { Documents } from '#main/workbench/documents/documents.js';
import type { ServiceContext } from '#main/workbench/service.js';
import { WorkerLink } from '#main/workbench/worker-link.js';
import type { SearchWorker } from './worker/search.worker.js';
import type { Searcher, SearcherHost } from './worker/searcher.js';

type Context = Pick<ServiceContext, 'store' | 'documents' | 'editor' | 'onClose'>;

const EDIT_PAUSE_MS = 1000;

const links = new WeakMap<Documents, SearchLink>();

/** The search worker of a workbench, which the search and usage services share. */
export function searchLink(context: Context): SearchLink {
  const link = links.get(context.documents) ?? new SearchLink(context);
  links.set(context.documents, link);
  return link;
}

class SearchLink extends Emitter<{ progress: number }> {
  readonly #counter = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  readonly #worker: WorkerLink<SearchWorker, SearcherHost>;
  #isClosed = false;
  #isNewsDue = false;
  #pause: NodeJS.Timeout | undefined;
  constructor(private readonly context: Context) {
    super();
    const { store, documents, editor, onClose } = context;
    this.#worker = new WorkerLink('search', {
      keep: (documentId, entries, unusedNames) => {
        documents.get(documentId);
        store.relaxedTransaction(() => {
          for (const [name, bytes] of entries) store.documentData.set(documentId, name, bytes);
          for (const name of unusedNames) store.documentData.delete(documentId, name);
        });
      },
      progress: (fraction) => this.emit('progress', fraction),
    });
    for (const event of ['opened', 'loaded', 'reloaded', 'closed'] as const)
      documents.on(event, () => this.#sendNews());
    // A search catches up by itself, so after an edit the processor is first left to the window.
    editor.on('edited', () => {
      clearTimeout(this.#pause);
      this.#pause = setTimeout(() => this.#sendNews(), EDIT_PAUSE_MS).unref();
    });
    onClose(() => {
      this.#isClosed = true;
      return this.#worker.stop();
    });
  }

  /** What a call that may be interrupted must carry. */
  get ticket(): number {
    return Atomics.load(this.#counter, 0);
  }

  /** Makes a search that is stuck in one sentence give way to the next call. */
  interrupt(): void {
    Atomics.add(this.#counter, 0, 1);
  }

  async call<Method extends keyof Searcher>(
    method: Method,
    ...args: Parameters<Searcher[Method]>
  ): Promise<Awaited<ReturnType<Searcher[Method]>>> {
    const { store, documents } = this.context;
    if (this.#isClosed) throw new UserError('That treebank is no longer open.');
    const openIds = documents.all.map(({ id }) => id);
    return (await this.#worker.api.call(store.path, this.#counter, openIds, method, args)) as Awaited<
      ReturnType<Searcher[Method]>
    >;
  }

  #sendNews(): void {
    if (this.#isNewsDue) return;
    this.#isNewsDue = true;
    setImmediate(() => {
      this.#isNewsDue = false;
      // Should the worker have stopped, the next call starts another, which catches up by itself.
      this.call('follow').catch(() => undefined);
    });
  }
}
