import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { UserError } from '#core/common';
import type { Filter, Labelling, NodePlace, Review } from '#core/features/comparison';
import type { Columns } from '#core/model';
import { readFromGit } from '#main/files/git.js';
import { readTreebankFile } from '#main/files/treebank-file.js';
import { StoreReader } from '#main/store/store-reader.js';
import { serveParent } from '#main/workbench/worker-link.js';
import { Adjudication, type Decision, type Side } from './adjudication.js';
import { type PassageView, Views } from './views.js';

export interface CompareCallbacks {
  progressed(fraction: number): void;
}

/** The other side: a file, or the last commit of one. */
export interface Source {
  readonly path: string;
  readonly isCommit: boolean;
}

/** A passage by a sentence of ours, or by its position where it has none. */
export type PassagePlace = { readonly key: number } | { readonly passage: number };

const PROGRESS_INTERVAL_MS = 100;

let adjudication: Adjudication;
let cached: { passages: Review['passages']; filter: Filter; views: Views } | undefined;
let lastTask: Promise<unknown> = Promise.resolve();

/** Runs a task after all earlier ones, on a review that has taken in every edit made before it was asked for. */
function current<Result>(task: (review: Review) => Result): Promise<Result> {
  const result = lastTask.then(async () => {
    const steps = adjudication.update();
    for (let toldMs = performance.now(), step = steps.next(); ; step = steps.next()) {
      if (step.done) return task(step.value);
      if (performance.now() - toldMs < PROGRESS_INTERVAL_MS) continue;
      void parent.progressed(step.value);
      await setImmediate();
      toldMs = performance.now();
    }
  });
  lastTask = result.catch(() => undefined);
  return result;
}

function viewsOf(review: Review, filter: Filter): Views {
  if (cached?.passages !== review.passages || !isDeepStrictEqual(cached.filter, filter)) {
    cached = { passages: review.passages, filter, views: new Views(adjudication, review, filter) };
  }
  return cached.views;
}

function indexOf(views: Views, place: PassagePlace): number {
  return 'key' in place ? views.passageOf(place.key) : place.passage;
}

const api = {
  /** To be awaited before any other. A worker serves one comparison. */
  async start(
    storePath: string,
    documentId: number,
    columns: Columns,
    { path, isCommit }: Source,
  ): Promise<void> {
    const other = isCommit ? await readFromGit(path, 'HEAD') : (await readTreebankFile(path)).treebank;
    adjudication = new Adjudication(new StoreReader(storePath), documentId, columns, other);
    await current(() => undefined);
  },
  totals: (filter: Filter) => current((review) => viewsOf(review, filter).totals),
  rows: (filter: Filter, start: number, end: number) =>
    current((review) => viewsOf(review, filter).rows(start, end)),
  confusion: (labelling: Labelling) => current(({ tally }) => tally.confusion(labelling)),
  view: (filter: Filter, place: PassagePlace): Promise<PassageView | undefined> =>
    current((review) => {
      const views = viewsOf(review, filter);
      return views.view(indexOf(views, place));
    }),
  decide: (filter: Filter, place: PassagePlace, side: Side, word: NodePlace | null): Promise<Decision> =>
    current((review) => {
      const passage = review.passages[indexOf(viewsOf(review, filter), place)];
      if (!passage) throw new UserError('That sentence has been deleted.');
      cached = undefined;
      return adjudication[side === 'ours' ? 'keepOurs' : 'takeTheirs'](passage, word ?? undefined, filter);
    }),
  reopen: () =>
    current(() => {
      cached = undefined;
      return adjudication.reopen();
    }),
};

export type CompareApi = typeof api;

const parent = serveParent<CompareCallbacks>(api);
