import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCommands } from '#core/commands';
import { readConllu } from '#core/conllu';
import { edited } from '#core/edits/testing/check-edit.js';
import { ALL_EDITS, commandFor, steps } from '#core/edits/testing/random-commands.js';
import { espalier } from '#main/testing/cli.js';
import { dataPath, treebankNames } from './data.js';

test.each([
  ['no-invented-deps.conllu', 'lemma 1 "kettle"'],
  ['free-form-misc.conllu', 'lemma 2 "spread"'],
  ['delete-enhanced-edge.conllu', 'unlink 6 from 5'],
  ['head-inside-mwt.conllu', 'attach 5 to 1'],
  ['head-inside-mwt.broken.conllu', 'attach 5 to 1'],
  ['split-in-three.conllu', 'expand 1 into "Trae" "me" "lo"'],
  ['dissolve-mwt.conllu', 'ungroup 2-3'],
  ['plus-new-mwt.conllup', 'group 2-3'],
  ['split-timed-word.conllu', 'split 1 into "tea" "pots"'],
  ['split-sentence.conllu', 'split sentence before 4'],
])('%s: %s', (name, command) => {
  const path = dataPath('edge-cases', name);
  const expected = readFileSync(path.replace(/(\.broken)?(\.conllup?)$/, '.expected$2'), 'utf8');
  expect(espalier(['edit', path, command])).toMatchObject({ status: 0, stdout: expected });
  expect(edited(readFileSync(path, 'utf8'), command)).toBe(expected);
});

test.each(['enhanced-kept', 'comments-in-order', 'mwt-space-and-empty-node'])(
  '%s survives edits that cancel out',
  (name) => {
    const path = dataPath('edge-cases', `${name}.conllu`);
    expect(espalier(['edit', path, 'insert "x" before 1', 'delete 1']).stdout).toBe(
      readFileSync(path, 'utf8'),
    );
  },
);

test.each(treebankNames())('random edits of %s pass the checker', async (name) => {
  const { texts } = readConllu(readFileSync(dataPath('treebanks', name), 'utf8'));
  const walks = await fc.sample(steps(ALL_EDITS), { seed: 7, numRuns: 60 });
  walks.forEach((walk, place) => {
    const start = Math.floor((place * texts.length) / walks.length);
    let text = texts.slice(start, start + 2).join('');
    for (const step of walk) {
      const treebank = readConllu(text);
      const command = commandFor(treebank.sentence(0), step);
      if (runCommands(treebank, command).ok) text = edited(text, command);
    }
  });
});
