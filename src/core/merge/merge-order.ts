import { type MergeSide, otherSide, SIDES, type Three } from './conflict.js';
import { agreeInOrder, interleave } from './interleave.js';
import type { Passage } from './passages.js';

/**
 * The order of the passages that either side has, or the order for each version if the sides' moves contradict each other.
 * `nameOf` orders what both sides added at one place, so that it does not matter which side is ours.
 */
export function mergeOrder(
  lists: Three<readonly Passage[]>,
  hasBase: boolean,
  nameOf: (passage: Passage) => string,
): Passage[] | Three<Passage[]> {
  const collator = new Intl.Collator('en', { numeric: true });
  const compare = (a: Passage, b: Passage): number => collator.compare(nameOf(a), nameOf(b));
  const placedBy = (side: MergeSide): Passage[] =>
    lists[side].filter(
      ({ movedBy, positions }) =>
        !hasBase ||
        movedBy.has(side) ||
        !movedBy.has(otherSide(side)) ||
        positions[otherSide(side)].length === 0,
    );
  const [ours, theirs] = [placedBy('ours'), placedBy('theirs')];
  const merged = interleave(ours, theirs, compare);
  if (agreeInOrder(ours, theirs) && SIDES.every((side) => keepsMoves(merged, lists[side]))) return merged;
  const present = new Set(merged);
  const base = lists.base.filter((passage) => present.has(passage));
  return {
    base: interleave(base, merged, compare),
    ours: interleave(lists.ours, lists.theirs, compare),
    theirs: interleave(lists.theirs, lists.ours, compare),
  };
}

/** Whether neighbours that a side put the other way round than the base are still that way round. */
function keepsMoves(merged: readonly Passage[], side: readonly Passage[]): boolean {
  const places = new Map(merged.map((passage, at) => [passage, at]));
  const old = side.filter(({ positions }) => Object.values(positions).every(({ length }) => length > 0));
  return old.every((passage, at) => {
    const previous = old[at - 1];
    if (!previous || (previous.positions.base[0] ?? 0) < (passage.positions.base[0] ?? 0)) return true;
    return (places.get(previous) ?? 0) < (places.get(passage) ?? 0);
  });
}
