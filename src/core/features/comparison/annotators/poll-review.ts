import type { Alignment } from '../alignment.js';
import type { Difference } from '../differences.js';
import { align, Review, type Sides } from '../review.js';
import { findObjections } from './dissent.js';
import { type Entry, joinStretches } from './line-up.js';
import type { Outcome } from './poll.js';

/** The outcomes of a passage in a `PollReview`: one, unless sentences were joined, added or deleted. */
export function outcomesOf({ theirs }: Sides): readonly Outcome[] {
  return theirs as readonly Outcome[];
}

/** What each annotator has made of a passage. */
export function entriesOf(sides: Sides): readonly Entry[] {
  return joinStretches(outcomesOf(sides)).entries;
}

/** A treebank held against every annotator at once. Its other side is the outcomes of a poll, which only cut it up. */
export class PollReview extends Review {
  override differencesOf(sides: Sides, alignments = this.alignmentsOf(sides)): Difference[] {
    const entries = entriesOf(sides);
    return alignments.flatMap((alignment, at) =>
      findObjections(alignment).map((difference) => ({ ...difference, annotator: entries[at]?.annotator })),
    );
  }

  protected override alignmentsOf(sides: Sides): Alignment[] {
    return entriesOf(sides).map(({ trees }) => align({ ...sides, theirs: trees }));
  }
}
