type Count = [value: string, count: number];

interface Counts {
  readonly list: Count[];
  /** Only for a long list, as nearly all have one or two values. */
  index?: Map<string, Count>;
  isRanked: boolean;
}

const INDEXED_FROM = 16;

/** How often each value came with each key. */
export class Tally {
  readonly #byKey = new Map<string, Counts>();

  add(key: string, value: string, count: number): void {
    const counts = this.#byKey.get(key);
    if (!counts)
      return void this.#byKey.set(key, { list: [[value, count]], index: undefined, isRanked: true });
    if (counts.list.length >= INDEXED_FROM) counts.index ??= new Map(counts.list.map((one) => [one[0], one]));
    counts.isRanked = false;
    const known = counts.index ? counts.index.get(value) : counts.list.find((one) => one[0] === value);
    if (known) return void (known[1] += count);
    const fresh: Count = [value, count];
    counts.list.push(fresh);
    counts.index?.set(value, fresh);
  }

  /** The values with their counts, commonest first. */
  ranked(key: string): readonly Readonly<Count>[] {
    const counts = this.#byKey.get(key);
    if (!counts) return [];
    const { list } = counts;
    if (!counts.isRanked) list.sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
    counts.isRanked = true;
    return list;
  }
}
