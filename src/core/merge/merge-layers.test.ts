import { expect, test } from 'vitest';
import { runCommands } from '#core/commands';
import { readConllu, writeConllu } from '#core/conllu';
import { cupt, sentence } from '#core/layers/testing/sentences.js';
import { mergeSentence } from './merge-sentence.js';
import { mergeTreebanks, writeMerged } from './merge-treebanks.js';

const FILE =
  '# global.Entity = GRP-etype-minspan\n' +
  sentence('r', 'x') +
  sentence('s', 'a Entity=(1-p-3', 'b', 'c Entity=1)', 'd', 'e', 'f') +
  sentence('t', 'g', 'h');

const edit = (file: string, commands: string) =>
  runCommands(readConllu(file), commands, { index: file === FILE ? 1 : 0 }).treebank;
const merge = (file: string, ours: string, theirs: string) =>
  mergeTreebanks(readConllu(file), edit(file, ours), edit(file, theirs));

test.each([
  ['mark mention 1-2 of 1', 'resize mention 1 to 1-4', 'resize mention 1 to 1-4; mark mention 1-2 of 1'],
  ['insert "n" after 4', 'mark mention 4-6 as q', 'mark mention 4-6 as q; insert "n" after 4'],
  ['insert "n" after 1', 'retype mention 1 as q', 'retype mention 1 as q; insert "n" after 1'],
  ['split 6 into "f" "f"', 'mark name 4-5 as A', 'mark name 4-5 as A; split 6 into "f" "f"'],
  ['delete 2', 'next; misc 1 AttachTo=5@s', 'delete 2; next; misc 1 AttachTo=4@s'],
])('%s merges with %s', (ours, theirs, both) => {
  for (const merged of [merge(FILE, ours, theirs), merge(FILE, theirs, ours)]) {
    expect([writeMerged(merged), merged.conflicts]).toEqual([writeConllu(edit(FILE, both)), []]);
  }
});

test('new entities and expressions of the two sides stay apart', () => {
  const merged = merge(FILE, 'mark mention 5 as q', 'next; mark mention 1 as z');
  expect(writeMerged(merged)).toBe(writeConllu(edit(FILE, 'mark mention 5 as q; next; mark mention 1 as z')));
  expect(merged.warnings.map(({ text }) => text)).toEqual(['Both sides made an entity 2. Theirs is now 3.']);

  const file = cupt(sentence('s', 'a', 'b', 'c', 'd'), '*', '*', '*', '*');
  const [ours, theirs] = ['mark expression 1-2 as VID', 'mark expression 3-4 as IRV'];
  expect(writeMerged(merge(file, ours, theirs))).toBe(writeConllu(edit(file, `${ours}; ${theirs}`)));
});

test('a span that both sides changed is one conflict, and either choice leaves it whole', () => {
  const commands = { ours: 'resize mention 1 to 2-3', theirs: 'resize mention 1 to 1-5' };
  const { versions, conflicts } = merge(FILE, commands.ours, commands.theirs).sentences[1];
  expect(conflicts).toMatchObject([{ field: 'MISC', key: 'Entity' }]);
  for (const side of ['ours', 'theirs'] as const) {
    expect(mergeSentence(versions, undefined, { [conflicts[0].id]: side }).text).toBe(
      edit(FILE, commands[side]).texts[1],
    );
  }
});

test("a project's pointer in a column follows the words that the other side renumbered", () => {
  const file = (...rows: string[]) =>
    readConllu(
      `# global.columns = ID FORM Antecedent\n${rows.map((row, at) => `${at + 1}\t${row.replace(' ', '\t')}\n`).join('')}\n`,
    );
  const merged = mergeTreebanks(
    file('Owls _', 'hunt _', 'they _'),
    file('Owls _', 'hunt _', 'they 1'),
    file('Old _', 'Owls _', 'hunt _', 'they _'),
    {},
    { Antecedent: 'pointer' },
  );
  expect(writeMerged(merged)).toBe(writeConllu(file('Old _', 'Owls _', 'hunt _', 'they 2')));
});
