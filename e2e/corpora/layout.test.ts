import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readConllu } from '#core/conllu';
import { type LayoutOptions, layoutTree, sentenceDirection } from '#core/layout';
import { layoutFlaws } from '#core/testing/layout.js';
import { dataPath, treebankNames } from './data.js';

const VIEWS: Record<string, LayoutOptions> = {
  arcs: { rows: ['lemma', 'upos', 'id'], enhanced: 'all' },
  'wrapped arcs': { rows: [], wrapWidthPx: 800 },
  'top-down': { layout: 'top-down', rows: ['upos', 'feats', 'misc:Translit'] },
};

describe.each(treebankNames())('%s', (name) => {
  const read = () => readConllu(readFileSync(dataPath('treebanks', name), 'utf8'));

  it.each(Object.entries(VIEWS))('has no overlapping labels or boxes as %s', (_, options) => {
    const flaws = [];
    for (const sentence of read()) {
      flaws.push(...layoutFlaws(layoutTree(sentence, options)).map((flaw) => `${sentence.id}: ${flaw}`));
    }
    expect(flaws.slice(0, 5)).toEqual([]);
  });

  it('has one direction throughout', () => {
    const expected = /^(ar|otk)_/.test(name) ? 'rtl' : 'ltr';
    const others = [...read()].filter((sentence) => sentenceDirection(sentence) !== expected);
    expect(others.map((sentence) => sentence.text)).toEqual([]);
  });
});
