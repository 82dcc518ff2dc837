import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { runCommands } from '#core/commands';
import { readConllu, type Treebank } from '#core/conllu';
import { commandFor, steps } from '#core/edits/testing/random-commands.js';
import type { Node } from '#core/model';
import { readPointers } from './pointers.js';
import { spanLayersOf } from './span-layers.js';
import { sentence } from './testing/sentences.js';

// Each word has a letter of its own. A split keeps it in every part and a merge keeps all, so a form tells its descent.
const FILE =
  '# global.Entity = eid-etype-head-minspan\n' +
  sentence(
    's',
    'a Entity=(e1-p-3-2,3(e2[1/2]-q-2-2)|NER=B-A|XML=<q>',
    'b NER=I-A|PARSEME:MWE=1:V',
    'c Entity=(e3-r-1-1|XML=<b>',
    'd CxnElt=2:K|Entity=(e2[2/2]-q-2-2)e1)|PARSEME:MWE=1;2:W|XML=</b>',
    'e AttachTo=3@t|Entity=e3)|NER=B-B|PARSEME:MWE=2|XML=</q>',
    'f',
  ) +
  sentence(
    't',
    'g PARSEME:MWE=1:U',
    'h AttachTo=4@s|Entity=(e4-t-2-1,2|NER=B-C',
    'i Entity=(e5-u-1-1)|NER=I-C|PARSEME:MWE=1',
    'j CxnElt=1:L|Entity=e4)|NER=B-D',
  );

const EDITS = [
  ...[
    'delete @',
    'delete @',
    'merge %',
    'SPLIT',
    'SPLIT',
    'EXPAND',
    'insert "N" after @',
    'insert "N" before %',
  ],
  ...[
    'empty after %',
    'group %->',
    'ungroup @',
    'split sentence before %',
    'join sentence',
    'next',
    'previous',
  ],
];

const lettersOf = (nodes: readonly Node[]) => [
  ...new Set(nodes.flatMap(({ form }) => form.match(/[a-z]/g) ?? [])),
];

/** The letters that each span, head and pointer covers, by a name that edits do not change. */
function coverage(treebank: Treebank): Map<string, string[]> {
  const covered = new Map<string, string[]>();
  const add = (name: string, nodes: readonly Node[]) =>
    covered.set(name, [...new Set([...(covered.get(name) ?? []), ...lettersOf(nodes)])].sort());
  const all = [...treebank];
  for (const each of all) {
    for (const layer of spanLayersOf(each)) {
      const { spans, isSound } = layer.read(each);
      expect(isSound && (layer.crossesSentences || spans.every(({ lacks }) => !lacks))).toBe(true);
      for (const { label, nodes, head, minimal } of spans) {
        add(`${layer.key} ${label}`, nodes);
        if (layer.key !== 'Entity') continue;
        add(`head ${label}`, [head]);
        add(`minspan ${label}`, minimal);
      }
    }
    for (const { layer, items } of readPointers(each)) {
      for (const { id, sentenceId = each.id, rest } of items) {
        const target = all.find((other) => other.id === sentenceId).token(id) as Node;
        add(`${layer.key} ${rest}`, [target]);
      }
    }
  }
  return covered;
}

test('after any run of structural edits, every span and pointer covers the same surviving words, or there is a warning', async () => {
  let quietCount = 0;
  const property = fc.property(steps(EDITS), (run) => {
    let [treebank, index] = [readConllu(FILE), 0];
    for (const [template, numbers] of run) {
      const { words } = treebank.sentence(index);
      const { id, form } = words[numbers[0] % words.length];
      const command = /^[A-Z]/.test(template)
        ? `${template.toLowerCase()} ${id} into "${form}" "${form}"`
        : commandFor(treebank.sentence(index), [template, numbers]);
      const result = runCommands(treebank, command, { index });
      if (!result.ok) continue;
      const [before, after] = [coverage(treebank), coverage(result.treebank)];
      const old = treebank.sentence(index);
      const deleted = command.startsWith('delete')
        ? old.nodes.filter((node) => command === `delete ${node.id}`)
        : [];
      const doubtful = lettersOf(
        command.startsWith('merge') ? words.slice(parseInt(command.slice(6)) - 1).slice(0, 2) : deleted,
      );
      const told = result.warnings.map(({ text }) => text).join('\n');
      quietCount += Number(told === '');
      for (const [name, letters] of before) {
        const [key, label] = name.split(' ');
        const isPointer = key === 'AttachTo' || key === 'CxnElt';
        const isTold = isPointer ? told.includes(key) : new RegExp(` ${label} |overlap`).test(told);
        // A deleted word takes its own pointers along, and hands on the head; markup may run through whole sentences.
        const isExcused =
          (isPointer && deleted.some(({ misc }) => misc.includes(key))) ||
          (/head|minspan/.test(key) && letters.some((letter) => doubtful.includes(letter))) ||
          (key === 'XML' && result.treebank.length > 2);
        const sure = (all: string[] = []) => all.filter((letter) => !doubtful.includes(letter));
        if (!isTold && !isExcused)
          expect(sure(after.get(name)), `${name} after ${command}`).toEqual(sure(letters));
        if (!isTold && !isExcused && deleted.length === 0)
          expect(after.get(name)).toEqual(expect.arrayContaining(letters));
      }
      [treebank, index] = [result.treebank, result.cursor.index];
    }
  });
  await fc.assert(property, { seed: 16, numRuns: 60 });
  expect(quietCount).toBeGreaterThan(200);
});
