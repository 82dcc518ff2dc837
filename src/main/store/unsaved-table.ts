import type { Connection } from './connection.js';

/** A sentence that differs from its file. Null stands for a sentence that one side lacks. */
export interface UnsavedSentence {
  readonly key: number;
  readonly text: string | null;
  readonly savedText: string | null;
  /** True when the file changed here too, and the user has yet to choose. */
  readonly isConflict: boolean;
}

type UnsavedRow = Omit<UnsavedSentence, 'isConflict'> & { isConflict: number };

const SELECT = `SELECT key, text, saved_text AS savedText, is_conflict AS isConflict
  FROM unsaved CROSS JOIN sentences USING (key)`;

function fromRow(row: UnsavedRow): UnsavedSentence {
  return { ...row, isConflict: row.isConflict > 0 };
}

export class UnsavedTable {
  constructor(private readonly sql: Connection) {}

  find(key: number): UnsavedSentence | undefined {
    const row = this.sql.row<UnsavedRow>(`${SELECT} WHERE key = ?`, key);
    return row && fromRow(row);
  }

  /** Conflicts first, then in the order of the document. */
  list(documentId: number, limit = -1): UnsavedSentence[] {
    return this.sql
      .rows<UnsavedRow>(
        `${SELECT} WHERE unsaved.document_id = ? ORDER BY is_conflict DESC, position LIMIT ?`,
        ...[documentId, limit],
      )
      .map(fromRow);
  }

  keys(documentId: number): number[] {
    return this.sql.column('SELECT key FROM unsaved WHERE document_id = ?', documentId);
  }

  counts(documentId: number): { unsavedCount: number; conflictCount: number } {
    return (
      this.sql.row(
        'SELECT count(*) AS unsavedCount, total(is_conflict) AS conflictCount FROM unsaved WHERE document_id = ?',
        documentId,
      ) ?? { unsavedCount: 0, conflictCount: 0 }
    );
  }

  /** Records what the file holds for a sentence. When that is its present text, nothing is unsaved. */
  setSavedText(key: number, savedText: string | null, isConflict = false): void {
    this.sql.run('DELETE FROM unsaved WHERE key = ?', key);
    this.sql.run(
      `INSERT INTO unsaved (key, document_id, saved_text, is_conflict)
       SELECT key, document_id, :savedText, :isConflict FROM sentences WHERE key = :key AND text IS NOT :savedText`,
      { key, savedText, isConflict: Number(isConflict) },
    );
  }

  /** To be called once a sentence's text has changed from `before`. */
  noteChange(key: number, before: string | null): void {
    const earlier = this.find(key);
    this.setSavedText(key, earlier ? earlier.savedText : before, earlier?.isConflict);
  }
}
