import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** A path in the public test data, which is not part of the repository. ESPALIER_DATA says where it is. */
export function dataPath(...parts: string[]): string {
  return resolve(process.env.ESPALIER_DATA ?? join(import.meta.dirname, '../../../shared/data'), ...parts);
}

export function treebankNames(): string[] {
  return readdirSync(dataPath('treebanks'));
}
