import { expect, test } from 'vitest';
import { conllu } from '#core/testing/conllu.js';
import { matchWords } from './grammar/match.js';
import { readTyped } from './grammar/said.js';
import { Hypothesis } from './second-look.js';
import { repertoireOf } from './testing/scene.js';

function rivalry(heard: string, text?: string) {
  const repertoire = repertoireOf({}, text);
  const said = readTyped(heard);
  const rivals = new Hypothesis(said, matchWords(repertoire.grammar, said)[0], repertoire, null).rivals();
  return (other: string) =>
    rivals.some(({ expansion }) => matchWords(expansion, readTyped(other)).length > 0);
}

test('a rival differs in one value, and not in wording alone', () => {
  const isRival = rivalry('attach two to three as subject');
  expect(isRival('attach six to three as subject')).toBe(true);
  expect(isRival('attach two to café as subject')).toBe(true);
  expect(isRival('attach two to three as object')).toBe(true);
  expect(isRival('attach two to three as subject')).toBe(false);
  expect(isRival('attach dog to three as subject')).toBe(false);
  expect(isRival('attach six to three as object')).toBe(false);
  expect(rivalry('undo')('redo')).toBe(true);
});

test('a form that is a number is no rival of that number', () => {
  const isRival = rivalry('detach two', conllu('1 Two\n2 or\n3 3\n4 cats'));
  expect(isRival('detach Two')).toBe(false);
  expect(isRival('detach cats')).toBe(true);
});

test('a dictated word is foreseen when the sentence suggests it', () => {
  const repertoire = repertoireOf();
  const isUnforeseen = (heard: string) => {
    const said = readTyped(heard);
    const hypothesis = new Hypothesis(said, matchWords(repertoire.grammar, said)[0], repertoire, null);
    return hypothesis.rivals().map((rivals) => rivals.isUnforeseen);
  };
  expect(isUnforeseen('lemma three bark')).toEqual([false, false]);
  expect(isUnforeseen('lemma three horse')).toEqual([false, true]);
});
