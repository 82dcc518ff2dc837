import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sentence, UD_LIST_TEXTS, withCell } from '#core/testing/validation.js';
import { installedPath } from '#main/files/installation.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';

const SOUND = sentence('Dogs NOUN 2 nsubj; bark VERB 0 root');
const FAULTY = withCell(SOUND, 1, 'DEPREL', 'punct');
const NOT_IN_XA = withCell(SOUND, 2, 'FEATS', 'Number=Plur');
const listsIn = (folder) =>
  Object.fromEntries(Object.entries(UD_LIST_TEXTS).map(([name, text]) => [`${folder}/${name}`, text]));

function inFolder(files) {
  const cwd = scratchFolder(files);
  const env = { ESPALIER_HOME: join(cwd, 'home') };
  return {
    cwd,
    env,
    validate: (args: string, input?: string) =>
      espalier(['validate', ...args.split(' ')], { cwd, env, input }),
  };
}

test('errors are file:line: messages and exit status 1, and no state is left', () => {
  const { cwd, validate } = inFolder({ 'a.conllu': SOUND, 'b.conllu': FAULTY, 'c.cg3': '"<x>"\n' });
  expect(validate('.')).toMatchObject({
    status: 1,
    stdout:
      'b.conllu:3: error rel-upos-punct: "Dogs" (1) is NOUN, but punct takes PUNCT. Change the tag or the relation.\n',
    stderr: '1 error, 0 warnings at level 3.\n',
  });
  expect(validate('a.conllu --json')).toMatchObject({ status: 0, stdout: '[]\n' });
  expect(existsSync(join(cwd, 'home'))).toBe(false);
});

test('warnings alone pass, and JSON has the documented fields', () => {
  const { status, stdout } = inFolder({}).validate('- --json', withCell(SOUND, 2, 'FEATS', 'VerbForm=Fin'));
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual([
    {
      file: '-',
      line: 4,
      sentence: 's1',
      level: 3,
      severity: 'warning',
      code: 'verbform-fin-without-mood',
      message: '"bark" (2) is finite. Give it a Mood.',
    },
  ]);
});

test('the parts of a UD treebank share their ids, and other files only when asked', () => {
  const { validate } = inFolder({
    'xa_t-ud-dev.conllu': SOUND,
    'xa_t-ud-test.conllu': SOUND,
    'z.conllu': SOUND,
  });
  expect(validate('.').stdout).toMatch(/^xa_t-ud-test.conllu:3: error non-unique-sent-id[^\n]*\n$/);
  expect(validate('. --one-treebank').stderr).toContain('2 errors');
});

test('what the reader forgives is still an error, and an unreadable file stops no other', () => {
  const { validate } = inFolder({
    'bom.conllu': `\uFEFF${SOUND}`,
    'broken.conllu': Buffer.from([0, 1, 2, 0, 0, 0, 255, 0]),
    'spaces.conllu': SOUND.replace('1\tDogs\t', '1 Dogs '),
    'wide.conllu': Buffer.from(`\uFEFF${SOUND}`, 'utf16le'),
  });
  const { status, stdout, stderr } = validate('. --json');
  expect(JSON.parse(stdout).map(({ code }) => code)).toEqual([
    'invalid-line',
    'number-of-columns',
    'invalid-encoding',
  ]);
  expect([status, stderr]).toEqual([2, expect.stringContaining('broken.conllu')]);
});

test('an enriched document is checked as one', () => {
  const { stdout: json } = espalier(['enrich', '-'], { input: 'Dogs bark.' });
  const { validate } = inFolder({ 'good.json': json, 'bad.json': json.slice(0, -9) });
  expect(validate('good.json').status).toBe(0);
  expect(validate('bad.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('error enriched-json'),
  });
});

describe('levels 4 and 5', () => {
  const files = { 'a.conllu': NOT_IN_XA, 'xa_t-ud-dev.conllu': NOT_IN_XA, ...listsIn('tools/data') };

  test('take their language from --lang or from a UD file name', () => {
    const { validate } = inFolder(files);
    expect(validate('a.conllu --lang xa --ud-data tools/data').stdout).toContain(
      'feature-value-upos-not-permitted',
    );
    expect(validate('xa_t-ud-dev.conllu --ud-data tools').status).toBe(1);
    expect(validate('a.conllu --lang xa')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('--ud-data'),
    });
  });

  test.each([
    ['a.conllu --level 5 --lang xa', 'need UD’s lists'],
    ['a.conllu --level 4 --ud-data tools', 'need a language'],
    ['a.conllu --lang zz --ud-data tools', '"zz" is none'],
    ['a.conllu --lang xa --ud-data nowhere', 'no such file'],
    ['a.conllu --level 6', 'Allowed choices'],
  ])('%s is a wrong call', (args, reason) => {
    expect(inFolder(files).validate(args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  });

  test('are downloaded only when asked, and a failed download keeps the old lists', async () => {
    const served = { ...UD_LIST_TEXTS };
    const requests: string[] = [];
    const server = createServer(
      ({ url }, response) => requests.push(url) && response.end(served[url.slice(1)]),
    );
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const { cwd, env } = inFolder({ 'a.conllu': NOT_IN_XA });
    const options = {
      cwd,
      env: { ...process.env, ...env, ESPALIER_UD_DATA_URL: `http://127.0.0.1:${server.address().port}` },
    };
    const status = (...args) =>
      new Promise((resolve) => {
        execFile(
          process.execPath,
          [installedPath('bin', 'espalier.js'), 'validate', ...args],
          options,
          (error) => resolve(error?.code ?? 0),
        );
      });

    expect([await status('a.conllu', '--lang', 'xa'), requests]).toEqual([0, []]);
    expect(await status('--download-ud-data')).toBe(0);
    served['feats.json'] = '<html>Sign in</html>';
    expect(await status('--download-ud-data')).toBe(2);
    expect([await status('a.conllu', '--lang', 'xa'), requests.length]).toEqual([1, 10]);
  });
});

describe('a project’s settings', () => {
  test('are the nearest above the file, within its repository', () => {
    const settings = '{"rules": {"rel-upos-*": "off"}}';
    const { validate } = inFolder({
      'espalier.json': settings,
      'in/a.conllu': FAULTY,
      'other/.git/HEAD': '',
      'other/a.conllu': FAULTY,
    });
    expect(validate('in').status).toBe(0);
    expect(validate('in --no-project').status).toBe(1);
    expect(validate('other').status).toBe(1);
    expect(validate('other --project espalier.json').status).toBe(0);
  });

  const withLists = (udData) =>
    inFolder({
      'p/espalier.json': JSON.stringify({ language: 'xa', udData }),
      'p/a.conllu': NOT_IN_XA,
      ...listsIn('p/lists'),
      ...listsIn('outside'),
    });
  const refusal = { status: 2, stderr: expect.stringContaining('leads outside the project folder') };

  test('may name lists inside the project, and none outside it', () => {
    expect(withLists('lists').validate('p').status).toBe(1);
    expect(withLists('../outside').validate('p')).toMatchObject(refusal);
    expect(withLists(scratchFolder(UD_LIST_TEXTS)).validate('p')).toMatchObject(refusal);
  });

  test.skipIf(process.platform === 'win32')('cannot leave it by a symbolic link either', () => {
    const { cwd, validate } = withLists('link');
    symlinkSync('../outside', join(cwd, 'p/link'));
    expect(validate('p')).toMatchObject(refusal);
    symlinkSync('../../outside/feats.json', join(cwd, 'p/lists/espalier.json'));
    expect(validate('p --project p/lists/espalier.json')).toMatchObject(refusal);
  });
});
