import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { element, escapeXml } from './svg/markup.js';
import { childrenAt, readXml, xmlRootName } from './xml.js';

test('elements keep their order, their text and their lines', () => {
  const root = readXml(
    '\uFEFF\r\n<?xml version="1.0"?>\r\n<!DOCTYPE a SYSTEM "a.dtd">\r\n<a><b n="007"> x&#xE9;<![CDATA[&amp;]]></b>\r\n<c/><!-- c -->\r\n<b/></a>',
  );
  expect(root.children.map(({ name, line }) => `${name}${line}`)).toEqual(['b4', 'c5', 'b6']);
  expect(childrenAt(root, 'b')[0]).toMatchObject({ attributes: { n: '007' }, text: ' xé&amp;' });
});

test('any text survives as content and as an attribute', async () => {
  await fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'a1 &;#<>"\'é😀') }), (text) => {
      expect(readXml(element('a', { b: text }, escapeXml(text)))).toMatchObject({
        attributes: { b: text },
        text,
      });
    }),
    { seed: 3 },
  );
});

test.each([
  ['<a>\n<b>\n</a>', 'Line 3: the XML is damaged'],
  ['<a>\n<b>\n<c>', 'Line 3: the XML is damaged'],
  ['<a/>\n<a/>', 'Line 2: the XML is damaged'],
  ['<!DOCTYPE a [\n<!ENTITY e SYSTEM "other.txt">]>\n<a>&e;</a>', 'Line 3: the entity &e;'],
  ['<!DOCTYPE a [<!ENTITY e "x">]><a b="&e;"/>', 'the entity &e;'],
  ['<a>'.repeat(200) + '</a>'.repeat(200), 'The XML cannot be read'],
])('%j is refused', (xml, text) => expect(() => readXml(xml)).toThrow(text));

test('the root is named from the beginning alone', () => {
  expect(xmlRootName('<?xml version="1.0"?>\n<!-- <b> -->\n<treebank vers')).toBe('treebank');
  expect(xmlRootName('a <b>')).toBeUndefined();
});
