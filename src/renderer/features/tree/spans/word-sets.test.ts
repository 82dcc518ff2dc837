import { expect, test } from 'vitest';
import { readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { withEdgeAt } from './word-sets.js';

const SENTENCE = readSentence(conllu('1 a\n2 b\n3 c\n4 d\n4.1 e\n5 f'));

test.each([
  ['first', '1', '1 2 4'],
  ['first', '3', '4'],
  ['first', '5', '4'],
  ['last', '5', '2 4 4.1 5'],
  ['last', '1', '2'],
] as const)('the %s edge of words 2 and 4, moved to %s, gives %s', (edge, to, ids) => {
  expect(withEdgeAt(SENTENCE, ['2', '4'], edge, to).join(' ')).toBe(ids);
});
