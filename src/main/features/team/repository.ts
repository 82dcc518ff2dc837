import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { StatusResult } from 'simple-git';
import { causeOf, UserError } from '#core/common';
import { gitIn, type GitOptions } from '#main/files/git.js';
import { realPath } from '#main/files/paths.js';
import { gitFailure } from './git-failure.js';

/** What git is in the middle of, by the file that shows it. */
const OPERATIONS = [
  ['rebase-merge', 'rebase'],
  ['rebase-apply', 'rebase'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
  ['MERGE_HEAD', 'merge'],
] as const;

export type Operation = (typeof OPERATIONS)[number][1];

/** How a call that may take long is followed and stopped. */
export type Watch = Pick<GitOptions, 'abort' | 'progress'>;

/** A path as git is to take it: as it is spelt, whatever signs it holds. */
export const literally = (path: string): string => `:(literal)${path}`;

const line = (output: string): string => output.replace(/\r?\n$/, '');

/** A clone. Paths in it are relative to its root, with `/`. Every failure is a `UserError`. */
export class Repository {
  private constructor(readonly root: string) {}

  static async find(folder: string): Promise<Repository | undefined> {
    try {
      return new Repository(
        realPath(line(await (await gitIn(folder)).raw(['rev-parse', '--show-toplevel']))),
      );
    } catch (error) {
      if (!existsSync(folder) || /not a git repository/.test(causeOf(error))) return undefined;
      throw gitFailure(error);
    }
  }

  /** `hooks` are those that the command runs. */
  async run(
    args: readonly string[],
    options: GitOptions = {},
    hooks: readonly string[] = [],
  ): Promise<string> {
    try {
      return line(await (await gitIn(this.root, options)).raw([...args]));
    } catch (error) {
      const folder = hooks.length > 0 ? await this.gitPath('hooks') : '';
      throw gitFailure(error, hooks.filter((hook) => existsSync(join(folder, hook))).join(', '));
    }
  }

  /** Runs a command on any number of paths, which a command line would not hold. */
  runOn(
    paths: readonly string[],
    args: readonly string[],
    watch: Watch = {},
    hooks?: readonly string[],
  ): Promise<string> {
    const input = (): string => paths.map((path) => `${literally(path)}\0`).join('');
    return this.run([...args, '--pathspec-from-file=-', '--pathspec-file-nul'], { ...watch, input }, hooks);
  }

  /** Undefined where git has no answer. */
  ask(...args: string[]): Promise<string | undefined> {
    return this.run(args).catch(() => undefined);
  }

  async configure(settings: Readonly<Record<string, string>>): Promise<void> {
    for (const [key, value] of Object.entries(settings))
      await this.run(['config', '--local', '--replace-all', '--', key, value], { allowConfig: [key] });
  }

  async gitPath(name: string): Promise<string> {
    return resolve(this.root, await this.run(['rev-parse', '--git-path', name]));
  }

  async status(): Promise<StatusResult> {
    try {
      // Looking must not take the lock from a git that the user runs.
      return await (await gitIn(this.root, { env: { GIT_OPTIONAL_LOCKS: '0' } })).status();
    } catch (error) {
      throw gitFailure(error);
    }
  }

  async operation(): Promise<Operation | undefined> {
    const folder = resolve(this.root, await this.run(['rev-parse', '--git-dir']));
    return OPERATIONS.find(([name]) => existsSync(join(folder, name)))?.[1];
  }

  /** Undefined for a detached head. */
  async branch(): Promise<string | undefined> {
    return (await this.ask('symbolic-ref', '--quiet', 'HEAD'))?.replace(/^refs\/heads\//, '');
  }

  /** The branch that work may go on. It throws while git is in the middle of something, or on no branch. */
  async branchForWork(): Promise<string> {
    const [operation, branch] = await Promise.all([this.operation(), this.branch()]);
    if (operation === 'merge')
      throw new UserError('A merge is under way. Settle its conflicts and finish it first.');
    if (operation)
      throw new UserError('Git is in the middle of a {{operation}}. Finish that where it was started.', {
        operation,
      });
    if (branch !== undefined) return branch;
    throw new UserError(
      'This copy is on no branch (a detached head), where commits would be lost from sight. Switch to a branch first.',
    );
  }

  /** Where a branch is pulled from and pushed to. One that follows none goes to its namesake on `origin`, or on the only remote. */
  async upstreamOf(branch: string): Promise<{ remote: string; ref: string; isSet: boolean }> {
    const [remote, ref] = await Promise.all(
      ['remote', 'merge'].map((key) => this.ask('config', '--get', `branch.${branch}.${key}`)),
    );
    if (remote && ref) return { remote, ref, isSet: true };
    const remotes = (await this.run(['remote'])).split('\n').filter(Boolean);
    const usual = remotes.length === 1 ? remotes[0] : remotes.find((name) => name === 'origin');
    if (usual) return { remote: usual, ref: `refs/heads/${branch}`, isSet: false };
    throw new UserError(
      'This repository has no server to share work with. Clone your team’s repository, and work in that.',
    );
  }
}
