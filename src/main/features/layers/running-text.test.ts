import { expect, test } from 'vitest';
import { readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { piecesOf, wordingOf } from './running-text.js';

const SENTENCE = readSentence(
  conllu(`
    0.1 él
    1-2 Dámelo
    1 Dá
    2 melo
    2.1 unseen
    3-4 del
    3 de
    4 el
    5 río _ _ _ _ _ _ _ SpaceAfter=No
    6 .
  `),
);
const PIECES = piecesOf(SENTENCE, new Set(['0.1']));

test('a multiword token is cut only where its words spell it, and only a zero in a mention shows', () => {
  expect(PIECES.map(({ text }) => text)).toEqual(['∅', 'Dá', 'melo', 'del', 'río', '.']);
});

test('a wording has the spaces of the text, and an ellipsis for a gap', () => {
  expect(wordingOf(PIECES, ['1', '2', '5', '6'])).toBe('Dámelo … río.');
  expect(wordingOf(PIECES, ['4', '5'])).toBe('del río');
});
