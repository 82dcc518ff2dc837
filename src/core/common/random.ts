/** Seeded random numbers (a 32-bit xorshift). */
export class Random {
  readonly #state = new Int32Array(1);

  /** The bits of `seed` should be well mixed, as those of a hash are. */
  constructor(seed = 0x2545f491) {
    this.#state[0] = seed | 1;
  }

  /** From 0 up to 1. */
  next(): number {
    let state = this.#state[0]!;
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    this.#state[0] = state;
    return (state >>> 2) / 0x40000000;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const result = [...items];
    for (let last = result.length - 1; last > 0; last--) {
      const other = Math.floor(this.next() * (last + 1));
      [result[last], result[other]] = [result[other]!, result[last]!];
    }
    return result;
  }
}
