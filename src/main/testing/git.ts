import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { scratchFolder } from './scratch.js';

/** A clone, or a folder that is about to be one. */
export function repositoryAt(folder: string) {
  const git = (...args: string[]) =>
    execFileSync('git', args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });
  const path = (name: string) => join(folder, name);
  const write = (files: Record<string, string>) => {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), text);
    }
  };
  const commit = (files: Record<string, string>) => {
    write(files);
    git('add', '.');
    git('commit', '-m', 'Annotate');
  };
  return { folder, git, path, write, commit, read: (name: string) => readFileSync(path(name), 'utf8') };
}

/** A repository with these files on `main`. For the rest of the test, git has settings of its own. */
export function scratchRepository(files: Record<string, string>) {
  const home = scratchFolder({ gitconfig: '[user]\nname = annotator-a\nemail = a@example.org\n' });
  vi.stubEnv('GIT_CONFIG_GLOBAL', join(home, 'gitconfig'));
  vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
  onTestFinished(() => void vi.unstubAllEnvs());
  const repository = repositoryAt(join(home, 'l’équipe 1'));
  mkdirSync(repository.folder);
  repository.git('init', '-b', 'main');
  repository.commit(files);
  return repository;
}
