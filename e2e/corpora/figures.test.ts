import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { XMLValidator } from 'fast-xml-parser';
import { expect, it, onTestFinished } from 'vitest';
import { readConllu, writeSvg, writeTikz } from '#core';
import { AWKWARD_SENTENCE } from '#core/testing/figures.js';
import { dataPath, treebankNames } from './data.js';

const SYMBOL = /[\\{}%&#$^~_<>|[\]"`]/g;

/** The longest sentence, and the one with the most kinds of symbol. */
function hardSentences(name: string) {
  const treebank = readConllu(readFileSync(dataPath('treebanks', name), 'utf8'));
  const best = (score: (text: string) => number) => {
    const scores = treebank.texts.map(score);
    return treebank.sentence(scores.indexOf(Math.max(...scores)));
  };
  return [
    best((text) => text.split('\n').length),
    best((text) => new Set(/^# text =.*/m.exec(text)?.[0].match(SYMBOL)).size),
  ];
}

it.each(treebankNames())('writes well-formed SVG for %s', (name) => {
  expect(
    XMLValidator.validate(writeSvg(hardSentences(name), { rows: ['lemma', 'feats', 'misc:Translit'] })),
  ).toBe(true);
});

const hasTex = spawnSync('kpsewhich', ['tikz-dependency.sty']).status === 0;

it.runIf(hasTex)('writes TikZ that XeLaTeX compiles, a page for each sentence', () => {
  const folder = mkdtempSync(join(tmpdir(), 'espalier-tikz-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const sentences = [AWKWARD_SENTENCE, ...treebankNames().flatMap(hardSentences)];
  writeFileSync(join(folder, 'trees.tex'), writeTikz(sentences, { rows: ['lemma', 'upos'] }));
  const { stdout } = spawnSync('xelatex', ['-no-pdf', '-halt-on-error', 'trees.tex'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stdout.slice(-1500)).toContain(`trees.xdv (${sentences.length} pages`);
});
