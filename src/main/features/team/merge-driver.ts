import { existsSync } from 'node:fs';
import { appendFile, mkdir, readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { UserError } from '#core/common';
import { fileError } from '#main/files/file-error.js';
import { installedPath } from '#main/files/installation.js';
import { Repository } from './repository.js';

export const ATTRIBUTES = ['*.conllu merge=espalier', '*.conllup merge=espalier'];
/** What git does without a driver, in the words of one. */
export const MERGE_BY_LINES = 'git merge-file --diff3 --marker-size=%L -L ours -L base -L theirs %A %O %B';

/** Makes git merge treebanks with Espalier in the clone that holds `folder`. No tracked file changes. */
export async function installMergeDriver(folder: string): Promise<void> {
  const launcher = installedPath('bin', 'espalier.js');
  if (!existsSync(launcher)) {
    throw new UserError(
      'This installation has no command line that git could call. Install Espalier with npm for that.',
    );
  }
  const repository = await Repository.find(folder);
  if (!repository) throw new UserError('{{folder}} is not in a git repository.', { folder });
  await repository.configure({
    'merge.espalier.name': 'Espalier, word by word',
    'merge.espalier.driver': driverCommand(launcher),
  });
  const attributes = await repository.gitPath('info/attributes');
  await addLines(attributes, ATTRIBUTES).catch((error: unknown) => {
    throw fileError(error, attributes);
  });
}

/** One word for git's shell, in which `%` would begin a placeholder. */
const quoted = (path: string): string => `'${path.replaceAll("'", String.raw`'\''`).replaceAll('%', '%%')}'`;

/**
 * Where Espalier refuses a file, or is no longer there, git's own merge takes over. Otherwise git would report a
 * conflict and leave ours without markers, to be committed as if it were the result.
 */
function driverCommand(launcher: string): string {
  const espalier = `ELECTRON_RUN_AS_NODE=1 ${quoted(process.execPath)} ${quoted(launcher)}`;
  const merge = `${espalier} merge --marker-size=%L --name=%P --output=%A -- %O %A %B`;
  return `if [ -f ${quoted(launcher)} ]; then ${merge}; s=$?; [ $s -le 1 ] && exit $s; fi; ${MERGE_BY_LINES} || exit 1`;
}

async function addLines(path: string, lines: readonly string[]): Promise<void> {
  const old = existsSync(path) ? await readFile(path, 'utf8') : '';
  const present = new Set(old.split('\n').map((line) => line.trim()));
  const missing = lines.filter((line) => !present.has(line));
  if (missing.length === 0) return;
  await mkdir(dirname(path), { recursive: true });
  await appendFile(path, `${old === '' || old.endsWith('\n') ? '' : '\n'}${missing.join('\n')}\n`);
}
