import type { Connection } from './connection.js';

/** Text or bytes that a feature keeps with a document, under names of its own such as `index/3`. */
export class DocumentData {
  constructor(private readonly sql: Connection) {}

  get(documentId: number, name: string): string | Uint8Array | undefined {
    return this.sql.value(
      'SELECT value FROM document_data WHERE document_id = ? AND name = ?',
      documentId,
      name,
    );
  }

  set(documentId: number, name: string, value: string | Uint8Array): void {
    this.sql.run('REPLACE INTO document_data VALUES (?, ?, ?)', documentId, name, value);
  }

  names(documentId: number, prefix: string): string[] {
    return this.sql.column(
      'SELECT name FROM document_data WHERE document_id = ? AND instr(name, ?) = 1 ORDER BY name',
      ...[documentId, prefix],
    );
  }

  delete(documentId: number, name: string): void {
    this.sql.run('DELETE FROM document_data WHERE document_id = ? AND name = ?', documentId, name);
  }
}

/** Text that a feature keeps with a sentence. It stays through edits, saves and reloads. */
export class SentenceData {
  constructor(private readonly sql: Connection) {}

  get(key: number, name: string): string | undefined {
    return this.sql.value('SELECT value FROM sentence_data WHERE key = ? AND name = ?', key, name);
  }

  /** The values under one name for a whole document, by sentence key. */
  all(documentId: number, name: string): Map<number, string> {
    const rows = this.sql.rows<{ key: number; value: string }>(
      'SELECT key, value FROM sentence_data CROSS JOIN sentences USING (key) WHERE document_id = ? AND name = ?',
      ...[documentId, name],
    );
    return new Map(rows.map(({ key, value }) => [key, value]));
  }

  set(key: number, name: string, value: string): void {
    this.sql.run('REPLACE INTO sentence_data VALUES (?, ?, ?)', key, name, value);
  }

  delete(key: number, name: string): void {
    this.sql.run('DELETE FROM sentence_data WHERE key = ? AND name = ?', key, name);
  }
}
