import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildPattern, findInCorpus, readConllu } from '#core';
import { espalier } from '#main/testing/cli.js';
import { dataPath } from './data.js';

const path = dataPath('treebanks', 'en_ewt-dev.conllu');
const sentences = [...readConllu(readFileSync(path, 'utf8'))];
const cases = readFileSync(dataPath('search', 'en_ewt-dev.counts.tsv'), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split('\t'));

test.each(cases)('%s hits for %s, on the command line and in the library', (count, query) => {
  expect(espalier(['search', query, path, '--count']).stdout).toBe(`${count}\n`);
  expect(findInCorpus(sentences, [buildPattern(query)])).toHaveLength(Number(count));
});
