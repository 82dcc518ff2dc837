import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { join, resolve, win32 } from 'node:path';
import { z } from 'zod';
import { UserError } from '#core/common';
import { METADATA_FILE } from '#core/formats';
import type { BratPlace } from './brat-folder.js';
import { readTextFile } from './text-file.js';

const RECORD = z.object({
  version: z.literal(1),
  options: z.object({
    name: z.string(),
    sentencesPerDocument: z.int().positive().optional(),
    hasRoot: z.boolean().optional(),
    hasFeatures: z.boolean().optional(),
    hasLemmas: z.boolean().optional(),
    referencePath: z.string(),
  }),
  /** For an open treebank: the stamp of its file, which lacked any unsaved edits that were exported. */
  sourceStamp: z.string().nullish(),
  /** The name and digest of each file that was written, the documents in their order. */
  files: z.array(z.tuple([z.string(), z.string()])),
  /** The treebank, as CoNLL-U. */
  base: z.string(),
});

/** What an export leaves in its folder, so that the changes made there can be told from those made in the source. */
export type ExportRecord = z.infer<typeof RECORD>;

const METADATA = z.object({
  conllu_filename: z.string().nullish(),
  sents_per_doc: z.number().int().nonnegative().nullish(),
  output_root: z.boolean().nullish().catch(undefined),
});
export type Metadata = z.infer<typeof METADATA>;

export const recordName = (exportName: string): string => `espalier-export.${exportName}.json`;
export const isRecord = (name: string): boolean => /^espalier-export\..*\.json$/is.test(name);
export const copyName = (exportName: string): string => `${exportName}.reference.conllu`;

export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export async function readRecord(path: string): Promise<ExportRecord> {
  const { text } = await readTextFile(path);
  try {
    return RECORD.parse(JSON.parse(text));
  } catch {
    throw new UserError(
      '{{path}}, which holds what was exported, is damaged or from a later Espalier. Restore it, or move it away to import without it.',
      { path },
    );
  }
}

export async function readMetadata(folder: string): Promise<Metadata> {
  const path = join(folder, METADATA_FILE);
  const { text } = await readTextFile(path);
  try {
    return METADATA.parse(JSON.parse(text));
  } catch {
    throw new UserError('{{path}} is damaged. Name the reference CoNLL-U file yourself (--ref).', { path });
  }
}

/** The copy of the exported treebank that the folder holds as its reference, if it does. */
export async function findCopy({ folder, names }: BratPlace): Promise<string | undefined> {
  const name = win32.basename((await readMetadata(folder).catch(() => undefined))?.conllu_filename ?? '');
  return name.endsWith(copyName('')) && names.includes(name) ? join(folder, name) : undefined;
}

export async function isExport({ folder, names }: BratPlace): Promise<boolean> {
  return (
    names.some(isRecord) || Boolean((await readMetadata(folder).catch(() => undefined))?.conllu_filename)
  );
}

/** One .ann file is no treebank of its own if it has no text, or has a reference onto which it is read. */
export async function isEditable(place: BratPlace): Promise<boolean> {
  return place.isFolder || !([...place.documents.values()].includes(undefined) || (await isExport(place)));
}

/** Folders get moved and sent on, so a reference is also looked for by its name in and beside the folder. */
export async function findReference(folder: string, path: string): Promise<string | undefined> {
  const name = win32.basename(path);
  const places = [
    resolve(folder, path),
    resolve(path),
    resolve(folder, '..', path),
    resolve(folder, name),
    resolve(folder, '..', name),
  ];
  for (const place of places) if ((await stat(place).catch(() => undefined))?.isFile()) return place;
  return undefined;
}
