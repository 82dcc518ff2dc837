import { join } from 'node:path';
import { UserError } from '#core/common';
import { gitIn } from '#main/files/git.js';
import { gitFailure } from './git-failure.js';
import type { Repository, Watch } from './repository.js';

/** Clones into a new folder in `parent`, named after the repository, and returns that. */
export async function clone(address: string, parent: string, watch: Watch): Promise<string> {
  const name = /([^\\/:]+?)(?:[\\/]?\.git)?[\\/]*$/.exec(address)?.[1] ?? '';
  if (/^-|\p{Cc}|^\w+::/u.test(address) || /^\.*$/.test(name))
    throw new UserError('"{{address}}" is not the address of a repository.', { address });
  const folder = join(parent, name);
  try {
    await (await gitIn(parent, watch)).raw(['clone', '--progress', '--', address, folder]);
  } catch (error) {
    throw /already exists and is not an empty/.test(String(error))
      ? new UserError('{{folder}} exists already, and was left as it is. Open it, or choose another place.', {
          folder,
        })
      : gitFailure(error);
  }
  return folder;
}

/** Fetches, and returns the commit that the branch is to take in; undefined while the server lacks the branch. */
export async function fetchUpstream(repository: Repository, watch: Watch): Promise<string | undefined> {
  const { remote, ref, isSet } = await repository.upstreamOf(await repository.branchForWork());
  await repository.run(['fetch', '--progress', '--', remote], watch);
  const name = isSet ? '@{upstream}' : ref.replace(/^refs\/heads/, () => `refs/remotes/${remote}`);
  return repository.ask('rev-parse', '--verify', '--quiet', '--symbolic-full-name', name);
}

/** The branch is named in full, so that no setting can widen or force the push. */
export async function push(repository: Repository, watch: Watch): Promise<void> {
  const branch = await repository.branchForWork();
  const { remote, ref, isSet } = await repository.upstreamOf(branch);
  if (!(await repository.ask('rev-parse', '--verify', '--quiet', 'HEAD')))
    throw new UserError('There is no commit to push yet.');
  const args = [
    'push',
    '--progress',
    ...(isSet ? [] : ['--set-upstream']),
    '--',
    remote,
    `refs/heads/${branch}:${ref}`,
  ];
  await repository.run(args, watch, ['pre-push']);
}
