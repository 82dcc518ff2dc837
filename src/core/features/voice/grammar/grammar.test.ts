import { expect, test } from 'vitest';
import { END, type Network, START } from '#core/features/speech';
import {
  oneOf,
  optional,
  publicRule,
  repeat,
  rule,
  sequence,
  tagged,
  typedWords,
  weighted,
  words,
} from './expansion.js';
import { writeJsgf } from './jsgf.js';
import { matchWords } from './match.js';
import { buildNetwork } from './network.js';
import { fillCommand, readPattern } from './pattern.js';
import { readTyped } from './said.js';

const colour = rule(
  'colour',
  weighted([
    [tagged('R', words('red')), 4],
    [tagged('B', oneOf(words('dark blue'), typedWords('#00f'))), 1],
  ]),
);
const paint = publicRule('paint', sequence(words('paint'), optional(words('it')), repeat(colour, 0.5)));

/** The weight of the best path for some words, where one wordless arc may come before each word and the end. */
function weightOf({ arcs }: Network, text: string) {
  const step = (paths, word) =>
    paths.flatMap(([state, sum]) =>
      arcs
        .filter((arc) => arc.from === state && arc.word === word)
        .map((arc) => [arc.to, sum + arc.logWeight]),
    );
  const drift = (paths) => [...paths, ...step(paths, undefined)];
  const ends = drift(text.split(' ').reduce((paths, word) => step(drift(paths), word), [[START, 0]]));
  return Math.exp(Math.max(...ends.filter(([state]) => state === END).map(([, sum]) => sum)));
}

test('a grammar is written as JSGF, without what can only be typed', () => {
  expect(writeJsgf(paint)).toBe(`#JSGF V1.0 UTF-8;
grammar espalier;
<colour> = (/1/ red | /0.25/ dark blue);
<more> = <colour> (/0.5/ <more> | /1/ <NULL>);
public <paint> = paint [it] <more>;
`);
  expect(writeJsgf(publicRule('odd', words('a|b "')))).toContain('= "a|b" "\\"";');
});

test('its network has the same sentences and weights', () => {
  const network = buildNetwork(paint, { variants: (text) => [text] });
  expect(weightOf(network, 'paint red')).toBeCloseTo(1);
  expect(weightOf(network, 'paint it red dark blue')).toBeCloseTo(0.125);
  for (const text of ['paint', 'paint dark', 'paint #00f', 'red']) expect(weightOf(network, text)).toBe(0);
});

test('a word that cannot be pronounced takes its whole alternative out of the network', () => {
  const { arcs } = buildNetwork(paint, { variants: (text) => (text === 'blue' ? [] : [text]) });
  expect(arcs.flatMap(({ word }) => word ?? [])).toEqual(['paint', 'it', 'red']);
});

test('matching reports the tags with their places', () => {
  expect(matchWords(paint, readTyped('Paint RED, #00f dark blue')).map(({ captures }) => captures)).toEqual([
    [
      { tag: 'R', from: 1, to: 2, parts: [] },
      { tag: 'B', from: 2, to: 3, parts: [] },
      { tag: 'B', from: 3, to: 5, parts: [] },
    ],
  ]);
  expect(matchWords(paint, readTyped('paint red it'))).toEqual([]);
});

test('a pattern has groups, optionals and slots', () => {
  const pattern = readPattern('(dye|paint) [it|them] {colour}', () => colour);
  expect(matchWords(pattern, readTyped('dye them red'))).toHaveLength(1);
  expect(() => readPattern('dye (it]')).toThrow(/do not pair up/);
});

test('a value is filled in once, and its brackets and braces stay text', () => {
  const values = new Map([['text', '"[{text}]"']]);
  expect(fillCommand('form {word} {text} [as {relation}]', values)).toBe('form  "[{text}]"');
});
