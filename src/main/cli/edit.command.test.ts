import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PLAIN, TIMED } from '#core/edits/testing/sentences.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFile } from '#main/testing/scratch.js';

const FILE = PLAIN + TIMED;
const edit = (...args) => espalier(['edit', '-', ...args], { input: FILE });

test('it writes the whole file, starting at the first sentence or the one named', () => {
  const both = FILE.replace('\towl', '\ta b').replace('turn\tVERB', 'turn\tX');
  expect(edit('lemma 1 "a b"', 'next; select 3', 'tag X', 'tag NOUN; undo')).toMatchObject({
    status: 0,
    stdout: both,
    stderr: '',
  });
  expect(edit('--sentence', 'timed', 'delete sentence').stdout).toBe(PLAIN);
  expect(edit('--sentence', '2', 'delete', 'sentence').stdout).toBe(PLAIN);
  expect(edit('lemma', '1', 'a b').stdout).toBe(FILE.replace('\towl', '\ta b'));
});

test('a refusal ends with 1, names its command, and changes nothing', () => {
  const path = scratchFile('a.conllu', FILE);
  expect(espalier(['edit', path, 'tag 1 X', 'attach 2 to 3', '--in-place'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'espalier: attach 2 to 3: That would make a cycle: word 3 is under word 2.\n',
  });
  expect(readFileSync(path, 'utf8')).toBe(FILE);
});

test.each([
  [['atach 1 to 2'], /no command "atach"/],
  [['root 1', '--sentence', 'gone'], /no sentence "gone"/],
  [['root 1', '--in-place'], /needs a file/],
])('a wrong call ends with 2: %s', (args, reason) => {
  expect(edit(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(reason) });
});

test('in place, the encoding and every other byte stay, and a file that does not change is not written', () => {
  const encode = (text) => Buffer.from(`\uFEFF\r\n${text}1\tbroken\r\n`.replace(/\r?\n/g, '\r\n'), 'utf16le');
  const path = scratchFile('a.conllu', encode(FILE));
  const { ino } = statSync(path);
  espalier(['edit', path, 'lemma 1 "owl"', '--in-place']);
  expect(statSync(path).ino).toBe(ino);
  expect(espalier(['edit', path, 'lemma 1 "hibou é"', '--in-place'])).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(readFileSync(path)).toEqual(encode(FILE.replace('\towl', '\thibou é')));
});

test('a CG3 file stays CG3, with the lines that were not edited', () => {
  const cg3 = '"<Owls>"\n    "owl" n pl @nsubj #1->2\n;   "owl" v\n"<hunt>"\n    "hunt" v @root #2->0\n\n';
  expect(espalier(['edit', scratchFile('a.cg3', cg3), 'lemma 2 "chase"']).stdout).toBe(
    cg3.replace('"hunt" v', '"chase" v'),
  );
});
