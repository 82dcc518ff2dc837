import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';

const TEXT = "The Bank of England doesn't sell pears.\n";

function setUp(settings = {}) {
  const cwd = scratchFolder({
    'in.txt': TEXT,
    'titles.txt': 'Bank_of_England\n',
    'home/settings.json': JSON.stringify(settings),
  });
  const home = join(cwd, 'home');
  return {
    home,
    run: (call: string, input?: string) =>
      espalier(call.split(' '), { cwd, input, env: { ESPALIER_HOME: home } }),
  };
}

test('a document is stopped, resumed, validated and converted to valid CoNLL-U', () => {
  const { run } = setUp();
  const partial = run('enrich in.txt --target tokens');
  expect(JSON.parse(partial.stdout).stage).toBe('tokens');
  const whole = run('enrich -', partial.stdout);
  expect(whole).toMatchObject({
    status: 0,
    stdout: run('enrich in.txt').stdout,
    stderr: expect.stringContaining('No title list'),
  });
  expect(run('validate -', whole.stdout).status).toBe(0);
  expect(run('validate -', whole.stdout.replace('"form":"Bank"', '"form":"Tank"')).status).toBe(1);
  const { stdout } = run('convert - --to conllu', whole.stdout);
  expect(stdout).toContain("5-6\tdoesn't");
  expect(run('validate - --level 3', stdout).status).toBe(0);
}, 60_000);

test('the title list of the settings is used, and one that fails is done without', () => {
  const { run } = setUp({ titleList: 'titles.txt' });
  expect(JSON.parse(run('enrich in.txt').stdout).expressions).toMatchObject([
    { kind: 'title', source: 'titles:file' },
  ]);
  const failed = run('enrich in.txt --titles gone.txt');
  expect([failed.status, failed.stderr]).toEqual([
    0,
    expect.stringMatching(/title list failed.*gone.txt: no such file/),
  ]);
});

test('a stage that the language cannot reach is a refusal, with what could be done', () => {
  const { status, stdout, stderr } = setUp().run('enrich - --lang fr --target tags', 'Il pleut.');
  expect([status, JSON.parse(stdout).stage, stderr]).toEqual([
    1,
    'tokens',
    expect.stringContaining('needs a trained model'),
  ]);
});

test('a treebank is not taken for a text', () => {
  const result = setUp().run('enrich -', `1\tFigs${'\t_'.repeat(8)}\r\n\r\n`);
  expect(result).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('espalier annotate'),
  });
});

test('doctor checks every part, fails on one that is broken, and leaves nothing behind', () => {
  const { run, home } = setUp({ titleList: 'titles.txt' });
  const { status, stdout } = run('doctor');
  expect(stdout.match(/^ok +[\w ]+/gm).map((line) => line.slice(8))).toEqual([
    'runtime',
    'store',
    'speech models',
    'English rules',
    'title list',
  ]);
  expect([status, readdirSync(home)]).toEqual([0, ['settings.json']]);
  expect(run('doctor --titles gone.txt')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('FAILED  title list: gone.txt'),
  });
}, 60_000);
