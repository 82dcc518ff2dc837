import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { UserError } from '#core/common';
import type { Treebank } from '#core/conllu';
import { errorCode } from '#main/files/file-error.js';
import { readTreebankFile } from '#main/files/treebank-file.js';

const LARGE_FILE_POINTER = 'version https://git-lfs';

/** A treebank as the last commit of its git repository has it. */
export async function readLastCommit(path: string): Promise<Treebank> {
  const bytes = await committedBytes(path);
  if (bytes.toString('latin1', 0, LARGE_FILE_POINTER.length) === LARGE_FILE_POINTER) {
    throw new UserError('Git LFS holds {{path}}. Check out the older version, and compare with that file.', {
      path,
    });
  }
  // Under its own name it is read as the working copy was, whatever its format and encoding.
  const folder = await mkdtemp(join(tmpdir(), 'espalier-commit-'));
  try {
    await writeFile(join(folder, basename(path)), bytes);
    return (await readTreebankFile(join(folder, basename(path)))).treebank;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** `cat-file` runs none of the repository's filters or hooks, and here it may not fetch what a clone left out. */
async function committedBytes(path: string): Promise<Buffer> {
  const args = ['-C', dirname(path), 'cat-file', 'blob', `HEAD:./${basename(path)}`];
  const env = { ...process.env, GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' };
  try {
    return (
      await promisify(execFile)('git', args, {
        env,
        encoding: 'buffer',
        maxBuffer: Infinity,
        windowsHide: true,
      })
    ).stdout;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') throw new UserError('Git is not installed, so no commit can be read.');
    const reason =
      String((error as { stderr?: Buffer }).stderr)
        .trim()
        .split('\n')[0] ?? '';
    throw new UserError('Git has no committed version of {{path}} ({{reason}}).', { path, reason });
  }
}
