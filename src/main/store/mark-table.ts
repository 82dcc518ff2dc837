import { marksOf, pointerMark } from '#core/layers';
import type { Connection } from './connection.js';

/** The index of `marksOf` over all sentences. `SentenceTable` keeps it in step. */
export class MarkTable {
  constructor(private readonly sql: Connection) {}

  add(key: number, text: string): void {
    for (const mark of marksOf(text)) {
      this.sql.run(
        'INSERT INTO marks SELECT key, ?, document_id, position FROM sentences WHERE key = ?',
        mark,
        key,
      );
    }
  }

  remove(key: number): void {
    this.sql.run('DELETE FROM marks WHERE key = ?', key);
  }

  move(key: number, position: string): void {
    this.sql.run('UPDATE marks SET position = ? WHERE key = ?', position, key);
  }

  hasPointers(documentId: number): boolean {
    const query = 'SELECT 1 FROM marks WHERE document_id = ? AND mark BETWEEN ? AND ? LIMIT 1';
    return this.sql.value(query, documentId, pointerMark(''), pointerMark('\u{10FFFF}')) !== undefined;
  }

  /** The nearest sentence with a mark: the one with this key, or one after (1) or before (-1) it. */
  nearest(mark: string, key: number, step: 1 | -1): number | undefined {
    const [comparison, order] = step > 0 ? ['>=', 'ASC'] : ['<=', 'DESC'];
    return this.sql.value(
      `SELECT key FROM marks
       WHERE document_id = (SELECT document_id FROM sentences WHERE key = @key) AND mark = @mark
         AND position ${comparison} (SELECT position FROM sentences WHERE key = @key)
       ORDER BY position ${order} LIMIT 1`,
      { mark, key },
    );
  }
}
