import * as fc from 'fast-check';
import { runCommands } from '#core/commands';
import { readConllu, writeConllu } from '#core/conllu';
import { ALL_EDITS, commandFor, files, steps } from '#core/edits/testing/random-commands.js';

/** The file after those of the steps that are not refused, and the commands that they were. */
function walk(file: string, randomSteps) {
  let [treebank, index] = [readConllu(file), 0];
  const taken: { index: number; command: string }[] = [];
  for (const step of randomSteps) {
    const command = commandFor(treebank.sentence(index), step);
    const result = runCommands(treebank, command, { index });
    if (!result.ok) continue;
    if (result.edit.length > 0) taken.push({ index, command });
    [treebank, index] = [result.treebank, result.cursor.index];
  }
  return { text: writeConllu(treebank), taken };
}

/** A base, two sides that are each a few edits away from it, and the edits of ours. */
export const versions = fc
  .tuple(files, steps(ALL_EDITS), steps(ALL_EDITS), fc.integer({ min: 1, max: 6 }))
  .map(([base, ourSteps, theirSteps, count]) => {
    const [ours, theirs] = [ourSteps, theirSteps].map((each) => walk(base, each.slice(0, count)));
    return [base, ours.text, theirs.text, ours.taken] as const;
  });
