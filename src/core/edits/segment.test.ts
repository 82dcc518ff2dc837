import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { segmentSentences, segmentWords } from './segment.js';

const sentences = (text, options?) =>
  segmentSentences(text, options).map(({ start, end }) => text.slice(start, end));
const words = (text, language?) =>
  segmentWords(text, { start: 0, end: text.length }, language).map(({ start, end }) =>
    text.slice(start, end),
  );

test.each([
  [
    'en',
    ['Dr. Lee met J. R. Hale.', 'So did I.', '"Why?" she asked.', 'See No. 5\nat http://a.org/?b=C now.'],
  ],
  ['en', ['It fell in Mar. 2019.', 'It rose in Dec.', 'Then it sank.']],
  ['fr', ['M. Roy dit : « Viens. »', 'Elle part.']],
])('sentences in %s', (language, expected) => {
  expect(sentences(expected.join(' '), { language })).toEqual(expected);
});

test('sentences need no spaces between them in Chinese', () => {
  expect(sentences('下雨了。我们走吧！')).toEqual(['下雨了。', '我们走吧！']);
});

test('a blank line ends a sentence, and so does any line on request', () => {
  expect(sentences('A title\r\n \r\nOne\r\ntwo')).toEqual(['A title', 'One\r\ntwo']);
  expect(sentences('One. Two\nthree', { sentencePerLine: true })).toEqual(['One. Two', 'three']);
});

test('a heading and a list item are sentences, and a wrapped line is not', () => {
  const expected = [
    'Lime trees',
    'They flower late in the summer, and the bees love\nKent for it.',
    '- nectar',
    '- shade',
  ];
  expect(sentences(expected.join('\n'))).toEqual(expected);
});

test('a paragraph longer than the window is split like a short one', () => {
  expect(sentences('Pears ripen late. '.repeat(500))).toEqual(Array(500).fill('Pears ripen late.'));
});

test.each([
  ['en', 'Mr. Lee (a@b.org) paid $3.50 at 9:30...', 'Mr. Lee ( a@b.org ) paid $ 3.50 at 9:30 ...'],
  ['en', 'See https://a.org/b?c=1, e.g. in the U.S.', 'See https://a.org/b?c=1 , e.g. in the U.S .'],
  ['fr', "L'eau qu’il boit aujourd'hui", "L' eau qu’ il boit aujourd'hui"],
  ['en', 'Try a1.com, my-shop2.co.uk/a or B2.org.', 'Try a1.com , my-shop2.co.uk/a or B2.org .'],
  ['th', 'ฉัน\u200Bกิน\u200B', 'ฉัน กิน'],
  ['yua', "Ma' k'a'an 'aak ta.", "Ma' k'a'an 'aak ta ."],
  ['en', "He said 'go home' and ‘stay.’", "He said ' go home ' and ‘ stay . ’"],
  ['br', "c'hoar", "c'hoar"],
])('words in %s: %s', (language, text, expected) => {
  expect(words(text, language)).toEqual(expected.split(' '));
});

test('the words of the sentences hold every character but spaces, once and in order', async () => {
  const piece = fc.oneof(
    fc.string({ unit: 'grapheme', maxLength: 4 }),
    fc.constantFrom(
      ' ',
      '\n',
      '\n\n',
      '.',
      '...',
      'Dr.',
      "l'",
      '» A',
      '!',
      'www.a.b',
      'U.S.',
      '\u0301',
      "'",
      '\u200B',
    ),
  );
  await fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), fc.constantFrom('en', 'fr'), (pieces, language) => {
      const text = pieces.join('');
      const found = segmentSentences(text, { language }).flatMap((span) =>
        segmentWords(text, span, language),
      );
      expect(found.map(({ start, end }) => text.slice(start, end)).join('')).toBe(
        text.replace(/[\s\u200B]/g, ''),
      );
      expect(found.every(({ start, end }) => end > start)).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});
