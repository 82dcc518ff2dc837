import { UserError } from '#core/common';
import {
  ClusterCounts,
  findSlip,
  isRule,
  parseQuery,
  parseRules,
  type Query,
  Rewriter,
  Search,
} from '#core/features/search';
import { summariseClusters } from './cluster-summary.js';
import type { DocumentIndex } from './document-index.js';
import type { SearchRequest, SearchSummary } from './protocol.js';
import type { Block } from './stored-index.js';

/** The hits of one block, as far as it has been searched. */
interface Tally {
  /** By sentence; 0 for one that has not been searched. */
  readonly counts: Float64Array;
  searchedCount: number;
  readonly clusters: ClusterCounts | undefined;
  hitCount: number;
  sentenceCount: number;
}

/** A sentence with hits. Its `search` has its block loaded until the next one is asked for. */
export interface Found {
  readonly index: DocumentIndex;
  readonly search: Search;
  readonly sentence: number;
  readonly key: number;
  readonly number: number;
  /** The place of its first hit among all hits. */
  readonly firstHit: number;
}

const STEPS_PER_CLOCK_READING = 256;

/** A search that goes on a slice at a time. It remembers counts by block, so an edit costs the searching of one block. */
export class RunningSearch {
  readonly rewriter: Rewriter | undefined;
  readonly #query: Query;
  readonly #searches = new WeakMap<DocumentIndex, Search>();
  readonly #tallies = new WeakMap<Block, Tally>();
  /** Sentences, and steps within them, since the clock was last read. */
  #steps = 0;

  constructor(
    readonly request: SearchRequest,
    private readonly onProgress: () => void,
  ) {
    this.rewriter = isRule(request.query) ? new Rewriter(parseRules(request.query), request) : undefined;
    const [query = parseQuery(request.query, request), another] = this.rewriter?.queries ?? [];
    if (another)
      throw new UserError('The window applies one rule at a time. For several, use espalier rewrite.');
    this.#query = query;
  }

  /** Searches for about so long at most. True when nothing is left. */
  advance(indexes: readonly DocumentIndex[], budgetMs: number): boolean {
    const deadline = performance.now() + budgetMs;
    return indexes.every((index) => {
      const search = this.#searchOf(index);
      return index.blocks.every((block) => this.#count(search, block, deadline));
    });
  }

  summarise(indexes: readonly DocumentIndex[], isDone: boolean, isLoaded: boolean): SearchSummary {
    const tallies = indexes.flatMap(({ blocks }) =>
      blocks.flatMap((block) => this.#tallies.get(block) ?? []),
    );
    const sum = (count: (tally: Tally) => number): number =>
      tallies.reduce((total, tally) => total + count(tally), 0);
    const clusters = isDone && this.request.keys.length > 0 ? new ClusterCounts() : undefined;
    for (const tally of tallies) if (tally.clusters) clusters?.merge(tally.clusters);
    const slip =
      isDone && isLoaded
        ? findSlip(
            this.#query,
            indexes.map(({ vocabularies }) => vocabularies),
          )
        : undefined;
    return {
      hitCount: sum(({ hitCount }) => hitCount),
      sentenceCount: sum(({ sentenceCount }) => sentenceCount),
      searchedSentenceCount: sum(({ searchedCount }) => searchedCount),
      isDone,
      clusters: clusters && summariseClusters(clusters.list(), this.request.keys.length),
      slip: slip && { reason: slip.detail, start: slip.start, end: slip.end },
    };
  }

  /** The sentences that are known to have hits, in order, from the one with this hit on. */
  *found(indexes: readonly DocumentIndex[], fromHit = 0): Generator<Found> {
    let firstHit = 0;
    // The blocks are taken at once, as an index may move on while the caller pauses.
    for (const [index, blocks] of indexes.map((one) => [one, one.blocks] as const)) {
      const search = this.#searchOf(index);
      let first = 1;
      for (const block of blocks) {
        const { counts = [], hitCount = 0 } = this.#tallies.get(block) ?? {};
        const isWanted = hitCount > 0 && firstHit + hitCount > fromHit;
        if (isWanted) search.load(block.segment);
        else firstHit += hitCount;
        for (let sentence = 0; isWanted && sentence < counts.length; firstHit += counts[sentence++]!) {
          if (counts[sentence] === 0 || firstHit + counts[sentence]! <= fromHit) continue;
          yield { index, search, sentence, key: block.keys[sentence]!, number: first + sentence, firstHit };
        }
        first += block.keys.length;
      }
    }
  }

  #searchOf(index: DocumentIndex): Search {
    const { keys, cell } = this.request;
    const onProgress = (): void => {
      this.#steps++;
      this.onProgress();
    };
    const search =
      this.#searches.get(index) ?? new Search(index.vocabularies, this.#query, { keys, cell, onProgress });
    this.#searches.set(index, search);
    return search;
  }

  #count(search: Search, block: Block, deadline: number): boolean {
    const size = block.keys.length;
    const tally = this.#tallies.get(block) ?? {
      counts: new Float64Array(size),
      searchedCount: 0,
      clusters: this.request.keys.length > 0 ? new ClusterCounts() : undefined,
      hitCount: 0,
      sentenceCount: 0,
    };
    const { counts } = tally;
    if (tally.searchedCount === size) return true;
    // An interruption leaves a sentence's clusters half counted, and then the block must start again.
    if (tally.clusters) this.#tallies.delete(block);
    else this.#tallies.set(block, tally);
    search.load(block.segment);
    do {
      const count = search.count(tally.searchedCount, tally.clusters);
      counts[tally.searchedCount++] = count;
      tally.hitCount += count;
      tally.sentenceCount += Number(count > 0);
    } while (tally.searchedCount < size && this.#hasTime(deadline));
    this.#tallies.set(block, tally);
    return tally.searchedCount === size;
  }

  /** Reading the clock costs more than searching an easy sentence. */
  #hasTime(deadline: number): boolean {
    if (++this.#steps < STEPS_PER_CLOCK_READING) return true;
    this.#steps = 0;
    return performance.now() < deadline;
  }
}
