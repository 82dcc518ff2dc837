import { existsSync } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '#core/common';
import { type Project, PROJECT_FILE, readProject } from '#core/features/validation';
import { fileError } from '#main/files/file-error.js';
import { isInside } from '#main/files/paths.js';
import { readTextFile } from '#main/files/text-file.js';

const MOST_BYTES = 32 << 20;

export interface ProjectFile {
  readonly path: string;
  readonly project: Project;
}

/** The nearest settings file at or above a folder. The search ends at the top of a git repository. */
export function findProjectFile(start: string): string | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    const path = join(folder, PROJECT_FILE);
    if (existsSync(path)) return path;
    if (existsSync(join(folder, '.git')) || dirname(folder) === folder) return undefined;
  }
}

export async function readProjectFile(path: string): Promise<ProjectFile> {
  return { path, project: readProject(await readWithin(dirname(path), path), path) };
}

/**
 * Reads a file that came with a treebank. It must be a plain file of modest size inside `folder`,
 * wherever symbolic links lead.
 */
export async function readWithin(folder: string, path: string): Promise<string> {
  const refuseOutside = (top: string, target: string): void => {
    if (isInside(top, target)) return;
    throw new UserError('{{path}} leads outside the project folder {{folder}}.', { path, folder });
  };
  try {
    // The name is judged before the disk is asked, since on Windows a name can be a network share.
    refuseOutside(resolve(folder), resolve(path));
    const target = await realpath(path);
    refuseOutside(await realpath(folder), target);
    const status = await stat(target);
    if (!status.isFile() || status.size > MOST_BYTES) {
      throw new UserError('{{path}} is not a plain file of settings.', { path });
    }
    return (await readTextFile(target)).text;
  } catch (error) {
    throw fileError(error, path);
  }
}
