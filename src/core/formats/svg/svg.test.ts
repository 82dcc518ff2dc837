import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { expect, it } from 'vitest';
import { readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { AWKWARD_SENTENCE } from '#core/testing/figures.js';
import { writeSvg } from './write.js';

function textsOf(svg: string): string[] {
  expect(XMLValidator.validate(svg)).toBe(true);
  const parser = new XMLParser({ parseTagValue: false });
  return svg.match(/<text .*?<\/text>/g)?.map((text) => parser.parse(text).text) ?? [];
}

it.each(['arcs', 'top-down'] as const)('keeps forms and relations as text, as %s', (layout) => {
  const texts = textsOf(writeSvg([AWKWARD_SENTENCE], { layout }));
  const forms = AWKWARD_SENTENCE.tokens.map((token) => token.form);
  expect(texts).toEqual(expect.arrayContaining([...forms, 'a&b', 'nsubj', 'punct (9)']));
});

it('replaces characters that XML cannot hold', () => {
  expect(textsOf(writeSvg([readSentence(conllu('1 a\u0001\ud800𐱅'))], { rows: [] }))).toEqual([
    'a\ufffd\ufffd𐱅',
  ]);
});

it('uses greys alone in monochrome, and still tells enhanced arcs apart', () => {
  const hues = (svg: string) => svg.match(/"#\w{6}"/g).filter((colour) => !/#(..)\1\1/.test(colour));
  const svg = writeSvg([AWKWARD_SENTENCE], { monochrome: true });
  expect(hues(svg)).toEqual([]);
  expect(svg).toMatch(/class="arc enhanced"[^\n]*stroke-dasharray/);
  expect(hues(writeSvg([AWKWARD_SENTENCE]))).not.toEqual([]);
});

it('stacks several sentences under their ids or numbers, and takes none', () => {
  const svg = writeSvg([AWKWARD_SENTENCE, readSentence(conllu('1 Yes'))], { rows: [] });
  const texts = textsOf(svg);
  expect([texts[0], ...texts.slice(-2)]).toEqual(['a<b>&c', '2', 'Yes']);
  const height = (image: string) => Number(/height="(\d+)"/.exec(image)[1]);
  expect(height(svg)).toBeGreaterThan(height(writeSvg([AWKWARD_SENTENCE], { rows: [] })));
  expect(textsOf(writeSvg([]))).toEqual([]);
});

it('mirrors brackets among right-to-left words, and not the tags', () => {
  const svg = writeSvg([readSentence(conllu('1 ( _ PUNCT\n2 שלום _ INTJ'))]);
  expect([...svg.matchAll(/direction="rtl"[^>]*>([^<]*)/g)].map((match) => match[1])).toEqual(['(', 'שלום']);
});
