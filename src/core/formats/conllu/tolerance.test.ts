import { describe, expect, test } from 'vitest';
import { findFaults, importText, readConllu, readSentence, writeConllu, writeSentence } from '#core';
import { conllu } from '#core/testing/conllu.js';
import { asConllu, RICH } from '#core/testing/formats.js';

const QUOTING = conllu(`
  # text = "Go, 1,000
  1 " " PUNCT _ _ 2 punct _ SpaceAfter=No
  2 Go go VERB _ _ 0 root _ SpaceAfter=No
  3 , , PUNCT _ _ 2 punct
  4 1,000 1000 NUM _ _ 2 obl`);

const eachLine = (text, change) => text.replace(/^.*\n/gm, (line) => `${change(line.slice(0, -1))}\n`);
const quote = (cell) => `"${cell.replaceAll('"', '""')}"`;
const spreadsheet = (text, needsQuotes, separator = '\t') =>
  eachLine(text, (line) => {
    const cells = line.split('\t').map((cell) => (needsQuotes.test(cell) ? quote(cell) : cell));
    return [...cells, ...Array(10 - cells.length).fill('')].join(separator);
  });

describe('a sentence as people have it', () => {
  test.each([
    ['spaces for tabs', RICH, RICH.replaceAll('\t', ' '), 'Line 3: spaces were read as tabs.'],
    ['aligned columns', RICH, RICH.replaceAll('\t', '    '), 'Line 3: spaces'],
    ['no-break spaces', RICH, RICH.replaceAll('\t', '\u00A0 '), 'Line 3: spaces'],
    ['one tab lost', RICH, RICH.replace('fig\tNOUN', 'fig NOUN'), 'Line 3: spaces'],
    ['indentation', RICH, eachLine(RICH, (line) => `  ${line}`), 'Line 1: spaces or tabs around'],
    ['trailing spaces', RICH, eachLine(RICH, (line) => `${line}  `), 'Line 3: spaces or tabs around'],
    ['a trailing tab', RICH, eachLine(RICH, (line) => `${line}\t`), 'Line 1: spaces or tabs around'],
    ['no last column', RICH, RICH.replace(/\t_$/gm, ''), 'Line 4: the last column is missing'],
    ['empty cells', RICH, RICH.replace(/\t_/g, '\t'), 'Line 4: an empty field'],
    ["Excel's quotes", QUOTING, spreadsheet(QUOTING, /[",]/), 'Line 1: the quotes'],
    ['all text quoted', QUOTING, spreadsheet(QUOTING, /\D/), 'Line 1: the quotes'],
    ['commas for tabs', QUOTING, spreadsheet(QUOTING, /[",]/, ','), '"," for its tabs'],
    ['semicolons for tabs', RICH, spreadsheet(RICH, /[";]/, ';'), '";" for its tabs'],
    ['a range as a date', RICH, RICH.replace('2-3', '3-Feb'), 'Line 4: an ID'],
    ['a range as a full date', RICH, RICH.replace('2-3', '2/3/2024'), 'Line 4: an ID'],
    ['an empty node as a date', RICH, RICH.replace('7.1\t', '07. Jan\t'), 'Line 11: an ID'],
    [
      'decimal numbers',
      RICH,
      RICH.replace('1\tFigs', '1.0\tFigs').replace('\t4\t', '\t4.0\t'),
      'Line 3: an ID',
    ],
  ])('with %s is read as the clean one, and saved as it was', (_, clean, messy, note) => {
    const { output, notes } = importText(messy);
    expect(writeConllu(output)).toBe(clean);
    expect(notes[0].text).toContain(note);
    expect(writeSentence(readSentence(messy))).toBe(messy);
  });

  test('keeps the spaces within forms, lemmas and MISC when its tabs are gone', () => {
    const clean =
      '1\tbắt đầu\tbắt đầu\tVERB\tV\t_\t0\troot\t_\tGloss=set off\n2\t10 000\t_\tNUM\t_\t_\t1\tobj\t_\t_\n\n';
    expect(asConllu(clean.replaceAll('\t', ' '))).toBe(clean);
  });

  test('changes only the edited line', () => {
    const messy = RICH.replaceAll('\t', ' ');
    const sentence = readSentence(messy);
    sentence.words[0].lemma = 'ficus';
    expect(writeSentence(sentence)).toBe(
      messy.replace(/^1 .*/m, '1\tFigs\tficus\tNOUN\tNNS\tNumber=Plur\t4\tnsubj\t4:nsubj\tGloss=fig'),
    );
  });
});

test.each([
  ['quotes that the text has', conllu('# text = "a,b" """"\n1 "a,b" "a,b"\n2 """" """"')],
  ['a comment that ends in a space', RICH.replace('wall-1', 'wall-1 ')],
  ['a no-break space in MISC', RICH.replace('Gloss=fig', 'SpacesAfter=\u00A0')],
  ['CRLF and extra blank lines', `\r\n${RICH}\n\n${RICH}`.replaceAll(/\r?\n/g, '\r\n')],
])('%s needs no guess', (_, text) => {
  expect(importText(text).notes).toEqual([]);
  expect(asConllu(text)).toBe(text);
});

test.each([
  ['a column missing in the middle', RICH.replace('\tNNS', '')],
  ['a column too many', RICH.replace('\tNNS', '\tNNS\tx')],
  ['two ways to part form and lemma', RICH.replace(/^1\t.*/m, '1 a b c NOUN _ _ 4 nsubj _ _')],
])('%s is a fault with its line, not a guess', (_, text) => {
  expect(asConllu(text)).toBe(text);
  expect(findFaults(readConllu(text).sentence(0))[0]).toMatchObject({ kind: 'line', line: 3 });
});

test('a blank line after every line is left out, and a single one within a sentence is pointed at', () => {
  expect(asConllu((RICH + QUOTING).replaceAll('\n', '\r\r\n'))).toBe(RICH + QUOTING);
  expect(importText(RICH.replace('\n5\t', '\n\n5\t')).notes[0].text).toMatch(
    /^Line 9: this seems to continue/,
  );
});

test('a habit of the whole file is told a few times and then counted', () => {
  const { notes } = importText(RICH.replaceAll('\t', ' ').repeat(10));
  expect(notes.map(({ text }) => text).slice(4)).toEqual([
    'Line 7: spaces were read as tabs.',
    'The same holds in 95 more places.',
  ]);
});
