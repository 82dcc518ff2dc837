import type { Connection } from './connection.js';

export type Status = 'todo' | 'done' | 'doubtful';

/** What an annotator says of a sentence. It never goes into the file. */
export interface SentenceNote {
  /** Null when never set, which counts as to do. */
  readonly status: Status | null;
  readonly note: string;
}

export class NoteTable {
  constructor(private readonly sql: Connection) {}

  find(key: number): SentenceNote {
    return this.sql.row('SELECT status, note FROM notes WHERE key = ?', key) ?? { status: null, note: '' };
  }

  update(key: number, change: Partial<SentenceNote>): void {
    this.sql.run(
      'REPLACE INTO notes SELECT key, document_id, :status, :note FROM sentences WHERE key = :key',
      { ...this.find(key), ...change, key },
    );
  }

  keysWithStatus(documentId: number, status: Status): number[] {
    return this.sql.column('SELECT key FROM notes WHERE document_id = ? AND status = ?', documentId, status);
  }

  keysWithNote(documentId: number): number[] {
    return this.sql.column(`SELECT key FROM notes WHERE document_id = ? AND note <> ''`, documentId);
  }

  /** Deleted sentences do not count. They all have a revision, so only changed sentences are looked at. */
  count(documentId: number, status: Status): number {
    const all = 'SELECT count(*) FROM notes WHERE document_id = :documentId AND status = :status';
    const deleted = `SELECT count(*) FROM sentences INDEXED BY sentences_by_revision CROSS JOIN notes USING (key)
      WHERE sentences.document_id = :documentId AND revision > 0 AND line_count IS NULL AND status = :status`;
    return this.sql.value(`SELECT (${all}) - (${deleted})`, { documentId, status }) ?? 0;
  }
}
