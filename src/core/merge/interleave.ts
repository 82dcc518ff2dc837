/**
 * All the items of two lists, once each, in the order of the first. An item of the second alone follows what it follows
 * there. Where both lists have a run of their own at one place, `compare` orders the runs by their first items.
 */
export function interleave<Item>(
  first: readonly Item[],
  second: readonly Item[],
  compare: (a: Item, b: Item) => number,
): Item[] {
  const [inFirst, inSecond] = [new Set(first), new Set(second)];
  const runsOf = (list: readonly Item[], shared: Set<Item>): Map<Item | undefined, Item[]> => {
    const runs = new Map<Item | undefined, Item[]>();
    let anchor: Item | undefined;
    for (const item of list) {
      if (shared.has(item)) anchor = item;
      else if (!runs.get(anchor)?.push(item)) runs.set(anchor, [item]);
    }
    return runs;
  };
  const [ownRuns, otherRuns] = [runsOf(first, inSecond), runsOf(second, inFirst)];
  const after = (anchor?: Item): Item[] => {
    const [own, other] = [ownRuns.get(anchor) ?? [], otherRuns.get(anchor) ?? []];
    const isOtherFirst = own[0] !== undefined && other[0] !== undefined && compare(own[0], other[0]) > 0;
    return isOtherFirst ? other.concat(own) : own.concat(other);
  };
  return after().concat(first.flatMap((item) => (inSecond.has(item) ? [item, ...after(item)] : [])));
}

/** Whether the items that two lists share stand in the same order in both. */
export function agreeInOrder<Item>(first: readonly Item[], second: readonly Item[]): boolean {
  const [inFirst, inSecond] = [new Set(first), new Set(second)];
  const shared = second.filter((item) => inFirst.has(item));
  return first.filter((item) => inSecond.has(item)).every((item, at) => item === shared[at]);
}
