import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { type Message, UserError } from '#core/common';
import { sentenceIdOf } from '#core/conllu';
import {
  type DiskSentence,
  hasConflictMarkers,
  type KnownSentence,
  matchSentences,
  sentencesOf,
  type TreebankMerge,
} from '#core/merge';
import { diskStamp } from '#main/files/disk-stamp.js';
import { mergeMarkedFile } from '#main/files/marked-file.js';
import { type FileSentence, openForEditing, type TreebankFile } from '#main/files/treebank-file.js';
import type { Store } from '#main/store/store.js';
import { StoreReader } from '#main/store/store-reader.js';
import { mergeWithDisk } from './merge-with-disk.js';
import type { OpenDocument } from './open-document.js';

type Known = KnownSentence & { readonly key: number };
/** Only what the store lacks is held in memory: `twinKey` names a row whose saved text is the same. */
type Incoming = DiskSentence & ({ readonly sentence: FileSentence } | { readonly twinKey: number });

/**
 * Takes in a file that has changed on disk, or has git's conflict markers. Unsaved edits are merged with its changes,
 * and what cannot be merged waits as a conflict.
 */
export async function reload(
  document: OpenDocument,
  path: string,
): Promise<{ changedCount: number; notes: Message[] }> {
  const stamp = await diskStamp(path);
  const known = await readKnown(document);
  const file = await openForEditing(path);
  const read = await readIncoming(document, file.batches, known);
  const { merge, notes = [] } = read.hasMarkers ? await mergeMarkedFile(path, document.projectLayers) : {};
  const merged = merge?.sentences.flatMap(({ text }) => sentencesOf(text)).map((text) => ({ text }));
  const { incoming } = merged ? await readIncoming(document, [merged], known) : read;
  if (stamp !== (await diskStamp(path))) {
    throw new UserError('{{path}} is still being written by another program.', { path });
  }
  document.signal.throwIfAborted();
  let changedCount = 0;
  const { format, encoding } = file;
  const header = merge?.header ?? file.header;
  document.relink(
    { format, encoding, header, diskStamp: stamp, isComplete: true, hasMarkers: merge !== undefined },
    () => {
      const taken = takeIn(document, known, incoming);
      changedCount = taken.changedCount;
      notes.push(...taken.warnings);
      recordMarked(document, merge, taken.keys);
    },
  );
  document.order = document.readOrder();
  return { changedCount, notes };
}

/** Puts the conflicts of the file's markers in place of earlier ones. `keys` are those of its sentences. */
function recordMarked(
  document: OpenDocument,
  merge: TreebankMerge | undefined,
  keys: readonly number[],
): void {
  document.store.conflicts.clear(document.id, 'git');
  let place = 0;
  let previousKey: number | undefined;
  for (const { text, outcomes } of merge?.sentences ?? []) {
    const own = keys.slice(place, (place += sentencesOf(text).length));
    previousKey =
      (outcomes ? document.conflicts.record('git', outcomes, own, previousKey) : own).at(-1) ?? previousKey;
  }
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
  batches: TreebankFile['batches'] | FileSentence[][],
  known: Known[],
): Promise<{ incoming: Incoming[]; hasMarkers: boolean }> {
  const twins = new Map(known.map((row) => [row.savedDigest, row]));
  const incoming: Incoming[] = [];
  let hasMarkers = false;
  for await (const batch of batches) {
    for (const sentence of batch) {
      hasMarkers ||= hasConflictMarkers(sentence.text);
      const own = digest(sentence.text, sentence.origin);
      const twin = sentence.origin === undefined ? twins.get(own) : undefined;
      // An id cut from the text would keep the text's whole chunk in memory, so it is copied.
      const sentenceId = structuredClone(sentenceIdOf(sentence.text) ?? null);
      incoming.push({ digest: own, sentenceId, ...(twin ? { twinKey: twin.key } : { sentence }) });
    }
    await setImmediate(undefined, { signal });
  }
  return { incoming, hasMarkers };
}

/** Returns the keys of the incoming sentences. */
function takeIn(
  document: OpenDocument,
  known: Known[],
  incoming: Incoming[],
): { keys: number[]; changedCount: number; warnings: Message[] } {
  const { store, id } = document;
  const { sentences, unsaved } = store;
  const savedText = (key: number): string | null => {
    const edited = unsaved.find(key);
    return edited ? edited.savedText : (sentences.find(key)?.text ?? null);
  };
  const sentenceAt = (at: number): FileSentence => {
    const row = incoming[at];
    return row && 'sentence' in row ? row.sentence : { text: savedText(row?.twinKey ?? -1) ?? '' };
  };
  const matches = matchSentences(known, incoming, {
    columns: document.columns,
    savedText: (at) => savedText(known[at]?.key ?? -1) ?? '',
    diskText: (at) => sentenceAt(at).text,
  });
  const plan = incoming.map((row, at) => {
    const own = known[matches[at]?.known ?? -1];
    const theirs = own?.savedDigest === row.digest ? undefined : sentenceAt(at);
    return { key: own?.key, hasMoved: matches[at]?.hasMoved, theirs };
  });
  const kept = new Set(plan.map(({ key }) => key));
  const gone = known.filter(({ key, savedDigest }) => savedDigest !== null && !kept.has(key));
  const changedCount = gone.length + plan.filter(({ theirs, hasMoved }) => theirs ?? hasMoved).length;
  const keys = placeRuns(store, id, plan, lastOfOurs(known, kept));
  if (changedCount === 0) return { keys, changedCount, warnings: [] };

  const revision = store.documents.nextRevision(id);
  const onDisk = new Map<number, string | null>(gone.map(({ key }) => [key, null]));
  plan.forEach(({ hasMoved, theirs }, at) => {
    const key = keys[at] ?? -1;
    if (hasMoved) sentences.setText(key, sentences.find(key)?.text ?? null, revision);
    if (!theirs) return;
    sentences.setOrigin(key, theirs.origin);
    onDisk.set(key, theirs.text);
  });
  return { keys, changedCount, warnings: mergeWithDisk(document, onDisk, revision) };
}

/** For each sentence that is followed by unsaved new ones, the last of those: one may be its second half. */
function lastOfOurs(
  known: readonly Known[],
  onDisk: ReadonlySet<number | undefined>,
): Map<number | undefined, number> {
  const lasts = new Map<number | undefined, number>();
  let anchor: number | undefined;
  for (const { key, savedDigest, editedDigest } of known) {
    if (savedDigest !== null || onDisk.has(key)) anchor = key;
    else if (editedDigest !== null) lasts.set(anchor, key);
  }
  return lasts;
}

/** Puts the new and the moved sentences between those that stay, and returns the keys of all. */
function placeRuns(
  store: Store,
  documentId: number,
  plan: readonly { key?: number; hasMoved?: boolean }[],
  lastOfOurs: ReadonlyMap<number | undefined, number>,
): number[] {
  const keys: number[] = [];
  let run: (number | undefined)[] = [];
  const placeRun = (): void => {
    const previous = lastOfOurs.get(keys.at(-1)) ?? keys.at(-1);
    if (run.length > 0) for (const key of store.sentences.place(documentId, previous, run)) keys.push(key);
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
