import { stat } from 'node:fs/promises';
import { errorCode, fileError } from './file-error.js';

/** A value that changes whenever the file is written or replaced; null when there is no such file. */
export async function diskStamp(path: string): Promise<string | null> {
  try {
    const { size, mtimeNs, ctimeNs, ino } = await stat(path, { bigint: true });
    return [size, mtimeNs, ctimeNs, ino].join(':');
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return null;
    throw fileError(error, path);
  }
}

export function sizeBytes(stamp: string | null): number {
  return Number.parseInt(stamp ?? '0');
}
