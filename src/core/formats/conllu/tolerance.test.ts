import { describe, expect, test } from 'vitest';
import { findFaults, importText, readConllu, readSentence, writeConllu, writeSentence } from '#core';
import { runCommands } from '#core/commands';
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
    ...['03-févr', '02. Mrz', '03.фев', '2.III', '2月3日', '03.helmi', 'febr.03', '02-03-2024'].map(
      (date) => [`a range as ${date}`, RICH, RICH.replace('2-3', date), 'Line 4: an ID'],
    ),
    ['a text over two lines', RICH, RICH.replace(', vines', ',\nvines'), 'Line 3 was read as the rest'],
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

describe('sentences without a blank line between them', () => {
  const bare = conllu('1 Bees\n2 hum');
  const fuse = (first, second) => first.slice(0, -1) + second;

  test.each([
    [RICH, RICH],
    [conllu('1 Yes'), QUOTING],
    [bare, bare],
  ])('are two, with the same bytes until they are converted (%#)', (first, second) => {
    const text = fuse(first, second);
    expect(readConllu(text).texts).toEqual([first.slice(0, -1), second]);
    expect(readConllu(text.replaceAll('\n', '\r\n')).length).toBe(2);
    expect(asConllu(text)).toBe(first + second);
    expect(importText(text).notes[0].text).toMatch(
      `Line ${first.split('\n').length - 1}: the IDs start again`,
    );
  });

  test.each([
    ['a comment among the words', RICH.replace('5\t,', '# late\n5\t,')],
    ['one wrong ID', conllu('1 a\n2 b\n1 c\n4 d')],
    ['a conflict marker', fuse(RICH, `=======\n${RICH}`)],
  ])('are not seen in %s', (_, text) => {
    expect(readConllu(text).texts).toEqual([text]);
  });
});

test('a line after a wrapped comment is told by its own number', () => {
  const text = RICH.replace(', vines', ',\nvines').replace('5\t,', '9\t,');
  expect(findFaults(readSentence(text))[0]).toMatchObject({ line: 9, tokenId: '9' });
});

test('a row of titles names the columns, and stays in the file until it is converted', () => {
  const titled = `Id\tForm\tLemma\tUPOS\tXPOS\tFeats\tHead\tDeprel\tDeps\tMisc\n${RICH}`;
  expect([writeConllu(readConllu(titled)), asConllu(titled)]).toEqual([titled, RICH]);
  expect(asConllu('ID\tword\tHEAD\n1\tHi\t0\n\n')).toBe('# global.columns = ID FORM HEAD\n1\tHi\t0\n\n');
});

test('a sentence is found by its id behind a byte-order mark', () => {
  expect(readConllu(`${QUOTING}\uFEFF${RICH}`).indexOf('wall-1')).toBe(1);
});

test('fields beyond the columns stay on their lines, and a new word gets as many', () => {
  const text = conllu('1 The the DET DT _ 2 det\n2 owls owl NOUN NNS _ 0 root _ _ owl.01 V', 12);
  expect([asConllu(text), asConllu(text.replaceAll('\t', ' '))]).toEqual([text, text]);
  const result = runCommands(readConllu(text), 'lemma 2 "x"; insert "old" after 1');
  expect(writeConllu(result.treebank)).toMatch(/\n2\told(\t[^\t]+){10}\n3\towls\tx\t.*\towl.01\tV\n/);
});
