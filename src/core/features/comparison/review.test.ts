import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { STANDARD_COLUMNS } from '#core/model';
import { sentence } from '#core/testing/validation.js';
import { Review, versionOf } from './review.js';

const TEXTS = [
  'a X 0 root',
  'a NOUN 0 root',
  'b X 0 root',
  'a X 0 root; b X 1 dep',
  'a X 2 dep; b X 0 root',
  'ab X _ _',
];
const version = fc.constantFrom(...TEXTS).map((words) => versionOf(sentence(words), STANDARD_COLUMNS));

function updated(review, ours) {
  Array.from(review.update(ours));
  return { passages: review.passages, comparison: review.tally.comparison.scores };
}

test('a review that has followed any edits is the same as one made afresh', async () => {
  const edit = fc.tuple(fc.nat(5), fc.nat(1), fc.array(version, { maxLength: 1 }));
  const side = fc.array(version, { maxLength: 6 });
  await fc.assert(
    fc.property(side, side, fc.array(edit), (ours, theirs, edits) => {
      const review = new Review(theirs);
      updated(review, ours);
      for (const [place, removed, added] of edits) {
        ours = ours.toSpliced(place, removed, ...added);
        expect(updated(review, ours)).toEqual(updated(new Review(theirs), ours));
      }
    }),
    { seed: 8, numRuns: 150 },
  );
});
