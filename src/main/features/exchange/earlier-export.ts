import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '#core/common';
import { exportBrat, METADATA_FILE } from '#core/formats';
import { foldName, isAnnotationFile } from '#main/files/brat-folder.js';
import {
  digestOf,
  findReference,
  type Metadata,
  readMetadata,
  readRecord,
  recordName,
} from '#main/files/brat-record.js';
import { readTreebankFile } from '#main/files/treebank-file.js';
import type { Digests, ExportFolder } from './export-folder.js';

export interface EarlierExport {
  /** Its files. It is empty where there is no earlier export. */
  readonly digests: Digests;
  /** Whether the folder has documents that are not of this export. */
  readonly hasOthers: boolean;
  /** Whether metadata.json describes an export, and so is not the folder's own. */
  readonly hasMetadata: boolean;
}

const unlessUnreadable = (error: unknown): undefined => {
  if (!(error instanceof UserError)) throw error;
};

/** What a folder holds of an export of this name. */
export async function findEarlierExport(folder: ExportFolder, name: string): Promise<EarlierExport> {
  const metadata = await readMetadata(folder.path).catch(unlessUnreadable);
  const digests = (await recorded(folder, name)) ?? (await unrecorded(folder, name, metadata));
  return {
    digests,
    hasOthers: folder.names.some((file) => isAnnotationFile(file) && !digests.has(foldName(file))),
    hasMetadata: digests.size > 0 && metadata?.conllu_filename !== undefined,
  };
}

const digestIn = async ({ path }: ExportFolder, file: string): Promise<string> =>
  digestOf(await readFile(join(path, file)));

async function recorded(folder: ExportFolder, name: string): Promise<Digests | undefined> {
  const [file] = folder.spellingsOf(recordName(name));
  const record = file && (await readRecord(join(folder.path, file)).catch(unlessUnreadable));
  if (!file || !record) return undefined;
  const files = [...record.files, [file, await digestIn(folder, file)] as const];
  return new Map(files.map(([each, digest]) => [foldName(each), digest]));
}

/** Without a record, a file is known to be untouched only if the reference still gives the same. */
async function unrecorded(
  folder: ExportFolder,
  name: string,
  metadata: Metadata | undefined,
): Promise<Digests> {
  const isOwn = (file: string): boolean =>
    [/\.ann$/, /-doc-\d+\.ann$/].some((end) => end.test(file) && file.replace(end, '') === foldName(name));
  const documents = folder.names.map(foldName).filter(isOwn);
  const digests = new Map<string, string | undefined>(
    documents.flatMap((file) => [file, file.replace(/ann$/, 'txt')]).map((file) => [file, undefined]),
  );
  const path =
    documents.length > 0 &&
    metadata?.conllu_filename &&
    (await findReference(folder.path, metadata.conllu_filename));
  const reference =
    path &&
    (await readTreebankFile(path, { guesses: 'repair', brat: { reference: false } }).catch(unlessUnreadable));
  if (!reference) return digests;
  const { output } = exportBrat(reference.treebank, {
    name,
    sentencesPerDocument: metadata.sents_per_doc ?? undefined,
    hasRoot: metadata.output_root ?? undefined,
  });
  for (const [file, content] of output) digests.set(foldName(file), digestOf(content));
  return digests.set(METADATA_FILE, await digestIn(folder, METADATA_FILE));
}
