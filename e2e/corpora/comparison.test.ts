import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readConllu, Treebank, writeConllu, writeSentence } from '#core/conllu';
import {
  adopt,
  ASPECTS,
  compareAnnotators,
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

test.each(['en_ewt-dev.conllu', 'fi_tdt-dev.conllu'])('three altered copies of %s vote it back', (name) => {
  const original = readConllu(read('treebanks', name));
  // Of every five sentences, each annotator alters words of their own in two, and skips one of the other three.
  const files = [0, 1, 2].map((annotator) => ({
    name: `annotator-${annotator}`,
    treebank: Treebank.of(
      [...original].flatMap((sentence, index) => {
        const root = sentence.words.find(({ parent }) => !parent);
        for (const word of index % 5 > 2 ? sentence.words : []) {
          if (Number(word.id) % 3 === annotator && word !== root)
            Object.assign(word, { upos: 'X', feats: 'Typo=Yes', head: root, deprel: 'dep' });
        }
        return index % 5 === annotator ? [] : sentence;
      }),
    ),
  }));
  const { majority, disagreements, notes } = compareAnnotators(files);
  expect(writeConllu(majority) === writeConllu(original)).toBe(true);
  expect(new Set(disagreements.map(({ standing }) => standing))).toEqual(new Set(['majority']));
  expect(notes).toEqual([]);
});

test('two files with other tokens and sentence breaks agree as a pair just as they do alone', () => {
  const [gold, system] = ['gold', 'system'].map((name) => readConllu(read('compare', `${name}.conllu`)));
  const { pairs } = compareAnnotators([gold, system].map((treebank, at) => ({ name: `${at}`, treebank })));
  expect(formatScores(pairs[0])).toBe(read('compare', 'expected.txt'));
});

test('two trees of one sentence are told apart by user_id', () => {
  const treebank = readConllu(read('field-cases', 'two-annotators.conllu'));
  const [{ agreement }] = compareAnnotators([{ name: 'both', treebank }]).pairs;
  expect([agreement.UAS.observed, agreement.LAS.observed]).toEqual([1, 0.5]);
});
