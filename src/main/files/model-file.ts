import { readFile } from 'node:fs/promises';
import { readModel } from '../../core/annotate/learn/model-file.js';
import type { Model } from '../../core/annotate/learn/model.js';
import { fileError } from './file-error.js';

export async function readModelFile(path: string): Promise<Model> {
  const bytes = await readFile(path).catch((error: unknown) => {
    throw fileError(error, path);
  });
  return readModel(bytes, path);
}
