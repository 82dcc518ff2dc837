import { describe, expect, test } from 'vitest';
import { sentence, UD_LISTS, withCell, withLine } from '#core/testing/validation.js';
import { COREFERENCE_LEVEL, RULES } from '../codes.js';
import { validateConllu } from '../validator.js';

const PLAIN = sentence('Dogs NOUN 2 nsubj; chase VERB 0 root; cats NOUN 2 obj');
const ENHANCED = sentence(
  'Dogs NOUN 2 nsubj _ 2:nsubj|3:nsubj; try VERB 0 root _ 0:root; it VERB 2 xcomp _ 2:xcomp',
);
const SECOND = PLAIN.replace('s1', 's2');
const GAPPED = withLine(ENHANCED, 3, '2.1 try try VERB _ _ _ _ 2:conj');
const ORPHANED = withCell(ENHANCED, 3, 'DEPS', '2:orphan').replace('s1', 's2');
const MULTIWORD = withLine(PLAIN, 1, '1-2 Dogschase').replace('Dogs chase', 'Dogschase');
const BROKEN_WORD = withCell(sentence('Bar VERB 0 root Typo=Yes; k X 1 goeswith'), 2, 'LEMMA', '_');

const cell = (id, column, value) => withCell(PLAIN, id, column, value);
const deps = (value) => withCell(ENHANCED, 3, 'DEPS', value);
const parallel = (...ids) =>
  ids.map((id, at) => `# parallel_id = ${id}\n${PLAIN.replace('s1', `s${at}`)}`).join('');
const dependent = (upos, deprel, feats = '_') => sentence(`Go VERB 0 root; it ${upos} 1 ${deprel} ${feats}`);
const under = (word, child) => sentence(`Go VERB 0 root; it ${word}; so ${child}`);

