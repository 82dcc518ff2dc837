export interface Cluster {
  /** One for each key. */
  readonly values: readonly string[];
  readonly count: number;
}

/** Counts of hits by their values for the cluster keys. */
export class ClusterCounts {
  readonly #counts = new Map<string, number>();

  /** No value holds a line break. */
  add(values: readonly string[]): void {
    this.#raise(values.join('\n'), 1);
  }

  merge(other: ClusterCounts): void {
    for (const [name, count] of other.#counts) this.#raise(name, count);
  }

  /** Largest first. */
  list(): Cluster[] {
    return [...this.#counts]
      .sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1))
      .map(([name, count]) => ({ values: name.split('\n'), count }));
  }

  #raise(name: string, count: number): void {
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + count);
  }
}
