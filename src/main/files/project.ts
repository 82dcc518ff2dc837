import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Message, UserError } from '#core/common';
import { PROJECT_FILE, readProjectLayers } from '#core/layers';
import type { ProjectLayers } from '#core/model';
import { fileError } from './file-error.js';
import { isInside } from './paths.js';

const MOST_BYTES = 32 << 20;

/** The nearest settings file at or above a folder. The search ends at the top of a git repository. */
export function findProjectFile(start: string): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    const path = join(folder, PROJECT_FILE);
    if (existsSync(path)) return path;
    if (existsSync(join(folder, '.git')) || dirname(folder) === folder) return undefined;
  }
}

/** Where a file that came with a treebank really is. It must be a plain file of modest size inside `folder`. */
export function plainFileWithin(folder: string, path: string): string {
  const refuseOutside = (top: string, target: string): void => {
    if (isInside(top, target)) return;
    throw new UserError('{{path}} leads outside the project folder {{folder}}.', { path, folder });
  };
  // The name is judged before the disk is asked, since on Windows a name can be a network share.
  refuseOutside(resolve(folder), resolve(path));
  const target = realpathSync.native(path);
  refuseOutside(realpathSync.native(folder), target);
  const status = statSync(target);
  if (!status.isFile() || status.size > MOST_BYTES) {
    throw new UserError('{{path}} is not a plain file of settings.', { path });
  }
  return target;
}

/**
 * The layers that a treebank's project declares, as its file stands now. Settings that cannot be read hold up no edit:
 * there are then none, and a `warning`.
 */
export function findProjectLayers(treebankPath: string | null): { layers: ProjectLayers; warning?: Message } {
  const path = treebankPath === null ? undefined : findProjectFile(dirname(treebankPath));
  if (path === undefined) return { layers: {} };
  try {
    const bytes = readFileSync(plainFileWithin(dirname(path), path));
    const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return { layers: readProjectLayers(new TextDecoder(encoding).decode(bytes), path) };
  } catch (error) {
    const explained = fileError(error, path);
    if (!(explained instanceof UserError)) throw explained;
    return { layers: {}, warning: explained.detail };
  }
}
