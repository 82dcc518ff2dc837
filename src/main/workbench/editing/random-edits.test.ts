import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCommands } from '#core/commands';
import { readConllu } from '#core/conllu';
import { edited } from '#core/edits/testing/check-edit.js';
import { ALL_EDITS, commandFor, files, steps } from '#core/edits/testing/random-commands.js';
import { scratchFile } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const WALKS = await fc.sample(
  fc.tuple(files, steps(ALL_EDITS.filter((edit) => !/next|previous|delete sentence/.test(edit)))),
  { seed: 5, numRuns: 8 },
);

test.each(WALKS)(
  'random edits are saved as planned, and undone to the byte after a restart (%#)',
  async (file, randomSteps) => {
    const app = new TestWorkbench();
    const path = scratchFile('a.conllu', file);
    const { id } = await app.open(path);
    let [expected, editCount] = [file, 0];
    for (const step of randomSteps) {
      const treebank = readConllu(expected);
      const index = step[1][3] % treebank.length;
      const command = commandFor(treebank.sentence(index), step);
      if (!runCommands(treebank, command, { index }).edit?.length) continue;
      expected = edited(expected, command, index);
      await app.run(id, index, command);
      editCount++;
    }
    await app.call('documents.save', id, {});
    expect(readFileSync(path, 'utf8')).toBe(expected);

    await app.restart();
    await app.open(path);
    while (editCount-- > 0) await app.call('editing.undo');
    await app.call('documents.save', id, {});
    expect(readFileSync(path, 'utf8')).toBe(file);
  },
);
