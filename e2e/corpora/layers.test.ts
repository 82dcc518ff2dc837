import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readConllu, readSpans, runCommands, writeConllu } from '#core';
import { espalier } from '#main/testing/cli.js';
import { dataPath } from './data.js';

const GUM = 'field-files/GUM_bio_byron.conllu';
const CUPT = 'field-files/volta_ao_normal.cupt';

const textOf = (path: string) => readFileSync(dataPath(path), 'utf8');
const edit = (path: string, ...args: string[]) => espalier(['edit', dataPath(path), ...args]);
const tokenLines = (text: string) => text.split('\n').filter((line) => /^\d/.test(line));
const spansOf = (text: string, index: number) =>
  readSpans(readConllu(text).sentence(index)).map(
    ({ id, label, nodes }) => `${id}:${label} ${nodes.map((node) => node.id)}`,
  );

test.each([
  ['coref', 'delete 1', '-1'],
  ['coref', 'delete 2', '-2'],
  ['coref', 'split 3 into "water" "mill"', '-3'],
  ['attach-to', 'delete 1', ''],
  ['char-offsets', 'split 2 into "ice" "cream"', ''],
  ['merge-misc', 'merge 1 2', ''],
  ['join-newpar', 'join sentence', ''],
])('%s: %s', (name, command, suffix) => {
  const expected = textOf(`field-cases/${name}.expected${suffix}.conllu`);
  expect(edit(`field-cases/${name}.conllu`, command)).toMatchObject({ stdout: expected, stderr: '' });
});

test('joined sentences number their expressions on', () => {
  const { stdout } = edit('field-cases/cupt-join.cupt', 'join sentence');
  expect(tokenLines(stdout)).toEqual(tokenLines(textOf('field-cases/cupt-join.expected.cupt')));
  expect(spansOf(edit(CUPT, '--sentence', '2', 'join sentence').stdout, 1)).toEqual([
    '1:VID 4,5,6,7',
    '2:VID 29,30,31,32',
  ]);
});

test('a category passes to the first word that is left', () => {
  const { words } = readConllu(edit(CUPT, '--sentence', '2', 'delete 4').stdout).sentence(1);
  expect(words.slice(2, 7).map(({ extra }) => extra['PARSEME:MWE'])).toEqual(['*', '1:VID', '1', '1', '*']);
});

test("GUM's brackets and markup move to the words that are left", () => {
  const first = edit(GUM, 'delete 3');
  expect(readConllu(first.stdout).sentence(0).words[2].misc).toBe(
    'Entity=(2-abstract-new-nnnns-cf2-1-sgl)|MSeg=love-s',
  );
  expect(first.stderr).toMatch(/warning: Discourse signals/);
  const second = readConllu(edit(GUM, '--sentence', '2', 'delete 10').stdout).sentence(1);
  expect(second.words[8].misc).toBe('Entity=4)1)|SpaceAfter=No|XML=</ref>');
});

test('a word can be put in and taken out anywhere in GUM, and leaves every byte', () => {
  const treebank = readConllu(textOf(GUM));
  expect([...treebank].flatMap(readSpans)).toHaveLength(227);
  [...treebank].forEach((sentence, index) => {
    for (const word of sentence.words.filter((each) => each.spaceAfter && !sentence.multiwordTokenOf(each))) {
      const result = runCommands(treebank, `insert "x" after ${word.id}; delete`, { index });
      expect(result.treebank.texts[index]).toBe(treebank.texts[index]);
    }
  });
});

test('a mention is made and linked in GUM in its own cells', () => {
  const before = textOf(GUM);
  const changed = (commands: string) => {
    const lines = writeConllu(runCommands(readConllu(before), commands, { index: 1 }).treebank).split('\n');
    return lines.filter((line, at) => line !== before.split('\n')[at]).map((line) => line.split('\t')[9]);
  };
  expect(changed('mark mention 4-5 as time')).toEqual(['Entity=(128-time----1', 'Entity=128)|MSeg=form-al']);
  expect(changed('mark mention 4; refer 4 to 3')).toEqual(['Entity=(3-person----1--Lord_Byron)']);
});
