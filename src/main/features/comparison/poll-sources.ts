import { basename, sep } from 'node:path';
import { z } from 'zod';
import { type Message, message } from '#core/common';
import { Treebank } from '#core/conllu';
import type { NamedTreebank } from '#core/features/comparison';
import { readTreebankFile } from '#main/files/treebank-file.js';
import type { StoreReader } from '#main/store/store-reader.js';

/** Whose trees are compared. An adjudicated treebank keeps this in the store, so that the work can go on later. */
export const POLL_SOURCES = z.object({
  /** A treebank without a path has never been saved, and is known by its `documentId` alone. */
  files: z.array(
    z.object({ path: z.string().nullable(), name: z.string(), documentId: z.number().optional() }),
  ),
  without: z.array(z.string()),
});

export type PollSources = z.infer<typeof POLL_SOURCES>;

/** A file that has a `documentId` is read from the store, with its unsaved edits. */
export async function readSources(
  reader: StoreReader,
  { files }: PollSources,
): Promise<{ treebanks: NamedTreebank[]; notes: Message[] }> {
  const names = shortNames(files.map(({ path, name }) => path ?? name));
  const treebanks: NamedTreebank[] = [];
  const notes: Message[] = [];
  for (const [place, { path, documentId }] of files.entries()) {
    const name = names[place] ?? '';
    if (documentId !== undefined) treebanks.push({ name, treebank: readStored(reader, documentId) });
    else {
      const { treebank, file } = await readTreebankFile(path ?? name);
      treebanks.push({ name, treebank });
      notes.push(...file.notes.map(({ text }) => message('{{path}}: {{note}}', { path: name, note: text })));
    }
  }
  return { treebanks, notes };
}

function readStored(reader: StoreReader, documentId: number): Treebank {
  reader.freeze();
  try {
    const texts = [...reader.pages(documentId)].flat().map(({ text }) => text);
    return new Treebank(texts, reader.documents.link(documentId)?.header);
  } finally {
    reader.thaw();
  }
}

/** The ends of some paths, as long as it takes to tell them apart: an export has one file name in many folders. */
function shortNames(paths: readonly string[]): string[] {
  return paths.map((path) => {
    const parts = path.split(sep);
    const ends = parts.map((_, count) => parts.slice(-1 - count).join(sep));
    return (
      ends.find((end) => paths.every((other) => other === path || !other.endsWith(sep + end))) ??
      basename(path)
    );
  });
}
