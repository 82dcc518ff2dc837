import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve, win32 } from 'node:path';
import { z } from 'zod';
import { type Message, message, UserError } from '#core/common';
import type { Treebank } from '#core/conllu';
import { type BratDocument, type Import, importBrat, METADATA_FILE } from '#core/formats';
import { fileError } from './file-error.js';
import { readTextFile, type TextEncoding, type TextFile, UTF8 } from './text-file.js';

/** What is given here wins over metadata.json. */
export interface BratSourceOptions {
  /** The treebank that was exported or its path, or false to read the documents alone. */
  readonly reference?: Treebank | string | false;
  readonly sentencesPerDocument?: number;
}

interface BratReading {
  readonly brat?: BratSourceOptions;
  readonly encoding?: string;
  /** Reads the reference, which may be in any format. */
  readonly readReference: (path: string) => Promise<{ treebank: Treebank; file?: Omit<TextFile, 'chunks'> }>;
}

const METADATA = z.object({
  conllu_filename: z.string().nullish(),
  sents_per_doc: z.number().int().nonnegative().nullish(),
});
type Metadata = z.infer<typeof METADATA>;

/**
 * Reads a folder of brat documents, or one .ann file with the .txt beside it.
 * It gives undefined for an .ann file that has no text.
 */
export async function importBratFiles(
  path: string,
  { brat = {}, encoding, readReference }: BratReading,
): Promise<(Import & { encoding: TextEncoding }) | undefined> {
  const isFolder = await stat(path).then(
    (found) => found.isDirectory(),
    (error: unknown) => {
      throw fileError(error, path);
    },
  );
  const folder = isFolder ? path : dirname(path);
  const names = await listFolder(folder);
  const annotations = isFolder ? names.filter((name) => /^[^.].*\.ann$/i.test(name)) : [basename(path)];
  if (annotations.length === 0) {
    throw new UserError('{{path}} is a folder, and holds no brat documents (.ann files).', { path });
  }
  if (!isFolder && !textOf(basename(path), names) && !brat.reference) return undefined;

  const notes: Message[] = [];
  const documents: BratDocument[] = [];
  for (const name of annotations) documents.push(await readDocument(folder, name, names, encoding, notes));
  const needsMetadata =
    brat.reference === undefined || (!isFolder && brat.sentencesPerDocument === undefined);
  const metadata = needsMetadata && names.includes(METADATA_FILE) ? await readMetadata(folder) : {};
  const source = brat.reference ?? (await findReference(folder, metadata, notes));
  const { treebank: reference, file } =
    typeof source === 'string' ? await readReference(source) : { treebank: source || undefined };

  // One document of a split export covers its own part of the reference.
  const number = Number(/-doc-(\d+)\.ann$/i.exec(path)?.[1]);
  const size = brat.sentencesPerDocument ?? metadata.sents_per_doc;
  const skippedSentences = number && size ? (number - 1) * size : undefined;
  const result = importBrat(documents, { reference, skippedSentences });
  return {
    ...result,
    notes: [...notes, ...(file?.notes ?? []), ...result.notes],
    encoding: file?.encoding ?? UTF8,
  };
}

/** The names in a folder, with 10 after 9. */
export async function listFolder(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder)).sort(new Intl.Collator('en', { numeric: true }).compare);
  } catch (error) {
    throw fileError(error, folder);
  }
}

function textOf(annotationName: string, names: readonly string[]): string | undefined {
  const stem = annotationName.slice(0, -'.ann'.length);
  return [`${stem}.txt`, `${stem}.TXT`].find((name) => names.includes(name));
}

async function readDocument(
  folder: string,
  name: string,
  names: readonly string[],
  encoding: string | undefined,
  notes: Message[],
): Promise<BratDocument> {
  const textName = textOf(name, names);
  if (!textName) throw new UserError('{{path}} has no .txt file beside it.', { path: join(folder, name) });
  const text = await readTextFile(join(folder, textName), encoding);
  // The text is the better guide to a code page, and the two must be read alike.
  const shared = text.notes.length > 0 ? text.encoding.name : encoding;
  const annotations = await readTextFile(join(folder, name), shared);
  notes.push(...text.notes, ...annotations.notes);
  return { name, text: text.text, annotations: annotations.text };
}

async function readMetadata(folder: string): Promise<Metadata> {
  const path = join(folder, METADATA_FILE);
  const { text } = await readTextFile(path);
  try {
    return METADATA.parse(JSON.parse(text));
  } catch {
    throw new UserError('{{path}} is damaged. Name the reference CoNLL-U file yourself (--ref).', { path });
  }
}

/** Folders get moved and sent on, so the file is also looked for by its name in and beside the folder. */
async function findReference(
  folder: string,
  { conllu_filename: path }: Metadata,
  notes: Message[],
): Promise<string | undefined> {
  if (!path) return undefined;
  const name = win32.basename(path);
  const places = [
    resolve(folder, path),
    resolve(path),
    resolve(folder, '..', path),
    resolve(folder, name),
    resolve(folder, '..', name),
  ];
  for (const place of places) {
    if (!(await stat(place).catch(() => undefined))?.isFile()) continue;
    notes.push(message('The reference is {{path}}.', { path: place }));
    return place;
  }
  throw new UserError(
    'metadata.json names the reference {{path}}, which is not there, nor in or beside the folder. Name it yourself (--ref), or import without one (--no-ref).',
    { path },
  );
}
