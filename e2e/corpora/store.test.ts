import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findFaults, readConllu, writeSentence } from '#core';
import { scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';
import { dataPath, treebankNames } from './data.js';

test.each(treebankNames())('%s comes back from the model byte for byte, with no fault', (name) => {
  const treebank = readConllu(readFileSync(dataPath('treebanks', name), 'utf8'));
  const altered = [...treebank].filter(
    (sentence, index) => writeSentence(sentence) !== treebank.texts[index] || findFaults(sentence).length > 0,
  );
  expect(altered.map(({ id }) => id)).toEqual([]);
});

test.each(treebankNames())(
  '%s comes back from the store byte for byte, and one edit changes one line',
  async (name) => {
    const original = readFileSync(dataPath('treebanks', name));
    const folder = scratchFolder({ [name]: original });
    const bench = new TestWorkbench();
    const { id, length } = await bench.open(join(folder, name));
    await bench.restart();
    const copy = bench.workbench.access.grant(join(folder, 'copy.conllu'));
    await bench.call('documents.save', id, { path: copy });
    expect(readFileSync(copy).equals(original)).toBe(true);

    await bench.run(id, length >> 1, 'lemma 1 "espalier"');
    await bench.call('documents.save', id, {});
    const [before, after] = [original, readFileSync(copy)].map((bytes) => bytes.toString().split('\n'));
    expect(after).toHaveLength(before.length);
    expect(after.filter((line, at) => line !== before[at])).toEqual([
      expect.stringMatching(/^1\t[^\t]+\tespalier\t/),
    ]);
  },
);
