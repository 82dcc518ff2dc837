import { join } from 'node:path';
import { type Message, UserError } from '#core/common';
import type { Treebank } from '#core/conllu';
import { saveBrat } from '#core/formats';
import { writeTogether } from './atomic-write.js';
import { type BratPlace, findBratPlace, readConfiguration, readDocuments } from './brat-folder.js';
import { isEditable } from './brat-record.js';
import { diskStamp, documentStamps, folderStamp } from './disk-stamp.js';
import { encodeText, type TextEncoding, UTF8 } from './text-file.js';

/** The files that must change for brat documents to hold the edits of their treebank, by name. */
export async function editedBratFiles(
  place: BratPlace,
  treebank: Treebank,
  asUtf8 = false,
): Promise<{ files: Map<string, Uint8Array>; notes: readonly Message[] }> {
  const documents = await readDocuments(place, undefined, []);
  const { output, notes } = saveBrat(documents, treebank, await readConfiguration(place.folder));
  const files = new Map<string, Uint8Array>();
  const add = async (name: string, text: string, encoding: TextEncoding): Promise<void> => {
    const chunks: Uint8Array[] = [];
    for await (const chunk of encodeText([text], encoding)) chunks.push(chunk);
    files.set(name, Buffer.concat(chunks));
  };
  for (const [at, { name, annotations, encoding, text, textName, textEncoding }] of documents.entries()) {
    const saved = output[at]?.annotations ?? annotations;
    const isRecoded = asUtf8 && [encoding, textEncoding].some((each) => each.name !== UTF8.name);
    if (isRecoded) await add(textName, text, UTF8);
    if (isRecoded || saved !== annotations) await add(name, saved, isRecoded ? UTF8 : encoding);
  }
  return { files, notes };
}

/**
 * Writes the edits of a treebank into the brat folder or .ann file that it was opened from, provided that this still has
 * the stamp. The new stamp covers these writes alone, so that it hides no change by someone else.
 */
export async function saveBratFiles(
  path: string,
  treebank: Treebank,
  stamp: string | null,
  asUtf8 = false,
): Promise<{ stamp: string | null; notes: readonly Message[] }> {
  const checkUnchanged = async (): Promise<void> => {
    if ((await diskStamp(path)) === stamp) return;
    throw new UserError('{{path}} changed on disk while it was being saved. It was left as it is.', { path });
  };
  const place = await findBratPlace(path);
  if (!(await isEditable(place))) {
    throw new UserError(
      '{{path}} has no text of its own, or was read with its reference, so it cannot be saved as brat. Save it as CoNLL-U.',
      { path },
    );
  }
  const stamps = place.isFolder ? await documentStamps(path) : undefined;
  await checkUnchanged();
  const { files, notes } = await editedBratFiles(place, treebank, asUtf8);
  await writeTogether(
    new Map([...files].map(([name, bytes]) => [join(place.folder, name), bytes])),
    checkUnchanged,
  );
  if (!stamps) return { stamp: await diskStamp(path), notes };
  for (const name of files.keys()) stamps.set(name, await diskStamp(join(path, name)));
  return { stamp: folderStamp(stamps), notes };
}
