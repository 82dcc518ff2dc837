import { expect, it } from 'vitest';
import { readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { AWKWARD_SENTENCE } from '#core/testing/figures.js';
import { escapeTex } from './escape.js';
import { writeTikz } from './write.js';

const edgesOf = (tex: string) =>
  [...tex.matchAll(/\\dep(?:edge|root)\[(.*?)\](\{.*)/g)]
    .map(([, options, rest]) => (options.includes('edge below') ? `below ${rest}` : rest))
    .sort();

it.each([
  ['<b>', String.raw`\textless{}b\textgreater{}`],
  ['R&D', String.raw`R\char38{}D`],
  ['50%', String.raw`50\%`],
  [String.raw`\input{x}`, String.raw`\textbackslash{}input\{x\}`],
  ['^^5c', String.raw`\textasciicircum{}\textasciicircum{}5c`],
  ['[1]', '{[}1{]}'],
  ["---''", "-{}-{}-'{}'"],
])('spells %s as text', (text, spelling) => {
  expect(escapeTex(text)).toBe(spelling);
});

it('numbers edges by column, which an empty node shifts', () => {
  expect(edgesOf(writeTikz([AWKWARD_SENTENCE]))).toEqual([
    'below {2}{5}{conj}',
    'below {5}{3}{nsubj}',
    String.raw`{2}{1}{a\char38{}b}`,
    '{2}{3}{obj}',
    '{2}{root}',
    '{3}{4}{flat}',
    '{6}{punct (9)}',
  ]);
});

it('gives every row one cell for each node', () => {
  const rows = writeTikz([AWKWARD_SENTENCE]).match(/.*\\\\$/gm);
  expect(rows.map((row) => row.split('\\&').length)).toEqual([6, 6, 6]);
});

it('reverses the columns of a right-to-left sentence', () => {
  const tex = writeTikz([readSentence(conllu('1 הכלב _ _ _ _ 2 nsubj\n2 נבח _ _ _ _ 0 root'))]);
  expect(tex).toMatch(/נבח \\&\[[\d.]+pt\] הכלב/);
  expect(edgesOf(tex)).toEqual(['{1}{2}{nsubj}', '{1}{root}']);
});

it('writes one environment for each sentence that has words, in black when monochrome', () => {
  const tex = writeTikz([AWKWARD_SENTENCE, readSentence('# text = none\n\n'), AWKWARD_SENTENCE], {
    monochrome: true,
  });
  expect(tex.match(/\\begin\{dependency\}/g)).toHaveLength(2);
  expect(new Set(tex.match(/(?<=\{HTML\}\{)\w+/g))).toEqual(new Set(['000000']));
});
