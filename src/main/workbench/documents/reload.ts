import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { UserError } from '#core/common';
import { sentenceIdOf } from '#core/conllu';
import { type DiskSentence, type KnownSentence, matchSentences } from '#core/merge';
import { diskStamp } from '#main/files/disk-stamp.js';
import { type FileSentence, openTreebankFile, type TreebankFile } from '#main/files/treebank-file.js';
import type { Store } from '#main/store/store.js';
import { StoreReader } from '#main/store/store-reader.js';
import type { OpenDocument } from './open-document.js';

type Known = KnownSentence & { readonly key: number };
/** Only what the store lacks is held in memory: `twinKey` names a row whose saved text is the same. */
type Incoming = DiskSentence & ({ readonly sentence: FileSentence } | { readonly twinKey: number });

/**
 * Takes in a file that has changed on disk, and returns how many sentences that changed.
 * Unsaved edits stay. Where the file changed the same sentence, both versions are kept as a conflict.
 */
export async function reload(document: OpenDocument, path: string): Promise<number> {
  const stamp = await diskStamp(path);
  const known = await readKnown(document);
  const file = await openTreebankFile(path);
  const incoming = await readIncoming(document, file, known);
  if (stamp !== (await diskStamp(path))) {
    throw new UserError('{{path}} is still being written by another program.', { path });
  }
  document.signal.throwIfAborted();
  let changedCount = 0;
  const { format, encoding, header } = file;
  document.relink({ format, encoding, header, diskStamp: stamp, isComplete: true }, () => {
    changedCount = merge(document, known, incoming);
  });
  document.order = document.readOrder();
  return changedCount;
}

function digest(text: string, origin?: string | null): string {
  return createHash('sha1')
    .update(origin ?? text)
    .digest('base64');
}

async function readKnown({ store, id, signal }: OpenDocument): Promise<Known[]> {
  const reader = new StoreReader(store.path);
  const known: Known[] = [];
  try {
    for (const page of reader.savedPages(id)) {
      for (const { key, sentenceId, text, savedText, origin } of page) {
        const savedDigest = savedText === null ? null : digest(savedText, origin);
        known.push({
          key,
          sentenceId,
          savedDigest,
          editedDigest: text && text !== savedText ? digest(text) : null,
        });
      }
      await setImmediate(undefined, { signal });
    }
    return known;
  } finally {
    reader.close();
  }
}

async function readIncoming(
  { signal }: OpenDocument,
  file: TreebankFile,
  known: Known[],
): Promise<Incoming[]> {
  const twins = new Map(known.map((row) => [row.savedDigest, row]));
  const incoming: Incoming[] = [];
  for await (const batch of file.batches) {
    for (const sentence of batch) {
      const own = digest(sentence.text, sentence.origin);
      const twin = sentence.origin === undefined ? twins.get(own) : undefined;
      // An id cut from the text would keep the text's whole chunk in memory, so it is copied.
      const sentenceId = structuredClone(sentenceIdOf(sentence.text) ?? null);
      incoming.push({ digest: own, sentenceId, ...(twin ? { twinKey: twin.key } : { sentence }) });
    }
    await setImmediate(undefined, { signal });
  }
  return incoming;
}

function merge({ store, id }: OpenDocument, known: Known[], incoming: Incoming[]): number {
  const { sentences, unsaved, journal } = store;
  const matches = matchSentences(known, incoming);
  const savedText = (key: number): string | null => {
    const edited = unsaved.find(key);
    return edited ? edited.savedText : (sentences.find(key)?.text ?? null);
  };
  const plan = incoming.map((row, at) => {
    const own = known[matches[at]?.known ?? -1];
    const isSame = own?.savedDigest === row.digest;
    const theirs = isSame
      ? undefined
      : 'sentence' in row
        ? row.sentence
        : { text: savedText(row.twinKey) ?? '' };
    return { key: own?.key, hasMoved: matches[at]?.hasMoved, theirs };
  });
  const kept = new Set(plan.map(({ key }) => key));
  const gone = known.filter(({ key, savedDigest }) => savedDigest !== null && !kept.has(key));
  const changedCount = gone.length + plan.filter(({ theirs, hasMoved }) => theirs ?? hasMoved).length;
  if (changedCount === 0) return 0;

  const revision = store.documents.nextRevision(id);
  const take = (key: number, theirs: FileSentence | null): void => {
    const text = theirs?.text ?? null;
    const edited = unsaved.find(key);
    if (theirs) sentences.setOrigin(key, theirs.origin);
    if (edited) {
      unsaved.setSavedText(key, text, edited.isConflict || text !== edited.savedText);
    } else if (text !== savedText(key)) {
      sentences.setText(key, text, revision);
      journal.retire(key);
    }
  };

  const keys = placeRuns(store, id, plan);
  plan.forEach(({ hasMoved, theirs }, at) => {
    const key = keys[at] ?? -1;
    if (hasMoved) sentences.setText(key, sentences.find(key)?.text ?? null, revision);
    if (theirs) take(key, theirs);
  });
  for (const { key } of gone) take(key, null);
  return changedCount;
}

/** Puts the new and the moved sentences between those that stay, and returns the keys of all. */
function placeRuns(
  store: Store,
  documentId: number,
  plan: readonly { key?: number; hasMoved?: boolean }[],
): number[] {
  const keys: number[] = [];
  let run: (number | undefined)[] = [];
  const placeRun = (): void => {
    if (run.length > 0) for (const key of store.sentences.place(documentId, keys.at(-1), run)) keys.push(key);
    run = [];
  };
  for (const { key, hasMoved } of plan) {
    if (key === undefined || hasMoved) {
      run.push(key);
    } else {
      placeRun();
      keys.push(key);
    }
  }
  placeRun();
  return keys;
}
