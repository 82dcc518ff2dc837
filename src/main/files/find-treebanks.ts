import { readdir, stat } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { UserError } from '#core/common';
import { pairDocuments } from './brat-folder.js';
import { fileError } from './file-error.js';
import { STANDARD_INPUT } from './text-file.js';
import { TREEBANK_EXTENSIONS } from './treebank-file.js';

/**
 * The named files, and the treebanks at any depth of the named folders, in the order of their names.
 * A folder of brat documents counts where nothing else is found, and `withBrat` wherever it is itself named.
 */
export async function findTreebanks(paths: readonly string[], { withBrat = false } = {}): Promise<string[]> {
  const found: string[] = [];
  for (const path of paths) {
    try {
      const isFolder = path !== STANDARD_INPUT && (await stat(path)).isDirectory();
      const brat: string[] = [];
      const files = isFolder ? await treebanksIn(path, brat) : [path];
      if (files.length === 0) files.push(...brat);
      else if (withBrat && brat[0] === path) files.unshift(path);
      if (files.length === 0) throw new UserError('The folder {{path}} holds no treebank.', { path });
      found.push(...files);
    } catch (error) {
      throw fileError(error, path);
    }
  }
  return found;
}

/** The folders that hold brat documents are added to `brat`. */
async function treebanksIn(folder: string, brat: string[]): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  entries.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  if ([...pairDocuments(entries.map(({ name }) => name)).values()].some(Boolean)) brat.push(folder);
  const found: string[] = [];
  for (const entry of entries) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) found.push(...(await treebanksIn(path, brat)));
    else if (TREEBANK_EXTENSIONS.includes(extname(path).slice(1).toLowerCase())) found.push(path);
  }
  return found;
}
