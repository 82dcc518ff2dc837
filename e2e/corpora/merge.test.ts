import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readConllu } from '#core/conllu';
import { writeMarked } from '#core/merge';
import { merge, mergeMarked } from '#core/merge/testing/merging.js';
import { dataPath } from './data.js';

const [base, ours, theirs, committed] = ['base', 'ours', 'theirs', 'committed'].map((name) =>
  readFileSync(dataPath('merges', `${name}.conllu`), 'utf8'),
);

test("EWT's merges have one conflict, which survives its markers", () => {
  const merged = merge(base, ours, theirs);
  expect(merged.conflicts).toMatchObject([
    {
      sentence: { id: 'answers-20111108071348AAWu2FU_ans-0004' },
      word: { id: '22' },
      field: 'DEPREL',
      readings: { base: 'advmod', ours: 'advcl', theirs: 'parataxis' },
    },
  ]);
  expect(mergeMarked(writeMarked(merged)).conflicts).toEqual(merged.conflicts);
});

test('they come out as committed, but for three words where the maintainers chose what no side has', () => {
  const expected = readConllu(committed);
  const differing = [...readConllu(merge(base, ours, theirs).text)].flatMap((sentence, at) =>
    sentence.tokens
      .filter(({ id, source }) => source.text !== expected.sentence(at).token(id).source.text)
      .map((token) => [`${sentence.id} ${token.id}`, token]),
  );
  expect(differing).toHaveLength(3);
  expect(Object.fromEntries(differing)).toMatchObject({
    'reviews-010820-0002 23': { misc: 'CorrectForm=payed|Cxn=rc-red-obj' },
    'email-enronsent43_01-0024 5': { xpos: 'PRP$', lemma: 'their' },
    'answers-20111106103415AAqdokn_ans-0005 1': {
      lemma: 'Fuddrucker',
      xpos: 'NNP',
      feats: 'Number=Plur|Typo=Yes',
    },
  });
});
