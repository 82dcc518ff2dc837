import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import pLimit from 'p-limit';
import { UserError } from '#core/common';
import {
  type AnnotatorsAgreement,
  type Filter,
  type Labelling,
  type NodePlace,
  type Poll,
  type Review,
  takePoll,
} from '#core/features/comparison';
import type { Columns } from '#core/model';
import { readFromGit } from '#main/files/git.js';
import { readTreebankFile } from '#main/files/treebank-file.js';
import { StoreReader } from '#main/store/store-reader.js';
import { serveParent } from '#main/workbench/worker-link.js';
import { Adjudication, type Decision, type Side } from './adjudication.js';
import { PollAdjudication } from './poll-adjudication.js';
import { type PollSources, readSources } from './poll-sources.js';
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
let poll: Poll;
let cached: { passages: Review['passages']; filter: Filter; views: Views } | undefined;
const inTurn = pLimit(1);

/** Takes all the steps of some work, and tells now and then how far it is. */
async function finish<Result>(steps: Generator<number, Result>): Promise<Result> {
  for (let toldMs = performance.now(), step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() - toldMs < PROGRESS_INTERVAL_MS) continue;
    void parent.progressed(step.value);
    await setImmediate();
    toldMs = performance.now();
  }
}

/** Runs a task after all earlier ones, on a review that has taken in every edit made before it was asked for. */
function current<Result>(task: (review: Review) => Result): Promise<Result> {
  return inTurn(async () => task(await finish(adjudication.update())));
}

function viewsOf(review: Review, filter: Filter): Views {
  if (cached?.passages !== review.passages || !isDeepStrictEqual(cached.filter, filter)) {
    cached = { passages: review.passages, filter, views: new Views(adjudication, review, filter) };
  }
  return cached.views;
}

function polled(): PollAdjudication {
  if (adjudication instanceof PollAdjudication) return adjudication;
  throw new UserError('Only several annotators have a majority.');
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
  /** In place of `start`, for several annotators. */
  async takePoll(storePath: string, sources: PollSources): Promise<AnnotatorsAgreement> {
    const reader = new StoreReader(storePath);
    const { treebanks, notes } = await readSources(reader, sources).finally(() => reader.close());
    poll = await finish(takePoll(treebanks, sources));
    return { ...poll.agreement, notes: [...notes, ...poll.agreement.notes] };
  },
  /** The sentences that the majority is made from. */
  draft: () => ({ header: poll.header, texts: poll.outcomes.flatMap(({ draft }) => draft) }),
  async adjudicatePoll(storePath: string, documentId: number, columns: Columns): Promise<void> {
    adjudication = new PollAdjudication(new StoreReader(storePath), documentId, columns, poll);
    await current(() => undefined);
  },
  takeMajority: () => current((review) => polled().takeMajority(review)),
  totals: (filter: Filter) => current((review) => viewsOf(review, filter).totals),
  rows: (filter: Filter, start: number, end: number) =>
    current((review) => viewsOf(review, filter).rows(start, end)),
  confusion: (labelling: Labelling) => current(({ tally }) => tally.confusion(labelling)),
  view: (filter: Filter, place: PassagePlace): Promise<PassageView | undefined> =>
    current((review) => {
      const views = viewsOf(review, filter);
      return views.view(indexOf(views, place));
    }),
  decide: (
    filter: Filter,
    place: PassagePlace,
    side: Side,
    word: NodePlace | null,
    annotator?: number,
  ): Promise<Decision> =>
    current((review) => {
      const passage = review.passages[indexOf(viewsOf(review, filter), place)];
      if (!passage) throw new UserError('That sentence has been deleted.');
      cached = undefined;
      if (side === 'theirs' && annotator !== undefined)
        return polled().takeTheirs(passage, word ?? undefined, filter, annotator);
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
