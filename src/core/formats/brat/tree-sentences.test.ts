import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { importBrat, importText } from '#core';
import { runCommands } from '#core/commands';
import { columns } from '#core/testing/formats.js';
import { openBrat } from './read.js';
import { saveBrat } from './save.js';

/** A document with an entity on each run of letters and each full stop. `2>1` is an arc from the second to the first. */
function documentOf(text: string, arcs: string) {
  const entities = [...text.matchAll(/\p{L}+|\./gu)].map(({ 0: form, index }, at) => {
    const start = [...text.slice(0, index)].length;
    return `T${at + 1}\tX ${start} ${start + [...form].length}\t${form}\n`;
  });
  const relations = [...arcs.matchAll(/(\d+)>(\d+)/g)].map(
    ([, head, word], at) => `R${at + 1}\tdep Arg1:T${head} Arg2:T${word}\n`,
  );
  return { name: 'a.ann', text, annotations: [...entities, ...relations].join('') };
}
const treesOf = (document) => columns(importBrat([document]).output, 'FORM HEAD');

test.each([
  ['two trees on a line', '𐰀 hum. Ants dig.', '2>1 2>3 5>4 5>6', ['𐰀/2 hum/0 ./2', 'Ants/2 dig/0 ./2']],
  ['two trees without full stops', 'bees hum ants dig', '2>1 4>3', ['bees/2 hum/0', 'ants/2 dig/0']],
  ['unfinished work', 'the bees hum the tune', '2>1 5>4', ['the/2 bees/_ hum/_ the/5 tune/_']],
  [
    'a tree over a line break',
    'Bees\r\nhum. Ants\r\ndig',
    '2>1 2>3 5>4',
    ['Bees/2 hum/0 ./2', 'Ants/2 dig/0'],
  ],
  ['a tree over a full stop', 'Yes. Go', '3>1 1>2', ['Yes/3 ./1 Go/0']],
  [
    'a second arc from another line',
    'Bees hum\nThey sting',
    '2>1 4>3 1>3',
    ['Bees/2 hum/0', 'They/2 sting/0'],
  ],
])('sentences follow the trees in %s', (_, text, arcs, expected) => {
  expect(treesOf(documentOf(text, arcs))).toEqual(expected);
});

test('any trees come back, wherever the lines are broken', () => {
  const word = fc.tuple(fc.nat(), fc.constantFrom(' ', ' ', '\n', '\r\n'));
  const property = fc.property(
    fc.array(fc.array(word, { minLength: 2, maxLength: 5 }), { minLength: 1, maxLength: 4 }),
    (trees) => {
      let count = 0;
      const heads = trees.map((words) => words.map(([choice], at) => at && (choice % at) + 1));
      const arcs = heads.flatMap((own) => {
        const before = (count += own.length) - own.length;
        return own.slice(1).map((head, at) => `${before + head}>${before + at + 2}`);
      });
      const text = trees
        .flat()
        .map(([, space]) => `a${space}`)
        .join('');
      expect(treesOf(documentOf(text, arcs.join(' ')))).toEqual(
        heads.map((own) => own.map((head) => `a/${head}`).join(' ')),
      );
    },
  );
  return fc.assert(property, { seed: 18, numRuns: 200 });
});

const WRAPPED = { name: 'a.ann', text: 'New\nYork woke it up\n' };
const annotated = (offsets: string) => ({
  ...WRAPPED,
  annotations: `T1\tPROPN ${offsets}\tNew York\nT2\tVERB 9 13;17 19\twoke up\nT3\tPRON 14 16\tit\nR1\tnsubj Arg1:T2 Arg2:T1\nR2\tobj Arg1:T2 Arg2:T3\n`,
});

test.each(['0 8', '0 3;4 8'])(
  'the span %s over a line break is one word, and a discontinuous one keeps its arcs',
  (offsets) => {
    const document = annotated(offsets);
    const expected = ['New York/2 woke/0 it/2 up/_'];
    expect([treesOf(document), importBrat([document]).dropped]).toEqual([expected, ['discontinuous spans']]);
    expect(columns(importText(document.annotations).output, 'FORM HEAD')).toEqual(expected);
  },
);

const saved = (document, commands: string) =>
  saveBrat([document], runCommands(openBrat([document]).output, commands).treebank).output[0].annotations;

test('saving keeps the fragments of a span whose tag has changed', () => {
  const document = annotated('0 3;4 8');
  expect(saved(document, 'tag 1 NOUN; tag 2 X')).toBe(
    document.annotations.replace('PROPN', 'NOUN').replace('VERB', 'X'),
  );
});

test('an arc can be removed within a line, but not the last one over a line break', () => {
  expect(saved(documentOf('the bee the ant', '2>1 4>3 2>4'), 'detach 4')).not.toContain('Arg2:T4');
  expect(() => saved(documentOf('Bees\nhum', '2>1'), 'detach 1')).toThrow('would be read as two');
});
