import { dirname } from 'node:path';
import { type Project, readProject } from '#core/features/validation';
import { fileError } from '#main/files/file-error.js';
import { plainFileWithin } from '#main/files/project.js';
import { readTextFile } from '#main/files/text-file.js';

export interface ProjectFile {
  readonly path: string;
  readonly project: Project;
}

export async function readProjectFile(path: string): Promise<ProjectFile> {
  return { path, project: readProject(await readWithin(dirname(path), path), path) };
}

/** Reads a file that came with a treebank, provided that it is inside `folder` wherever symbolic links lead. */
export async function readWithin(folder: string, path: string): Promise<string> {
  try {
    return (await readTextFile(plainFileWithin(folder, path))).text;
  } catch (error) {
    throw fileError(error, path);
  }
}
