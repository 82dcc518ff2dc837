import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { UD_LIST_FILES, UdLists, validateConllu } from '#core/features/validation';
import { espalier } from '#main/testing/cli.js';
import { scratchFile } from '#main/testing/scratch.js';
import { dataPath, treebankNames } from './data.js';

const read = (...parts) => readFileSync(dataPath(...parts), 'utf8');
const rows = (name) =>
  read('validator', name)
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
const errors = (findings) => findings.filter(({ severity }) => severity === 'error');

const lists = new UdLists(
  Object.fromEntries(Object.keys(UD_LIST_FILES).map((file) => [file, read('validator', 'ud-data', file)])),
);

describe('the test files of the official validator', () => {
  test.each(rows('cases.expected.tsv'))('%s: %s', (file, _verdict, codes) => {
    const found = errors(validateConllu(read('validator', 'cases', file), { level: 3 }));
    expect([...new Set(found.map(({ code }) => code))].sort().join(',')).toBe(codes);
  });
});

test('the damaged treebank has the official findings: line, sentence, level, severity and code', () => {
  const found = validateConllu(read('validator', 'damaged-en.conllu'), { language: 'en', lists }).map(
    ({ line, sentence, level, severity, code }) => [line, sentence, level, severity, code].join(' '),
  );
  const expected = rows('damaged-en.expected.tsv').map((row) => row.join(' '));
  expect(found.sort()).toEqual(expected.sort());
});

test('the lists of every language can be read', () => {
  expect(lists.languageCodes.length).toBeGreaterThan(200);
  for (const code of lists.languageCodes) expect(lists.language(code).code).toBe(code);
});

/** Some treebanks predate a rule. These are the errors that the official validator (446bd96) finds in them. */
const OFFICIAL_ERRORS = {
  'ar_pud-test.conllu': { 'leaf-det': 1, 'obl-should-be-nmod': 50, 'rel-upos-advmod': 10 },
  'br_keb-test.conllu': { 'leaf-det': 7, 'obl-should-be-nmod': 4, 'rel-upos-det': 2 },
  'en_ewt-train.conllu': { 'obl-should-be-nmod': 2 },
  'fi_tdt-dev.conllu': { 'too-many-objects': 1 },
  'vi_vtb-test.conllu': { 'obl-should-be-nmod': 65, 'too-many-objects': 7 },
  'zh_gsdsimp-dev.conllu': {
    'leaf-clf': 19,
    'leaf-det': 2,
    'obl-should-be-nmod': 1,
    'too-many-objects': 1,
    'too-many-subjects': 11,
  },
};

test.each(treebankNames())('%s has no error at level 5 but the official ones', (name) => {
  const counts = {};
  for (const { code } of errors(
    validateConllu(read('treebanks', name), { language: name.split('_')[0], lists }),
  )) {
    counts[code] = (counts[code] ?? 0) + 1;
  }
  expect(counts).toEqual(OFFICIAL_ERRORS[name] ?? {});
});

describe('validate --coref', () => {
  const check = (text: string) => {
    const { status, stdout } = espalier(['validate', scratchFile('a.conllu', text), '--coref', '--json']);
    const found = JSON.parse(stdout).filter(({ level }) => level === 6);
    return [status, ...found.map(({ line, severity, code }) => `${line} ${severity} ${code}`)];
  };

  test('a mention that is never closed is an error', () => {
    const text = read('field-cases', 'coref.conllu');
    expect(check(text)).toEqual([0]);
    expect(check(text.replace('Entity=e1)', '_'))).toEqual([1, '9 error cross-sentence-mention']);
  });

  test('GUM has the one official finding, as its declaration is not that of CorefUD', () => {
    expect(check(read('field-files', 'GUM_bio_byron.conllu'))).toEqual([1, '2 error spurious-global-entity']);
  });
});
