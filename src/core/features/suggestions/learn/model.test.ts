import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readConllu } from '#core/conllu';
import { isTree, NO_HEAD } from '#core/model';
import { conllu } from '#core/testing/conllu.js';
import { loadEnglishRules } from '../english/load.js';
import { bareWord, wordFields } from '../fields.js';
import { inventedTreebank } from '../testing/invented-language.js';
import { headsOf, isProjectiveArc } from '../trees.js';
import { findLikelyErrors, trainModel } from './learn.js';
import { readModel, writeModel } from './model-file.js';

const model = trainModel(readConllu(inventedTreebank(100)));
const unseen = [...readConllu(inventedTreebank(60, 2))].map(wordFields);
const bare = (text: string) => text.split(' ').map(bareWord);

test('a hundred sentences teach the tags, lemmas and trees of words never seen', () => {
  const drafts = unseen.flatMap((words) => model.draft(words.map(({ form }) => bareWord(form))));
  const gold = unseen.flat();
  for (const field of ['upos', 'feats', 'lemma', 'head', 'deprel']) {
    const right = drafts.filter((word, at) => word[field] === gold[at][field]);
    expect(right.length / gold.length, field).toBeGreaterThan(0.95);
  }
  expect(new Set(drafts.map(({ xpos }) => xpos))).toEqual(new Set(['_']));
});

test('arcs that cross are learned', () => {
  const heads = headsOf(model.draft(bare('tatus totum tetit tuti .')));
  expect(heads.slice(1)).toEqual([3, 3, 0, 1, 3]);
  expect(isProjectiveArc(heads, 1, 4)).toBe(false);
});

test('correcting one arc parses the rest around it', () => {
  const words = bare('tatal tatus totum tetit .');
  expect(model.draft(words).map(({ head }) => head)).toEqual([2, 4, 4, 0, 4]);
  words[2] = { ...words[2], head: 0 };
  const heads = model.draft(words).map(({ head }) => head);
  expect([heads[0], heads[2]]).toEqual([2, 0]);
  expect(isTree([NO_HEAD, ...heads])).toBe(true);
});

test('a tag that is set decides the features and the relation', () => {
  const [draft] = model.draft([
    { ...bareWord('tat'), upos: 'NOUN', feats: 'Case=Nom' },
    ...bare('totum tetit .'),
  ]);
  expect(draft).toMatchObject({ head: 3, deprel: 'nsubj' });
  expect(model.draft([{ ...bareWord('tatus'), upos: 'VERB' }])[0].feats).toBe('Tense=Pres');
});

test('a sign never seen is tagged like the signs that were', () => {
  expect(model.draft(bare('tatus totum [')).at(-1).upos).toBe('PUNCT');
  expect(model.draft(bare('« tatus tetit .'))[0].upos).toBe('PUNCT');
});

test('it is surer of a sentence of the language than of gibberish', () => {
  const least = (text: string) =>
    Math.min(...model.draft(bare(text)).map(({ confidence }) => confidence.upos * confidence.head));
  expect(least('tatus totum tetit .')).toBeGreaterThan(0.8);
  expect(least('xq zz 77 wy')).toBeLessThan(0.7);
});

