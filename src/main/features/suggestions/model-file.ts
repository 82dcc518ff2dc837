import { readFile } from 'node:fs/promises';
import { type Model, readModel } from '#core/features/suggestions';
import { fileError } from '#main/files/file-error.js';

export async function readModelFile(path: string): Promise<Model> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError(error, path);
  });
  return readModel(bytes, path);
}
