import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { layoutFlaws } from '#core/testing/layout.js';
import { sentenceDirection } from './direction.js';
import { relationFamily } from './families.js';
import { edgesOf } from './geometry.js';
import { layoutTree } from './layout-tree.js';
import { type LayoutOptions, readRows } from './options.js';
import { estimateTextWidth, TEXT_STYLES } from './text.js';

const read = (text: string) => readSentence(conllu(text));
const bare = (forms: string) => read(forms.replace(/\S+/g, (form, at) => `${at + 1} ${form}\n`));

const HERONS = read(`
  1 The the DET _ Definite=Def|PronType=Art 3 det 3:det
  2 grey grey ADJ _ _ 3 amod 3:amod Gloss=gris
  3 herons heron NOUN _ _ 6 nsubj 6:nsubj|6.1:nsubj
  4-5 don't
  4 do do AUX _ _ 6 aux 6:aux
  5 n't not PART _ _ 6 advmod 6:advmod
  6 wait wait VERB _ _ 0 root 0:root
  6.1 wait wait VERB _ _ _ _ 6:conj
  7 . . PUNCT _ _ 6 punct 6:punct
`);

function laidOut(sentence = HERONS, options: LayoutOptions = {}) {
  const layout = layoutTree(sentence, options);
  expect(layoutFlaws(layout)).toEqual([]);
  return {
    ...layout,
    box: (id: string) => layout.boxes.find((box) => box.id === id),
    arc: (id: string, layer = 'basic') =>
      layout.arcs.find((arc) => arc.dependent === id && arc.layer === layer),
  };
}

describe('arcs over words', () => {
  it('puts short arcs under long ones and the root on top', () => {
    const { arc, box } = laidOut();
    expect(arc('2').label.y).toBeLessThan(edgesOf(box('2')).top);
    expect(arc('1').label.y).toBeLessThan(arc('2').label.y);
    expect(arc('6').label.y).toBeLessThan(arc('3').label.y);
    expect(arc('1').points.at(-1)).toEqual({ x: box('1').x, y: edgesOf(box('1')).top });
  });

  it('keeps the label of a very long arc near its dependent', () => {
    const { arc, box } = laidOut(HERONS, {
      measure: (text, style) => (style === TEXT_STYLES.form ? 900 : 30),
    });
    expect(arc('3').label.x - box('3').x).toBeLessThan(300);
    expect(box('7').x - arc('7').label.x).toBeLessThan(300);
  });

  it('makes boxes as wide as the measured text', () => {
    const { box } = laidOut(HERONS, { rows: [], measure: (text) => text.length * 20 });
    expect(box('3').width - box('2').width).toBe(40);
  });

  it('hangs a multiword token under its words, and enhanced arcs under that', () => {
    const { arc, box } = laidOut();
    const tab = edgesOf(box('4-5'));
    expect([tab.left, tab.right]).toEqual([edgesOf(box('4')).left, edgesOf(box('5')).right]);
    expect(tab.top).toBeGreaterThan(edgesOf(box('4')).bottom);
    expect(arc('3', 'enhanced').label.y).toBeGreaterThan(tab.bottom);
    expect(box('6.1').kind).toBe('empty');
  });

  it.each([
    ['none', 0],
    ['differing', 2],
    ['all', 9],
  ] as const)('shows %s of the enhanced edges', (enhanced, count) => {
    expect(laidOut(HERONS, { enhanced }).arcs.filter((arc) => arc.layer === 'enhanced')).toHaveLength(count);
  });

  it('shows the chosen rows in order and in line, and leaves out one that is empty', () => {
    const rows = ['misc:Gloss', 'xpos', 'feats', 'feats:Definite', 'column:constructor', 'id'];
    const { box } = laidOut(HERONS, { rows });
    expect(box('1').cells.map((cell) => cell.text)).toEqual([
      'The',
      'Definite=Def',
      'PronType=Art',
      'Def',
      '1',
    ]);
    expect(box('2').cells.map((cell) => cell.text)).toEqual(['grey', 'gris', '2']);
    expect(box('2').cells.at(-1).y).toBe(box('1').cells.at(-1).y);
    expect(box('1').height).toBe(
      laidOut(HERONS, { rows: rows.filter((row) => row !== 'xpos') }).box('1').height,
    );
  });

  it('draws only the suggestions that differ from the annotation', () => {
    const suggestions = [
      { id: '1', tag: { upos: 'DET', confidence: 0.5 }, arc: { head: '3', deprel: 'det', confidence: 0.5 } },
      {
        id: '2',
        tag: { upos: 'NOUN', confidence: 1 },
        arc: { head: '3', deprel: 'compound', confidence: 0.874 },
      },
      { id: '7', arc: { head: '99', deprel: 'punct', confidence: 1 } },
    ];
    const { arcs, box } = laidOut(HERONS, { suggestions });
    expect(arcs.filter((arc) => arc.layer === 'suggested')).toMatchObject([
      { dependent: '2', head: '3', label: { text: 'compound 87%' } },
    ]);
    expect([box('1'), box('2')].map(({ cells }) => cells[1].text)).toEqual(['DET', 'ADJ → NOUN']);
  });

  it('wraps within a width, and names the other end of an arc that is cut', () => {
    const { width, box, arcs } = laidOut(HERONS, { wrapWidthPx: 280, enhanced: 'none' });
    expect(width).toBeLessThanOrEqual(280);
    expect(box('4').y).toBeGreaterThan(box('3').y);
    expect(box('5').y).toBe(box('4').y);
    expect(arcs.filter((arc) => arc.dependent === '3').map((arc) => [arc.label.text, arc.hasArrow])).toEqual([
      ['nsubj (6)', true],
      ['nsubj (3)', false],
    ]);
  });

  it('keeps the lines of an earlier layout', () => {
    const { lineStarts } = laidOut(HERONS, { wrapWidthPx: 280 });
    const { box } = laidOut(HERONS, { lineStarts, measure: () => 400 });
    expect(lineStarts.slice(0, 2)).toEqual([0, 3]);
    expect([box('2').y, box('3').y]).toEqual([box('1').y, box('1').y]);
  });
});

