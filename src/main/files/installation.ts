import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

function findPackageRoot(): string {
  let folder = import.meta.dirname;
  while (!existsSync(join(folder, 'package.json')) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

const packageRoot = findPackageRoot();

/** A file that ships with Espalier, such as `resources/sample.conllu`, wherever the program was started. */
export function installedPath(...parts: string[]): string {
  return join(packageRoot, ...parts);
}

/** The same for a file that must be a real one, such as a thread's code. An installer keeps those beside its archive. */
export function unpackedPath(...parts: string[]): string {
  return join(packageRoot.replace(/\.asar$/, '.asar.unpacked'), ...parts);
}

/** The folder of the store and the settings. */
export function homeFolder(): string {
  const { ESPALIER_HOME, APPDATA, XDG_DATA_HOME } = process.env;
  if (ESPALIER_HOME) return resolve(ESPALIER_HOME);
  if (process.platform === 'win32') return join(APPDATA ?? homedir(), 'Espalier');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Espalier');
  return join(XDG_DATA_HOME || join(homedir(), '.local', 'share'), 'espalier');
}
