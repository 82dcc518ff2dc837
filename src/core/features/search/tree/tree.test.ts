import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { explainQuery } from '../explain.js';
import { parseQuery } from '../query.js';
import { ClusterCounts } from '../results/clusters.js';
import { naiveQuery, sentenceText } from '../testing/arbitrary.js';
import { CORPUS, faultOf, hits, searchIn } from '../testing/hits.js';

test.each([
  ['X [upos=VERB, Tense<>Past]', ["'s"]],
  ['X [Tense, !Number, VerbForm=*]', ['picked']],
  ['X [upos=DET]|[xpos=VBZ|VBD]', ["'s", 'The', 'were']],
  ['X [!lemma]', ['', '', 'ripe']],
  ['X [form="__0__"]', ['', '']],
  ['X [Number__psor=Plur]', ['She']],
  ['X [Gloss="not.ripe"]', ['unripe']],
  ['X [Case]', []],
  ['X [deprel=obj]', ['figs']],
  ['X [__MISC__Case=Odd]', ['+']],
  ['X []; X.form <> X.textform', ["'s", 'She']],
  ['X [form=re"rip"]', []],
  ['X [form=re"\\(un\\)?ripe\\|old"]', ['old', 'ripe', 'unripe']],
  ['X [form=re"old|ripe"]', []],
  ['X [form=re"[]+]"]', ['+']],
  ['X [form=/s?HE|the/i]', ['She', 'The', 'he']],
  ['X [upos=ADJ, form<>/.*ripe/]', ['old']],
  ['X -[nsubj]-> Y', ["She 's"]],
  ['X -[1=nsubj]-> Y', ["She 's", 'pears picked']],
  ['X -[1=nsubj|aux, 2<>x]-> Y', ['pears picked', 'were picked']],
  ['X -[1=nsubj, !2]-> Y', ["She 's"]],
  ['X [upos=NOUN]; X -[^amod|obj]-> Y', ['The pears']],
  ['X-[re".*:pass"]->Y', ['pears picked', 'were picked']],
  ['X -[root]-> Y', ["'s", 'picked']],
  ['X [upos=NOUN]; * -[obj]-> X; X -> *', ['figs']],
  ['N -[amod]-> A; N -[amod]-> B', ['old unripe pears', 'old unripe pears']],
  ['N -[amod]-> A; N -[amod]-> B; A.__id__ < B.__id__', ['old unripe pears']],
  ['N [form=figs]; N -> A; N -> B$', ['figs ripe']],
  ['X [upos=ADJ]; Y [upos=NOUN]; Y > X', ['unripe pears']],
  ['X [upos=ADJ]; Y [upos=NOUN]; X >> Y', ['figs ripe']],
  ['X [upos=VERB]; Y [upos=ADJ]; X ->> Y; delta(X,Y) >= -3', ["'s ripe", 'unripe picked']],
  ['X -> Y; X [upos]; length(X,Y) = 3', ['The pears']],
  ['e: X -> Y; e.delta = -3', ['The pears']],
  ['X -> Y; X.Time > Y.Time', ['pears picked']],
  ['X []; X.Time <= 120', ['pears']],
  ['X -> Y; X.Tense = Y.Tense', ['were picked']],
  ['X [upos=AUX|VERB]; X.VerbForm/upos = AUX; !X.Case', ['were']],
  ['e: A -> B; f: C -> D; e >< f; e.label = conj', ["'s figs he ripe"]],
  ['e: A -[amod]-> B; f: A -[det]-> C; e << f', ['The old pears', 'The unripe pears']],
  ['e: A -[obj]-> B; f: A -> C; e <> f', ["She 's figs"]],
  ['e: A -[conj]-> B; X []; X << e', ["'s figs he"]],
  ['X [upos=NOUN]; !meta.speaker', ['figs']],
  ['X [upos=NOUN] % a remark\n global.is_not_projective;', ['figs']],
])('pattern { %s }', (clauses, expected) => expect(hits(`pattern { ${clauses} }`)).toEqual(expected));

test.each([
  ['without { X -[obj]-> O } pattern { X [upos=VERB] }', ['picked']],
  ['pattern { X [upos=VERB] } with { X -> A } with { X -[conj]-> A }', ["'s"]],
  ['pattern { X [upos=NOUN] } pattern { X -[det]-> Y }', ['The pears']],
  ['pattern { X -[obj]-> Y } without { Z [upos=NOUN] }', ["'s figs"]],
  ['pattern { X -[obj]-> Y } without { Z$ [upos=NOUN] }', []],
  ['global { sent_id = "one"|"x"; is_projective; is_tree } pattern { X [upos=NOUN] }', ['pears']],
  ['global { speaker <> Bo }', ['']],
  ['global { is_cyclic }', []],
  ['global { meta.speaker = Ana }', ['']],
  ['pattern { }', ['', '']],
])('%s', (query, expected) => expect(hits(query)).toEqual(expected));

