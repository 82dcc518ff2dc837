import { expect, test } from 'vitest';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { readFixture, unpackRelease } from './fixture.js';

const SAMPLE = readFixture('treebanks/brat/sample.reference.conllu');

function run(call: string, input?: string) {
  const [cwd, home] = [unpackRelease().treebanks, scratchFolder()];
  return espalier(call.split(' '), { cwd, input, env: { ESPALIER_HOME: home } });
}

const columnsOf = (conllu: string, ...places: number[]) =>
  conllu.match(/^\d.*/gm).map((line) => places.map((place) => line.split('\t')[place]).join(' '));

test('a JSON export is read back as the sentence that it was made from', () => {
  expect(run('convert sample.json --to conllu').stdout).toBe(SAMPLE.split(/(?<=\n\n)/)[2]);
});

test('a brat export is read back, with its reference and without', () => {
  expect(run('convert brat --to conllu').stdout).toBe(SAMPLE);
  expect(columnsOf(run('convert brat --to conllu --no-ref').stdout, 1, 3, 6, 7).slice(0, 12)).toEqual(
    columnsOf(SAMPLE, 1, 3, 6, 7).slice(0, 12),
  );
});

test('an enriched document is converted, and resumed as it is', () => {
  expect(columnsOf(run('convert enriched.json --to conllu').stdout, 1, 2, 3, 6, 7)).toEqual([
    'Pears pear NOUN 2 nsubj',
    'ripen ripen VERB 0 root',
    'slowly slowly ADV 2 advmod',
    '. . PUNCT 2 punct',
  ]);
  const resumed = JSON.parse(run('enrich enriched.json --no-titles').stdout);
  expect(resumed).toMatchObject(JSON.parse(readFixture('treebanks/enriched.json')));
});

test('a model file annotates as it did in the release', () => {
  const sentence = SAMPLE.split(/(?<=\n\n)/)[1];
  const bare = sentence.replace(/^(\d+\t[^\t]+)\t.*/gm, `$1${'\t_'.repeat(8)}`);
  // Ten sentences teach little, so the tree is wrong. What matters is that the same weights give the same one.
  const { stdout } = run('annotate - --model sample.model', bare);
  expect(columnsOf(stdout, 2, 3, 6, 7)).toEqual([
    'the DET 2 det',
    'dog NOUN 0 root',
    'bark VERB 6 aux',
    'at ADP 6 case',
    'a DET 6 det',
    'grey ADJ 7 amod',
    'heron NOUN 2 obj',
    '. PUNCT 2 punct',
  ]);
  expect(columnsOf(stdout, 5)).toEqual(columnsOf(sentence, 5));
});

test('the rules, labels and queries of an espalier.json apply', () => {
  const edited = SAMPLE.replace('3\tnsubj\t3:nsubj', '3\taux\t3:aux');
  const findings = (flags: string) =>
    JSON.parse(run(`validate - --json ${flags}`, edited).stdout).map(
      ({ severity, code }) => `${severity} ${code}`,
    );
  expect(findings('--no-project')).toContain('error rel-upos-aux');
  expect(findings('--project espalier.json')).toEqual([
    'error leaf-aux-cop',
    'warning grey',
    'error unlisted-upos',
  ]);
});
