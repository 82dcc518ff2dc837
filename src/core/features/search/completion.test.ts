import { expect, test } from 'vitest';
import { readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { completionAt, suggestKeys } from './completion.js';
import { arcsLike, wordsLike, wordsWith, wordsWithFeature } from './compose.js';
import { parseQuery } from './query.js';
import { CORPUS, searchIn } from './testing/hits.js';

test.each([
  ['ADJ+NO', 'NO', { usage: { fields: ['upos'] } }],
  ['ADJ:le', 'le', { words: expect.arrayContaining(['lemma']) }],
  ['ADJ:lemma=a|gr', 'gr', { usage: { fields: ['lemma'] } }],
  ['*:deprel=nsubj:p', 'nsubj:p', { usage: { fields: ['deprel'] } }],
  ['*:deprel=nsubj+V', 'V', { usage: { fields: ['upos'] } }],
  ['*:feats=(Case=Nom,Nu', 'Nu', { usage: { fields: ['feature'], item: {} } }],
  ['*:feats=(Case=Nom|A', 'A', { usage: { item: { key: 'Case' } } }],
  ['pattern { X [upos=NOUN, ', '', { words: expect.arrayContaining(['lemma']), usage: { item: {} } }],
  ['pattern { X [Case <> ', '', { usage: { item: { key: 'Case' } } }],
  ['pattern { X []; X.lemma = "é', '"é', { usage: { fields: ['lemma'] } }],
  ['pattern { X -[obj|obl:', 'obl:', { usage: { fields: ['deprel'] } }],
  ['pattern { X [] }\nwi', 'wi', { words: expect.arrayContaining(['without']) }],
  ['pattern { meta.', '', { usage: { fields: ['metaKey'] } }],
])('after %j', (before, typed, offer) => expect(completionAt(before)).toMatchObject({ typed, ...offer }));

test.each(['ADJ+NOUN', 'pattern { e: X -> Y }'])('every key suggested for %s is accepted', (query) => {
  const keys = suggestKeys(parseQuery(query));
  expect(keys.length).toBeGreaterThan(5);
  expect(() => searchIn(CORPUS, query, { keys })).not.toThrow();
});

test.each(['"', '\\', '+', '%', '}', '<a>', '!', 'a|b', 'a.b', 'é', '_', 're', '-1'])(
  'a composed query takes %s as text',
  (odd) => {
    const text = conllu(`1 ${odd} ${odd} ${odd} _ A=x,y 2 ${odd}\n2 b b X _ _ 0 root`);
    const [word] = readSentence(text).words;
    const queries = [
      wordsWith({ form: word.form }),
      wordsWithFeature('A=x,y'),
      wordsLike(word),
      arcsLike(word),
    ];
    expect(queries.map((query) => searchIn(text, query).search.count(0))).toEqual([1, 1, 1, 1]);
  },
);