describe.each([
  ['a model', model],
  ['the English rules', await loadEnglishRules()],
])('%s', (_, annotator) => {
  const forms = fc.constantFrom(
    ...'tatus totum tetit tatal ko . , ( the dog and is to run of 5 __proto__ 水'.split(' '),
  );
  const choices = fc.record({ form: forms, rank: fc.nat(), parent: fc.nat(), set: fc.nat(15) });

  test('keeps whatever part of any tree is set, and makes one tree of it', async () => {
    const property = fc.property(fc.array(choices, { minLength: 1, maxLength: 14 }), (chosen) => {
      const order = [...chosen.keys()].sort((a, b) => chosen[a].rank - chosen[b].rank);
      const given = chosen.map(({ form, parent, set }, place) => {
        const depth = order.indexOf(place);
        return {
          ...bareWord(form),
          ...(set & 1 && { head: depth === 0 ? 0 : order[parent % depth] + 1 }),
          ...(set & 2 && { deprel: depth === 0 ? 'root' : 'my:own' }),
          ...(set === 5 && { upos: 'MINE', lemma: 'mine', feats: 'A=B' }),
        };
      });
      const draft = annotator.draft(given);
      expect(isTree(headsOf(draft))).toBe(true);
      draft.forEach((word, place) => {
        const set = Object.entries(given[place]).filter(([, value]) => value !== '_' && value !== NO_HEAD);
        expect(word).toMatchObject(Object.fromEntries(set));
        expect(word.deprel === 'root').toBe(word.head === 0);
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('makes a tree of a sentence of two thousand words', () => {
    const words = bare('tatus the dog , totum is tetit and'.repeat(250));
    expect(isTree(headsOf(annotator.draft(words)))).toBe(true);
  });

  test('adds no third root to two', () => {
    const words = bare('tatus tetit totum tetit .').map((word) => ({
      ...word,
      head: word.form === 'tetit' ? 0 : NO_HEAD,
    }));
    expect(annotator.draft(words).map(({ head }) => head === 0)).toEqual([false, true, false, true, false]);
  });
});

describe('the model file', () => {
  const small = readConllu(inventedTreebank(5));
  const bytes = writeModel(trainModel(small));
  const same = (a: Uint8Array, b: Uint8Array) => Buffer.compare(a, b) === 0;

  test('is the same for the same seed, and another for another', () => {
    expect(same(writeModel(trainModel(small, { seed: 1 })), bytes)).toBe(true);
    expect(same(writeModel(trainModel(small, { seed: 2 })), bytes)).toBe(false);
  });

  test('gives the drafts of the model that was saved, from any place in a buffer', () => {
    const read = readModel(Buffer.concat([Buffer.alloc(3), writeModel(model)]).subarray(3));
    const words = bare('xq tatus totum zz tetit .');
    expect(read.draft(words)).toEqual(model.draft(words));
  });

  test('that is no model, cut short, changed or newer is refused with the reason', () => {
    const changed = (at: number) => bytes.map((byte, place) => (place === at ? byte + 1 : byte));
    expect(() => readModel(new Uint8Array(), 'a.txt')).toThrow('a.txt is not a model');
    for (const damaged of [bytes.subarray(0, 17), bytes.subarray(0, -1), changed(5000)]) {
      expect(() => readModel(damaged)).toThrow('damaged or cut short');
    }
    expect(() => readModel(changed(15))).toThrow('version 2, which needs a newer Espalier');
  });
});

test('only finished, well-formed sentences are learned from', () => {
  const finished = conllu('1 a a X _ _ 0 root\n2 b b X _ _ 1 dep');
  const others = [
    '2 b b _ _ _ 1 dep',
    '2 b b X _ _ _ dep',
    '2 b b X _ _ 1 _',
    '2 b b X _ _ 0 root',
    '3 b b X _ _ 1 dep',
  ]
    .map((line) => conllu(`1 a a X _ _ 0 root\n${line}`))
    .join('');
  const shares = [];
  expect(
    trainModel(readConllu(others + finished), { onProgress: (share) => shares.push(share) }).data
      .sentenceCount,
  ).toBe(1);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  expect(() => trainModel(readConllu(others))).toThrow('nothing to learn from');
});

test('likely errors finds planted slips, by their place among all sentences', () => {
  const slips =
    conllu('1 unfinished') +
    conllu(
      '1 tatus tat NOUN _ Case=Nom 3 obj\n2 totum tot NOUN _ Case=Acc 3 obj\n3 tetit tet VERB _ Tense=Pres 0 root\n4 . . PUNCT _ _ 2 punct',
    );
  const found = findLikelyErrors(readConllu(slips + inventedTreebank(60)));
  expect(
    found
      .filter(({ field }) => field !== 'lemma')
      .slice(0, 2)
      .sort((a, b) => a.word - b.word),
  ).toMatchObject([
    { sentence: 1, word: 1, field: 'deprel', annotated: 'obj', suggested: 'nsubj' },
    { sentence: 1, word: 4, field: 'head', annotated: '2', suggested: '3' },
  ]);
  expect(() => findLikelyErrors(readConllu(slips))).toThrow('at least 10');
}, 60_000);
