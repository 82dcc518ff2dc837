import type { StandingConflict } from '#core/merge';
import type { Connection } from './connection.js';

/** Where their version came from: the file as it changed on disk, git's markers in it, or an import. */
export const CONFLICT_SOURCES = ['disk', 'git', 'import'] as const;
export type ConflictSource = (typeof CONFLICT_SOURCES)[number];

/** Sentences that are settled together: one, or those that a side split or joined. It is named by the first key. */
export interface ConflictPlace {
  readonly passage: number;
  readonly source: ConflictSource;
}

export interface ConflictRow extends StandingConflict, ConflictPlace {
  readonly key: number;
}

const SELECT = 'SELECT key, source, passage, ours, theirs, base FROM conflicts';

export class ConflictTable {
  constructor(private readonly sql: Connection) {}

  /** Those of a sentence, settled or not. */
  of(key: number): ConflictRow[] {
    return this.sql.rows(`${SELECT} WHERE key = ? ORDER BY source`, key);
  }

  /** In the order of the document. */
  in({ passage, source }: ConflictPlace): ConflictRow[] {
    return this.sql.rows(
      `${SELECT} CROSS JOIN sentences USING (key) WHERE passage = ? AND source = ? ORDER BY position`,
      ...[passage, source],
    );
  }

  /** In the order of the document. */
  open(documentId: number): ConflictPlace[] {
    return this.sql.rows(
      `SELECT passage, source FROM conflicts CROSS JOIN sentences USING (key)
       WHERE conflicts.document_id = ? AND is_open GROUP BY passage, source ORDER BY min(position), source`,
      documentId,
    );
  }

  isOpen(key: number): boolean {
    return this.sql.value('SELECT 1 FROM conflicts WHERE key = ? AND is_open', key) !== undefined;
  }

  count(documentId: number): number {
    return (
      this.sql.value(
        'SELECT count(DISTINCT passage) FROM conflicts WHERE document_id = ? AND is_open',
        documentId,
      ) ?? 0
    );
  }

  set(row: ConflictRow, isOpen: boolean): void {
    this.sql.run(
      `REPLACE INTO conflicts SELECT key, :source, document_id, :passage, :ours, :theirs, :base, :isOpen
       FROM sentences WHERE key = :key`,
      { ...row, isOpen: Number(isOpen) },
    );
  }

  delete(key: number, source: ConflictSource): void {
    this.sql.run('DELETE FROM conflicts WHERE key = ? AND source = ?', key, source);
  }

  clear(documentId: number, source: ConflictSource): void {
    this.sql.run('DELETE FROM conflicts WHERE document_id = ? AND source = ?', documentId, source);
  }

  clearSettled(documentId: number): void {
    this.sql.run(
      `DELETE FROM conflicts WHERE document_id = :documentId
       AND passage NOT IN (SELECT passage FROM conflicts WHERE document_id = :documentId AND is_open)`,
      { documentId },
    );
  }
}
