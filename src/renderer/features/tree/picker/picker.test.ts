import { describe, expect, it } from 'vitest';
import { readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { guessHead } from './guess-head.js';
import { matchesOf } from './match.js';
import { placeClear } from './place.js';
import type { Question } from './question.js';
import { rank } from './ranking.js';
import { stepAfter, stepBefore } from './steps.js';

describe('matching', () => {
  const relations = ['nsubj', 'nmod:poss', 'nsubj:pass', 'obl:tmod', 'obl', 'nmod'].map((value) => ({
    value,
  }));
  const words = [
    { value: '0', detail: 'root' },
    { value: '2', detail: 'heron' },
    { value: '12', detail: 'waits' },
  ];
  const taken = (kind: Question['kind'], text: string | null, offset = 0) => {
    const question = { name: '', kind, commands: () => [], isWellFormed: (typed) => /^\d+$|:./.test(typed) };
    const offer =
      kind === 'node' ? { choices: words, preferred: '2' } : { choices: relations, preferred: 'nsubj' };
    const { choices, place } = matchesOf(question, offer, { text, offset });
    return choices[place]?.value;
  };

  it.each([
    [null, 'nsubj'],
    ['n', 'nsubj'],
    ['NM', 'nmod:poss'],
    ['nmod', 'nmod'],
    ['nsp', 'nsubj:pass'],
    ['tm', 'obl:tmod'],
    ['obl:agent', 'obl:agent'],
    ['nsbuj', undefined],
  ])('takes %s for %s', (text, value) => {
    expect(taken('label', text)).toBe(value);
  });

  it('takes an unknown label only after an arrow key, and goes round the list', () => {
    expect(taken('label', 'SBJ', 1)).toBe('SBJ');
    expect(taken('label', null, -1)).toBe('nmod');
  });

  it('takes a number as that very word, and finds a word by its letters', () => {
    expect(['1', '12', 'wa', 'zz'].map((text) => taken('node', text))).toEqual(['1', '12', '12', undefined]);
    expect([taken('node', null), taken('node', null, 1)]).toEqual(['2', '12']);
  });

  it('leaves typed text as it is unless a completion is chosen', () => {
    expect([taken('text', 'ob'), taken('text', 'ob', 1)]).toEqual([undefined, 'obl:tmod']);
  });
});

it('ranks a suggestion, then uses of the form, then other uses, then the rest', () => {
  const { choices, preferred } = rank({
    tiers: [
      { isForForm: true, counts: [{ value: 'VERB', count: 2 }] },
      { isForForm: false, counts: ['_', 'NOUN', 'VERB'].map((value) => ({ value, count: 90 })) },
    ],
    listed: ['ADJ', 'NOUN', 'X'],
    current: ['_'],
    suggested: 'X',
  });
  expect(choices.map(({ value, count }) => `${value} ${count ?? '-'}`)).toEqual([
    'X -',
    'VERB 2',
    'NOUN 90',
    'ADJ -',
  ]);
  expect(preferred).toBe('X');
});

describe('a sentence half done', () => {
  const sentence = readSentence(
    conllu('1 Figs _ NOUN _ _ _ nsubj\n2 ripen _ _ _ _ 0 root\n3 in _ ADP\n4 warm _ ADJ\n5 sun _ NOUN'),
  );

  it('is asked its tags first, and a relation after each head', () => {
    const steps = [];
    for (let step = stepAfter(sentence); step; step = stepAfter(sentence, step))
      steps.push(`${step.field} ${step.id}`);
    expect(steps.slice(0, 5)).toEqual(['tag 2', 'head 1', 'relation 1', 'head 3', 'relation 3']);
    expect(stepBefore(sentence, { field: 'head', id: '3' })).toMatchObject({ field: 'head', id: '2' });
  });

  it('gets guesses for its heads', () => {
    const guess = (word) =>
      guessHead(
        sentence,
        word,
        sentence.words.filter((other) => other !== word),
      );
    expect(sentence.words.slice(2).map(guess)).toEqual(['5', '5', '2']);
  });
});

it('places the picker under the words, or else beside or above them', () => {
  const place = (left: number, right: number, bottom: number) =>
    placeClear(
      { left, right, top: bottom - 70, bottom },
      left,
      { width: 300, height: 200 },
      { width: 1000, height: 800 },
    );
  expect(place(20, 400, 500)).toMatchObject({ x: 8, y: 508 });
  expect(place(20, 400, 750)).toMatchObject({ x: 408, y: 592 });
  expect(place(20, 900, 750)).toMatchObject({ x: 8, y: 472 });
});
