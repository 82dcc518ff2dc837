import { expect, test } from 'vitest';
import { conllu } from '#core/testing/conllu.js';
import { sentence, UD_LISTS, withCell } from '#core/testing/validation.js';
import { featuresFor, labelLists } from './labels.js';
import { readProject } from './project.js';
import { validateConllu } from './validator.js';

const SUD = sentence('Dogs NOUN 2 subj; have AUX 0 root; barked VERB 2 comp:aux@tense Tense=past');

const findings = (text, settings, options = {}) =>
  validateConllu(text, { ...options, project: readProject(JSON.stringify(settings)) }).map(
    ({ line, severity, code }) => `${line} ${severity} ${code}`,
  );

test('a project’s labels take the place of UD’s', () => {
  const labels = { relations: ['subj', 'root', 'comp:aux@tense'], features: { Tense: ['past'] } };
  expect(findings(SUD, {})).toEqual([
    '3 error unknown-udeprel',
    '5 error invalid-feature',
    '5 error invalid-deprel',
  ]);
  expect(findings(SUD, { labels })).toEqual([]);
  expect(
    findings(SUD, {
      labels: { upos: ['NOUN', 'AUX'], xpos: ['N'], relations: ['root', 'subj'], features: {} },
    }),
  ).toEqual(['5 error unlisted-upos', '5 error unlisted-deprel', '5 error unlisted-feature']);
  expect(findings(withCell(SUD, 1, 'XPOS', 'NN'), { labels: { ...labels, xpos: ['N'] } })).toEqual([
    '3 error unlisted-xpos',
  ]);
});

test('rules are switched by code or pattern, and a later entry wins', () => {
  const text = sentence('Go VERB 0 root; it NOUN 1 aux; so NOUN 1 cop; far NOUN 1 det');
  const rules = { 'rel-upos-*': 'off', '*-cop': 'warning', 'rel-upos-det': 'error' };
  expect(findings(text, { rules })).toEqual(['5 warning rel-upos-cop', '6 error rel-upos-det']);
  expect(findings(text, { level: 2 })).toEqual([]);
});

test('a rule that is off no longer keeps the later ones from running', () => {
  const forest = sentence('Go VERB 0 root; it NOUN 0 obj');
  expect(findings(forest, { rules: { 'multiple-roots': 'off' } })).toEqual(['4 error 0-is-not-root']);
  const unparsed = sentence('Go VB _ _');
  expect(findings(unparsed, { rules: { '*-head': 'off', '*deprel': 'off' } })).toEqual([
    '3 error unknown-upos',
  ]);
});

test('a query of either language is a rule, reported once at its first word', () => {
  const text = sentence('big ADJ 3 amod; old ADJ 3 amod; dogs NOUN 0 root');
  const queries = [
    { code: 'modified', query: 'pattern { N [upos=NOUN]; N -[amod]-> A }', message: 'No {{adjectives}}.' },
    { code: 'two-adjectives', query: 'ADJ+ADJ', message: 'Check the order.', severity: 'warning' },
  ];
  expect(findings(text, { queries })).toEqual(['3 warning two-adjectives', '5 error modified']);
  const project = readProject(JSON.stringify({ queries }));
  expect(validateConllu(text, { project })[1]).toMatchObject({
    tokenId: '3',
    message: { text: 'No {{adjectives}}.' },
  });
});

test.each([
  ['{"rules": {', 'is not JSON'],
  ['{"version": 2, "more": 1}', 'newer Espalier'],
  ['{"run": "make"}', '"run"'],
  ['{"level": 6}', 'espalier.json: level:'],
  ['{"rules": {"leaf-pnuct": "off"}}', 'no built-in rule is called "leaf-pnuct"'],
  ['{"queries": [{"code": "non-tree", "query": "ADJ", "message": "x"}]}', 'queries.0.code: A built-in rule'],
  [
    '{"queries": [{"code": "mine", "query": "pattern { X [", "message": "x"}]}',
    'the query of the rule mine is faulty',
  ],
])('%s is refused with its cause', (json, reason) => expect(() => readProject(json)).toThrow(reason));

test('pickers get the project’s lists, and the language’s for the rest', () => {
  const lists = labelLists({ language: 'xa', lists: UD_LISTS, project: { labels: { upos: ['N'] } } });
  expect(lists).toMatchObject({
    upos: ['N'],
    relations: ['aux', 'cop', 'nsubj', 'obj', 'obl', 'punct', 'root'],
  });
  expect(lists.enhancedRelations).toContain('obl:in');
  expect(featuresFor(lists, 'VERB')).toEqual({ Number: ['Sing'] });
  expect(Object.keys(featuresFor(lists, '_'))).toEqual(['Number', 'Foreign', 'Typo']);
});

test('CoNLL-U Plus is judged by the columns that it has', () => {
  const plus = (columns, lines) =>
    `# global.columns = ${columns}\n# sent_id = 1\n# text = Go on\n${conllu(lines, columns.split(' ').length)}`;
  expect(findings(plus('ID FORM UPOS MWE', '1 Go VERB 1:VPC\n2 on ADP 1'), {})).toEqual([]);
  expect(findings(plus('FORM HEAD DEPREL', 'Go 0 root\non 1 case'), {})).toEqual([]);
  expect(findings(plus('ID FORM UPOS MWE', '1 Go VB *\n2 on ADP * *'), {})).toEqual([
    '5 error number-of-columns',
  ]);
  expect(findings(plus('ID FORM UPOS MWE', '1 Go VB *\n2 on ADP *'), {})).toEqual(['4 error unknown-upos']);
});
