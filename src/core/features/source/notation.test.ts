import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFaults, mergeNotation, NOTATIONS, readConllu, readSentence, showNotation } from '#core';
import { conllu } from '#core/testing/conllu.js';
import { awkwardTreebank, columns, RICH } from '#core/testing/formats.js';

function edit(text, notation, ...changes) {
  const sentence = readSentence(text);
  const shown = changes.reduce(
    (now, [from, to]) => now.replace(from, to),
    showNotation(sentence, notation).output,
  );
  const result = mergeNotation(sentence, notation, shown);
  return result.ok ? result.text : result.reason;
}

test.each(NOTATIONS)('%s that was not edited changes nothing', (notation) => {
  const property = fc.property(awkwardTreebank, (trees) => {
    for (const text of readConllu(RICH.replaceAll('\n', '\r\n') + trees).texts)
      expect(edit(text, notation)).toBe(text);
  });
  return fc.assert(property, { seed: 8, numRuns: 100 });
});

test.each([
  ['sd', 'nsubj(climb, Figs)', 'obj(can, Figs)', '4\tnsubj\t4:nsubj', '7\tobj\t7:obj'],
  ['sd', /$/, 'nsubj(can, Figs)', '4:nsubj\t', '4:nsubj|7:nsubj\t'],
  ['sd', 'Figs ca', 'Figs/PROPN ca', 'fig\tNOUN', 'fig\tPROPN'],
  ['brackets', '[nsubj Figs]', '[obj Figs]', '4\tnsubj\t4:nsubj', '4\tobj\t4:obj'],
  ['brackets', 'Figs', 'Pears', /Figs/g, 'Pears'],
  ['cg3', '"fig" NOUN NNS', '"ficus" NOUN NN', 'fig\tNOUN\tNNS', 'ficus\tNOUN\tNN'],
  ['cg3', 'wall-1', 'wall-9', 'wall-1', 'wall-9'],
  ['cg3', '"<ca>"', '"<can>"', '2\tca\t', '2\tcan\t'],
])('in %s, %s to %s changes that and keeps what is not shown', (notation, from, to, before, after) => {
  expect(edit(RICH, notation, [from, to])).toBe(RICH.replace(before, after));
});

test('a new word renumbers heads, ranges and empty nodes, and the text follows', () => {
  const result = edit(RICH, 'brackets', ['[nsubj Figs]', '[nsubj [amod Ripe] Figs]']);
  expect(result).toContain(
    "# text = Ripe Figs can't climb, vines can.\n1\tRipe\t_\t_\t_\t_\t2\tamod\t2:amod\t_\n2\tFigs\tfig",
  );
  expect(result).toContain("3-4\tcan't");
  expect(result).toContain('8.1\tclimb\tclimb\tVERB\tVB\t_\t_\t_\t5:conj');
});

test('a deleted word takes its multiword token along, and a moved word its fields', () => {
  const result = edit(
    RICH,
    'brackets',
    [" [advmod n't]", ''],
    ['[nsubj Figs] [aux ca]', '[aux ca] [nsubj Figs]'],
  );
  expect(columns(readConllu(result), 'LEMMA HEAD')).toEqual(['can/3 fig/3 climb/0 ,/6 vine/6 can/3 ./3']);
  expect(readSentence(result).multiwordTokens).toEqual([]);
  expect(findFaults(readSentence(result))).toEqual([]);
});

test('an arc that brackets cannot show is kept', () => {
  const text = conllu('1 men _ _ _ _ 2 nsubj\n2 came _ _ _ _ 0 root\n3 armed _ _ _ _ 1 acl');
  expect(edit(text, 'brackets', ['acl', 'amod'])).toBe(text.replace('acl', 'amod'));
});

test('text that does not parse is refused with its line', () => {
  expect(edit(RICH, 'sd', ['(climb, Figs)', '(climb, Fig)']).values.line).toBe(2);
});
