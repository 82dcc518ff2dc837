import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { expect, test } from 'vitest';
import { CORPUS } from '#core/features/search/testing/hits.js';
import { conllu } from '#core/testing/conllu.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';

const search = (query: string, ...flags: string[]) =>
  espalier(['search', query, '-', ...flags], { input: CORPUS });

test('search prints a concordance, a count, JSON, sentences or clusters', () => {
  expect(search('pattern { X -[det]-> Y }').stdout.trim()).toBe('[The] old unripe [pears] were picked+\tone');
  expect(search('SYM', '--count')).toMatchObject({ status: 0, stdout: '0\n' });
  expect(JSON.parse(search('SYM', '--json').stdout)).toEqual([]);
  expect(JSON.parse(search('pattern { V -[obj]-> O }', '--json').stdout)).toMatchObject([
    {
      sentence: 'two',
      number: 2,
      match: "'s figs",
      nodes: { V: '2', O: '3' },
      edges: [{ head: '2', dependent: '3', label: 'obj' }],
    },
  ]);
  expect(search('ADJ', '--conllu').stdout).toBe(CORPUS);
  expect(search('NOUN|ADJ', '--cluster', 'upos', '--cluster', 'Number').stdout).toBe(
    '3\tADJ\t__undefined__\n2\tNOUN\tPlur\n',
  );
});

test('TSV holds no formula and no opening quotation mark', () => {
  const input = conllu('# sent_id = @id\n1 =1+1 -x X\n2 "a "a X');
  const cells = espalier(['search', '*', '-', '--tsv'], { input }).stdout.split(/[\t\n]/);
  expect(cells.filter((cell) => /^[=+\-@"]/.test(cell))).toEqual([]);
  expect(cells).toContain("'=1+1");
});

test('a fault is shown under its character', () => {
  expect(search('ADJ+NOUN:lema=x')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/character 10: .*\n {2}ADJ\+NOUN:lema=x\n {11}\^{4}\n/),
  });
  expect(search('ADJ+noun', '--count')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Did you mean NOUN?'),
  });
});

test('a regular expression in the wrong dialect is counted as Grew would, with a warning', () => {
  expect(search('pattern { X [form=re"old|ripe"] }', '--count')).toMatchObject({
    stdout: '0\n',
    stderr: expect.stringContaining('write /…/'),
  });
});

test('rewrite prints a diff that makes what --in-place writes', () => {
  const text = CORPUS.replaceAll('\n', '\r\n').trimEnd();
  const cwd = scratchFolder({
    'a.conllu': text,
    'r.grs': 'rule r { pattern { X [upos=ADJ] } commands { X.upos = X } }',
  });
  const { stdout: diff } = espalier(['rewrite', 'r.grs', 'a.conllu'], { cwd });
  expect(readFileSync(join(cwd, 'a.conllu'), 'utf8')).toBe(text);
  expect(espalier(['rewrite', 'r.grs', '.', '--in-place'], { cwd })).toMatchObject({ status: 0, stdout: '' });
  const expected = text.replaceAll('\tADJ\t', '\tX\t');
  expect([readFileSync(join(cwd, 'a.conllu'), 'utf8'), applyPatch(text, diff)]).toEqual([expected, expected]);
});

test('with one hit refused, rewrite changes no file', () => {
  const cwd = scratchFolder({ 'a.conllu': CORPUS });
  const result = espalier(
    ['rewrite', 'pattern { X [upos=ADJ] } commands { X.Note = X.lemma }', 'a.conllu', '--in-place'],
    { cwd },
  );
  expect(result).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('a.conllu:11: two: X.lemma has no value here.'),
  });
  expect(readFileSync(join(cwd, 'a.conllu'), 'utf8')).toBe(CORPUS);
});
