import { setImmediate } from 'node:timers/promises';
import { sizeBytes } from '#main/files/disk-stamp.js';
import type { TreebankFile } from '#main/files/treebank-file.js';
import type { OpenDocument } from './open-document.js';

/**
 * Stores the sentences of a file batch by batch, so that the first can be edited while the rest arrive.
 * A load that was cut short goes on where it stopped.
 */
export async function load(document: OpenDocument, file: TreebankFile, onBatch: () => void): Promise<void> {
  const { store, id, signal } = document;
  let toSkip = countSaved(document);
  let characters = 0;
  for await (const batch of file.batches) {
    if (signal.aborted) return;
    const fresh = batch.slice(toSkip);
    toSkip -= batch.length - fresh.length;
    for (const { key, lineCount } of store.relaxedTransaction(() => store.sentences.append(id, fresh))) {
      document.order.insert(document.length, key, lineCount);
    }
    for (const { text } of batch) characters += text.length;
    document.loadedFraction = Math.min(1, characters / (sizeBytes(document.link.diskStamp) || 1));
    onBatch();
    await setImmediate();
  }
  document.relink({ isComplete: true });
}

/** How many sentences of the file the store has already. */
function countSaved({ store, id, length }: OpenDocument): number {
  return store.unsaved
    .list(id)
    .reduce(
      (count, { text, savedText }) => count + Number(text === null) - Number(savedText === null),
      length,
    );
}
