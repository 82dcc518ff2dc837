import { readFile, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { type Message, message, UserError } from '#core/common';
import { type Treebank, writeConllu } from '#core/conllu';
import {
  type BratExportOptions,
  type Conversion,
  exportBrat,
  METADATA_FILE,
  noteUndeclared,
} from '#core/formats';
import { type BratPlace, CONFIGURATION_FILE, foldName, readConfiguration } from '#main/files/brat-folder.js';
import { copyName, digestOf, type ExportRecord, recordName } from '#main/files/brat-record.js';
import { editedBratFiles } from '#main/files/brat-save.js';
import { fileError } from '#main/files/file-error.js';
import { findEarlierExport } from './earlier-export.js';
import { ExportFolder } from './export-folder.js';

export interface FolderExportOptions extends BratExportOptions, Pick<ExportRecord, 'sourceStamp'> {
  /** The user's choice to give up the changes that have been made in an earlier export. */
  readonly replacesChanged?: boolean;
}

const isConfiguration = (name: string): boolean => /\.conf$/i.test(name);

/**
 * Writes a brat collection into a folder, in place of an earlier export of the same name that nobody has changed.
 * Without a `referencePath`, a copy of the treebank goes into the folder to serve as the reference.
 */
export async function exportBratFolder(
  treebank: Treebank,
  path: string,
  { replacesChanged, sourceStamp, ...given }: FolderExportOptions,
): Promise<Conversion<undefined>> {
  const { name } = given;
  const options = { ...given, referencePath: given.referencePath ?? resolve(path, copyName(name)) };
  const { output: files, dropped } = exportBrat(treebank, options);
  const base = writeConllu(treebank);
  if (given.referencePath === undefined) files.set(copyName(name), base);

  const folder = await ExportFolder.at(path);
  const earlier = await findEarlierExport(folder, name);
  const notes: Message[] = [];
  for (const file of files.keys()) {
    const [text] =
      /\.txt$/.test(file) && !earlier.digests.has(foldName(file)) ? folder.spellingsOf(file) : [];
    if (text && folder.spellingsOf(file.replace(/txt$/, 'ann')).length === 0) {
      throw new UserError('{{path}} is no brat document, and would be overwritten. Choose another folder.', {
        path: join(path, text),
      });
    }
  }
  // What serves the whole folder is only replaced where this export is alone in it.
  for (const [file, content] of [...files].filter(
    ([each]) => isConfiguration(each) || each === METADATA_FILE,
  )) {
    const isChanged = (await folder.differing(file, content, earlier.digests)).length > 0;
    const isShared = earlier.hasOthers && (await folder.differing(file, content)).length > 0;
    if (!isShared && (!isChanged || (file === METADATA_FILE && earlier.hasMetadata))) continue;
    files.delete(file);
    notes.push(...(await noteKept(path, file, files)));
  }

  const record: ExportRecord = {
    ...{ version: 1, options, sourceStamp },
    files: [...files].map(([file, content]) => [file, digestOf(content)]),
    base,
  };
  files.set(recordName(name), `${JSON.stringify(record)}\n`);
  const isNeeded = (file: string): boolean =>
    isConfiguration(file) || [METADATA_FILE, basename(options.referencePath)].map(foldName).includes(file);
  const stale = [...earlier.digests.keys()].filter((file) => !isNeeded(file));
  await folder.write(files, { stale, digests: earlier.digests, replacesChanged });
  if (earlier.digests.size > 0)
    notes.push(message('The earlier export in {{folder}} was replaced.', { folder: path }));
  return { output: undefined, dropped, notes };
}

/** Writes brat documents into another folder as they are, with what else their folder has and with the treebank's edits. */
export async function copyBratFolder(
  place: BratPlace,
  edited: Treebank | undefined,
  path: string,
  replacesChanged?: boolean,
): Promise<Conversion<undefined>> {
  const saved = edited && (await editedBratFiles(place, edited));
  const own = new Set([...place.documents].flat());
  const folder = await ExportFolder.at(path);
  const notes = [...(saved?.notes ?? [])];
  const files = new Map<string, Uint8Array>();
  for (const name of place.names) {
    const source = join(place.folder, name);
    const isWanted = own.has(name) || isConfiguration(name) || (place.isFolder && !name.startsWith('.'));
    if (!isWanted) continue;
    try {
      if ((await stat(source)).isFile()) files.set(name, saved?.files.get(name) ?? (await readFile(source)));
    } catch (error) {
      throw fileError(error, source);
    }
  }
  for (const [name, content] of [...files].filter(([each]) => isConfiguration(each))) {
    if ((await folder.differing(name, content)).length === 0) continue;
    files.delete(name);
    notes.push(...(await noteKept(path, name, files)));
  }
  await folder.write(files, { replacesChanged });
  return { output: undefined, dropped: [], notes };
}

async function noteKept(
  folder: string,
  file: string,
  files: ReadonlyMap<string, string | Uint8Array>,
): Promise<Message[]> {
  const kept = message("The folder's own {{file}} was kept.", { file });
  const configuration = file === CONFIGURATION_FILE ? await readConfiguration(folder) : undefined;
  if (configuration === undefined) return [kept];
  const annotations = [...files].flatMap(([name, content]) => (/\.ann$/i.test(name) ? String(content) : []));
  return [kept, ...noteUndeclared(configuration, annotations)];
}
