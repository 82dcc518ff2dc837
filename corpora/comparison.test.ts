import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compareTreebanks } from '../src/core/compare/index.js';
import { formatScores } from '../src/core/compare/table.js';
import { readConllu } from '../src/core/formats/index.js';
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
