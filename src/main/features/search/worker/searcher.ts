import { setImmediate } from 'node:timers/promises';
import { sumBy, UserError } from '#core/common';
import {
  type AmbiguousForm,
  type AnnotatedField,
  countUsage,
  type ExportFormat,
  findAmbiguousForms,
  rankCounts,
  type UsageField,
  type UsageFilter,
  type ValueCount,
} from '#core/features/search';
import { StoreReader } from '#main/store/store-reader.js';
import type { Keep } from './document-index.js';
import { exportHits, planRewrite, type RewritePlan, rowsOf } from './hits.js';
import { Indexes } from './indexes.js';
import { Interruption } from './interruption.js';
import type { Choice, HitRow, SearchRequest, SearchSummary } from './protocol.js';
import { type Found, RunningSearch } from './running-search.js';

export interface SearcherHost {
  keep(documentId: number, ...write: Parameters<Keep>): Promise<void> | void;
  /** How far an export or a rewrite has come. */
  progress(fraction: number): Promise<void> | void;
}

export interface UsageRequest extends UsageFilter {
  readonly documentIds: readonly number[] | null;
  readonly field: UsageField;
  readonly prefix?: string;
  readonly limit: number;
}

export interface Overview {
  readonly sentenceCount: number;
  readonly wordCount: number;
  readonly formCount: number;
  readonly lemmaCount: number;
  readonly distributions: Readonly<Record<'upos' | 'deprel' | 'feature', ValueCount[]>>;
}

type Ids = readonly number[] | null;

const SLICE_MS = 50;
const SEARCHES_KEPT = 4;
const MOST_VALUES = 2000;
const MOST_FORMS = 5000;

/** What the search worker does. No call holds up the next for much longer than a slice. */
export class Searcher {
  readonly #reader: StoreReader;
  readonly #indexes: Indexes;
  readonly #interruption: Interruption;
  readonly #searches = new Map<string, RunningSearch>();
  #stopCount = 0;

  constructor(
    storePath: string,
    counter: Int32Array,
    private readonly host: SearcherHost,
  ) {
    this.#reader = new StoreReader(storePath);
    this.#indexes = new Indexes(this.#reader, async (...write) => host.keep(...write));
    this.#interruption = new Interruption(counter);
  }

  setOpen(ids: readonly number[]): void {
    this.#indexes.setOpen(ids);
  }

  follow(): Promise<void> {
    return this.#indexes.follow();
  }

  /** Takes a search one slice further. Null when it was interrupted. */
  advance(request: SearchRequest, ticket: number): SearchSummary | null {
    return this.#interruption.run(ticket, () => this.#advance(this.#searchFor(request)));
  }

  rows(request: SearchRequest, from: number, to: number, ticket: number): HitRow[] | null {
    const search = this.#searchFor(request);
    return this.#interruption.run(ticket, () => {
      const indexes = this.#indexes.of(request.documentIds);
      return rowsOf(this.#reader, search.found(indexes, from), from, to, search.rewriter);
    });
  }

  exportHits(request: SearchRequest, format: ExportFormat, path: string): Promise<void> {
    return exportHits(this.#reader, this.#allFound(this.#ownSearch(request)), request.keys, format, path);
  }

  planRewrite(request: SearchRequest, choice: Choice): Promise<RewritePlan> {
    const search = this.#ownSearch(request);
    if (!search.rewriter) throw new UserError('A rule needs commands { … } after its pattern.');
    return planRewrite(this.#reader, this.#allFound(search), search.rewriter, choice);
  }

  /** Abandons the exports and rewrites that are under way. */
  stop(): void {
    this.#stopCount++;
  }

  /** Answers from what has been indexed so far. */
  usage({ documentIds, field, prefix = '', limit, ...filter }: UsageRequest): ValueCount[] {
    this.#indexes.catchUp(documentIds, SLICE_MS);
    const counts = [...countUsage(this.#indexes.of(documentIds), field, filter)];
    const start = prefix.toLowerCase();
    return rankCounts(
      start ? counts.filter(([value]) => value.toLowerCase().startsWith(start)) : counts,
      limit,
    );
  }

  async overview(documentIds: Ids): Promise<Overview> {
    while (!this.#indexes.catchUp(documentIds, SLICE_MS)) await setImmediate();
    const indexes = this.#indexes.of(documentIds);
    const segments = indexes.flatMap((index) => index.segments);
    const rank = (field: UsageField): ValueCount[] => rankCounts(countUsage(indexes, field), MOST_VALUES);
    return {
      sentenceCount: sumBy(segments, ({ ends }) => ends.length),
      wordCount: segments.reduce(
        (sum, { starts, ends }) => ends.reduce((words, end, place) => words + end - starts[place]! - 1, sum),
        0,
      ),
      formCount: countUsage(indexes, 'form').size,
      lemmaCount: countUsage(indexes, 'lemma').size,
      distributions: { upos: rank('upos'), deprel: rank('deprel'), feature: rank('feature') },
    };
  }

  async lexicon(
    documentIds: Ids,
    fields: AnnotatedField[],
    part: string,
  ): Promise<{ forms: AmbiguousForm[]; formCount: number }> {
    while (!this.#indexes.catchUp(documentIds, SLICE_MS)) await setImmediate();
    const forms = findAmbiguousForms(this.#indexes.of(documentIds), fields).filter(({ form }) =>
      form.toLowerCase().includes(part.toLowerCase()),
    );
    return { forms: forms.slice(0, MOST_FORMS), formCount: forms.length };
  }

  #advance(search: RunningSearch): SearchSummary {
    const { documentIds } = search.request;
    const isIndexed = this.#indexes.catchUp(documentIds, SLICE_MS);
    const indexes = this.#indexes.of(documentIds);
    const isDone = search.advance(indexes, SLICE_MS) && isIndexed;
    return search.summarise(
      indexes,
      isDone,
      indexes.every(({ id }) => this.#indexes.isLoaded(id)),
    );
  }

  #searchFor(request: SearchRequest): RunningSearch {
    const name = JSON.stringify(request);
    const search = this.#searches.get(name) ?? this.#ownSearch(request);
    this.#searches.delete(name);
    this.#searches.set(name, search);
    const [oldest = ''] = this.#searches.keys();
    if (this.#searches.size > SEARCHES_KEPT) this.#searches.delete(oldest);
    return search;
  }

  /** Work that pauses needs a search to itself, or another call would load another block into it. */
  #ownSearch(request: SearchRequest): RunningSearch {
    return new RunningSearch(request, this.#interruption.check);
  }

  async *#allFound(search: RunningSearch): AsyncGenerator<Found> {
    const stopCount = this.#stopCount;
    let sliceStartMs = performance.now();
    const pause = async (fraction: number): Promise<void> => {
      await this.host.progress(fraction);
      if (stopCount !== this.#stopCount) throw new UserError('Stopped. Nothing was changed.');
      sliceStartMs = performance.now();
    };
    let summary;
    while (!(summary = this.#advance(search)).isDone) await pause(0);
    for (const found of search.found(this.#indexes.of(search.request.documentIds))) {
      yield found;
      if (performance.now() - sliceStartMs > SLICE_MS) await pause(found.firstHit / summary.hitCount);
    }
  }
}
