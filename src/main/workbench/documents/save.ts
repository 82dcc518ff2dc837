import { basename } from 'node:path';
import { UserError } from '#core/common';
import { closedBefore, terminated } from '#core/conllu';
import { removeDrafts, writeAtomically } from '#main/files/atomic-write.js';
import { diskStamp } from '#main/files/disk-stamp.js';
import { encodeText } from '#main/files/text-file.js';
import { writeFileSentence } from '#main/files/treebank-file.js';
import type { FileLink } from '#main/store/document-table.js';
import { StoreReader } from '#main/store/store-reader.js';
import type { OpenDocument } from './open-document.js';

interface StoredRow {
  readonly key: number;
  readonly text: string;
  readonly origin: string | null;
}

export interface SaveTarget extends Pick<FileLink, 'format' | 'encoding' | 'header' | 'diskStamp'> {
  readonly path: string;
}

/**
 * Writes a document as it is at this moment; edits made meanwhile stay unsaved.
 * Nothing is replaced unless the file still has the target's stamp.
 */
export async function save(document: OpenDocument, target: SaveTarget): Promise<void> {
  const { store, id } = document;
  const { path, format } = target;
  const written = store.unsaved.list(id);
  const origins = new Map<number, string>();
  const reader = new StoreReader(store.path);

  const edited = new Map(written.map(({ key, savedText }) => [key, { isNew: savedText === null }]));
  let output = '';

  /** A sentence that was not edited is written as its file had it, however a later reader would understand that. */
  function write({ key, text, origin }: StoredRow, next: StoredRow | undefined): string {
    if (origin !== null && format === document.link.format && !edited.has(key)) return (output = origin);
    const closed = next && edited.get(next.key)?.isNew ? terminated(text) : closedBefore(text, next?.text);
    output = writeFileSentence(format, { text: closed, origin: origin ?? undefined }, output);
    if (output !== (origin ?? closed) && format !== 'conllu') origins.set(key, output);
    return output;
  }

  function* content(): Generator<string> {
    yield target.header;
    let held: StoredRow[] = [];
    for (const page of reader.pages(id)) {
      const rows = [...held, ...page];
      held = rows.slice(-1);
      yield rows
        .slice(0, -1)
        .map((row, place) => write(row, rows[place + 1]))
        .join('');
    }
    for (const row of held) yield write(row, undefined);
  }

  try {
    reader.freeze();
    await removeDrafts(path);
    await writeAtomically(path, encodeText(content(), target.encoding), async () => {
      if ((await diskStamp(path)) === target.diskStamp) return;
      throw new UserError('{{path}} changed on disk while it was being saved. It was left as it is.', {
        path,
      });
    });
  } finally {
    reader.close();
  }

  const isMoved = path !== document.link.path;
  const isConverted = format !== document.link.format;
  document.relink(
    { ...target, name: basename(path), hasMarkers: false, diskStamp: await diskStamp(path) },
    () => {
      if (isConverted) store.sentences.clearOrigins(id);
      store.conflicts.clearSettled(id);
      // In another file, the version on disk is no longer in our way.
      if (isMoved) store.conflicts.clear(id, 'disk');
      for (const { key, text } of written) store.unsaved.setSavedText(key, text);
      for (const [key, origin] of origins) store.sentences.setOrigin(key, origin);
    },
  );
  document.isMissing = false;
}
