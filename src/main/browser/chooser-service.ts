import { existsSync, statSync } from 'node:fs';
import { mkdir, readdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { z } from 'zod';
import { UserError } from '#core/common';
import { writeAtomically } from '#main/files/atomic-write.js';
import { fileError } from '#main/files/file-error.js';
import { isInside, realPath } from '#main/files/paths.js';
import { defineService, method } from '#main/workbench/service.js';

export interface FolderListing {
  readonly folder: string;
  /** Null where the chooser may go no higher. */
  readonly parent: string | null;
  readonly places: string[];
  readonly entries: { name: string; path: string; isFolder: boolean }[];
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/**
 * The browser's stand-in for a native file dialog. It reaches the folders of the paths on the command line and of
 * the open files, the folder it was started in and the user's own, and nothing hidden in them.
 */
export default defineService('chooser', ({ access, documents, store }) => {
  const places = (): string[] => {
    const paths = [...documents.all.flatMap(({ link }) => link.path ?? []), ...access.granted];
    const folders = paths.map((path) => (isFolder(path) ? path : dirname(path)));
    return [...new Set([...folders, realPath('.'), realPath(homedir())])].filter(isFolder);
  };
  const isWithinReach = (path: string): boolean =>
    places().some((place) => isInside(place, path) && !`${sep}${relative(place, path)}`.includes(`${sep}.`));
  const reach = (folder: string, name: string): string => {
    const path = realPath(resolve(folder, name.replace(/^~(?=$|[\\/])/, homedir())));
    if (isWithinReach(path)) return path;
    throw new UserError('{{path}} is out of reach. Name it or its folder when you start "espalier serve".', {
      path,
    });
  };

  return {
    list: method([z.string().nullable()], async (wanted): Promise<FolderListing> => {
      const all = places();
      const folder = reach(wanted ?? all[0] ?? '.', '.');
      const names = await readdir(folder).catch((error: unknown) => {
        throw fileError(error, folder);
      });
      const entries = names
        .filter((name) => !name.startsWith('.'))
        .map((name) => ({ name, path: join(folder, name), isFolder: isFolder(join(folder, name)) }))
        .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name));
      const parent = dirname(folder);
      return {
        folder,
        parent: parent !== folder && isWithinReach(parent) ? parent : null,
        places: all.filter((place) => !all.some((other) => other !== place && isInside(other, place))),
        entries,
      };
    }),

    inspect: method([z.string(), z.string()], (folder, name) => {
      const path = reach(folder, name);
      return { path, exists: existsSync(path), isFolder: isFolder(path) };
    }),

    choose: method([z.string()], (path) => access.grant(reach(path, '.'))),

    /** A browser never tells where a dropped file is, so it is copied into a folder of Espalier's. */
    upload: method([z.string().min(1), z.instanceof(Uint8Array)], async (name, bytes) => {
      const folder = join(store.home, 'dropped', new Date().toISOString().replace(/[:.]/g, '-'));
      await mkdir(folder, { recursive: true });
      const path = join(folder, basename(name));
      await writeAtomically(path, bytes);
      return access.grant(path);
    }),
  };
});
