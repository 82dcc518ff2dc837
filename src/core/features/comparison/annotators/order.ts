import { getOrAdd } from '#core/common';

/**
 * The items rearranged, no more than it takes, so that each of the `sequences` keeps its order.
 * Where the sequences contradict each other, the items stay as they are.
 */
export function inSharedOrder<Item>(
  items: readonly Item[],
  sequences: readonly (readonly Item[])[],
): readonly Item[] {
  const earlier = new Map<Item, Item[]>();
  for (const sequence of sequences) {
    sequence.forEach((item, place) => {
      const previous = sequence[place - 1];
      if (previous !== undefined && previous !== item) getOrAdd(earlier, item, () => []).push(previous);
    });
  }
  const [placed, waiting] = [new Set<Item>(), new Set<Item>()];
  const stack = items.toReversed();
  for (let item; (item = stack.at(-1)) !== undefined;) {
    const before = earlier.get(item)?.find((other) => !placed.has(other));
    waiting.add(item);
    if (before === undefined) placed.add(stack.pop() as Item);
    else if (waiting.has(before)) return items;
    else stack.push(before);
  }
  return [...placed];
}
