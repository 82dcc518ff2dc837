import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSentence } from '#core/conllu';
import { writeSvg, writeTikz } from '#core/formats';
import { conllu } from '#core/testing/conllu.js';
import { layoutFlaws } from '#core/testing/layout.js';
import { barOutlines } from './bar-outlines.js';
import { edgesOf } from './geometry.js';
import { morphemesOf } from './interlinear.js';
import { layoutTree } from './layout-tree.js';
import { type LayoutOptions, readLayers } from './options.js';

const read = (text: string) => readSentence(conllu(text));

const KEEPER = read(`
  1 Her _ PRON _ _ 2 nmod _ Entity=(e2-animal-2(e1-person-1)
  2 dog _ NOUN _ _ 3 nsubj _ Entity=e2)
  3 gave _ VERB _ _ 0 root _ PARSEME:MWE=1:VPC.full
  4 Kew _ PROPN _ _ 3 obj _ NER=B-LOC
  5 up _ ADP _ _ 3 compound 2:dep PARSEME:MWE=1
`);
const GLOSSED = read(`
  1 eve _ NOUN _ _ 2 obl _ MSeg=ev-e|MGloss=house.DAT
  2 geldim _ VERB _ _ 0 root _ MSeg=gel-di-m|MGloss=come-PAST-1SG|Gloss=came
  3 . _ PUNCT _ _ 2 punct
`);

function laidOut(sentence = KEEPER, options: LayoutOptions = {}) {
  const layout = layoutTree(sentence, { layers: readLayers('all'), ...options });
  expect(layoutFlaws(layout)).toEqual([]);
  return {
    ...layout,
    box: (id: string) => edgesOf(layout.boxes.find((box) => box.id === id)),
    pieces: (label: string) => layout.brackets.filter(({ span }) => span.label === label),
    row: (id: string, row: string) =>
      layout.boxes.find((box) => box.id === id).cells.filter((cell) => cell.row === row),
  };
}

