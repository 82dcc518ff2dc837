import { expect, test } from 'vitest';
import { readConllu, readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { buildPattern, findInCorpus } from '../find.js';
import { parseQuery } from '../query.js';
import { CORPUS, faultOf, hits, searchIn } from '../testing/hits.js';

test.each([
  ['ADJ+NOUN', ['unripe pears']],
  [' DET + ADJ{0,2} + NOUN|PROPN ', ['The old unripe pears']],
  ['ADJ{1,}', ['old unripe', 'ripe']],
  ['ADJ{0,2}', ['old unripe', 'ripe']],
  ['ADJ{1,2}+ADJ', ['old unripe']],
  ['ADJ{2}:xpos=JJ', ['old unripe']],
  ['ADJ:xpos=JJ{2}', ['old unripe']],
  ['*{3}:id=1|2|3|4', ["She 's figs", 'The old unripe']],
  ['PRON+ADJ', ['he ripe']],
  ['PUNCT+*', []],
  ['PRON+!VERB:lemma=be', ["She 's", 'he ripe']],
  ['*:form=<un', ['unripe']],
  ['*:form=ripe>', ['ripe', 'unripe']],
  ['ADJ:form=!<ip>', ['old']],
  ['*:form=<un|ol', ['old', 'unripe']],
  ['*:form=<un|ed>', ['picked', 'unripe']],
  ['*:form=gs>|rs>:deprel=obj', ['figs']],
  ["*:form='s", ["'s"]],
  ['*:form="+"', ['+']],
  ["VERB+*:form='+'", ['picked +']],
  ['*:deprel=nsubj:pass:head=6', ['pears']],
  ['*:deprel=<nsubj', ['She', 'pears']],
  ['*:deps=4.1:nsubj', ['he']],
  ['*:lemma=_', ['ripe']],
  ['*:feats=(Number=Plur,Tense=Past|Pres)', ['were']],
  ['*:feats=any(VerbForm=<Pa,Definite=ef>)', ['The', 'picked']],
  ['ADJ:feats=(Number=!Sing)', ['old', 'unripe']],
  ['*:feats=(Number[psor]=Plur)', ['She']],
  ['*:misc=(SpaceAfter=No)', ['picked']],
  ['*:misc=SpaceAfter=No', ['picked']],
])('%s', (query, expected) => expect(hits(query)).toEqual(expected));

test.each([
  ['ADJ+', '', 'Expected a tag'],
  ['ADJ++NOUN', '+', 'Expected a tag'],
  ['ADJ NOUN', 'NOUN', 'Expected "+"'],
  ['NOUN:colour=red', 'colour', 'not one of the fields'],
  ['NOUN:lemma=a:colour=red', 'colour', 'not one of the fields'],
  ['lemma=dog', 'lemma', '*:lemma='],
  ['NOUN:lemma=', '', 'Expected a value'],
  ['NOUN:lemma="a', '"', 'never closed'],
  ['NOUN:feats=(Case=Nom', '', 'Expected ")"'],
  ['NOUN:form=(Case=Nom)', '(', 'Only feats and misc'],
  ['ADJ{3,1}', '{3,1}', 'smaller number'],
  ['ADJ{x}', '{', 'repetition'],
  ['X [upos=NOUN]', '[', 'pattern { … }'],
])('%s is refused at "%s"', (query, place, reason) => {
  expect(faultOf(() => parseQuery(query))).toEqual([place, expect.stringContaining(reason)]);
});

test('a pattern that would backtrack for ever fails at once', () => {
  const text = conllu(Array.from({ length: 200 }, (_, place) => `${place + 1} a a NOUN`).join('\n'));
  expect(searchIn(text, `${'*{0,50}+'.repeat(30)}VERB`).search.count(0)).toBe(0);
});

test('a query is explained in plain words', () => {
  expect(buildPattern('!DET+ADJ{0,2}+*:form=<un:feats=(Case=Abl|Dat,Number=!Sing)').explain()).toBe(
    'Anything but a word tagged DET, then a word tagged ADJ (0 to 2 times), then any word where form starts with “un” ' +
      'and Case is “Abl” or “Dat” and Number is not “Sing”.',
  );
});

test('the library runs named patterns, also those built from nested conditions', () => {
  const plural = { key: 'feats', conditions: [{ key: 'Number', values: ['Plur'] }] } as const;
  const nominal = {
    any: true,
    conditions: [
      { key: 'upos', values: ['NOUN'] },
      { key: 'xpos', values: ['P'], match: 'startsWith' },
    ],
  } as const;
  const patterns = [
    buildPattern('ADJ+NOUN', 'modified'),
    buildPattern([{ conditions: [plural, nominal] }, {}], { name: 'plural' }),
  ];
  expect(findInCorpus(readConllu(CORPUS), patterns)).toMatchObject([
    { patternName: 'modified', sentenceId: 'one', forms: ['unripe', 'pears'], lemmas: ['unripe', 'pear'] },
    { patternName: 'plural', sentenceId: 'one', tokens: [{ id: '4' }, { id: '5' }] },
    { patternName: 'plural', sentenceId: 'two', forms: ['figs', 'he'] },
  ]);
  expect(() => buildPattern([{ conditions: [{ key: 'Case', values: ['Nom'] }] }])).toThrow(
    'not one of the fields',
  );
});

test('a match holds the tokens of its own sentence', () => {
  const sentence = readSentence(conllu('1 a a NOUN'));
  expect(buildPattern('NOUN').match(sentence)[0].tokens[0]).toBe(sentence.words[0]);
});

test('a Plus file is searched by its own columns', () => {
  const text = `# global.columns = FORM UPOS ID\n${conllu('old ADJ 1\nwall NOUN 2', 3)}`;
  expect(searchIn(text, 'ADJ+*:form=wall').search.count(0)).toBe(1);
});
