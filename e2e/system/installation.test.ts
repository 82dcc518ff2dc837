import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { installedPath } from '#main/files/installation.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { serve } from './server.js';

/** The environment outside npm's scripts, where `node` is the system's own, however old. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

function runIn(cwd: string, program: string, ...args: string[]) {
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

const PROGRAM = `
import { readFileSync } from 'node:fs';
import { readConllu, type Sentence } from 'espalier';
const sentence: Sentence | undefined = readConllu(readFileSync(process.argv[2]!, 'utf8')).sentence(2);
console.log(sentence?.token('2-3')?.form);
`;

test.each([
  [
    'the tarball',
    (folder: string) =>
      join(
        folder,
        runIn(installedPath(), 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', folder)
          .trim()
          .split('\n')
          .at(-1),
      ),
  ],
  [
    'a git URL',
    () =>
      `git+${pathToFileURL(installedPath())}#${runIn(installedPath(), 'git', 'rev-parse', 'HEAD').trim()}`,
  ],
])('installing %s in an empty folder gives a working program and library', async (_, source) => {
  const [folder, elsewhere] = [scratchFolder({ 'package.json': '{}' }), scratchFolder()];
  runIn(folder, 'npm', 'install', '--prefer-offline', source(elsewhere));
  const espalier = join(folder, 'node_modules/.bin/espalier');
  const resource = (name: string) => join(folder, 'node_modules/espalier/resources', name);

  expect(runIn(elsewhere, espalier, 'search', 'ADJ+NOUN', resource('sample.conllu'), '--count')).toBe('8\n');
  expect(
    runIn(elsewhere, espalier, 'align', resource('sample-speech.wav'), resource('sample-speech.conllu')),
  ).toContain('AlignBegin=');
  // The second start finds the store free only if killing the launcher has ended the first.
  for (const signal of ['SIGKILL', 'SIGTERM'] as const) {
    const server = await serve(['env', `PATH=${env.PATH}`, espalier], join(elsewhere, 'home'), [
      resource('sample.conllu'),
    ]);
    expect(await server.loaded()).toMatchObject([{ sentenceCount: 10 }]);
    expect(await (await fetch(server.url)).text()).toContain('<title>Espalier</title>');
    await server.stop(signal);
  }
  expect(existsSync(join(folder, 'node_modules/electron/package.json'))).toBe(true);

  // With these gone, the library cannot be loading them.
  runIn(folder, 'rm', '-r', 'node_modules/electron', 'node_modules/better-sqlite3');
  writeFileSync(join(folder, 'program.mts'), PROGRAM);
  const options = [
    '--strict',
    '--module',
    'nodenext',
    '--types',
    'node',
    '--typeRoots',
    installedPath('node_modules/@types'),
  ];
  runIn(
    folder,
    process.execPath,
    installedPath('node_modules/typescript/bin/tsc'),
    ...options,
    'program.mts',
  );
  expect(runIn(folder, 'node', 'program.mjs', resource('sample.conllu'))).toBe("don't\n");
});
