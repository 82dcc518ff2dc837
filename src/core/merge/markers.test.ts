import { expect, test } from 'vitest';
import { ENHANCED, PLAIN, TIMED } from '#core/edits/testing/sentences.js';
import { hasConflictMarkers, readMarked } from './read-marked.js';
import { after, merge, mergeMarked } from './testing/merging.js';
import { writeMarked } from './write-marked.js';

test('markers go round only the lines in conflict', () => {
  const merged = merge(PLAIN, after(PLAIN, 'tag 1 X; tag 2 AUX'), after(PLAIN, 'tag 1 SYM; lemma 1 "Owl"'));
  const line = (upos: string) => `1\tOwls\tOwl\t${upos}\t_\tNumber=Plur\t2\tnsubj\t_\t_\n`;
  const hunk = `<<<<<<<< HEAD\n${line('X')}|||||||| base\n${line('NOUN')}========\n${line('SYM')}>>>>>>>> theirs\n`;
  expect(writeMarked(merged, { size: 8, labels: { ours: 'HEAD' } })).toBe(
    merged.text.replace(line('X'), hunk),
  );
});

test('a sentence that both sides added has no base, beside one that has', () => {
  const merged = merge(
    PLAIN,
    after(PLAIN, 'tag 1 X') + TIMED,
    after(PLAIN, 'tag 1 SYM') + after(TIMED, 'tag 2 X'),
  );
  expect(readMarked(writeMarked(merged)).base).toBe(PLAIN);
  expect(mergeMarked(writeMarked(merged)).conflicts).toEqual(merged.conflicts);
});

test("git's default style has no base, and a hunk may span sentences", () => {
  const text = `${TIMED}<<<<<<< HEAD\n${PLAIN}${ENHANCED}=======\n${PLAIN}>>>>>>> b\n`.replaceAll(
    '\n',
    '\r\n',
  );
  expect(hasConflictMarkers(text)).toBe(true);
  expect(Object.keys(readMarked(text))).toEqual(['ours', 'theirs']);
  expect(mergeMarked(text).fields).toEqual(['sentence']);
  expect(hasConflictMarkers('# <<<<<<< a\n=======\n')).toBe(false);
});

test('zdiff3 leaves shared changes outside the hunk', () => {
  const text =
    '1\ta\n2\tB\n<<<<<<< a\n3\tx\n||||||| b\n2\tb\n3\tc\n4\td\n=======\n3\ty\n>>>>>>> c\n4\tD\n5\te\n\n';
  expect(readMarked(text).base).toBe('1\ta\n2\tb\n3\tc\n4\td\n5\te\n\n');
});

test('a conflict nested in the base gives way to its own base', () => {
  const inner = '<<<<<<<<< 1\n1\tp\n||||||||| 0\n1\to\n=========\n1\tq\n>>>>>>>>> 2\n';
  expect(readMarked(`<<<<<<< a\n1\tx\n||||||| b\n${inner}=======\n1\ty\n>>>>>>> c\n`)).toEqual({
    base: '1\to\n',
    ours: '1\tx\n',
    theirs: '1\ty\n',
  });
});

test.each([
  ['a\n<<<<<<< a\nb\n=======\n', /^Line 2: .* no end/],
  ['<<<<<<< a\nb\n>>>>>>> c\n', /^Line 3: .*>>>>>>> is out of place/],
  ['a\n=======\nb\n>>>>>>> c\n', /^Line 4/],
  ['<<<<<<< a\n=======\n=======\n>>>>>>> c\n', /^Line 3/],
])('damaged markers are refused by line: %#', (text, reason) => {
  expect(() => readMarked(text)).toThrow(reason);
});
