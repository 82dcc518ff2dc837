// Lints, type-checks and tests one feature, or one folder of the base: npm run check -- search
import { spawn } from 'node:child_process';
import { globSync } from 'node:fs';
import { basename } from 'node:path';

const name = process.argv[2] ?? '';
const allFolders = globSync(['src/*/features/*/', 'src/*/*/']).filter(
  (path) => basename(path) !== 'features',
);
const folders = allFolders.filter((path) => basename(path) === name);
if (folders.length === 0) {
  const names = [...new Set(allFolders.map((path) => basename(path)))].sort();
  console.error(`Name one of: ${names.join(', ')}.`);
  process.exit(2);
}

/** Runs commands in turn, and stops at the first that fails. Their words are all ours, so a shell may read them. */
async function passes(...commands: string[]): Promise<boolean> {
  for (const command of commands) {
    const child = spawn(command, { shell: true, stdio: 'inherit' });
    if ((await new Promise((done) => child.on('close', done))) !== 0) return false;
  }
  return true;
}

const paths = folders.map((path) => `${path.replaceAll('\\', '/')}/`).join(' ');
const results = await Promise.all([
  passes(`prettier --check ${paths}`, 'depcruise src', 'npm run --silent typecheck', `eslint ${paths}`),
  passes('npm run --silent build:app', `vitest run --project unit ${paths} dictionaries.test`),
]);
process.exitCode = results.every(Boolean) ? 0 : 1;
