import { expect, test } from 'vitest';
import { PLAIN } from '#core/edits/testing/sentences.js';
import { STANDARD_COLUMNS } from '#core/model';
import { interpret } from './interpret.js';

function read(text, base = PLAIN) {
  const { conllu, obstacles } = interpret({ notation: 'conllu', text, base }, STANDARD_COLUMNS);
  return { lines: obstacles.map(({ line }) => line), canBeForced: conllu !== undefined };
}

test.each([
  ['a wrong head', PLAIN.replace('4\tamod', '44\tamod'), [], true],
  ['an emptied field', PLAIN.replace('\towl', '\t'), [3], true],
  ['a half-typed line', `${PLAIN.trim()}\n6\tx`, [8], true],
  ['a repeated ID', PLAIN.replace('5\t.', '4\t.'), [7], true],
  ['a blank line', PLAIN.replace('3\tsmall', '\n3\tsmall'), [5], true],
  ['comments alone', '# text = x', [1], false],
  ['nothing', '', [1], false],
  ['other columns', `# global.columns = ID\n${PLAIN}`, [1], false],
])('the lines that hold back %s', (_, text, lines, canBeForced) =>
  expect(read(text)).toEqual({ lines, canBeForced }),
);

test('a sentence that was broken already can be edited', () => {
  const broken = PLAIN.replace(/^3\t.*/m, '3\tsmall');
  expect(read(broken.replace('owl', 'cat'), broken).lines).toEqual([]);
  expect(read('', broken)).toEqual({ lines: [1], canBeForced: false });
});
