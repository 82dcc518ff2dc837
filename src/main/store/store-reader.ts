import { Connection } from './connection.js';
import { DocumentData, SentenceData } from './data-tables.js';
import { DocumentTable } from './document-table.js';
import { NoteTable } from './note-table.js';
import { SentenceTable } from './sentence-table.js';

export interface StoredSentence {
  readonly key: number;
  /** Sorts as the sentences do, by `<`. */
  readonly position: string;
  readonly text: string;
  readonly origin: string | null;
}

export interface ChangedSentence {
  readonly key: number;
  readonly position: string;
  /** Null when the sentence has been deleted. */
  readonly text: string | null;
}

const PAGE_SIZE = 500;

/** A connection of its own that only reads, for a worker or a long job. It never holds up an edit. */
export class StoreReader {
  readonly documents: Pick<DocumentTable, 'link' | 'revision'>;
  readonly sentences: Pick<SentenceTable, 'find' | 'order' | 'previousKey' | 'keyWithId'>;
  readonly notes: Pick<NoteTable, 'find' | 'keysWithStatus'>;
  readonly documentData: Pick<DocumentData, 'get' | 'names'>;
  readonly sentenceData: Pick<SentenceData, 'get' | 'all'>;
  readonly #sql: Connection;

  constructor(storePath: string) {
    this.#sql = new Connection(storePath, { readonly: true });
    this.documents = new DocumentTable(this.#sql);
    this.sentences = new SentenceTable(this.#sql);
    this.notes = new NoteTable(this.#sql);
    this.documentData = new DocumentData(this.#sql);
    this.sentenceData = new SentenceData(this.#sql);
  }

  /** Until `thaw` or `close`, every read sees the store as it is now. */
  freeze(): void {
    this.#sql.run('BEGIN');
    this.#sql.value('SELECT count(*) FROM documents');
  }

  thaw(): void {
    this.#sql.run('COMMIT');
  }

  /** A document's sentences in order, a few hundred at a time, from the start or from after a position. */
  *pages(documentId: number, afterPosition = ''): Generator<StoredSentence[]> {
    for (let after: string | undefined = afterPosition; after !== undefined;) {
      const page: StoredSentence[] = this.#sql.rows(
        `SELECT key, position, text, origin FROM sentences
         WHERE document_id = ? AND position > ? AND line_count IS NOT NULL ORDER BY position LIMIT ?`,
        ...[documentId, after, PAGE_SIZE],
      );
      if (page.length > 0) yield page;
      after = page.at(-1)?.position;
    }
  }

  /** The sentences changed, added, moved or deleted since a revision, in order. Loading a file is no change. */
  changesSince(documentId: number, revision: number): ChangedSentence[] {
    return this.#sql.rows(
      `SELECT key, position, text FROM sentences INDEXED BY sentences_by_revision
       WHERE document_id = ? AND revision > 0 AND revision > ? ORDER BY position`,
      ...[documentId, revision],
    );
  }

  /** Every row of a document in order, deleted ones too, with what its file held when last read or written. */
  *savedPages(documentId: number): Generator<SavedSentence[]> {
    for (let after: string | undefined = ''; after !== undefined;) {
      const page: SavedSentence[] = this.#sql.rows(
        `SELECT key, position, sentence_id AS sentenceId, origin, text,
           iif(unsaved.key IS NULL, text, saved_text) AS savedText
         FROM sentences LEFT JOIN unsaved USING (key)
         WHERE sentences.document_id = ? AND position > ? ORDER BY position LIMIT ?`,
        ...[documentId, after, PAGE_SIZE],
      );
      yield page;
      after = page.at(-1)?.position;
    }
  }

  close(): void {
    this.#sql.close();
  }
}

export interface SavedSentence extends ChangedSentence {
  readonly sentenceId: string | null;
  readonly origin: string | null;
  readonly savedText: string | null;
}
