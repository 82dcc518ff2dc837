import { expect, test } from 'vitest';
import { importBrat, readConllu, writeConllu } from '#core';
import { after } from '#core/merge/testing/merging.js';
import { exported, retag, TRIP } from '#core/testing/brat.js';

const [S1, S2, S3] = readConllu(TRIP).texts;

function imported(source: string, change: (annotations: string) => string, choices = {}) {
  const options = { base: readConllu(TRIP), reference: readConllu(source), choices };
  const { output, notes } = importBrat(exported(TRIP, {}, change), options);
  return { text: writeConllu(output), notes: notes.map((note) => note.text), count: output.length };
}

test.each([
  ['edits', after(TRIP, 'relation 1 nmod; tag 2 PROPN')],
  ['an edit of the same word', after(TRIP, 'relation 1 obj; lemma 1 "x"', 2)],
  ['a split word', after(TRIP, 'split 3 into "can" "not"')],
  ['a deleted sentence', S1 + S3],
  ['moved sentences', S1 + S3 + S2],
  ['a new sentence', S1 + S2.replace('s2', 'new').replaceAll('Bees', 'Wasps') + S2 + S3],
  [
    'a second file',
    `${TRIP}# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC\n${S2.replace('s2', 'b')}`,
  ],
  ['a split sentence', after(TRIP, 'split sentence before 3', 1)],
  ['joined sentences', after(TRIP, 'join sentence', 1)],
])("brat's change joins %s in the source", (_, source) => {
  expect(imported(source, retag('Snow', 'PROPN'))).toMatchObject({
    text: source.replace(/(Snow\t\w+\t)NOUN/, '$1PROPN'),
    notes: [],
  });
});

test('changes follow their words into the parts of a split sentence', () => {
  const source = after(TRIP, 'split sentence before 3', 1);
  const change = (ann: string) =>
    retag('Bees', 'X')(ann).replace('nsubj Arg1:T11 Arg2:T10', 'obj Arg1:T11 Arg2:T10');
  expect(imported(source, change)).toMatchObject({
    text: after(after(source, 'tag 1 X', 1), 'relation 1 obj', 2),
    notes: [],
  });
  expect(imported(after(source, 'tag 1 SYM', 1), change).notes).toEqual([
    'Conflict in sentence s2, word 1 "Bees": UPOS is "SYM" in the source and "X" in brat.',
  ]);
});

test('an arc over the cut of a split sentence is a conflict', () => {
  const source = after(TRIP, 'split sentence before 3', 1);
  const change = (ann: string) => ann.replace('nsubj Arg1:T11 Arg2:T10', 'obj Arg1:T9 Arg2:T10');
  expect(imported(source, change)).toEqual({
    text: source,
    count: 4,
    notes: [expect.stringContaining('Conflict in sentence s2')],
  });
  expect(imported(source, change, { rest: 'theirs' }).text).toBe(after(TRIP, 'attach 3 to 2 as obj', 1));
});

test('a conflict names the sentence, the word and both values, and can be settled', () => {
  const source = after(TRIP, 'relation 1 compound; tag 2 X');
  const change = (ann: string) => ann.replace('amod', 'nmod');
  expect(imported(source, change).notes[0]).toBe(
    'Conflict in sentence s1, word 1 "Grey": DEPREL is "compound" in the source and "nmod" in brat.',
  );
  expect(imported(source, change, { rest: 'theirs' })).toMatchObject({
    text: after(source, 'relation 1 nmod'),
    notes: [],
  });
});

test('a change in a sentence that the source has deleted is a conflict', () => {
  expect(imported(S1 + S2, retag('Snow', 'X')).notes).toEqual([
    'Conflict in sentence s3: it was changed in brat, and is no longer in the source.',
  ]);
});
