import { expect, test } from 'vitest';
import { CONTRACTED, ENHANCED, GAPPED, PLAIN, PLUS, TIMED } from '#core/edits/testing/sentences.js';
import { mergeSentence } from './merge-sentence.js';
import { after, merge } from './testing/merging.js';

const mergeEdits = (base: string, ours: string, theirs: string, choices?) =>
  merge(base, after(base, ours), after(base, theirs), choices);

test.each([
  [PLAIN, 'tag 1 PROPN', 'lemma 1 "Owl"'],
  [PLAIN, 'feature 1 Case=Nom', 'feature 1 Animacy=Anim; feature 1 Number='],
  [TIMED, 'misc 1 Gloss=soleil', 'misc 1 AlignEnd=390'],
  [PLAIN, 'meta genre "news"', 'meta text_fr "Oui"'],
  [PLAIN, 'attach 3 to 1; form 4 "rats"', 'split 1 into "Ow" "ls"'],
  [PLAIN, 'merge 3 4', 'insert "Old" before 1'],
  [PLAIN, 'insert "often" after 1', 'split 1 into "Ow" "ls"'],
  [PLAIN, 'tag 4 PROPN', 'delete 3'],
  [PLAIN, 'tag 1 PROPN', 'expand 1 into "Owl" "s"'],
  [ENHANCED, 'attach 5 to 2', 'relation 5 mark'],
  [ENHANCED, 'link 4 to 6 as obl', 'link 4 to 1 as nmod'],
  [ENHANCED, 'misc 4 Gloss=Roma; relation 1 obj', 'insert "Then" before 1'],
  [GAPPED, 'lemma 5.1 "raise"; insert "ripe" after 2', 'insert "Old" before 1'],
  [CONTRACTED, 'misc 5-6 Typo=Yes', 'split 1 into "V" "a"'],
  [PLUS, 'tag 1 NOUN', 'insert "Oh" before 1'],
])('merges as if one followed the other: %#', (base, first, second) => {
  const expected = { text: after(base, `${first}; ${second}`), conflicts: [] };
  expect(mergeEdits(base, first, second)).toMatchObject(expected);
  expect(mergeEdits(base, second, first)).toMatchObject(expected);
});

test.each([
  [PLAIN, 'tag 1 PROPN', 'tag 1 X', 'Owls UPOS'],
  [PLAIN, 'feature 1 Number=Sing', 'feature 1 Number=', 'Owls FEATS Number'],
  [PLAIN, 'form 1 "Cats"', 'form 1 "Bats"', 'Cats FORM'],
  [PLAIN, 'meta genre "news"', 'meta genre "blog"', 'comment genre'],
  [ENHANCED, 'relation 5 mark', 'relation 5 dep', 'and DEPREL'],
  [ENHANCED, 'attach 5 to 2', 'attach 5 to 4 as dep', 'and HEAD'],
  [ENHANCED, 'link 4 to 6 as obl', 'link 4 to 6 as obj', 'Rome DEPS 6'],
  [PLAIN, 'attach 1 to 4', 'attach 4 to 1', 'Owls tree'],
  [PLAIN, 'root 1', 'root 4', 'Owls tree'],
  [PLAIN, 'delete 3', 'tag 3 X', 'small tokenisation'],
  [PLAIN, 'delete 3', 'attach 1 to 3', 'small tokenisation'],
  [ENHANCED, 'delete 4', 'tag 4 X', 'Rome tokenisation'],
  [PLAIN, 'split 1 into "Ow" "ls"', 'form 1 "Cats"', 'Ow tokenisation'],
  [PLAIN, 'insert "a" after 1', 'insert "b" after 1', 'a tokenisation'],
  [PLAIN, 'group 1-2', 'group 2-3', 'Owls tokenisation'],
])('has one conflict, which either side settles: %#', (base, ours, theirs, field) => {
  const { fields, conflicts, text } = mergeEdits(base, ours, theirs);
  expect(fields).toEqual([field]);
  expect(text).toBe(after(base, ours));
  expect(mergeEdits(base, ours, theirs, { [conflicts[0].id]: 'theirs' })).toMatchObject({
    text: after(base, theirs),
    conflicts: [],
  });
});

test('conflicts are settled one by one, round what merges', () => {
  const versions = {
    base: PLAIN,
    ours: after(PLAIN, 'tag 1 X; tag 2 X; lemma 3 "tiny"'),
    theirs: after(PLAIN, 'tag 1 SYM; tag 2 SYM; lemma 4 "rat"'),
  };
  const [first, second] = mergeSentence(JSON.parse(JSON.stringify(versions))).conflicts;
  expect(first).toMatchObject({
    word: { id: '1', form: 'Owls' },
    readings: { base: 'NOUN', ours: 'X', theirs: 'SYM' },
    message: { text: 'UPOS of 1 "Owls" is "X" in ours and "SYM" in theirs.' },
  });
  expect(mergeSentence(versions, undefined, { [first.id]: 'theirs' }).conflicts).toEqual([second]);
  expect(mergeSentence(versions, undefined, { [first.id]: 'ours', rest: 'theirs' })).toEqual({
    text: after(PLAIN, 'tag 1 X; tag 2 SYM; lemma 3 "tiny"; lemma 4 "rat"'),
    conflicts: [],
  });
});

test('without a base every difference is a conflict', () => {
  const { fields } = merge(undefined, after(PLAIN, 'tag 1 X; misc 2 A=b'), after(PLAIN, 'delete 3'));
  expect(fields.sort()).toEqual(['Owls UPOS', 'hunt MISC A', 'small tokenisation']);
});

test('broken lines stay, and one that a side mended is taken', () => {
  const broken = PLAIN.replace('3\tsmall\tsmall\tADJ', '3\tsmall;ADJ\t\t\t\t\t\tADJ');
  const tagged = (text) => text.replace('VERB', 'AUX');
  expect(merge(broken, PLAIN, tagged(broken))).toMatchObject({ text: tagged(PLAIN), conflicts: [] });
  expect(merge(PLAIN, broken, tagged(PLAIN))).toMatchObject({ text: tagged(broken), conflicts: [] });
  expect(merge(PLAIN, broken, after(PLAIN, 'delete 1')).fields).toEqual(['sentence']);
});

test('repeated comments, bare MISC and odd spacing keep their bytes', () => {
  const base = `#note=a\n# note = b\n${TIMED.replace('\tturn\t', '\tturn \t')}`;
  const [ours, theirs] = [
    (t) => t.replace('=a', '=c').replace('|Loud', ''),
    (t) => t.replace('= b', '= d').replace('=400|L', '=4|L'),
  ];
  expect(merge(base, ours(base), theirs(base))).toMatchObject({ text: ours(theirs(base)), conflicts: [] });
  expect(merge(base, base.replace('#note=a\n', ''), base.replace('# note = b\n', '')).fields).toEqual([
    'comment note',
  ]);
});
