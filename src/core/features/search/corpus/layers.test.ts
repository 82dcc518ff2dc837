import { expect, test } from 'vitest';
import { readConllu } from '#core/conllu';
import { STANDARD_COLUMNS } from '#core/model';
import { conllu } from '#core/testing/conllu.js';
import { completionAt, suggestKeys } from '../completion.js';
import { buildPattern, findInCorpus } from '../find.js';
import { findSlip, parseQuery } from '../query.js';
import { ClusterCounts } from '../results/clusters.js';
import { countUsage } from '../results/usage.js';
import { parseRules } from '../rewrite/parse.js';
import { Rewriter } from '../rewrite/rewriter.js';
import { CORPUS, searchIn } from '../testing/hits.js';
import { indexTexts } from './segment-builder.js';
import { Vocabularies } from './vocabularies.js';

const COLUMNS = [...STANDARD_COLUMNS, 'PARSEME:MWE', 'sem'];
const GAVE_UP = `1 She she PRON _ _ 2 nsubj _ _ * agent
2 gave give VERB _ _ 0 root _ _ 1:VPC.full _
3 it it PRON _ _ 2 obj _ _ * theme
4 up up ADP _ _ 2 compound:prt _ _ 1 _

`.replaceAll(' ', '\t');
const PLUS = `# global.columns = ${COLUMNS.join(' ')}\n${GAVE_UP}`;

/** The type comes first, so that only the declaration of the first sentence tells how to read the second. */
const MENTIONS =
  conllu(`
    # global.Entity = entity-GRP
    1 Rain rain NOUN _ _ 0 root _ Entity=(event-1)`) +
  conllu(`
    1 The the DET _ _ 2 det _ Entity=(place-2(person-3
    1.1 old old ADJ _ _ _ _ 2:amod
    2 miller miller NOUN _ _ 3 nmod _ Entity=person-3)
    3 house house NOUN _ _ 4 nsubj _ Entity=place-2)
    4 faces face VERB _ _ 0 root
    5 Ely Ely PROPN _ _ 4 obj _ NER=B-LOC`);

function forms(text: string, query: string, options = {}) {
  const { search, sentences } = searchIn(text, query, options);
  return sentences
    .flatMap((at) => search.lines(at))
    .map(({ words }) => words.map(({ form }) => form).join(' '));
}

test.each([
  [PLUS, '*:PARSEME:MWE=1:VPC.full', 'gave'],
  [PLUS, '*:parseme:mwe=!"*":lemma=up', 'up'],
  [PLUS, 'VERB:lemma=give:PARSEME:MWE=<1+*:SEM=theme', 'gave it'],
  [PLUS, '*:SEM=_', 'gave,up'],
  [PLUS, '*:expression=VPC.full', 'gave,up'],
  [PLUS, 'pattern { X [PARSEME:MWE="1"] }', 'up'],
  [PLUS, 'pattern { X [sem] }', 'She,it'],
  [PLUS, 'pattern { V [expression_head="VPC.full"]; V -> X; X.sem = theme }', 'gave it'],
  [MENTIONS, '*{1,}:mention=place', 'The miller house'],
  [MENTIONS, '*:mention=person', 'The,miller'],
  [MENTIONS, 'NOUN:mention=!person', 'Rain,house'],
  [MENTIONS, '*:entity=3', 'The,miller'],
  [MENTIONS, '*:name=LOC', 'Ely'],
  [MENTIONS, 'pattern { V -[nsubj]-> S; S [mention_head=place] }', 'house faces'],
  [MENTIONS, 'pattern { X [upos, !mention] }', 'faces,Ely'],
  [CORPUS, '*:mention=person', ''],
  [CORPUS, 'pattern { X [upos=AUX, !mention, !PARSEME:MWE] }', 'were'],
])('query %#', (text, query, expected) => {
  expect(forms(text, query).join(), query).toBe(expected);
  const matches = findInCorpus(readConllu(text), [buildPattern(query)]);
  expect(matches.map((match) => match.forms.join(' ')).join(), query).toBe(expected);
});

test('an empty node lies in its mentions', () => {
  expect(forms(MENTIONS, 'pattern { X [mention=person] }', { enhanced: true })).toEqual([
    'The',
    'old',
    'miller',
  ]);
});

test.each([
  [PLUS, 'VERB', 'PARSEME:MWE', '1:VPC.full'],
  [MENTIONS, 'pattern { X [lemma=miller] }', 'X.mention', 'person|place'],
  [MENTIONS, 'pattern { X [lemma=miller] }', 'X.mention_head', 'person'],
  [CORPUS, 'AUX', 'mention', '__undefined__'],
])('cluster %#', (text, query, key, value) => {
  const { search, sentences } = searchIn(text, query, { keys: [key] });
  const clusters = new ClusterCounts();
  for (const at of sentences) search.count(at, clusters);
  expect(clusters.list()).toEqual([{ values: [value], count: 1 }]);
});

test('a column that no searched file has is a slip, and those that one has are offered', () => {
  const vocabularies = new Vocabularies();
  const corpus = { vocabularies, segments: [indexTexts(vocabularies, [GAVE_UP], COLUMNS)] };
  expect(findSlip(parseQuery('*:SEM=x'), [vocabularies])).toBeUndefined();
  expect(findSlip(parseQuery('*:SEN=x'), [vocabularies])).toMatchObject({ start: 2, end: 5 });
  expect([...countUsage([corpus], 'layerKey').keys()]).toEqual([
    'PARSEME:MWE',
    'SEM',
    'expression',
    'expression_head',
  ]);
  expect(countUsage([corpus], 'layerItem').get('PARSEME:MWE=*')).toBe(2);
  expect(suggestKeys(parseQuery('pattern { X [] }'), ['SEM'])).toContain('X.SEM');
  expect(completionAt('*:PARSEME:M')).toMatchObject({ typed: 'PARSEME:M', usage: { fields: ['layerKey'] } });
  for (const lead of ['VERB:lemma=give:PARSEME:MWE=', 'pattern { X [PARSEME:MWE='])
    expect(completionAt(lead).usage).toMatchObject({ item: { key: 'PARSEME:MWE' } });
});

test('a treebank without layers has no column for them', () => {
  expect(indexTexts(new Vocabularies(), readConllu(CORPUS).texts, STANDARD_COLUMNS).layer).toHaveLength(0);
});

test('a rule reads and sets a column, and reads mentions by the declaration in force', () => {
  const rule = (text: string) => new Rewriter(parseRules(text));
  const copied = rule('pattern { X [sem=agent]; Y [lemma=up] } commands { Y.sem = X.sem }');
  expect(copied.rewrite(GAVE_UP, COLUMNS).text).toBe(GAVE_UP.replace('1\t_\n', '1\tagent\n'));
  expect(
    rule('pattern { X [lemma=up] } commands { X.A:B = c }').rewrite(GAVE_UP, COLUMNS).refusals,
  ).toHaveLength(1);
  const typed = rule('pattern { X [mention_head=place] } commands { X.xpos = X.mention_head }');
  const { text } = typed.rewrite(readConllu(MENTIONS).texts[1], STANDARD_COLUMNS, undefined, 'entity-GRP');
  expect(text).toContain('house\tNOUN\tplace');
});
