import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairPassages } from './pairing.js';

/** Sentences such as `abc` or, with an id, `abc#1`. */
const outlines = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((part) => ({ characters: part.split('#')[0], id: part.split('#')[1] }));

function pair(ours, theirs) {
  const [a, b] = [outlines(ours), outlines(theirs)];
  const spell = (side, range) =>
    side
      .slice(...range)
      .map(({ characters }) => characters)
      .join('+');
  return pairPassages(a, b)
    .map((passage) => `${spell(a, passage.ours)}=${spell(b, passage.theirs)}`)
    .join(' ');
}

test.each([
  ['other breaks', 'ab cd e', 'a bcd e', 'ab+cd=a+bcd e=e'],
  ['a sentence that they lack', 'a b c', 'a c', 'a=a b= c=c'],
  ['sentences that we lack', 'a d', 'a b c d e', 'a=a =b =c d=d =e'],
  ['a corrected sentence', 'a bx c', 'a by c', 'a=a bx=by c=c'],
  ['a corrected sentence beside a new one', 'a n#7 bx#2 c', 'a by#2 c', 'a=a n= bx=by c=c'],
  ['ids that were renumbered', 'a#1 c#2 d#3', 'a#1 b#2 c#3 d#4', 'a=a =b c=c d=d'],
  ['a sentence that recurs far away', 'a ok b c d ok', 'a b c d ok', 'a=a ok= b=b c=c d=d ok=ok'],
  ['an empty side', '', 'a b', '=a =b'],
])('%s', (_name, ours, theirs, expected) => expect(pair(ours, theirs)).toBe(expected));

test('every sentence is in one passage, in order', async () => {
  const side = fc.array(
    fc.record({ characters: fc.stringMatching(/^[ab]{0,3}$/), id: fc.constantFrom('1', '2', undefined) }),
  );
  await fc.assert(
    fc.property(side, side, (ours, theirs) => {
      const passages = pairPassages(ours, theirs);
      expect(passages.flatMap((passage) => ours.slice(...passage.ours))).toEqual(ours);
      expect(passages.flatMap((passage) => theirs.slice(...passage.theirs))).toEqual(theirs);
    }),
    { seed: 8, numRuns: 500 },
  );
});
