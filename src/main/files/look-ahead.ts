export interface LookAhead<Item> {
  readonly seen: readonly Item[];
  /** Every item, those that were seen too. It can be read once. */
  readonly all: AsyncIterable<Item>;
  /** Releases the source, for when `all` will not be read. */
  readonly close: () => Promise<void>;
}

/** Reads items up to the first that is enough, without using them up. */
export async function lookAhead<Item>(
  source: AsyncIterable<Item>,
  isEnough: (item: Item) => boolean,
): Promise<LookAhead<Item>> {
  const iterator = source[Symbol.asyncIterator]();
  const seen: Item[] = [];
  for (let next = await iterator.next(); !next.done; next = await iterator.next()) {
    seen.push(next.value);
    if (isEnough(next.value)) break;
  }
  const close = async (): Promise<void> => void (await iterator.return?.());
  async function* all(): AsyncGenerator<Item> {
    try {
      yield* seen;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await close();
    }
  }
  return { seen, all: all(), close };
}