describe('spans', () => {
  it('lie under their words, the inner nearer', () => {
    const { box, pieces } = laidOut();
    const [inner, outer] = ['person e1', 'animal e2'].map((label) => edgesOf(pieces(label)[0].bars[0]));
    expect([outer.left, outer.right]).toEqual([box('1').left, box('2').right]);
    expect(inner.top).toBeGreaterThan(box('1').bottom);
    expect(outer.top).toBeGreaterThan(inner.bottom);
  });

  it('are tied across a gap', () => {
    const { box, pieces } = laidOut();
    const [{ bars, ties }] = pieces('1:VPC.full');
    expect(bars.map((bar) => edgesOf(bar).left)).toEqual([box('3').left, box('5').left]);
    expect(ties.map(edgesOf)).toMatchObject([{ left: box('3').right, right: box('5').left }]);
  });

  it.each(['ltr', 'rtl'] as const)('are labelled on each line, and point to the other (%s)', (direction) => {
    const [first, second] = laidOut(KEEPER, { lineStarts: [0, 1], direction }).pieces('animal e2');
    const tipSide = (piece: typeof first) =>
      barOutlines(piece, direction)[0].flatMap(({ x, y }) =>
        y === piece.label.y ? Math.sign(x - piece.bars[0].x) : [],
      );
    expect([tipSide(first), tipSide(second)]).toEqual(direction === 'ltr' ? [[1], [-1]] : [[-1], [1]]);
  });

  it('have a switch for each layer, and leave no trace when off', () => {
    const labels = (list: string) =>
      laidOut(KEEPER, { layers: readLayers(list) }).brackets.map(({ label }) => label.text);
    expect(labels('names, expressions')).toEqual(['LOC', '1:VPC.full']);
    const bare = read(
      '1 Her _ PRON _ _ 2 nmod\n2 dog _ NOUN _ _ 3 nsubj\n3 gave _ VERB _ _ 0 root\n4 Kew _ PROPN _ _ 3 obj\n5 up _ ADP _ _ 3 compound 2:dep',
    );
    expect(layoutTree(KEEPER, { layers: readLayers('none') })).toEqual(layoutTree(bare));
    expect(() => readLayers('names,trees')).toThrow('There is no layer "trees"');
  });

  it('never overlap, however they nest, cross and wrap', async () => {
    const spans = fc.array(fc.uniqueArray(fc.nat(7), { minLength: 1 }), { maxLength: 6 });
    const options = fc.record({
      layout: fc.constantFrom('arcs', 'top-down'),
      direction: fc.constantFrom('ltr', 'rtl'),
      wrapWidthPx: fc.constantFrom(undefined, 1, 250),
    });
    await fc.assert(
      fc.property(spans, fc.nat(6), options, (sets, tokenAt, chosen) => {
        const lines = Array.from({ length: 8 }, (_, at) => {
          const codes = sets.flatMap((set, place) =>
            set.includes(at) ? `${place + 1}:${'W'.repeat(1 + 3 * place)}` : [],
          );
          const token = at === tokenAt ? `${at + 1}-${at + 2} aa\n` : '';
          return `${token}${at + 1} a _ X _ _ ${at} dep ${((at * 3) % 8) + 1}:conj PARSEME:MWE=${codes.join(';') || '*'}`;
        });
        const { brackets } = laidOut(read(lines.join('\n')), chosen);
        expect(new Set(brackets.map(({ span }) => span)).size).toBe(sets.length);
      }),
      { seed: 5, numRuns: 150 },
    );
  });

  it('are in SVG and TikZ figures', () => {
    expect(writeSvg([KEEPER])).toMatch(/<g class="span expressions" data-words="3 5">.*>1:VPC.full<\/text>/);
    expect(writeSvg([KEEPER], { monochrome: true }).match(/#(?!(..)\1\1)[\da-f]{6}/g)).toBeNull();
    const tikz = writeTikz([KEEPER]);
    expect(tikz).toContain(String.raw`\wordref{4}{1}.west) rectangle ([yshift=4.3pt]\wordref{4}{2}.east);`);
    expect(tikz).toContain(String.raw`dotted] (\wordref{4}{3}.east) -- (\wordref{4}{5}.west);`);
    expect(tikz).toContain(String.raw`at (\wordref{3}{1}.west) {person e1};`);
  });

  it('leave the heights of enhanced arcs in TikZ as they are without them', () => {
    const sentence = read('1 a _ X _ _ 0 root 2:conj\n2 b _ X _ _ 1 dep _ Entity=(e1)\n3 c _ X _ _ 1 dep');
    const heights = (options: LayoutOptions) => writeTikz([sentence], options).match(/edge below.*/g);
    expect(heights({})).toHaveLength(1);
    expect(heights({})).toEqual(heights({ layers: [] }));
  });
});

describe('interlinear rows', () => {
  it('start each gloss under its morpheme', () => {
    const { row } = laidOut(GLOSSED);
    const [morphemes, glosses] = [row('2', 'misc:MSeg'), row('2', 'misc:MGloss')];
    expect(glosses.map(({ text }) => text)).toEqual(['come', '-PAST', '-1SG']);
    expect(glosses.map((cell) => edgesOf(cell).left)).toEqual(morphemes.map((cell) => edgesOf(cell).left));
    expect(row('2', 'misc:Gloss')[0].y).toBeGreaterThan(glosses[0].y);
    expect(writeTikz([GLOSSED], { layers: ['glosses'] })).toMatch(
      /\\makebox(\[[\d.]+pt\])\[l\]\{\\textit\{-di\}\}[^]*\\makebox\1\[l\]\{-PAST\}/,
    );
  });

  it('leave whole what does not pair up, and keep a cell where there is nothing', () => {
    const { row } = laidOut(GLOSSED);
    expect(['1', '3'].map((id) => row(id, 'misc:MSeg').map(({ text }) => text))).toEqual([['ev-e'], ['']]);
    expect(laidOut(GLOSSED, { layers: [] }).row('2', 'misc:MSeg')).toEqual([]);
  });

  it('run the way of their own script', () => {
    const { row } = laidOut(
      read(
        '1 ספרים _ X _ _ 0 root _ MSeg=ספר-ים|MGloss=book-PL\n2 ספרים _ X _ _ 1 dep _ MSeg=sfar-im|MGloss=book-PL',
      ),
    );
    const leftToRight = (id: string) =>
      row(id, 'misc:MGloss')
        .sort((a, b) => a.x - b.x)
        .map(({ text }) => text);
    expect([leftToRight('1'), leftToRight('2')]).toEqual([
      ['PL-', 'book'],
      ['book', '-PL'],
    ]);
  });

  it('are cut at affixes, clitics and reduplications', () => {
    expect(['a-b=c~d', '-', '-a', 'a--b'].map(morphemesOf)).toEqual([
      ['a', '-b', '=c', '~d'],
      ['-'],
      ['-a'],
      ['a--b'],
    ]);
  });
});
