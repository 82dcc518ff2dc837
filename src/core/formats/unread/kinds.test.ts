import { expect, test } from 'vitest';
import { detectFormat, importText } from '#core';
import { RICH } from '#core/testing/formats.js';

test.each([
  ['TEI XML', '<?xml version="1.0"?>\n<TEI xmlns="x"><text><p>Bees hum.</p></text></TEI>'],
  ['HTML', `<!DOCTYPE html>\n<html><body><pre>\n${RICH}</pre></body></html>`],
  ['HTML', '<p>Bees <b>hum</b>.</p>'],
  ['PROIEL XML', '<proiel><source><sentence id="1"><token form="a"/></sentence></source></proiel>'],
  ['TIGER-XML', '<corpus id="a"><body><s><graph><terminals></terminals></graph></s></body></corpus>'],
  ['root <notes>', '<notes><note>Bees hum.</note></notes>'],
  ['root <doc>', '<doc id="1">\nBees hum.'],
  ['RTF', '{\\rtf1\\ansi Bees hum.}'],
  ['LaTeX', '% notes\n\\documentclass{article}\n'],
  ['JSON Lines', '{"text": "Bees hum."}\n{"text": "Ants dig."}\n'],
  ['WebAnno TSV 2', ' # de.tudarmstadt.ukp.POS | PosValue\n#id=1\n#text=Bees\n1-1\tBees\tNNS\n'],
  ['WebAnno TSV 2', ` # webanno.custom.Mood | a\n#id=1\n1-1\tBees${'\t_'.repeat(9)}\n`],
  ['SubRip', '1\n00:00:01,000 --> 00:00:02,000\nBees hum.\n'],
  ['phrase structure', '( (S\n  (NP-SBJ (NNS Bees) )\n  (VP (VBP hum) )))'],
  ['phrase structure', '*x* notice *x*\n(IP-MAT (NP-SBJ (NS Bees)) (VBP hum))'],
  ['phrase structure', '[S [NP Bees] [VP hum]]'],
  ['AMR', '# ::snt Bees hum.\n(h / hum-01\n  :ARG0 (b / bee))'],
  ['a table', 'Bees\tNNS\nhum\tVBP\n'],
  ['a table', '-DOCSTART- -X- O O\n\nBees NNS B-NP O\nhum VBP B-VP O\n'],
  ['a table', '1\tBees\tbee\tNOUN\t2\tnsubj\n2\thum\thum\tVERB\t0\troot\n'],
  ['a table', 'id,text,label\n1,"Bees hum, ants dig.",good\n2,Owls hunt.,bad\n'],
  ['a table', 'Bees hum.\tLes abeilles bourdonnent.\nAnts dig.\tLes fourmis creusent.\n'],
  ['a tag on each word', 'Bees/NNS hum/VBP ./.'],
  ['not look like running text', 'function f(a) {\n  if (a_b == 1) { return a_c || {}; }\n}\n'],
  ['not look like running text', '12 7.5 18\n'.repeat(3) + '4 4\n1 2 3 4 5 6 7 8 9\n'],
])('%s is refused by name, whatever the file is called (%#)', (name, text) => {
  for (const file of ['', 'a.txt', 'a.conll'])
    expect(() => importText(text, detectFormat(text, file))).toThrow(name);
  expect(importText(text, 'text').output.length).toBeGreaterThan(0);
});

test.each([
  '<laugh> so we went <noise> home {cough}',
  '<s> bees hum </s> (take-1)\n<s> ants dig </s> (take-2)',
  'A:\twell I think so\nB:\tyes\n',
  '(Aside (quietly)) Bees hum, ants dig.',
  'Yes, bees hum.\nNo, ants dig.\n',
  'I saw it\nI ran off\nI hid there\n',
  'It is simple.\nCall it so:\nmax(a, b)\nThat is all.\nThank you.\n',
  '# Notes\n\nBees hum\n========\n\n- see https://a.org/?b=c_d&e=f_g&h=i_j\n',
  '下雨了，我们走吧。\n天晴了，他们回来。\n',
  'It cost 1,000 crowns.\nIt weighed 2,500 grams.\n',
])('%j is running text', (text) => {
  expect(detectFormat(text)).toBe('text');
});

test('a table without IDs is no CoNLL-U, whatever its ending', () => {
  expect(detectFormat('Bees\tNNS\nhum\tVBP\n', 'a.conllu')).toBe('table');
});

test('a long run of comment signs is no LaTeX', () => {
  expect(detectFormat(`${'%'.repeat(200)}\nBees hum.`)).toBe('text');
});

test('conflict markers do not hide CoNLL-U', () => {
  expect(detectFormat(`<<<<<<< ours\n${RICH}=======\n${RICH}>>>>>>> theirs\n`)).toBe('conllu');
});
