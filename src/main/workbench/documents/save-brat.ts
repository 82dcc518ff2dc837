import type { Message } from '#core/common';
import { Treebank } from '#core/conllu';
import { StoreReader } from '#main/store/store-reader.js';
import type { OpenDocument } from './open-document.js';

/** As `save`, into the brat documents that the treebank was opened from. It returns what the user should know. */
export async function saveAsBrat(
  document: OpenDocument,
  path: string,
  asUtf8?: boolean,
): Promise<readonly Message[]> {
  const { saveBratFiles } = await import('#main/files/brat-save.js');
  const { store, id } = document;
  const written = store.unsaved.list(id);
  const reader = new StoreReader(store.path);
  let texts: string[];
  try {
    texts = [...reader.pages(id)].flat().map(({ text }) => text);
  } finally {
    reader.close();
  }
  const { stamp, notes } = await saveBratFiles(path, new Treebank(texts), document.link.diskStamp, asUtf8);
  document.relink({ diskStamp: stamp }, () => {
    store.conflicts.clearSettled(id);
    for (const { key, text } of written) store.unsaved.setSavedText(key, text);
  });
  return notes;
}
