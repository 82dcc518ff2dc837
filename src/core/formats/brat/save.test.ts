import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { openBrat, readConllu, saveBrat, Treebank, writeConllu } from '#core';
import { runCommands } from '#core/commands';
import { after } from '#core/merge/testing/merging.js';
import { exported, TRIP } from '#core/testing/brat.js';
import { columns } from '#core/testing/formats.js';

const TEXT = 'Bees hum softly.\r\n𐰀nts dig\r\n';
const LINES = [
  'T7\tN 0 4\tBees',
  '#1\tLemma T7\t bee',
  'A1\tNUM T7 Pl',
  'T2\tV 5 8\thum',
  '#2\tAnnotatorNotes T2\tor buzz?',
  'T3\tAdv 9 15\tsoftly',
  '#3\tAnnotatorNotes T3\tLEMMA=soft POSTAG=RB',
  'R1\tnsubj Arg1:T2 Arg2:T7\t',
  'R2\tadvmod Arg1:T2 Arg2:T3',
  'E1\tSound:T2',
  'T4\tN 18 22\t𐰀nts',
  '#4\tAnnotatorNotes T4\tCase=Nom|Number=Plur',
  'T5\tV 23 26\tdig',
  'R3\tnsubj Arg1:T5 Arg2:T4',
];
const DOCUMENTS = [
  { name: 'a.ann', text: TEXT, annotations: LINES.join('\r\n') },
  { name: 'empty.ann', text: '', annotations: '' },
];
const OPENED = writeConllu(openBrat(DOCUMENTS).output);

function saved(commands: string, index = 0, configuration?: string) {
  const { output, notes } = saveBrat(DOCUMENTS, readConllu(after(OPENED, commands, index)), configuration);
  expect(output.map(({ text }) => text)).toEqual([TEXT, '']);
  const lines = output[0].annotations.replace(/\r\n$/, '').split('\r\n');
  expect(lines.filter((line) => LINES.includes(line))).toEqual(LINES.filter((line) => lines.includes(line)));
  const changes = [
    ...LINES.filter((line) => !lines.includes(line)).map((line) => `-${line.split('\t')[0]}`),
    ...lines.filter((line) => !LINES.includes(line)),
  ];
  return { changes: changes.join('; ').replaceAll('\t', '→'), notes: notes.map(({ text }) => text) };
}

test('unedited documents stay as they are, and what is not shown is named', () => {
  const { output, notes } = openBrat(DOCUMENTS);
  expect(saveBrat(DOCUMENTS, output).output).toEqual(DOCUMENTS);
  expect(notes[0].text).toContain('kept in the .ann files when you save as brat: events');
});

test.each([
  ['tag 1 PROPN', 0, '-T7; T7→PROPN 0 4→Bees'],
  ['attach 3 to 1 as obl:arg', 0, '-R2; R2→obl_colon_arg Arg1:T7 Arg2:T3'],
  ['detach 3', 0, '-R2'],
  ['link 3 to 1 as obl', 0, 'R4→obl Arg1:T7 Arg2:T3'],
  ['attach 4 to 2 as punct', 0, 'T8→_ 15 16→.; R4→punct Arg1:T2 Arg2:T8'],
  ['root 1', 1, '-R3; R4→dep Arg1:T4 Arg2:T5'],
  ['lemma 1 "bees"', 0, '-#1; #1→Lemma T7→ bees'],
  ['lemma 2 "hum"', 0, '#5→Lemma T2→hum'],
  ['lemma 3 "softly"; xpos 3 "R"', 0, '-#3; #3→AnnotatorNotes T3→LEMMA=softly POSTAG=R'],
  ['feature 1 NUM=Sg; feature 1 Case=Acc,Nom', 0, '-A1; A1→NUM T7 Sg; A2→Case T7 Acc_u002C_Nom'],
  ['feature 1 NUM=', 0, '-A1'],
  ['feature 1 Case=Gen', 1, '-#4; #4→AnnotatorNotes T4→Case=Gen|Number=Plur'],
  ['misc 2 Note=sure', 0, '-#2; #2→AnnotatorNotes T2→sure'],
  ['misc 3 Gloss=low', 0, '-#3; #3→AnnotatorNotes T3→LEMMA=soft POSTAG=RB MISC=Gloss=low'],
  ['split 2 into "d" "ig"', 1, '-T5; T5→V 23 24→d; T8→X 24 26→ig; R4→dep Arg1:T5 Arg2:T8'],
])('%s changes only its own lines', (commands, index, changes) => {
  expect(saved(commands, index)).toEqual({ changes, notes: [] });
});

