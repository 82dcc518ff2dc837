import { entityDeclarationOf } from './corpus/layer-column.js';
import type { Segment } from './corpus/segment.js';
import type { Vocabularies } from './corpus/vocabularies.js';
import type { KeyReader, Matcher } from './matcher.js';
import { createMatcher, type Query } from './query.js';
import type { ClusterCounts } from './results/clusters.js';
import { Concordance, type ConcordanceLine } from './results/concordance.js';

export interface SearchOptions {
  /** Cluster keys. */
  readonly keys?: readonly string[];
  /** Keeps only the hits with these values for the keys. Null stands for any value. */
  readonly cell?: readonly (string | null)[];
  /** Called often within a sentence that takes long. It may throw to abandon the search. */
  readonly onProgress?: () => void;
}

/** A query on the segments of one corpus. Hits are never kept: they are found again when they are wanted. */
export class Search {
  readonly #matcher: Matcher;
  readonly #concordance: Concordance;
  readonly #keys: readonly KeyReader[];
  readonly #cell: readonly (string | null)[];
  #count = 0;
  readonly #raise = (): boolean => ++this.#count < 0;

  /** It throws a `QueryError` for a key that does not fit the query. */
  constructor(
    vocabularies: Vocabularies,
    query: Query,
    { keys = [], cell = [], onProgress }: SearchOptions = {},
  ) {
    this.#matcher = createMatcher(vocabularies, query, onProgress);
    this.#concordance = new Concordance(vocabularies);
    this.#keys = keys.map((key) => this.#matcher.clusterKey(key));
    this.#cell = cell.slice(0, keys.length);
  }

  /** The other methods take the number of a sentence in this segment. */
  load(segment: Segment): void {
    this.#matcher.load(segment);
  }

  /** Returns the number of hits, and adds them to the clusters. */
  count(sentence: number, clusters?: ClusterCounts): number {
    this.#count = 0;
    if (!clusters) this.#each(sentence, this.#raise);
    else {
      this.#each(sentence, () => {
        clusters.add(this.#keys.map((read) => read()));
        return this.#raise();
      });
    }
    return this.#count;
  }

  entityDeclarationAt(sentence: number): string | undefined {
    return entityDeclarationOf(this.#matcher.segment, sentence) || undefined;
  }

  hasHit(sentence: number): boolean {
    let isFound = false;
    this.#each(sentence, () => (isFound = true));
    return isFound;
  }

  /** The hits from one place among those of the sentence to before another. */
  lines(sentence: number, from = 0, to = Infinity): ConcordanceLine[] {
    const lines: ConcordanceLine[] = [];
    let seen = 0;
    this.#each(sentence, () => {
      if (seen >= from)
        lines.push(this.#concordance.line(this.#matcher.segment, sentence, this.#matcher.hit()));
      return ++seen >= to;
    });
    return lines;
  }

  #each(sentence: number, visit: () => boolean): void {
    const cell = this.#cell;
    if (cell.length === 0) return this.#matcher.match(sentence, visit);
    const isInCell = (): boolean =>
      cell.every((value, place) => value === null || value === this.#keys[place]!());
    this.#matcher.match(sentence, () => isInCell() && visit());
  }
}
