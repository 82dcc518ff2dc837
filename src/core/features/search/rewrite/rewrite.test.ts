import { expect, test } from 'vitest';
import { STANDARD_COLUMNS } from '#core/model';
import { conllu } from '#core/testing/conllu.js';
import { faultOf } from '../testing/hits.js';
import { isRule, parseRules } from './parse.js';
import { Rewriter } from './rewriter.js';

const TEXT = conllu(`
  # text = Old walls keep heat
  1 Old old ADJ _ Degree=Pos 2 amod 2:amod
  2 walls wall NOUN _ Number=Plur 3 nsubj 3:nsubj Gloss=mur
  3 keep keep VERB _ _ 0 root 0:root
  4 heat heat NOUN _ Number=Sing 3 obj 3:obj`);

const rewrite = (rules: string) => new Rewriter(parseRules(rules)).rewrite(TEXT, STANDARD_COLUMNS);
const changedLines = (text: string) =>
  text
    .split('\n')
    .filter((line) => !TEXT.split('\n').includes(line))
    .map((line) => line.replaceAll('\t', ' '));

test.each([
  [
    'X [lemma=wall]',
    'X.Case = Nom; X.Note = "a b"; del_feat X.Gloss',
    ['2 walls wall NOUN _ Case=Nom|Number=Plur 3 nsubj 3:nsubj Note=a b'],
  ],
  [
    'X [lemma=wall]',
    'X.Number__psor = Sing; del_feat X.Number; del_feat X.lemma',
    ['2 walls _ NOUN _ Number[psor]=Sing 3 nsubj 3:nsubj Gloss=mur'],
  ],
  [
    'X -[amod]-> Y',
    'Y.form = X.form[:-1] + "-" + Y.lemma[1:]',
    ['# text = wall-ld walls keep heat', '1 wall-ld old ADJ _ Degree=Pos 2 amod 2:amod _'],
  ],
  ['e: X -[obj]-> Y', 'e.label = obl:arg', ['4 heat heat NOUN _ Number=Sing 3 obl:arg 3:obl:arg _']],
  ['e: X -[obj]-> Y', 'e.1 = obl; e.2 = x; del_feat e.2', ['4 heat heat NOUN _ Number=Sing 3 obl 3:obl _']],
  ['e: X -[obj]-> Y', 'del_edge e', ['4 heat heat NOUN _ Number=Sing _ _ _ _']],
  [
    'X -[amod]-> A; H [lemma=heat]',
    'add_edge H -[amod]-> A; del_edge X -[amod]-> A',
    ['1 Old old ADJ _ Degree=Pos 4 amod 4:amod _'],
  ],
  [
    'e: X -[amod]-> A; H [lemma=heat]',
    'add_edge f: H -> A; f.label = e.label; del_edge e',
    ['1 Old old ADJ _ Degree=Pos 4 amod 4:amod _'],
  ],
  [
    'X [lemma=wall]; Y [lemma=heat]',
    'shift_out X =[amod]=> Y',
    ['1 Old old ADJ _ Degree=Pos 4 amod 4:amod _'],
  ],
  [
    'e: X -[amod]-> Y',
    'del_edge e; shift_in X ==> Y; add_edge Y -[1=nmod, 2=e.1]-> X',
    [
      '1 Old old ADJ _ Degree=Pos 3 nsubj 3:nsubj _',
      '2 walls wall NOUN _ Number=Plur 1 nmod:amod 1:nmod:amod Gloss=mur',
    ],
  ],
  [
    'X [lemma=wall]; Y [lemma=heat]',
    'add_edge X -[E:dep]-> Y',
    ['4 heat heat NOUN _ Number=Sing 3 obj 2:dep|3:obj _'],
  ],
  ['X [lemma=heat]; Y [lemma=keep]', 'del_edge Y -[E:obj]-> X', ['4 heat heat NOUN _ Number=Sing 3 obj _ _']],
  ['e: X -[E:obj]-> Y', 'e.2 = x', ['4 heat heat NOUN _ Number=Sing 3 obj 3:obj:x _']],
  ['X -[obj]-> Y', 'add_edge X -[E:obj]-> Y; add_edge X -[obj]-> Y; del_feat X.Case', []],
  ['X [lemma=keep]; X -> Y', 'X.lemma = X.lemma + "!"', ['3 keep keep! VERB _ _ 0 root 0:root _']],
])('pattern { %s } commands { %s }', (pattern, commands, expected) => {
  const { text, refusals } = rewrite(`pattern { ${pattern} } commands { ${commands} }`);
  expect(refusals).toEqual([]);
  expect(changedLines(text)).toEqual(expected);
});

test.each([
  ['X [lemma=wall]; Y [lemma=heat]', 'X.upos = X; add_edge X -[dep]-> Y', 'two heads'],
  ['e: X -[nsubj]-> Y; Y -> A', 'del_edge e; add_edge A -[dep]-> Y', 'cycle'],
  ['X [lemma=keep]', 'X.upos = X; X.Case = X.Number', 'X.Number has no value'],
  ['X [lemma=keep]', 'X.Case = "a|b"', 'cannot hold'],
  ['X -[root]-> Y', 'X.upos = X', 'anchor'],
  ['A$ []; B$ []; C$ []; D$ []; E$ []; F$ []', 'A$.upos = X', 'over 5000 hits'],
])('pattern { %s } commands { %s } is refused whole', (pattern, commands, reason) => {
  const { text, refusals } = rewrite(`pattern { ${pattern} } commands { ${commands} }`);
  expect([text, ...refusals.map((refusal) => refusal.text)]).toEqual([TEXT, expect.stringContaining(reason)]);
});

test('rules run in order, and a rule that still fits its own result ends', () => {
  const { text, appliedCount } = rewrite(`
    rule first { pattern { X [upos=ADJ] } commands { X.upos = NOUN } }
    rule second { pattern { X [upos=NOUN] } commands { X.lemma = X.lemma + "s" } }`);
  expect(text.match(/\w+(?=\tNOUN)/g)).toEqual(['olds', 'walls', 'heats']);
  expect(appliedCount).toBe(4);
});

test.each([
  ['pattern { X [] } commands { del_node X }', 'del_node'],
  ['pattern { X [] } without { X -> Y } commands { Y.upos = A }', 'Y'],
  ['pattern { X [] } commands { del_edge X }', 'X'],
  ['rule r { pattern { X [] } commands { } } strat main { Onf(r) }', 'strat'],
  ['pattern { X [] } commands { X.deprel = obj }', 'X.deprel'],
  ['pattern { X [] }', ''],
])('%s is refused at "%s"', (rules, place) => expect(faultOf(() => parseRules(rules))?.[0]).toBe(place));

test('a query that looks for the word "commands" is no rule', () => {
  expect(
    ['pattern { X [form=commands] }', 'pattern { X [form="} commands"] }', 'pattern {} commands {'].map(
      isRule,
    ),
  ).toEqual([false, false, true]);
});
