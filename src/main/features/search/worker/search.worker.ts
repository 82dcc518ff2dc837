import { serveParent } from '#main/workbench/worker-link.js';
import { Searcher, type SearcherHost } from './searcher.js';

let searcher: Searcher | undefined;

type Method = keyof Searcher;

export interface SearchWorker {
  /** What the worker must know comes with every call, so that one that has been restarted needs nothing else. */
  call(
    storePath: string,
    counter: Int32Array,
    openIds: readonly number[],
    method: Method,
    args: unknown[],
  ): unknown;
}

const api: SearchWorker = {
  call: (storePath, counter, openIds, method, args) => {
    searcher ??= new Searcher(storePath, counter, host);
    searcher.setOpen(openIds);
    return (searcher[method] as (...values: unknown[]) => unknown)(...args);
  },
};

const host: SearcherHost = serveParent<SearcherHost>(api);
