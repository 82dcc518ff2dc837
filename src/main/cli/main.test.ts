import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { conllu } from '#core/testing/conllu.js';
import { installedPath } from '#main/files/installation.js';
import { scratchFile } from '#main/testing/scratch.js';

test.each([
  ['convert --to conllu', 'stdout', 0],
  ['convert --to text', 'stderr', 0],
  ['validate', 'stdout', 1],
])('espalier %s whose %s is no longer read ends with %i', async (call, stream, status) => {
  const path = scratchFile('a.conllu', conllu('1 Figs fig NOUN _ _ 0 obj').repeat(500));
  const child = spawn(process.execPath, [installedPath('bin', 'espalier.js'), ...call.split(' '), path]);
  child[stream].destroy();
  expect(await once(child, 'exit')).toEqual([status, null]);
});
