import { describe, expect, test } from 'vitest';
import { readConllu } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { sentence, withCell } from '#core/testing/validation.js';
import { compareTreebanks } from './compare.js';
import { formatAgreement, formatPercent } from './table.js';

const compare = (gold, system) => compareTreebanks(readConllu(gold), readConllu(system));
const counts = ({ correct, gold, system }) => [correct, gold, system];

/** Sentences joined by `|`, of tokens such as `au=à+le`. Every word hangs from the first. */
function tokenised(text) {
  const lines = (tokens) => {
    let id = 0;
    const word = (form) => `${++id} ${form} _ X _ _ ${id > 1 ? 1 : 0} dep`;
    return tokens.flatMap((token) => {
      const [form, words] = token.split('=');
      return words
        ? [`${id + 1}-${id + words.split('+').length} ${form}`, ...words.split('+').map(word)]
        : word(form);
    });
  };
  return text
    .split('|')
    .map((part) => conllu(lines(part.trim().split(' ')).join('\n')))
    .join('');
}

describe('alignment', () => {
  test.each([
    ['sea side', 'seaside', [0, 2, 1], [0, 2, 1]],
    ['the sea side', 'the seaside', [1, 3, 2], [1, 3, 2]],
    ['va au=à+le port', 'va au port', [3, 3, 3], [2, 4, 3]],
    ['dime=Di+me ya', 'di me ya', [1, 2, 3], [3, 3, 3]],
    ['dámelo=da+me+lo', 'dáme=da+me lo', [0, 1, 2], [3, 3, 3]],
    ['xyz=x+y+z uv=u+v', 'x yzu=y+q+u v', [0, 2, 3], [4, 5, 5]],
    ['𐰀𐰁 𐰂', '𐰀 𐰁 𐰂', [1, 2, 3], [1, 2, 3]],
  ])('%s against %s', (gold, system, tokens, words) => {
    const { scores } = compare(tokenised(gold), tokenised(system));
    expect([counts(scores.Tokens), counts(scores.Words)]).toEqual([tokens, words]);
  });

  test('spaces inside forms do not count', () => {
    const gold = withCell(tokenised('x là'), 1, 'FORM', 'Hà Nội');
    expect(counts(compare(gold, tokenised('HàNội là')).scores.Words)).toEqual([2, 2, 2]);
  });

  test('a block of comments alone is no sentence', () => {
    expect(counts(compare(`${tokenised('a')}# end\n`, tokenised('a')).scores.Sentences)).toEqual([1, 1, 1]);
  });

  test('sentence breaks may differ, and heads are compared across them', () => {
    const { scores } = compare(tokenised('a b | c d | e'), tokenised('a b c | d | e'));
    expect(counts(scores.Sentences)).toEqual([1, 3, 3]);
    expect(counts(scores.UAS)).toEqual([3, 5, 5]);
  });
});

describe('metrics', () => {
  const GOLD = sentence(
    'The DET 2 det Definite=Def 2:det; dog NOUN 3 nsubj:pass Number=Sing|Style=Coll 3:nsubj:pass; left VERB 0 root _ 0:root; . PUNCT 3 punct _ 3:punct',
  );
  const imperfect = (system, gold = GOLD) =>
    Object.entries(compare(gold, system).scores)
      .flatMap(([metric, { f1 }]) => (f1 < 1 ? metric : []))
      .join(' ');

  test.each([
    [2, 'FEATS', 'Number=Sing', ''],
    [2, 'DEPREL', 'nsubj', ''],
    [2, 'XPOS', 'NN', 'XPOS AllTags'],
    [2, 'LEMMA', 'dig', 'Lemmas BLEX'],
    [1, 'FEATS', 'Definite=Ind', 'UFeats AllTags MLAS'],
    [1, 'HEAD', '3', 'UAS LAS MLAS'],
    [4, 'HEAD', '2', 'UAS LAS'],
    [4, 'HEAD', '_', 'UAS LAS'],
    [2, 'DEPREL', 'obj', 'LAS CLAS MLAS BLEX'],
    [2, 'DEPS', '3:nsubj', 'ELAS'],
    [2, 'DEPS', '1:nsubj:pass', 'ELAS EULAS'],
    [2, 'DEPS', '3:nsubj:pass|3.1:obj', ''],
  ])('word %i with %s %s lowers: %s', (id, column, value, metrics) => {
    expect(imperfect(withCell(GOLD, id, column, value))).toBe(metrics);
  });

  test('any lemma is right where the gold file has none', () => {
    expect(imperfect(GOLD, withCell(GOLD, 2, 'LEMMA', '_'))).toBe('');
  });

  test('an exact half is rounded to the even digit', () => {
    expect([1 / 32, 3 / 32, 5 / 32, 2 / 3].map(formatPercent)).toEqual(['3.12', '9.38', '15.62', '66.67']);
  });
});

test('Cohen’s kappa allows for agreement by chance', () => {
  const tagged = (runs) =>
    runs.flatMap(([upos, count]) => Array(count).fill(sentence(`w ${upos} 0 root`))).join('');
  const first = tagged([
    ['NOUN', 25],
    ['VERB', 25],
  ]);
  const second = tagged([
    ['NOUN', 20],
    ['VERB', 5],
    ['NOUN', 10],
    ['VERB', 15],
  ]);
  const comparison = compare(first, second);
  expect(comparison.agreement.UPOS.observed).toBe(0.7);
  expect(comparison.agreement.UPOS.kappa).toBeCloseTo(0.4, 12);
  expect(comparison.agreement.DEPREL).toEqual({ observed: 1, kappa: null });
  expect(formatAgreement(comparison)).toContain('UPOS       |     70.00 |    0.4000\n');
});

test.each([
  ['a b | c d', 'a b | c x', 'The texts differ: gold:5 "d" against system:5 "x".'],
  ['thé', 'the\u0301', 'The texts differ in their Unicode normal form: gold:1'],
  ['a b', 'a b | c', 'The texts differ: gold ends, but system:4 "c" goes on.'],
  ['a b c', 'a b', 'The texts differ: system ends, but gold:3 "c" goes on.'],
])('%s against %s is refused with the place', (gold, system, reason) => {
  expect(() => compare(tokenised(gold), tokenised(system))).toThrow(reason);
});

test('a cycle is refused with its line', () => {
  const text = tokenised('a b');
  expect(() => compare(text, withCell(text, 1, 'HEAD', '2'))).toThrow('system:1: Word 1 depends on itself.');
});
