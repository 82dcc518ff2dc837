import { expect, test } from 'vitest';
import { importText } from '#core';
import { conllu } from '#core/testing/conllu.js';
import { asConllu, RICH, write } from '#core/testing/formats.js';
import { OTHER_TOOLS } from '#core/testing/other-tools.js';

/** For each reader: a file, the values of it that the result must have, and what must be named instead. */
const READERS = [
  [
    'conllu',
    conllu('# a = b\n1 Bees bee X x A=B 0 root 0:root C=D more', 11),
    'a = b|A=B|0:root|C=D|more',
    [],
  ],
  ['double-spaced', RICH.replaceAll('\n', '\n\n'), 'wall-1|7.1:nsubj|Gloss=fig', []],
  ['csv', RICH.replaceAll('\t', ';'), 'wall-1|7.1:nsubj|Gloss=fig', []],
  ['conllx', conllu('1 Bees bee N NNS pl 0 ROOT 0 TOP'), 'bee|NNS|pl|ROOT', ['phead', 'pdeprel']],
  [
    'conll2009',
    OTHER_TOOLS.conll2009,
    'bee|num=pl|SBJ',
    ['PLEMMA', 'PDEPREL', 'predicates', 'semantic roles'],
  ],
  ['corenlp', OTHER_TOOLS.corenlp, 'sleep|VBZ|CITY|nsubj', []],
  ['perseus', OTHER_TOOLS.perseus, 'urn:a|1.2|0001e|elliptic', ['file metadata', '<date>', '<primary>']],
  [
    'webanno',
    OTHER_TOOLS.webanno,
    'first|zum|Case=Dat|1:dep',
    ['NamedEntity', 'parts of tokens', 'stacked annotations', 'arcs between sentences'],
  ],
  ['apertium', OTHER_TOOLS.apertium, 'vblex p3|inf|Zzz', ['formatting']],
  [
    'cg3',
    '# a\n<p>\n"<b>" c\n\t"d" e <f> @g\n\t\t"h" Cmp\n;\t"i" j\n: k\n',
    '# a|<p>|=c|<f>|"h" Cmp|"i" j|: k',
    [],
  ],
  [
    'sd',
    'Bees do.\n\n~~~ sdparse\n# a\nBees/n[A=B] hum\nnsubj(hum, Bees)\n~~~\n',
    '# a|\tn\t|A=B',
    ['text outside the examples'],
  ],
  ['brackets', '# a\n[root [nsubj Bees] hum]', '# a|nsubj', []],
  ['json', '{"title": "a", "sentences": [[{"form": "Bees", "ner": "O"}]]}', 'Bees', ['title', 'ner']],
  ['text', 'Bees (all) hum.', 'Bees (all) hum.', []],
  ['pretokenized', 'Bees ( all ) hum .', 'Bees ( all ) hum .', []],
] as const;

test.each(READERS)('reading %s keeps each thing or names it', (format, text, kept, dropped) => {
  const result = asConllu(text, format);
  expect(kept.split('|').filter((value) => !result.includes(value))).toEqual([]);
  expect(importText(text, format).dropped).toEqual(dropped);
});

test.each(['conllx', 'cg3', 'sd', 'brackets', 'text'])(
  'writing %s names fields beyond the columns',
  (format) => {
    expect(write(conllu('1 Bees bee X x _ 0 root _ _ more', 11), format).dropped).toContain('extra columns');
  },
);
