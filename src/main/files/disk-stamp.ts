import { createHash } from 'node:crypto';
import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, fileError } from './file-error.js';

/**
 * A value that changes whenever the file is written or replaced; null when there is no such file.
 * That of a folder stands for the brat documents in it.
 */
export async function diskStamp(path: string): Promise<string | null> {
  return stampOf(path, async () => folderStamp(await documentStamps(path)));
}

async function stampOf(path: string, ofFolder?: () => Promise<string>): Promise<string | null> {
  try {
    const found = await stat(path, { bigint: true });
    const { size, mtimeNs, ctimeNs, ino } = found;
    return ofFolder && found.isDirectory() ? await ofFolder() : [size, mtimeNs, ctimeNs, ino].join(':');
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return null;
    throw fileError(error, path);
  }
}

/** The stamps of the .ann and .txt files of a folder, by name. */
export async function documentStamps(folder: string): Promise<Map<string, string | null>> {
  const names = (await readdir(folder)).filter((name) => /^[^.].*\.(?:ann|txt)$/is.test(name)).sort();
  return new Map(
    await Promise.all(names.map(async (name) => [name, await stampOf(join(folder, name))] as const)),
  );
}

export function folderStamp(stamps: ReadonlyMap<string, string | null>): string {
  const size = [...stamps.values()].reduce((sum, stamp) => sum + sizeBytes(stamp), 0);
  return `${size}:${createHash('sha1')
    .update(JSON.stringify([...stamps]))
    .digest('hex')}`;
}

export function sizeBytes(stamp: string | null): number {
  return Number.parseInt(stamp ?? '0');
}