test.each([
  ['form 1 "Wasps"', "a-1: brat's text stays as it is"],
  ['delete 3', "brat's text stays as it is"],
  ['join sentence', "brat's text stays as it is"],
  ['split sentence before 3', "brat's text stays as it is"],
  ['meta text_fr "x"', 'a-1: brat cannot hold a change of the comments'],
  ['group 1-2', 'brat cannot hold multiword tokens'],
  ['relation 2 top', 'word 2 "hum": brat cannot hold the change of DEPREL'],
  ['misc 1 SpaceAfter=No', 'word 1 "Bees": brat cannot hold the change of MISC'],
])('%s is refused', (commands, reason) => {
  expect(() => saved(commands)).toThrow(reason);
});

test('sentences that are deleted, added or moved are refused', () => {
  const [first, second] = readConllu(OPENED).texts;
  for (const texts of [[first], [second, first], [first, second, second]])
    expect(() => saveBrat(DOCUMENTS, new Treebank(texts))).toThrow("brat's text stays as it is");
});

test('a word that an event needs cannot be merged away', () => {
  const documents = [
    { name: 'a.ann', text: 'ab', annotations: 'T1\tX 0 1\ta\nT2\tX 1 2\tb\nE1\tSound:T2\n' },
  ];
  const edited = readConllu(after(writeConllu(openBrat(documents).output), 'merge 1 2'));
  expect(() => saveBrat(documents, edited)).toThrow('a.ann, line 3 refers to a word');
});

test('a root that the arcs do not show, and an undeclared type, are told', () => {
  expect(saved('detach 1', 1).notes).toEqual([
    expect.stringContaining('cannot hold whether 2 "dig" is the root'),
  ]);
  expect(saved('tag 1 SYM; tag 2 ADJ', 0, '[entities]\nADJ\n').notes).toEqual([
    expect.stringContaining('does not declare SYM,'),
  ]);
});

test('any edits that are saved are there when the documents are opened again', () => {
  const documents = exported(TRIP, { hasFeatures: true, hasLemmas: true });
  const id = fc.integer({ min: 1, max: 5 });
  const command = fc
    .tuple(id, id, fc.constantFrom('obj', 'a:b', '<x>'), fc.nat(9))
    .map(
      ([a, b, label, kind]) =>
        [
          `attach ${a} to ${b} as ${label}`,
          `root ${a}`,
          `link ${a} to ${b} as ${label}`,
          `unlink ${a} from ${b}`,
          `detach ${a}`,
          `lemma ${a} "${label} x"`,
          `feature ${a} Number=${label}`,
          `misc ${a} Note=${label}`,
          `split 3 into "can" "not"`,
          `merge 3 4`,
        ][kind],
    );
  let savedCount = 0;
  const property = fc.property(fc.array(command, { maxLength: 6 }), (commands) => {
    let edited = openBrat(documents).output;
    let current = documents;
    for (const each of commands) {
      const result = runCommands(edited, each);
      if (!result.ok) continue;
      edited = result.treebank;
      try {
        current = saveBrat(current, edited).output;
      } catch (error) {
        return expect(error.message).toMatch(/Undo (it|that), or save as CoNLL-U/) && undefined;
      }
      savedCount++;
      const fields = 'FORM LEMMA UPOS XPOS FEATS HEAD DEPREL';
      expect(columns(openBrat(current).output, fields)).toEqual(columns(edited, fields));
    }
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
  expect(savedCount).toBeGreaterThan(250);
});
