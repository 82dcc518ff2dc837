import { createHash, randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, open, readdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { UserError } from '#core/common';
import { fileError } from './file-error.js';

type Chunk = string | Uint8Array;
export type FileContent = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

const WRITE_BITS = 0o222;

/**
 * Writes a file whole or not at all, through a symlink and with the permissions it had.
 * `beforeReplacing` runs once the new content is on the disk, and calls the write off by throwing.
 */
export async function writeAtomically(
  path: string,
  content: FileContent,
  beforeReplacing?: () => Promise<void>,
): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = join(dirname(target), `${draftPrefix(target)}${randomBytes(4).toString('hex')}.tmp`);
  try {
    const old = await stat(target).catch(() => undefined);
    // A device or a pipe, such as /dev/null, must not be replaced by a file.
    if (old && !old.isFile()) return await writeFile(target, content);
    if (old && (old.mode & WRITE_BITS) === 0) throw new UserError('{{path}} is read-only.', { path });
    if (old) await access(target, constants.W_OK);
    await writeDraft(draft, content, old);
    await beforeReplacing?.();
    await rename(draft, target);
    await syncFolder(dirname(target));
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileError(error, path);
  }
}

/** Writes several files, none of which is replaced before all are on the disk and `beforeReplacing` has run. */
export async function writeTogether(
  files: ReadonlyMap<string, FileContent>,
  beforeReplacing: () => Promise<void>,
): Promise<void> {
  let write = beforeReplacing;
  for (const [path, content] of files) {
    const inner = write;
    write = () => writeAtomically(path, content, inner);
  }
  return write();
}

/** Clears away what earlier writes of a file left beside it when their process was killed. */
export async function removeDrafts(path: string): Promise<void> {
  const prefix = draftPrefix(path);
  for (const name of await readdir(dirname(path)).catch(() => [])) {
    if (name.startsWith(prefix) && /^[\da-f]{8}\.tmp$/.test(name.slice(prefix.length))) {
      await rm(join(dirname(path), name)).catch(() => undefined);
    }
  }
}

/** A digest stands for the name, which may be as long as a name can be. */
function draftPrefix(path: string): string {
  return `.espalier-${createHash('sha1').update(basename(path)).digest('hex').slice(0, 8)}-`;
}

async function writeDraft(draft: string, content: FileContent, old: Stats | undefined): Promise<void> {
  const file = await open(draft, 'wx');
  try {
    if (old) {
      // Only a privileged user may give a file away, and some file systems have no owners or modes.
      await file.chown(old.uid, old.gid).catch(() => undefined);
      await file.chmod(old.mode).catch(() => undefined);
    }
    await writeFile(file, content);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Makes the rename outlast a power cut. Windows cannot open a folder, and needs no such step. */
async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close();
}
