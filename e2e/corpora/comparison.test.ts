import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readConllu, writeSentence } from '#core/conllu';
import {
  adopt,
  ASPECTS,
  compareTreebanks,
  formatScores,
  parseVersions,
  Review,
  versionOf,
} from '#core/features/comparison';
import { dataPath } from './data.js';

const read = (...parts) => readFileSync(dataPath(...parts), 'utf8');

test('a parser’s output with other tokens gets the table of the official scorer', () => {
  const [gold, system] = ['gold', 'system'].map((name) => readConllu(read('compare', `${name}.conllu`)));
  expect(formatScores(compareTreebanks(gold, system))).toBe(read('compare', 'expected.txt'));
});

test.each(['en_ewt-dev.conllu', 'fi_tdt-dev.conllu'])('%s scores in full against itself', (name) => {
  const treebank = readConllu(read('treebanks', name));
  const { scores, agreement } = compareTreebanks(treebank, treebank);
  for (const metric of ['Words', 'AllTags', 'MLAS', 'BLEX', 'ELAS']) expect(scores[metric].f1).toBe(1);
  expect(agreement.DEPREL).toEqual({ observed: 1, kappa: 1 });
});

test('a review has the same figures, and taking every sentence of theirs leaves no difference', () => {
  const [gold, system] = ['gold', 'system'].map((name) => readConllu(read('compare', `${name}.conllu`)));
  const { columns } = gold;
  const versions = (texts) => texts.map((text) => versionOf(text, columns));
  const review = new Review(versions(system.texts));
  Array.from(review.update(versions(gold.texts)));
  expect(formatScores(review.tally.comparison)).toBe(read('compare', 'expected.txt'));

  const adoption = { aspects: ASPECTS, columns, freeId: (id) => `new-${id}` };
  const taken = review.passages.flatMap(
    ({ ours, theirs }) => adopt(parseVersions(ours), parseVersions(theirs), adoption).sentences,
  );
  Array.from(review.update(versions(taken.map(writeSentence))));
  expect(review.passages.flatMap(({ differences }) => differences)).toEqual([]);
  expect(review.tally.comparison.scores.MLAS.f1).toBe(1);
});
