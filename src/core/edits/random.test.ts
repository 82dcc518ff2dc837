import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseCommands, runCommands } from '#core/commands';
import { readConllu, writeConllu, writeSentence } from '#core/conllu';
import { ROOT } from '#core/model';
import { editSentence } from './edit-sentence.js';
import { edited } from './testing/check-edit.js';
import { ALL_EDITS, commandFor, COMPLETE_EDITS, files, steps } from './testing/random-commands.js';
import { CONTRACTED, ENHANCED, GAPPED, TIMED } from './testing/sentences.js';

const SEEDED = { seed: 20_261_220, numRuns: 120 };

/** Takes the steps that are not refused, each through the checker, and returns them with the final file. */
function walk(file: string, randomSteps) {
  let [text, index] = [file, 0];
  const taken = [];
  for (const step of randomSteps) {
    const treebank = readConllu(text);
    const command = commandFor(treebank.sentence(index), step);
    const result = runCommands(treebank, command, { index });
    if (!result.ok) continue;
    text = edited(text, command, index);
    index = result.cursor.index;
    taken.push({ command, isEdit: result.edit.length > 0 });
  }
  return { text, taken };
}

test('random edits keep sentences well-formed, and undoing them all gives the original bytes', async () => {
  await fc.assert(
    fc.property(files, steps(ALL_EDITS), (file, randomSteps) => {
      const { text, taken } = walk(file, randomSteps);
      const script = taken.map(({ command }) => `${command};`).join('');
      const times = (command) => command.repeat(taken.filter(({ isEdit }) => isEdit).length);
      const after = (commands) => writeConllu(runCommands(readConllu(file), commands).treebank);
      expect(after(script)).toBe(text);
      expect(after(script + times('undo;'))).toBe(file);
      expect(after(script + times('undo;') + times('redo;'))).toBe(text);
    }),
    SEEDED,
  );
});

function unreached({ nodes }) {
  const reached = new Set([ROOT]);
  for (const head of reached)
    for (const node of nodes) if (node.deps.some((edge) => edge.head === head)) reached.add(node);
  return nodes.filter((node) => !reached.has(node)).map(({ id }) => id);
}

test('a complete tree stays complete, and the root still reaches all of an enhanced graph', async () => {
  await fc.assert(
    fc.property(
      fc.constantFrom(ENHANCED, GAPPED),
      steps([...COMPLETE_EDITS, 'join sentence']),
      (file, randomSteps) => {
        const { text } = walk(file, randomSteps);
        for (const sentence of readConllu(text)) {
          expect(
            sentence.words.filter(({ head }) => !head),
            text,
          ).toEqual([]);
          expect(unreached(sentence), text).toEqual([]);
        }
      },
    ),
    SEEDED,
  );
});

test('DEPS is never invented', async () => {
  const withoutLinks = ALL_EDITS.filter((template) => !template.startsWith('link'));
  await fc.assert(
    fc.property(steps(withoutLinks), (randomSteps) =>
      [...readConllu(walk(CONTRACTED + TIMED, randomSteps).text)].every(
        (sentence) => !sentence.hasEnhancedGraph,
      ),
    ),
    { ...SEEDED, numRuns: 40 },
  );
});

test('on damaged sentences nothing throws, and a refusal leaves the sentence as it was', () => {
  const damage = fc.array(fc.tuple(fc.nat(25), fc.constantFrom('1', '2', '4', '7', '0', '3-9', '2.1', '_')), {
    maxLength: 4,
  });
  const inSentence = ALL_EDITS.filter((template) => !/sentence|next|previous/.test(template));
  fc.assert(
    fc.property(files, damage, steps(inSentence), (file, slips, randomSteps) => {
      const wrongIds = new Map(slips);
      let place = 0;
      const damaged = file.replace(/\b\d+(?=[\t:])/g, (id) => wrongIds.get(place++) ?? id);
      const sentence = readConllu(damaged).sentence(0);
      for (const step of randomSteps) {
        const before = writeSentence(sentence);
        const [command] = parseCommands(commandFor(sentence, step)).commands;
        if (!editSentence(sentence, command).ok) expect(writeSentence(sentence)).toBe(before);
      }
    }),
    SEEDED,
  );
});
