import { expect, test } from 'vitest';
import { ENTITY_DECLARATION, withCell, withEntities, withLine } from '#core/testing/validation.js';
import { COREFERENCE_LEVEL, RULES } from '../codes.js';
import { validateConllu } from '../validator.js';

const declared = (...sentences: string[]) =>
  ENTITY_DECLARATION + sentences.map((cells, at) => withEntities(cells, `s${at + 1}`)).join('');
const under = (fields: string, cells = '_') => `# global.Entity = ${fields}\n${withEntities(cells)}`;
const inTwoDocuments = (newdoc: string) => `${declared('(e1)')}${newdoc}\n${withEntities('(e1)', 's2')}`;
const found = (text: string, options = {}) =>
  validateConllu(text, { coref: true, ...options }).filter(({ level }) => level === COREFERENCE_LEVEL);
const codes = (text: string, options = {}) =>
  found(text, options)
    .map(({ code }) => code)
    .join(' ');

const FAULTS = [
  ['spurious-global-entity', under('GRP-etype', '(1-person')],
  ['spurious-global-entity', under('eid-etype')],
  ['spurious-global-entity', under('eid-etype-head-minspan-other')],
  ['spurious-global-entity', under('eid-etype-head-head')],
  ['global-entity-mismatch', declared('_') + under('eid-etype-head')],
  ['entity-without-global-entity', withEntities('(e1)') + declared('(e1)')],
  ['entity-mwt', withLine(declared('_ _'), 1, '1-2 ww _ _ _ _ _ _ _ Entity=(e1)')],
  ['multiple-entity-statements', declared('(e1)|Entity=(e2)')],
  ['multiple-bridge-statements', declared('(e1)|Bridge=e2<e1|Bridge=e3<e1')],
  ['multiple-splitante-statements', declared('(e1)|SplitAnte=e2<e1|SplitAnte=e3<e1')],
  ['bridge-without-entity', declared('Bridge=e2<e1')],
  ['splitante-without-entity', declared('SplitAnte=e2<e1')],
  ['spurious-entity-statement', declared('e1')],
  ['spurious-entity-statement', declared('(e1)(e2 e2)')],
  ['spurious-entity-statement', declared('(e1 e1)(e2)')],
  ['too-many-entity-attributes', declared('(e1-person-1-a-b-c)')],
  ['too-many-entity-attributes', declared('(e1 e1-person)')],
  ['spurious-entity-id', declared('(e1[1/1])')],
  ['spurious-entity-type', declared('(e1-ghost)')],
  ['spurious-mention-head', declared('(e1-person-0)')],
  ['mention-head-out-of-range', declared('(e1-person-3 e1)')],
  ['misplaced-mention-part', declared('(e1[1/3]) _ (e1[3/3])')],
  ['mention-attribute-mismatch', declared('(e1[1/2]-person-1) _ (e1[2/2]-person-2)')],
  ['ill-nested-entities', declared('e1)')],
  ['ill-nested-entities-warning', declared('(e1 (e2 e1) e2)')],
  ['cross-sentence-mention ill-nested-entities', declared('(e1 _', 'e1)')],
  ['cross-sentence-mention', declared('(e1[1/2]) _')],
  ['same-span-entity-mentions', declared('(e1(e2 e2)e1)')],
  ['crossing-mentions-same-entity', declared('(e1[1/2]) _ (e1(e1[2/2]) e1)')],
  ['entity-across-newdoc', inTwoDocuments('# newdoc')],
  ['entity-type-mismatch', declared('(e1-person)', '(e1-place)')],
  ['entity-identity-mismatch', declared('(e1-place-1--Nile) (e1-place-1--Po)')],
  ['spurious-bridge-statement', declared('(e1)|Bridge=e2')],
  ['spurious-splitante-statement', declared('(e1)|SplitAnte=e2<e1:part')],
  ['spurious-splitante-relation', declared('(e1)|SplitAnte=e1<e1,e2<e1')],
  ['misplaced-splitante-statement only-one-split-antecedent', declared('(e1)|SplitAnte=e2<e3')],
  ['repeated-splitante-relation', declared('(e1)|SplitAnte=e2<e1,e2<e1')],
  ['split-antecedent-mismatch', declared('(e1)|SplitAnte=e2<e1,e3<e1', '(e1)|SplitAnte=e2<e1,e4<e1')],
];

const ON_REQUEST = [
  ['spurious-bridge-relation', declared('(e1)|Bridge=e1<e1')],
  ['misplaced-bridge-statement', declared('(e1)|Bridge=e1<e2')],
  ['repeated-bridge-relation', declared('(e1)|Bridge=e2<e1,e2<e1')],
  ['bridge-relation-mismatch', declared('(e1)|Bridge=e2<e1:part', '(e1)|Bridge=e2<e1:subset')],
  ['entity-across-newdoc', inTwoDocuments('# newdoc id = two')],
];

test.each(FAULTS)('%s', (expected, text) => {
  expect(codes(text)).toBe(expected);
  expect(codes(text, { coref: false })).toBe('');
});

test.each(ON_REQUEST)(
  '%s, which UD’s validator overlooks, is found where a project names it',
  (code, text) => {
    expect(codes(text)).toBe('');
    expect(codes(text, { project: { rules: { [code]: 'error' } } })).toBe(code);
  },
);

test('every code has a case above', () => {
  const tested = [...FAULTS, ...ON_REQUEST].flatMap(([expected]) => expected.split(' '));
  const all = [...RULES].filter(([, { level }]) => level === COREFERENCE_LEVEL).map(([code]) => code);
  expect(new Set(tested)).toEqual(new Set(all));
});

test.each([
  ['nested and adjacent mentions', declared('(e1-person-2(e2-place-1) (e3-time-1)e1) (e4 e4)(e5 e5)')],
  ['a head in a later part', declared('(e1[1/2]-event-3 e1[1/2]) _ (e1[2/2]-event-3)')],
  [
    'a head that counts an empty node',
    withLine(declared('(e1-person-3 e1)'), 2, '1.1 w w NOUN _ _ _ _ 1:dep'),
  ],
  ['a broken sentence that holds the declaration', withCell(declared('(e1', '(e2)'), 1, 'HEAD', '9')],
])('no finding for %s', (_name, text) => expect(codes(text)).toBe(''));

test('a finding names its word, and the sentence that it disagrees with', () => {
  expect(found(declared('(e1-person)', '_ (e1-place)'))).toMatchObject([
    { line: 9, sentence: 's2', tokenId: '2', message: { values: { first: 'person', sentence: 's1' } } },
  ]);
});
