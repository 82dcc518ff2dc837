import { basename } from 'node:path';
import { UserError } from '#core/common';
import { terminated } from '#core/conllu';
import { removeDrafts, writeAtomically } from '#main/files/atomic-write.js';
import { diskStamp } from '#main/files/disk-stamp.js';
import { encodeText } from '#main/files/text-file.js';
import { writeFileSentence } from '#main/files/treebank-file.js';
import type { FileLink } from '#main/store/document-table.js';
import { StoreReader } from '#main/store/store-reader.js';
import type { OpenDocument } from './open-document.js';

export interface SaveTarget extends Pick<FileLink, 'format' | 'encoding' | 'header' | 'diskStamp'> {
  readonly path: string;
}

/**
 * Writes a document as it is at this moment; edits made meanwhile stay unsaved.
 * Nothing is replaced unless the file still has the target's stamp.
 */
export async function save(document: OpenDocument, target: SaveTarget): Promise<void> {
  const { store, id, length } = document;
  const { path, format } = target;
  const written = store.unsaved.list(id);
  const origins = new Map<number, string>();
  const reader = new StoreReader(store.path);

  function* content(): Generator<string> {
    yield target.header;
    let left = length;
    let output = '';
    for (const page of reader.pages(id)) {
      yield page
        .map(({ key, text, origin }) => {
          const sentence = { text: --left > 0 ? terminated(text) : text, origin: origin ?? undefined };
          output = writeFileSentence(format, sentence, output);
          if (output !== (origin ?? sentence.text) && format !== 'conllu') origins.set(key, output);
          return output;
        })
        .join('');
    }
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

  const isConverted = format !== document.link.format;
  document.relink({ ...target, name: basename(path), diskStamp: await diskStamp(path) }, () => {
    if (isConverted) store.sentences.clearOrigins(id);
    for (const { key, text } of written) store.unsaved.setSavedText(key, text);
    for (const [key, origin] of origins) store.sentences.setOrigin(key, origin);
  });
  document.isMissing = false;
}
