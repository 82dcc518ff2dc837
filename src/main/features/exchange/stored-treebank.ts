import { terminated, Treebank } from '#core/conllu';
import type { Sentence } from '#core/model';
import type { FileLink } from '#main/store/document-table.js';
import { StoreReader } from '#main/store/store-reader.js';

/** An open treebank at one moment. */
export interface StoredTreebank {
  readonly documentId: number;
  readonly link: FileLink | undefined;
  readonly treebank: Treebank;
  readonly revision: number;
}

export type OnProgress = (fraction: number) => void;

const PROGRESS_SENTENCES = 500;

/** The sentence with this key, or else all. */
export function readStored(
  storePath: string,
  documentId: number,
  key: number | null,
  onProgress: OnProgress,
): StoredTreebank {
  const reader = new StoreReader(storePath);
  try {
    reader.freeze();
    const link = reader.documents.link(documentId);
    const revision = reader.documents.revision(documentId);
    const rows =
      key === null
        ? [...reader.pages(documentId)].flat()
        : [{ key, text: reader.sentences.find(key)?.text ?? '' }];
    const texts = rows.map(({ text }, place) => (place < rows.length - 1 ? terminated(text) : text));
    return { documentId, link, treebank: watched(new Treebank(texts, link?.header), onProgress), revision };
  } finally {
    reader.close();
  }
}

/** The same treebank, which tells how far it has been read. */
export function watched({ texts, header }: Treebank, onProgress: OnProgress): Treebank {
  return new (class extends Treebank {
    override sentence(index: number): Sentence | undefined {
      if (index % PROGRESS_SENTENCES === PROGRESS_SENTENCES - 1) onProgress(index / this.length);
      return super.sentence(index);
    }
  })(texts, header);
}
