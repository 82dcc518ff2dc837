import { setImmediate } from 'node:timers/promises';
import { sumBy } from '#core/common';
import { hasConflictMarkers } from '#core/merge';
import { sizeBytes } from '#main/files/disk-stamp.js';
import type { FileSentence, TreebankFile } from '#main/files/treebank-file.js';
import { StoreReader } from '#main/store/store-reader.js';
import type { OpenDocument } from './open-document.js';

/**
 * Stores the sentences of a file batch by batch, so that the first can be edited while the rest arrive.
 * A load that was cut short goes on where it stopped. True means that the file has git's conflict markers, and is
 * complete only once it has been reloaded.
 */
export async function load(
  document: OpenDocument,
  file: TreebankFile,
  onBatch: () => void,
): Promise<boolean> {
  const { store, id, signal } = document;
  const isStored = storedBefore(document, file);
  let characters = 0;
  let hasMarkers = false;
  for await (const batch of file.batches) {
    if (signal.aborted) return false;
    const fresh = batch.filter((sentence) => !isStored(sentence));
    for (const { key, lineCount } of store.relaxedTransaction(() => store.sentences.append(id, fresh))) {
      document.order.insert(document.length, key, lineCount);
    }
    for (const { text } of batch) characters += text.length;
    hasMarkers ||= batch.some(({ text }) => hasConflictMarkers(text));
    document.loadedFraction = Math.min(1, characters / (sizeBytes(document.link.diskStamp) || 1));
    onBatch();
    await setImmediate();
  }
  if (!hasMarkers) document.relink({ isComplete: true });
  return hasMarkers;
}

/**
 * Tells of each sentence of the file in turn whether the store has it already. Where the store holds the file's own
 * characters it goes by those, since the release that began the load may have cut them into other sentences.
 */
function storedBefore(
  { store, id, link }: OpenDocument,
  file: TreebankFile,
): (sentence: FileSentence) => boolean {
  const sizeOf = (text: string, origin?: string | null): number =>
    origin?.length ?? (file.format === 'conllu' ? text.length : 1);
  let left = link.header.length - file.header.length;
  const reader = new StoreReader(store.path);
  try {
    for (const page of reader.savedPages(id)) {
      left += sumBy(page, ({ savedText, origin }) => (savedText === null ? 0 : sizeOf(savedText, origin)));
    }
  } finally {
    reader.close();
  }
  return ({ text, origin }) => (left -= sizeOf(text, origin)) >= 0;
}
