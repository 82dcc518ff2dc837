import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { type Message, message, UserError } from '#core/common';
import type { BratDocument } from '#core/formats';
import { fileError } from './file-error.js';
import { readTextFile, type TextEncoding } from './text-file.js';

/** A folder of brat documents, or one of them. */
export interface BratPlace {
  readonly folder: string;
  readonly isFolder: boolean;
  /** All that the folder holds. */
  readonly names: readonly string[];
  /** The .ann files that are meant, each with its .txt file if it has one. */
  readonly documents: ReadonlyMap<string, string | undefined>;
}

export interface DocumentFiles extends BratDocument {
  readonly textName: string;
  readonly encoding: TextEncoding;
  readonly textEncoding: TextEncoding;
}

export const CONFIGURATION_FILE = 'annotation.conf';

export const isAnnotationFile = (name: string): boolean => /^[^.].*\.ann$/is.test(name);

/** The same for two names that are one file on the disks of Windows and macOS. */
export const foldName = (name: string): string => name.normalize().toUpperCase().toLowerCase();

/** The names in a folder, with 10 after 9. */
export async function listFolder(folder: string): Promise<string[]> {
  try {
    return (await readdir(folder)).sort(new Intl.Collator('en', { numeric: true }).compare);
  } catch (error) {
    throw fileError(error, folder);
  }
}

/** The .ann files among some names, each with its .txt file if it has one. */
export function pairDocuments(names: readonly string[]): Map<string, string | undefined> {
  const texts = new Map(
    names.filter((name) => /\.txt$/i.test(name)).map((name) => [name.slice(0, -4), name]),
  );
  return new Map(names.filter(isAnnotationFile).map((name) => [name, texts.get(name.slice(0, -4))]));
}

export async function findBratPlace(path: string): Promise<BratPlace> {
  const isFolder = await stat(path).then(
    (found) => found.isDirectory(),
    (error: unknown) => {
      throw fileError(error, path);
    },
  );
  const folder = isFolder ? path : dirname(path);
  const names = await listFolder(folder);
  const all = pairDocuments(names);
  const documents = isFolder ? all : new Map([[basename(path), all.get(basename(path))]]);
  if (documents.size === 0) {
    const within = new Set((await documentsUnder(folder)).filter(isAnnotationFile).map(dirname));
    if (within.size > 0) {
      throw new UserError(
        '{{path}} holds brat documents only in folders of their own. Choose one: {{names}}',
        {
          path,
          names: [...within].join(', '),
        },
      );
    }
    throw new UserError('{{path}} is a folder, and holds no brat documents (.ann files).', { path });
  }
  return { folder, isFolder, names, documents };
}

/** The notes get the guesses made in reading. */
export async function readDocuments(
  { folder, documents }: BratPlace,
  encoding: string | undefined,
  notes: Message[],
): Promise<DocumentFiles[]> {
  const found: DocumentFiles[] = [];
  for (const [name, textName] of documents) {
    if (!textName) throw new UserError('{{path}} has no .txt file beside it.', { path: join(folder, name) });
    const text = await readTextFile(join(folder, textName), encoding);
    // The text is the better guide to a code page, and the two must be read alike.
    const shared = text.notes.length > 0 ? text.encoding.name : encoding;
    const annotations = await readTextFile(join(folder, name), shared);
    notes.push(...text.notes, ...annotations.notes);
    found.push({
      ...{ name, text: text.text, annotations: annotations.text },
      ...{ textName, encoding: annotations.encoding, textEncoding: text.encoding },
    });
  }
  return found;
}

/** Names each text that has no annotations yet, and each document in the folders within a folder. */
export async function noteUnread(place: BratPlace): Promise<Message[]> {
  const texts = otherPaths(place).filter((each) => /\.txt$/i.test(each));
  const names = texts.map((path) => basename(path)).join(', ');
  const note = message('These texts have no .ann file, and were left out: {{names}}', { names });
  return [...(names ? [note] : []), ...(await noteSubfolders(place))];
}

export async function noteSubfolders(place: BratPlace): Promise<Message[]> {
  const notes: Message[] = [];
  for (const path of otherPaths(place)) {
    const names = (await documentsUnder(path)).join(', ');
    if (names)
      notes.push(
        message('{{path}} is a brat collection of its own, and was left out: {{names}}', { path, names }),
      );
  }
  return notes;
}

/** The .ann files at any depth of a folder, and the texts that have none. Nothing, where the path is no folder. */
async function documentsUnder(folder: string): Promise<string[]> {
  const paths = await readdir(folder, { recursive: true }).catch(() => []);
  const shown = paths.filter((path) => !/(?:^|[\\/])\./.test(path)).sort();
  const paired = new Set(pairDocuments(shown).values());
  return shown.filter((path) => isAnnotationFile(path) || (/\.txt$/i.test(path) && !paired.has(path)));
}

function otherPaths({ folder, isFolder, names, documents }: BratPlace): string[] {
  const read = new Set([...documents].flat());
  return names
    .filter((name) => isFolder && !read.has(name) && !name.startsWith('.'))
    .map((name) => join(folder, name));
}

/** The folder's annotation.conf. Only its types are wanted, and those are ASCII. */
export async function readConfiguration(folder: string): Promise<string | undefined> {
  return (await readTextFile(join(folder, CONFIGURATION_FILE)).catch(() => undefined))?.text;
}
