import type { Connection } from './connection.js';

/** A sentence that differs from its file. Null stands for a sentence that one side lacks. */
export interface UnsavedSentence {
  readonly key: number;
  readonly text: string | null;
  readonly savedText: string | null;
}

const SELECT = 'SELECT key, text, saved_text AS savedText FROM unsaved CROSS JOIN sentences USING (key)';

export class UnsavedTable {
  constructor(private readonly sql: Connection) {}

  find(key: number): UnsavedSentence | undefined {
    return this.sql.row(`${SELECT} WHERE key = ?`, key);
  }

  /** In the order of the document. */
  list(documentId: number, limit = -1): UnsavedSentence[] {
    return this.sql.rows(
      `${SELECT} WHERE unsaved.document_id = ? ORDER BY position LIMIT ?`,
      documentId,
      limit,
    );
  }

  keys(documentId: number): number[] {
    return this.sql.column('SELECT key FROM unsaved WHERE document_id = ?', documentId);
  }

  count(documentId: number): number {
    return this.sql.value('SELECT count(*) FROM unsaved WHERE document_id = ?', documentId) ?? 0;
  }

  /** Records what the file holds for a sentence. When that is its present text, nothing is unsaved. */
  setSavedText(key: number, savedText: string | null): void {
    this.sql.run('DELETE FROM unsaved WHERE key = ?', key);
    this.sql.run(
      `INSERT INTO unsaved (key, document_id, saved_text)
       SELECT key, document_id, :savedText FROM sentences WHERE key = :key AND text IS NOT :savedText`,
      { key, savedText },
    );
  }

  /** To be called once a sentence's text has changed from `before`. */
  noteChange(key: number, before: string | null): void {
    const earlier = this.find(key);
    this.setSavedText(key, earlier ? earlier.savedText : before);
  }
}