describe('top-down', () => {
  it('keeps word order and puts each word under its head', () => {
    const { box, boxes } = laidOut(HERONS, { layout: 'top-down' });
    const xs = HERONS.nodes.map((node) => box(node.id).x);
    expect(xs).toEqual(xs.toSorted((a, b) => a - b));
    for (const { id, parent } of HERONS.words)
      if (parent) expect(box(id).y).toBeGreaterThan(box(parent.id).y);
    expect(boxes.filter(({ kind }) => kind === 'echo').map(({ x }) => x)).toEqual(xs);
  });
});

describe.each(['arcs', 'top-down'] as const)('broken annotation, %s', (layout) => {
  it('shows cycles and missing heads as broken', () => {
    const sentence = read(`
      1 a _ _ _ _ 2 det
      2 b _ _ _ _ 1 nsubj
      3 c _ _ _ _ 3 obj
      4 d _ _ _ _ 17 obl
      5 e _ _ _ _ _ punct
      6 f _ _ _ _ 1 dep
    `);
    const { arc } = laidOut(sentence, { layout });
    expect([...'123456'].map((id) => arc(id).isBroken)).toEqual([true, true, true, true, true, false]);
    expect([...'345'].map((id) => arc(id).label.text)).toEqual(['obj (3)', 'obl (17)', 'punct (_)']);
  });

  it('takes bare words, and no words', () => {
    expect(laidOut(bare('just bare words'), { layout }).arcs).toEqual([]);
    expect(laidOut(readSentence('# text = nothing\n\n'), { layout })).toMatchObject({ width: 0, boxes: [] });
  });
});

