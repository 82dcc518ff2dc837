import { expect, test } from 'vitest';
import { CONTRACTED, ENHANCED, GAPPED, PLAIN, PLUS, TIMED } from '#core/edits/testing/sentences.js';
import { after, merge } from './testing/merging.js';

const [A, B, C, D, E] = [PLAIN, ENHANCED, GAPPED, TIMED, CONTRACTED];
const tagged = (text: string) => after(text, 'tag 1 X');
const renamed = (text: string, id: string) => text.replace(/sent_id = .*/, `sent_id = ${id}`);
const bare = (text: string) => text.replace(/# sent_id.*\n/g, '');
const crlf = (text: string) => text.replaceAll('\n', '\r\n');
const numbered = (...texts: string[]) => texts.map((text, at) => renamed(text, `${at + 1}`)).join('');
const lemma = (text: string) => after(text, 'lemma 2 "z"');

test.each([
  ['a deletion', A + B + C, A + C, tagged(A) + B + C, tagged(A) + C],
  ['a move', A + B + C, A + C + B, A + tagged(B) + C, A + C + tagged(B)],
  ['two moves', A + B + C + D + E, B + A + C + D + E, A + B + C + E + D, B + A + C + E + D],
  ['additions at one place', A, A + C, A + B, A + B + C],
  ['the same addition', A, tagged(A) + B, A + B, tagged(A) + B],
  ['a new id', A + B, renamed(A, 'z') + B, tagged(A) + B, renamed(tagged(A), 'z') + B],
  ['ids that shift', numbered(A, B), numbered(C, A, B), numbered(tagged(A), B), numbered(C, tagged(A), B)],
  [
    'no ids',
    bare(A + B),
    bare(C + after(A, 'form 3 "big"') + B),
    bare(tagged(A) + B),
    bare(C + after(tagged(A), 'form 3 "big"') + B),
  ],
  ['repeated sentences', A + A + B, tagged(A) + A + B, A + lemma(A) + B, tagged(A) + lemma(A) + B],
  ['CRLF', A + B, crlf(tagged(A) + B), lemma(A) + B + C, crlf(lemma(tagged(A)) + B + C)],
  ['a byte order mark', A, `\uFEFF${A}`, tagged(A), `\uFEFF${tagged(A)}`],
  ['no last blank line', A.trimEnd(), A + B.trimEnd(), tagged(A).trimEnd(), tagged(A) + B.trimEnd()],
  [
    'a split beside an edit',
    A + B,
    after(A, 'split sentence before 3') + B,
    A + tagged(B),
    after(A, 'split sentence before 3') + tagged(B),
  ],
])('merges %s', (_, base, ours, theirs, text) => {
  expect(merge(base, ours, theirs)).toMatchObject({ text, conflicts: [] });
  expect(merge(base, theirs, ours)).toMatchObject({ text, conflicts: [] });
});

const withoutType = PLUS.replace(' NE:TYPE', '').replace(/\t(person|\*)$/gm, '');

test.each([
  ['a deletion against an edit', A + B, B, tagged(A) + B, 'sentence'],
  ['one id for two additions', A, A + B, A + tagged(B), 'Ann UPOS'],
  [
    'a split against an edit',
    A + B,
    after(A, 'split sentence before 3') + B,
    after(A, 'tag 4 X') + B,
    'sentence',
  ],
  ['a join against an edit', A + D, after(A + D, 'join sentence'), A + tagged(D), 'sentence'],
  ['a join against a deletion', A + D, after(A + D, 'join sentence'), A, 'sentence'],
  ['two joins', A + D + E, after(A + D, 'join sentence') + E, A + after(D + E, 'join sentence'), 'sentence'],
  ['moves that disagree', A + B + C, B + A + C, A + C + B, 'order'],
  ['a removed column against an edit of it', PLUS, withoutType, PLUS.replace('person', 'place'), 'columns'],
])('has a conflict for %s, which gives either side whole', (_, base, ours, theirs, field) => {
  expect(merge(base, ours, theirs)).toMatchObject({ text: ours, fields: [field] });
  const [{ id }] = merge(base, ours, theirs).conflicts;
  expect(merge(base, ours, theirs, { [id]: 'theirs' })).toMatchObject({ text: theirs, conflicts: [] });
});

test('a column that one side adds or removes merges with edits of the others', () => {
  expect(merge(withoutType, PLUS, tagged(withoutType))).toMatchObject({ text: tagged(PLUS), conflicts: [] });
  expect(merge(PLUS, tagged(PLUS), withoutType)).toMatchObject({ text: tagged(withoutType), conflicts: [] });
});

test('a conflict names its sentence', () => {
  const { conflicts } = merge(A + B, C + A + tagged(B), A + after(B, 'tag 1 SYM'));
  expect(conflicts).toMatchObject([{ sentence: { id: 'enhanced', position: 2 } }]);
});
