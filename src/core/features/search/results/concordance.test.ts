import { expect, test } from 'vitest';
import { conllu } from '#core/testing/conllu.js';
import { searchIn } from '../testing/hits.js';

const TEXT = conllu(`
  1 Near near ADP
  2-3 du
  2 de de ADP
  3 le le DET
  3.1 gap gap X
  4-5 don't _ _ _ _ _ _ _ SpaceAfter=No
  4 do do AUX
  5 n't not PART
  6 . . PUNCT`);

test.each([
  ['*:id=1', "[Near] du don't."],
  ['ADP+DET', "Near [du] don't."],
  ['DET+AUX', "Near de [le do]n't."],
  ['PART+PUNCT', "Near du do[n't.]"],
  ['pattern { A [lemma=near]; B [upos=PART] }', "[Near] du do[n't]."],
  ['pattern { A [lemma=gap] }', "Near du [gap] don't."],
  ['pattern { }', "Near du don't."],
])('the line of %s follows the written text', (query, expected) => {
  const [{ left, middle, right }] = searchIn(TEXT, query, { enhanced: true }).search.lines(0);
  expect(left + middle.map(({ text, isHit }) => (isHit ? `[${text}]` : text)).join('') + right).toBe(
    expected,
  );
});