test('empty nodes and enhanced edges take part on a switch, or when an edge of theirs is named', () => {
  expect(hits('pattern { X [lemma=have] }')).toEqual(["'s"]);
  expect(hits('pattern { X [lemma=have]; Y [upos=ADJ]; X < Y }', { enhanced: true })).toEqual(['has ripe']);
  expect(hits('pattern { X -[1=obj]-> Y }', { enhanced: true })).toEqual(["'s figs", "'s figs"]);
  expect(hits('pattern { X -[E:nsubj]-> Y }')).toEqual(["She 's", 'he has']);
  expect(hits('pattern { X -[enhanced=yes]-> Y; Y [wordform=__EMPTY__] }')).toEqual(["'s has"]);
});

test('a broken tree is searched as it stands', () => {
  const text = conllu('1 a a X _ _ 2 dep\n2 b b X _ _ 1 dep\n3 c c X _ _ 9 dep');
  const count = (query: string) => searchIn(text, query).search.count(0);
  expect(
    ['global { is_cyclic; is_not_forest }', 'pattern { X []; Y []; X ->> Y }', '*:head=9'].map(count),
  ).toEqual([1, 2, 1]);
});

test.each([
  ['pattern { X [upos=NOUN }', '}', 'Expected "," or "]"'],
  ['pattern { X [] Y [] }', 'Y', 'Expected ";"'],
  ['pattern { X [upos!=NOUN] }', '!', '<>'],
  ['pattern { X []; X << Y }', 'Y', 'not in the pattern'],
  ['pattern { X [] } without { X -> Y } with { Y.upos = X }', 'Y', 'not in the pattern'],
  ['pattern { e: X -> Y; e: Y -> Z }', 'e', 'already taken'],
  ['pattern { X []; Y []; X >< Y }', 'X', 'an edge is needed'],
  ['pattern { X [lemma=lex.noun] }', 'lex', 'lexicons'],
  ['pattern { X []; proj_size(X) > 2 }', 'proj_size', 'does not support'],
  ['pattern { X [form=/(a)\\1/] }', '/(a)\\1/', 'back-references'],
  ['pattern { X [form=/(a/] }', '/(a/', 'cannot be read'],
  ['pattern { X -[rel=obj]-> Y }', 'rel', 'parts of a relation'],
  ['global { is_big }', 'is_big', 'is_tree'],
  ['pattern { X [] } commands { X.upos = A }', 'commands', 'rewrite rule'],
])('%s is refused at "%s"', (query, place, reason) => {
  expect(faultOf(() => parseQuery(query))).toEqual([place, expect.stringContaining(reason)]);
});

const SUBJECTS = 'pattern { e: V -[1=nsubj]-> S }';

test.each([
  [SUBJECTS, 'S.lemma', { pear: 1, she: 1 }],
  [SUBJECTS, 'e.2', { __undefined__: 1, pass: 1 }],
  [SUBJECTS, '(e.label, e.delta)', { '(nsubj, -1)': 1, '(nsubj:pass, -2)': 1 }],
  [SUBJECTS, 'V#S', { 'S << V': 2 }],
  [SUBJECTS, 'S <-> V', { '-nsubj': 1, '-nsubj:pass': 1 }],
  [SUBJECTS, 'S -> V', { __none__: 2 }],
  [SUBJECTS, 'V.VerbForm/upos', { Part: 1, VERB: 1 }],
  [SUBJECTS, 'meta.speaker', { Ana: 1, __undefined__: 1 }],
  [SUBJECTS, 'whether V -[obj]-> O', { No: 1, Yes: 1 }],
  ['pattern { X [Time] }', 'X.Time[gap=100, max=200]', { '[100, 200[': 1, '[200, +∞[': 1 }],
  ['ADJ{1,2}+NOUN', 'lemma', { 'old unripe pear': 1 }],
  ['*+NOUN', '2.Number', { Plur: 2 }],
])('%s clustered by %s', (query, key, expected) => {
  const { search, sentences } = searchIn(CORPUS, query, { keys: [key] });
  const clusters = new ClusterCounts();
  for (const sentence of sentences) search.count(sentence, clusters);
  expect(Object.fromEntries(clusters.list().map(({ values, count }) => [values[0], count]))).toEqual(
    expected,
  );
});

test('a cluster key must fit its query', () => {
  expect(faultOf(() => searchIn(CORPUS, SUBJECTS, { keys: ['Z.lemma'] }))?.[0]).toBe('Z');
  expect(faultOf(() => searchIn(CORPUS, 'ADJ+NOUN', { keys: ['3.lemma'] }))?.[0]).toBe('3.');
});

test('a request is explained in plain words', () => {
  expect(
    explainQuery(parseQuery('pattern { V [upos=VERB]; V -[obj]-> O; O << V } without { O [Case] }')),
  ).toBe(
    'Finds: V is a word where upos is “VERB”; O depends on V as obj; O comes before V. Unless: O is a word where Case has a value.',
  );
});

test('the index counts as a naive matcher does', async () => {
  const property = fc.property(
    fc.array(sentenceText, { minLength: 1, maxLength: 4 }),
    naiveQuery,
    (texts, { text, count }) => {
      const { search, sentences } = searchIn(texts.join(''), text);
      expect(sentences.map((sentence) => search.count(sentence))).toEqual(
        texts.map((source) => count(readSentence(source))),
      );
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 1500 });
});
