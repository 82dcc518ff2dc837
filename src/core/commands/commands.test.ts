import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readConllu } from '#core/conllu';
import { applyEdit } from '#core/edits';
import { GAPPED, PLAIN, TIMED } from '#core/edits/testing/sentences.js';
import { continuationOf } from './complete.js';
import { formatCommand, formatCommands } from './format.js';
import { parseCommands } from './parse.js';
import { planEdit, planReplacement } from './plan.js';
import { runCommands, textsOf } from './run.js';

const CANONICAL = `attach 5 to 3 as obj; attach to 3; root 3; detach; relation 5 nsubj:pass; form 5 "x"; lemma "7"; tag 5 NOUN;
  xpos 5 "NN"; feature 5 Number=Plur; feature Number=; misc 5 Gloss="big dog"; meta text_en "a; b"; meta newpar;
  link 6 to 5.1 as obj; unlink 6 from 5; empty after 5; split 1 into "tea" "pots"; merge 2 3; merge; insert "dry" after 2;
  delete 4; expand 1 into "Trae" "me" "lo"; group 2-3 as "du"; ungroup 2-3; split sentence before 4; join sentence;
  add sentence "Hi." before; delete sentence; set 1 NE:TYPE "x"; comment 2 "x"; select 5; next; previous; undo; redo; save`;

test('commands are written as they are read', () => {
  expect(formatCommands(parseCommands(CANONICAL).commands)).toBe(CANONICAL.replace(/\n +/g, ' '));
});

test('quotes, case and separators are forgiving', () => {
  const { commands } = parseCommands(
    `  ATTACH 5 To root;;\r\nlemma 2 's\nmisc "A=b c"; misc 1 SpacesAfter=\\n; form "a\\b"`,
  );
  expect(commands).toEqual([
    { kind: 'attach', word: '5', head: '0' },
    { kind: 'lemma', word: '2', value: "'s" },
    { kind: 'misc', key: 'A', value: 'b c' },
    { kind: 'misc', word: '1', key: 'SpacesAfter', value: '\\n' },
    { kind: 'form', value: 'a\\b' },
  ]);
});

test.each([
  ['root 1; atach 5 to 3', 'There is no command "atach".'],
  [
    'attach 5 under 3',
    '"under" is out of place in "attach 5 under 3". Write: attach [ID] to HEAD [as RELATION]',
  ],
  ['attach 5 to 3 as', '"attach 5 to 3 as" is not complete. Write: attach [ID] to HEAD [as RELATION]'],
  ['lemma 5', '"lemma 5" is not complete. Write: lemma [ID] "TEXT"'],
  ['split sentence 4', '"4" is out of place in "split sentence 4". Write: split sentence before [ID]'],
  ['form 1 "a', 'A quotation mark is not closed: form 1 "a'],
])('%s is explained', (text, reason) => expect(parseCommands(text).reason.text).toBe(reason));

test.each([
  ['root 1; attach ', '', ['id', 'to']],
  ['attach 5 to 3 as ns', 'ns', ['relation']],
  ['split s', 's', ['id', 'into', 'sentence']],
  ['lemma 5 "a; b', 'a; b', ['text']],
  ['next ', '', []],
])('the continuation of %s is known', (text, typed, parts) => {
  const continuation = continuationOf(text);
  expect(continuation.typed).toBe(typed);
  expect(continuation.expectations.map(({ part }) => part.type ?? part)).toEqual(parts);
});

test('any text survives as a value', async () => {
  const text = fc.oneof(fc.string({ unit: 'binary', minLength: 1 }), fc.stringMatching(/^["\\;n \t\n5=]+$/));
  await fc.assert(
    fc.property(text, (value) => {
      for (const command of [
        { kind: 'form', value },
        { kind: 'relation', deprel: value },
        { kind: 'misc', key: 'Gloss', value },
        { kind: 'meta', key: value, value },
        { kind: 'split', parts: [value, value] },
      ]) {
        expect(parseCommands(formatCommand(command)).commands).toEqual([command]);
      }
    }),
    { seed: 3 },
  );
});

test.each([
  ['6', 'delete 1', 0, '5'],
  ['5.1', 'split 1 into "B" "o"', 0, '6.1'],
  ['3', 'delete', 0, '3'],
  ['6', 'delete', 0, '5'],
  ['3', 'merge 2 3', 0, '2'],
  ['1', 'insert "x" after 3', 0, '4'],
  ['5', 'split sentence before', 1, '1'],
  ['2', 'split sentence before 5', 0, '2'],
  ['2', 'next', 1, null],
  ['6', 'delete 1; undo', 0, '6'],
])('from word %s, the cursor follows %s', (start, commands, index, selection) => {
  expect(runCommands(readConllu(GAPPED + PLAIN), commands, { selection: start }).cursor).toEqual({
    index,
    selection,
  });
});

test('a plan is all or nothing, empty when nothing changes, and reads only its own sentence', () => {
  const asked = new Set();
  const texts = { ...textsOf(readConllu('')), length: 1e6, textAt: (index) => (asked.add(index), PLAIN) };
  const plan = (text) => planEdit(texts, { index: 500, selection: null }, parseCommands(text).commands);
  expect(plan('tag 1 X; tag 9 X').ok).toBe(false);
  expect(plan('tag 1 X; tag 1 NOUN').edit).toEqual([]);
  expect(plan('tag 1 X; tag 2 X').edit).toHaveLength(1);
  expect([...asked]).toEqual([500]);
});

test("replacing a sentence's text keeps the file's line ends and blank lines", () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  const treebank = readConllu(crlf(`${PLAIN}\n${TIMED}`));
  const replace = (text) => planReplacement(textsOf(treebank), { index: 0, selection: null }, text);
  expect(replace(PLAIN.trim()).edit).toEqual([]);
  expect(applyEdit(treebank.texts, replace(`\n${GAPPED}\n\n${PLAIN}`).edit).join('')).toBe(
    crlf(`${GAPPED}${PLAIN}\n${TIMED}`),
  );
  expect(replace(' \n').ok).toBe(false);
});