/** The codes that each text earns, and no other. */
const UNIVERSAL = [
  ['non-unix-newline', (PLAIN + SECOND).replaceAll('\n', '\r\n')],
  ['unicode-normalization', cell(1, 'LEMMA', 'cafe\u0301')],
  ['invalid-line', PLAIN.replace('\n2\t', '\nwhat\n2\t')],
  ['invalid-line', `\uFEFF${PLAIN}`],
  ['misplaced-comment', PLAIN.replace('\n2\t', '\n# late\n2\t')],
  ['pseudo-empty-line', PLAIN.replace('\n\n', '\n \n')],
  ['missing-empty-line', PLAIN.slice(0, -1)],
  ['empty-sentence', `${PLAIN}\n`],
  ['empty-sentence', `\n${PLAIN}`],
  ['empty-sentence', `${PLAIN}# alone\n\n`],
  ['number-of-columns', PLAIN.replace('1\tDogs\t', '1 Dogs ')],
  ['empty-column', cell(1, 'LEMMA', '')],
  ['empty-column empty-string-in-xpos', cell(1, 'XPOS', '')],
  ['invalid-whitespace', cell(1, 'XPOS', 'N\u00A0N')],
  ['invalid-whitespace-mwt', withLine(PLAIN, 1, '1-2 X').replace('\tX\t', '\tDogs chase\t')],
  ['leading-whitespace', cell(1, 'LEMMA', ' dog')],
  ['trailing-whitespace', cell(1, 'LEMMA', 'dog ')],
  ['repeated-whitespace', cell(1, 'LEMMA', 'hot  dog')],
  ['invalid-word-id', cell(3, 'ID', '03')],
  ['word-id-sequence', cell(3, 'ID', '2')],
  ['word-id-sequence word-interval-out', cell(3, 'ID', '4')],
  ['word-interval-out', withLine(PLAIN, 3, '3-4 cats')],
  ['misplaced-empty-node', withLine(ENHANCED, 3, '2.2 e')],
  ['misplaced-word-interval', withLine(PLAIN, 3, '1-2 x')],
  ['reversed-word-interval', withLine(PLAIN, 2, '2-1 x')],
  ['overlapping-word-intervals', withLine(MULTIWORD, 2, '2-3 x')],

  ['invalid-head unknown-head', cell(1, 'HEAD', '_')],
  ['invalid-head', withCell(GAPPED, 1, 'HEAD', '2.1')],
  ['unknown-head', cell(1, 'HEAD', '9')],
  ['head-self-loop', cell(1, 'HEAD', '1')],
  ['multiple-roots', cell(1, 'HEAD', '0')],
  ['non-tree', cell(2, 'HEAD', '3')],
  ['invalid-deps', deps('2')],
  ['invalid-ehead unknown-ehead', deps('x:obj')],
  ['unknown-ehead', deps('2.1:obj')],
  ['unsorted-deps', deps('2:xcomp|1:acl')],
  ['unsorted-deps-2', deps('2:xcomp|2:obj')],
  ['repeated-deps', deps('2:xcomp|2:xcomp')],
  ['deps-self-loop', deps('2:xcomp|3:obj')],
  ['invalid-edeprel', deps('2:obl:In')],
  ['unknown-eudeprel', deps('2:dobj')],
  ['unconnected-egraph', deps('_')],
  ['edeps-only-sometimes', ENHANCED + SECOND],
  ['edeps-only-sometimes', SECOND + ENHANCED],
  ['mwt-nonempty-field', withCell(MULTIWORD, '1-2', 'UPOS', 'X')],
  ['empty-node-nonempty-field', withCell(GAPPED, '2.1', 'HEAD', '2')],
  ['unknown-upos', cell(1, 'UPOS', 'NN')],
  ['invalid-feature', cell(1, 'FEATS', 'number=sing')],
  ['unsorted-features', cell(1, 'FEATS', 'NumType=Card|Number=Sing')],
  ['repeated-feature', cell(1, 'FEATS', 'Case=Acc|Case=Nom')],
  ['repeated-feature-value', cell(1, 'FEATS', 'Case=Acc,Acc')],
  ['unsorted-feature-values', cell(1, 'FEATS', 'Case=Nom,Acc')],
  ['invalid-deprel', cell(3, 'DEPREL', 'obj:a:b')],
  ['unknown-udeprel', cell(3, 'DEPREL', 'dobj')],
  ['repeated-misc', cell(1, 'MISC', 'Gloss=a|Gloss=b')],
  ['empty-misc', cell(1, 'MISC', 'A=b|')],
  ['empty-misc-key', cell(1, 'MISC', '=b')],
  ['misc-extra-space', cell(1, 'MISC', 'A= b')],
  ['misc-attr-typo', cell(1, 'MISC', 'gloss=b')],
  ['missing-sent-id', PLAIN.replace('# sent_id = s1\n', '')],
  ['invalid-sent-id missing-sent-id', PLAIN.replace('s1', 's 1')],
  ['multiple-sent-id', `# sent_id = s0\n${PLAIN}`],
  ['non-unique-sent-id', PLAIN + PLAIN],
  ['slash-in-sent-id', PLAIN.replace('s1', 'a/b/c')],
  ['invalid-parallel-id', parallel('Bible')],
  ['multiple-parallel-id', `# parallel_id = a/2\n${parallel('a/1')}`],
  ['non-unique-parallel-id', parallel('a/1', 'a/1')],
  ['parallel-id-alt', parallel('a/1/alt1', 'a/1/alt3')],
  ['parallel-id-part', parallel('a/1', 'a/1/part1')],
  ['multiple-newdoc', `# newdoc\n# newdoc\n${PLAIN}`],
  ['multiple-newpar', `# newpar\n# newpar\n${PLAIN}`],
  ['spaceafter-newdocpar', `${cell(3, 'MISC', 'SpaceAfter=No')}# newpar\n${SECOND}`],
  ['missing-text', PLAIN.replace(/# text.*\n/, '')],
  ['multiple-text', `# text = Dogs\n${PLAIN}`],
  ['empty-text text-form-mismatch', PLAIN.replace(/# text.*/, '# text =')],
  ['text-trailing-whitespace', PLAIN.replace('cats\n', 'cats \n')],
  ['text-extra-chars text-form-mismatch', cell(3, 'FORM', 'rats')],
  ['text-extra-chars', PLAIN.replace('cats\n', 'cats too\n')],
  ['missing-spaceafter', PLAIN.replace('chase cats', 'chasecats')],
  ['nospaceafter-yes', cell(3, 'MISC', 'NoSpaceAfter=Yes')],
  ['spaceafter-value', cell(1, 'MISC', 'SpaceAfter=Yes')],
  ['spaceafter-empty-node', withCell(GAPPED, '2.1', 'MISC', 'SpaceAfter=No')],
  ['spaceafter-mwt-node', withCell(MULTIWORD, 1, 'MISC', 'SpaceAfter=No')],

  ['0-is-not-root', cell(2, 'DEPREL', 'dep')],
  ['root-is-not-0', cell(3, 'DEPREL', 'root')],
  ['enhanced-0-is-not-root', deps('0:dep')],
  ['enhanced-root-is-not-0', deps('2:root')],
  ...'advmod aux cc cop det expl mark nummod punct'
    .split(' ')
    .map((name) => [`rel-upos-${name}`, dependent('INTJ', name)]),
  ['rel-upos-case', dependent('ADJ', 'case')],
  ['rel-upos-fixed', sentence('In ADP 0 root ExtPos=ADV; Rome PROPN 1 fixed')],
  ['upos-rel-punct', dependent('PUNCT', 'dep')],
  ...['appos', 'conj', 'flat'].map((name) => [`right-to-left-${name}`, cell(1, 'DEPREL', name)]),
  ['right-to-left-fixed', sentence('of ADP 2 fixed; out ADP 0 root ExtPos=ADP')],
  [
    'goeswith-gap right-to-left-goeswith',
    withCell(sentence('k X 2 goeswith; Bar VERB 0 root'), 1, 'LEMMA', '_'),
  ],
  ['too-many-subjects', cell(3, 'DEPREL', 'csubj:pass')],
  ['too-many-objects', cell(1, 'DEPREL', 'obj')],
  ['obl-should-be-nmod', under('NOUN 1 obj', 'NOUN 2 obl')],
  ['orphan-parent', under('NOUN 1 obj', 'NOUN 2 orphan')],
  ['leaf-aux-cop', under('AUX 1 aux', 'ADV 2 advmod')],
  ['leaf-cc', under('CCONJ 1 cc', 'CCONJ 2 cc')],
  ['leaf-clf', under('NOUN 1 clf', 'ADJ 2 amod')],
  ['leaf-det', under('DET 1 det PronType=Dem', 'NOUN 2 nmod')],
  ['leaf-mark-case', under('ADP 1 case', 'NOUN 2 obj')],
  ['leaf-punct', under('PUNCT 1 punct', 'PART 2 advmod Polarity=Neg')],
  ['leaf-fixed', sentence('Out ADP 0 root ExtPos=ADP; of ADP 1 fixed; it NOUN 2 obj')],
  ['leaf-goeswith', withCell(sentence('Bar VERB 0 root; k X 1 goeswith; it NOUN 2 obj'), 2, 'LEMMA', '_')],
  ['goeswith-nospace', withCell(BROKEN_WORD, 1, 'MISC', 'SpaceAfter=No').replace('Bar k', 'Bark')],
  ['goeswith-missing-typo', withCell(BROKEN_WORD, 1, 'FEATS', 'Number=Sing')],
  ['goeswith-lemma', withCell(BROKEN_WORD, 2, 'LEMMA', 'k')],
  ['goeswith-upos', withCell(BROKEN_WORD, 2, 'UPOS', 'VERB')],
  ['goeswith-feats', withCell(BROKEN_WORD, 2, 'FEATS', 'Typo=Yes')],
  ['goeswith-edeps', withCell(withCell(BROKEN_WORD, 1, 'DEPS', '0:root'), 2, 'DEPS', '1:obj')],
  ['punct-is-nonproj', sentence('Dogs NOUN 2 nsubj; bark VERB 0 root; . PUNCT 1 punct')],
  ['punct-causes-nonproj', sentence('Go VERB 0 root; far ADV 4 advmod; , PUNCT 1 punct; home NOUN 1 obl')],
  ['empty-node-after-eorphan', ORPHANED + GAPPED],
  ['eorphan-after-empty-node', GAPPED + ORPHANED],
  ['edeps-identical-to-basic-trees', withCell(ENHANCED, 1, 'DEPS', '2:nsubj')],
  ['pron-det-without-prontype', dependent('PRON', 'obj', 'Case=Acc')],
  ['verbform-fin-without-mood', cell(2, 'FEATS', 'VerbForm=Fin')],
  ['fixed-without-extpos', dependent('ADP', 'fixed')],
  ['fixed-gap', sentence('Out ADP 0 root ExtPos=ADP; so ADV 1 advmod; of ADP 1 fixed')],
  ['flat-foreign-upos-feats', dependent('X', 'flat:foreign', 'Foreign=Yes')],
];

const OF_LANGUAGE = [
  ['slash-in-sent-id', PLAIN.replace('s1', 'a/b')],
  ['invalid-word-with-space', cell(1, 'LEMMA', 'hot dog')],
  ['feature-unknown', cell(1, 'FEATS', 'Gender=Fem')],
  ['feature-not-permitted', cell(1, 'FEATS', 'Case=Nom')],
  ['feature-value-unknown', cell(1, 'FEATS', 'Number=Dual,Plur')],
  ['feature-upos-not-permitted', cell(2, 'FEATS', 'Foreign=Yes')],
  ['feature-value-upos-not-permitted', cell(2, 'FEATS', 'Number=Plur')],
  [
    'mwt-typo-repeated-at-word',
    withCell(withCell(MULTIWORD, '1-2', 'FEATS', 'Typo=Yes'), 1, 'FEATS', 'Typo=Yes'),
  ],
  ['unknown-deprel', cell(3, 'DEPREL', 'obl:tmod')],
  ['unknown-deprel', sentence('Go VERB 0 root; it NOUN 1 nmod:gen _ _ Lang=xb')],
  ['unknown-edeprel', sentence('Go VERB 0 root _ 0:root; it NOUN 1 obl _ 1:obl:on')],
  ['aux-lemma', dependent('AUX', 'aux')],
  ['cop-lemma', sentence('Go VERB 0 root; can AUX 1 cop')],
];

const codes = (text, options) =>
  [...new Set(validateConllu(text, options).map(({ code }) => code))].sort().join(' ');
const IN_XA = { language: 'xa', lists: UD_LISTS };

test.each(UNIVERSAL)('%s', (expected, text) => expect(codes(text)).toBe(expected));
test.each(OF_LANGUAGE)('%s in a language', (expected, text) => expect(codes(text, IN_XA)).toBe(expected));

test('every code of UD’s validator has a case above', () => {
  const tested = new Set([...UNIVERSAL, ...OF_LANGUAGE].flatMap(([expected]) => expected.split(' ')));
  const untested = [...RULES.keys()].filter(
    (code) =>
      !tested.has(code) && RULES.get(code).level !== COREFERENCE_LEVEL && !code.startsWith('unlisted-'),
  );
  expect(untested).toEqual(['invalid-encoding']);
});

describe('what the guidelines allow', () => {
  test.each([
    ['an empty file', ''],
    ['empty nodes', GAPPED],
    ['a multiword token with a typo', withCell(MULTIWORD, '1-2', 'FEATS', 'Typo=Yes')],
    ['a word broken in two', BROKEN_WORD],
    ['one slash in an id', PLAIN.replace('s1', 'a/b')],
    ['parallel sentences in step', parallel('a/1/alt1', 'a/1/alt2', 'a/2/part1', 'a/2/part2', 'a/3')],
    ['a case marker in another script', deps('2:obl:в_течение:gen')],
    ['an outer subject', cell(3, 'DEPREL', 'nsubj:outer')],
    ['a subject marked as outer in MISC', withCell(cell(3, 'DEPREL', 'nsubj'), 3, 'MISC', 'Subject=Outer')],
    ['ExtPos in the place of the tag', dependent('ADP', 'advmod', 'ExtPos=ADV')],
    ['a negated auxiliary', under('AUX 1 aux', 'PART 2 advmod Polarity=Neg')],
    ['a possessive with a modifier', under('DET 1 det Poss=Yes|PronType=Prs', 'NOUN 2 nmod')],
    ['obl under a nominal predicate', sentence('Go VERB 0 root; it NOUN 1 obj; is AUX 2 cop; so NOUN 2 obl')],
    ['a pronoun without PronType where no word has features', dependent('PRON', 'obj')],
  ])('%s', (_name, text) => expect(codes(text)).toBe(''));

  test.each([
    ['a listed word with a space', cell(1, 'LEMMA', '١٠\u00A0٠٠٠')],
    ['a pattern with escapes', cell(1, 'LEMMA', 'à côté')],
    [
      'the features of a foreign word',
      withCell(cell(1, 'FEATS', 'Foreign=Yes|Gender=Fem'), 1, 'MISC', 'Lang=xb'),
    ],
    [
      'a relation inside a foreign phrase',
      sentence('Go VERB 0 root _ _ Lang=xb; it NOUN 1 nmod:gen _ _ Lang=xb'),
    ],
    [
      'listed case markers and xsubj',
      sentence('Go VERB 0 root _ 0:root; it NOUN 1 obl _ 1:nsubj:xsubj|1:obl:in'),
    ],
    ['a copula', sentence('Go VERB 0 root; be AUX 1 cop')],
  ])('%s', (_name, text) => expect(codes(text, IN_XA)).toBe(''));
});
