import { expect, test } from 'vitest';
import { checkEdit, checkRefusal, columnsAfter, edited } from './testing/check-edit.js';
import { BARE, CONTRACTED, ENHANCED, GAPPED, PLAIN } from './testing/sentences.js';

const edges = (before, commands) => columnsAfter(before, commands, 'HEAD', 'DEPREL', 'DEPS');

test('attaching changes one line, keeps the relation and invents no DEPS', () => {
  checkEdit(PLAIN, 'attach 3 to 1', PLAIN.replace('4\tamod', '1\tamod'));
  checkEdit(PLAIN, 'select 3; attach to 2 as xcomp', PLAIN.replace('4\tamod', '2\txcomp'));
  expect(edges(BARE, 'attach 1 to 2; attach 2 to root')).toEqual(['2 _ _', '0 root _', '_ _ _']);
});

test.each([
  ['attach 2 to 3', /cycle: word 3 is under word 2/],
  ['attach 2 to 2', /itself/],
  ['attach 9 to 2', /no word 9/],
  ['attach 1 to 9', /no word 9/],
  ['attach to 2', /No word is selected/],
  ['relation 1 root', /root 1/],
  ['relation 2 obj', /root cannot be obj/],
  ['attach 1 to 2 as "a|b"', /separates items/],
  ['relation 1 "a b"', /space/],
])('%s is refused', (command, reason) => checkRefusal(PLAIN, command, reason));

test('a range or an empty node is no end of a basic edge', () => {
  checkRefusal(CONTRACTED, 'attach 8 to 2-3', /multiword token/);
  checkRefusal(GAPPED, 'attach 6 to 5.1', /empty node/);
  checkRefusal(GAPPED, 'root 5.1', /empty node/);
});

test('a new root takes the old one under it, in both graphs', () => {
  expect(edges(ENHANCED, 'root 6')).toMatchObject({ 1: '6 dep 6:dep', 5: '0 root 0:root' });
  expect(edited(ENHANCED, 'attach 6 to 0')).toBe(edited(ENHANCED, 'root 6'));
  expect(edges(GAPPED, 'root 6')[6]).toBe('0 root 0:root|5.1:obj');
  checkEdit(ENHANCED, 'root 2', ENHANCED);
});

test.each([
  ['attach 4 to 6', 3, '6 obl 6:obl:from'],
  ['attach 4 to 1 as nmod', 3, '1 nmod 1:nmod:from'],
  ['relation 4 obj', 3, '2 obj 2:obj'],
  ['relation 4 obl:agent', 3, '2 obl:agent 2:obl:agent'],
  ['relation 6 advcl', 5, '2 advcl 2:advcl'],
  ['attach 1 to 7', 0, '7 nsubj 6:nsubj|7:nsubj'],
  ['attach 1 to 6', 0, '6 nsubj 6:nsubj'],
  ['detach 1', 0, '_ _ 6:nsubj'],
  ['detach 1; attach 1 to 2; relation 1 nsubj', 0, '2 nsubj 2:nsubj|6:nsubj'],
])('the twin follows: %s', (commands, line, expected) =>
  expect(edges(ENHANCED, commands)[line]).toBe(expected),
);

test('a word whose enhanced edge is no twin keeps that edge', () => {
  expect(edges(GAPPED, 'attach 6 to 2 as obj')[6]).toBe('2 obj 5.1:obj');
});

test('enhanced edges stay sorted by number, and 5.10 is not 5.1', () => {
  const commands = `${'empty after 5;'.repeat(9)} link 6 to 5.10 as dep; link 6 to 5.2 as obj; link 6 to 5.2 as iobj`;
  expect(edges(GAPPED, commands).at(-1)).toBe('5 orphan 5.1:obj|5.2:iobj|5.2:obj|5.10:dep');
  expect(edges(GAPPED, `${commands}; unlink 6 from 5.1; unlink 6 from 5.2 as obj`).at(-1)).toBe(
    '5 orphan 5.2:iobj|5.10:dep',
  );
  checkEdit(GAPPED, 'link 6 to 5.1 as obj', GAPPED);
  checkRefusal(GAPPED, 'unlink 6 from 2', /no enhanced edge from 2/);
  checkRefusal(GAPPED, 'link 6 to 6 as dep', /itself/);
});

test('a broken sentence can be mended, and edited meanwhile', () => {
  const broken = PLAIN.replace('2\tpunct', '4-5\tpunct');
  checkEdit(broken, 'attach 5 to 2', PLAIN);
  checkEdit(broken, 'lemma 1 x', broken.replace('\towl', '\tx'));
  checkEdit(PLAIN.replace('0\troot', '3\tdep'), 'root 2', PLAIN);
  checkEdit(ENHANCED.replace('2\tpunct\t2:', '70\tpunct\t70:'), 'attach 7 to 2', ENHANCED);
});
