import { readFile, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '#core/common';
import { eachVersion, type MergeSide, type MergeVersion, type Three, VERSIONS } from '#core/merge';
import { gitIn, inScratchFolder } from '#main/files/git.js';
import { markSettled } from './commit.js';
import { ATTRIBUTES, MERGE_BY_LINES } from './merge-driver.js';
import { literally, type Repository } from './repository.js';

/** Merges three files into `output`, and returns how many conflicts it has. */
type MergeFiles = (paths: Three<string>, output: string) => Promise<number>;

/**
 * Merges a branch into the working copy. True means that the merge has yet to be committed.
 * Lines that git merges cleanly can still make a cycle or name the wrong head, so git is made to leave every treebank
 * that both sides changed unmerged, and each is then merged word by word.
 */
export async function mergeBranch(
  repository: Repository,
  branch: string,
  mergeFiles: MergeFiles,
): Promise<boolean> {
  return inScratchFolder(async (scratch) => {
    const attributes = join(scratch, 'attributes');
    await writeFile(attributes, [...ATTRIBUTES, await ownAttributes(repository)].join('\n'));
    const config = [
      `core.attributesFile=${attributes}`,
      `merge.espalier.driver=${MERGE_BY_LINES}; exit 1`,
      'merge.conflictStyle=diff3',
      'merge.autoStash=false',
    ];
    try {
      const args = ['merge', '--ff', '--no-squash', '--commit', '--no-edit', '--no-overwrite-ignore', branch];
      await repository.run(args, { config }, ['pre-merge-commit', 'commit-msg']);
      return false;
    } catch (error) {
      const unmerged = await readUnmerged(repository);
      if (unmerged.size === 0 || (await repository.operation()) !== 'merge') throw error;
      const settled: string[] = [];
      for (const [path, blobs] of unmerged) {
        if (!/\.conllup?$/.test(path) || !blobs.ours || !blobs.theirs) continue;
        const paths = eachVersion((version) => join(scratch, version));
        for (const version of VERSIONS)
          await writeFile(paths[version], await checkedOut(repository, path, blobs[version]));
        // What is refused stays as git left it, to be settled as a whole.
        const conflictCount = await mergeFiles(paths, join(repository.root, path)).catch(
          (refusal: unknown) => {
            if (!(refusal instanceof UserError)) throw refusal;
          },
        );
        if (conflictCount === 0) settled.push(path);
      }
      await markSettled(repository, settled);
      return true;
    }
  });
}

/** Settles a file in conflict as a whole: as one side has it, or as it is on disk. The other side stays in git's history. */
export async function settleFile(
  repository: Repository,
  path: string,
  side: MergeSide | 'disk',
): Promise<void> {
  const blobs = (await readUnmerged(repository)).get(path);
  if (!blobs) throw new UserError('{{path}} is not in conflict.', { path });
  if (side !== 'disk' && !blobs[side]) return void (await repository.run(['rm', '--', literally(path)]));
  if (side !== 'disk') await repository.run(['checkout', `--${side}`, '--', literally(path)]);
  await markSettled(repository, [path]);
}

/** The blob that each version has of each file in conflict. */
async function readUnmerged(
  repository: Repository,
): Promise<Map<string, Partial<Record<MergeVersion, string>>>> {
  const files = new Map<string, Partial<Record<MergeVersion, string>>>();
  const listing = await repository.run(['ls-files', '--unmerged', '-z']);
  for (const [, blob, stage, path = ''] of listing.matchAll(/\d+ (\w+) ([123])\t([^\0]+)\0/g)) {
    files.set(path, { ...files.get(path), [VERSIONS[Number(stage) - 1] ?? 'base']: blob });
  }
  return files;
}

/** A blob as it would be on disk, with the line ends and filters of its path. */
async function checkedOut({ root }: Repository, path: string, blob: string | undefined): Promise<Uint8Array> {
  if (blob === undefined) return new Uint8Array();
  return (await (await gitIn(root)).binaryCatFile(['--filters', `--path=${path}`, blob])) as Buffer;
}

/** The user's attributes for all repositories, whose file ours stands in for. */
async function ownAttributes(repository: Repository): Promise<string> {
  const usual = join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git', 'attributes');
  const path = (await repository.ask('config', '--path', '--get', 'core.attributesFile')) ?? usual;
  return readFile(path, 'utf8').catch(() => '');
}