describe('direction', () => {
  it.each([
    ['הכלב נבח .', 'rtl'],
    ['« 2016 قال Kori الرئيس', 'rtl'],
    ['قال Kori Schulman', 'rtl'],
    ['𐱅𐰇𐰼𐰰 𐰉𐰆𐰑𐰣', 'rtl'],
    ['سلام means peace in Arabic', 'ltr'],
    ['12 . 30', 'ltr'],
  ])('of "%s" is %s', (forms, direction) => {
    expect(sentenceDirection(bare(forms))).toBe(direction);
  });

  it('mirrors everything, and can be overridden', () => {
    const [plain, mirrored] = [laidOut(), laidOut(HERONS, { direction: 'rtl' })];
    const xs = ({ boxes, arcs }) =>
      [...boxes, ...arcs.flatMap((arc) => [arc.label, ...arc.points])].map(({ x }) => x);
    expect(xs(mirrored)).toEqual(xs(plain).map((x) => plain.width - x));
    expect(laidOut(bare('הכלב נבח'), { direction: 'ltr' }).direction).toBe('ltr');
  });
});

it('never overlaps, whatever the graph', async () => {
  const id = fc.oneof(fc.nat(10).map(String), fc.constantFrom('_', '2.1'));
  const deprel = fc.constantFrom('cc', '_', 'root', 'nsubj:pass', 'obl:in_front_of');
  const word = fc.record({
    form: fc.constantFrom('.', 'a', 'heron', 'lentokonesuihkuturbiini'),
    head: id,
    deprel,
    deps: fc.array(fc.tuple(id, deprel), { maxLength: 3 }),
    rangeLength: fc.constantFrom(0, 0, 0, 1, 2),
    hasEmptyNode: fc.constantFrom(false, false, true),
  });
  const options = fc.record({
    layout: fc.constantFrom('arcs', 'top-down'),
    direction: fc.constantFrom('ltr', 'rtl'),
    wrapWidthPx: fc.constantFrom(undefined, 1, 300),
    suggestions: fc.array(
      fc.record({ id, arc: fc.record({ head: id, deprel, confidence: fc.constant(0.5) }) }),
    ),
  });
  await fc.assert(
    fc.property(fc.array(word, { minLength: 1, maxLength: 10 }), options, (words, chosen) => {
      const lines = words.flatMap(({ form, head, deprel, deps, rangeLength, hasEmptyNode }, at) => [
        ...(rangeLength ? [`${at + 1}-${at + 1 + rangeLength} ${form.repeat(3)}`] : []),
        `${at + 1} ${form} _ X _ _ ${head} ${deprel} ${deps.map((edge) => edge.join(':')).join('|') || '_'}`,
        ...(hasEmptyNode ? [`${at + 1}.1 ${form} _ X _ _ _ _ 1:conj`] : []),
      ]);
      const sentence = read(lines.join('\n'));
      const { boxes } = laidOut(sentence, chosen);
      expect(boxes.filter((box) => box.kind !== 'echo')).toHaveLength(sentence.tokens.length);
    }),
    { seed: 3, numRuns: 400 },
  );
});

it('estimates widths by script, and gives marks none', () => {
  const width = (text: string) => estimateTextWidth(text, TEXT_STYLES.form);
  expect(width('ill')).toBeLessThan(width('mow') / 2);
  expect(width('树库')).toBeGreaterThanOrEqual(2 * TEXT_STYLES.form.sizePx);
  expect(width('나무')).toBe(width('树库'));
  expect(width('Việt')).toBe(width('Viet'));
  expect(width('كَتَبَ')).toBe(width('كتب'));
  expect(width('𐱅')).toBeLessThan(TEXT_STYLES.form.sizePx);
});

it('finds the family of subtyped and SUD relations', () => {
  const relations = ['nsubj:pass', 'comp:obj', 'mod@relcl', 'constructor', '_'];
  expect(relations.map(relationFamily)).toEqual(['core', 'core', 'modifier', 'other', 'other']);
});

it('reads a list of rows and names one that does not exist', () => {
  expect(readRows('lemma, misc:Gloss,')).toEqual(['lemma', 'misc:Gloss']);
  expect(() => readRows('upos,Gloss')).toThrow('There is no row "Gloss"');
});
