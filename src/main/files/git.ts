import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import type { SimpleGit, SimpleGitOptions } from 'simple-git';
import { causeOf, UserError } from '#core/common';
import type { Treebank } from '#core/conllu';
import { readTreebankFile } from './treebank-file.js';

export interface GitOptions extends Pick<
  Partial<SimpleGitOptions>,
  'abort' | 'allowConfig' | 'config' | 'input' | 'progress'
> {
  readonly env?: Readonly<Record<string, string>>;
}

/** A git that has said nothing for this long is waiting for what will not come. */
const SILENCE_MS = 180_000;
/** These would lead git away from the folder that it is asked about. */
const MISLEADING = /^GIT_(DIR|WORK_TREE|INDEX_FILE|CONFIG_PARAMETERS)$/;
/** Nobody watches a terminal, so nothing may ask there. The messages are told apart in English. */
const UNATTENDED = { GIT_TERMINAL_PROMPT: '0', SSH_ASKPASS_REQUIRE: 'force', LANGUAGE: 'en' };
const LARGE_FILE_POINTER = 'version https://git-lfs';

/** The system's git, with the user's own environment, credentials and hooks. A status other than 0 rejects. */
export async function gitIn(folder: string, { env: own, ...options }: GitOptions = {}): Promise<SimpleGit> {
  const { simpleGit } = await import('simple-git');
  const inherited = Object.entries(process.env).filter(([name]) => !MISLEADING.test(name));
  const env = { ...Object.fromEntries(inherited), ...UNATTENDED, ...own };
  return simpleGit({
    ...options,
    baseDir: folder,
    allowEnvironment: Object.keys(env),
    allowConfig: options.allowConfig ?? options.config?.map((setting) => setting.replace(/=.*/s, '')),
    timeout: { block: SILENCE_MS },
    errors: (error, { exitCode, stdOut, stdErr }) =>
      error instanceof Error || exitCode === 0 ? error : Buffer.concat([...stdOut, ...stdErr]),
  }).env(env);
}

export function noGit(): UserError {
  return new UserError('Git is not installed. Get it from git-scm.com/downloads, then start Espalier again.');
}

export function isGitMissing(error: unknown): boolean {
  return /spawn git ENOENT/.test(causeOf(error));
}

/** Does work in a folder that is removed afterwards. */
export async function inScratchFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = await mkdtemp(join(tmpdir(), 'espalier-git-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/**
 * A treebank as its last commit has it (`HEAD`), or as the base of the merge under way does (`:1`). This runs none of
 * the repository's filters or hooks and fetches nothing, so it is safe in a repository from a stranger.
 */
export async function readFromGit(path: string, version: 'HEAD' | ':1'): Promise<Treebank> {
  let bytes: Buffer;
  try {
    const env = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' };
    const git = await gitIn(dirname(path), { env, config: ['core.fsmonitor=false'] });
    bytes = (await git.binaryCatFile(['blob', `${version}:./${basename(path)}`])) as Buffer;
  } catch (error) {
    if (isGitMissing(error)) throw noGit();
    const [reason = ''] = causeOf(error).trim().split('\n');
    throw new UserError('Git has no committed version of {{path}} ({{reason}}).', { path, reason });
  }
  if (bytes.toString('latin1', 0, LARGE_FILE_POINTER.length) === LARGE_FILE_POINTER) {
    throw new UserError('Git LFS holds {{path}}. Check out the older version, and compare with that file.', {
      path,
    });
  }
  // Under its own name it is read as the working copy was, whatever its format and encoding.
  return inScratchFolder(async (folder) => {
    await writeFile(join(folder, basename(path)), bytes);
    return (await readTreebankFile(join(folder, basename(path)))).treebank;
  });
}
