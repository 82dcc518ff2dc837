import { writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { UserError } from '#core/common';
import { hasConflictMarkers } from '#core/merge';
import { inScratchFolder } from '#main/files/git.js';
import { readTextFile } from '#main/files/text-file.js';
import type { Repository, Watch } from './repository.js';
import { isTreebank } from './standing.js';

const COMMIT_HOOKS = ['pre-commit', 'prepare-commit-msg', 'commit-msg'];

/** Commits these files as they are on disk, and nothing else, whatever has been staged. */
export async function commit(
  repository: Repository,
  paths: readonly string[],
  message: string,
  watch: Watch,
): Promise<void> {
  const chosen = new Set(paths);
  // An open brat collection is listed as its folder until it is saved.
  const isChosen = (path: string): boolean =>
    chosen.has(path) || (path.endsWith('.ann') && chosen.has(posix.dirname(path)));
  const files = (await repository.status()).files.filter(({ path }) => isChosen(path));
  if (files.length === 0) throw new UserError('Those files are as they were at the last commit.');
  await refuseMarkers(repository, files.map(({ path }) => path).filter(isTreebank));
  const untracked = files.filter(({ index }) => index === '?').map(({ path }) => path);
  if (untracked.length > 0) await repository.runOn(untracked, ['add']);
  await inScratchFolder(async (folder) => {
    await writeFile(join(folder, 'message'), message);
    const args = ['commit', '--only', '--cleanup=whitespace', `--file=${join(folder, 'message')}`];
    const withOldNames = files.flatMap(({ path, from }) => (from ? [path, from] : path));
    await repository.runOn(withOldNames, args, watch, COMMIT_HOOKS);
  });
}

/** Tells git that these files are as they should be after the merge. */
export async function markSettled(repository: Repository, paths: readonly string[]): Promise<void> {
  await refuseMarkers(repository, paths);
  if (paths.length > 0) await repository.runOn(paths, ['add', '--all']);
}

export async function commitMerge(repository: Repository, watch: Watch): Promise<void> {
  await repository.run(['commit', '--no-edit', '--cleanup=strip'], watch, COMMIT_HOOKS);
}

async function refuseMarkers({ root }: Repository, paths: readonly string[]): Promise<void> {
  for (const path of paths) {
    // A file that is gone, or is no text, has none.
    const file = await readTextFile(join(root, path)).catch(() => undefined);
    if (file && hasConflictMarkers(file.text))
      throw new UserError('{{path}} still has conflict markers. Settle those conflicts first.', { path });
  }
}
