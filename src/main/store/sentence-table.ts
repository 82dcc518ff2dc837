import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing';
import { countLineEnds, sentenceIdOf } from '#core/conllu';
import type { FileSentence } from '#main/files/treebank-file.js';
import type { Connection } from './connection.js';
import { MarkTable } from './mark-table.js';

export interface SentenceRecord {
  readonly documentId: number;
  readonly position: string;
  /** Null when the sentence has been deleted. */
  readonly text: string | null;
}

export class SentenceTable {
  readonly marks: MarkTable;

  constructor(private readonly sql: Connection) {
    this.marks = new MarkTable(sql);
  }

  /** Adds sentences as their file has them, after all others, and returns their keys and line counts. */
  append(documentId: number, sentences: readonly FileSentence[]): { key: number; lineCount: number }[] {
    let position = this.sql.value<string | null>(
      'SELECT max(position) FROM sentences WHERE document_id = ?',
      documentId,
    );
    return sentences.map(({ text, origin }) => {
      position = generateKeyBetween(position, null);
      const lineCount = countLineEnds(text);
      const key = this.sql.run(
        'INSERT INTO sentences (document_id, position, line_count, sentence_id, origin, text) VALUES (?, ?, ?, ?, ?, ?)',
        ...[documentId, position, lineCount, sentenceIdOf(text), origin, text],
      );
      this.marks.add(key, text);
      return { key, lineCount };
    });
  }

  /**
   * Puts rows straight after a sentence, or before all of them, and returns their keys. Undefined stands for a new
   * row without a text. A run must be placed in one call, or its positions would grow with its length.
   */
  place(
    documentId: number,
    previousKey: number | undefined,
    keys: readonly (number | undefined)[],
  ): number[] {
    const previous = previousKey === undefined ? undefined : this.find(previousKey)?.position;
    const next = this.sql.value<string | null>(
      'SELECT min(position) FROM sentences WHERE document_id = ? AND position > ?',
      ...[documentId, previous ?? ''],
    );
    return generateNKeysBetween(previous, next, keys.length).map((position, at) => {
      const key = keys[at];
      if (key === undefined) {
        return this.sql.run(
          'INSERT INTO sentences (document_id, position) VALUES (?, ?)',
          documentId,
          position,
        );
      }
      this.sql.run('UPDATE sentences SET position = ? WHERE key = ?', position, key);
      this.marks.move(key, position);
      return key;
    });
  }

  find(key: number): SentenceRecord | undefined {
    return this.sql.row('SELECT document_id AS documentId, position, text FROM sentences WHERE key = ?', key);
  }

  /** A deleted sentence keeps its id, by which it is known should it come back to the file. */
  setText(key: number, text: string | null, revision: number): void {
    this.marks.remove(key);
    if (text === null) {
      this.sql.run(
        'UPDATE sentences SET text = NULL, line_count = NULL, revision = ? WHERE key = ?',
        revision,
        key,
      );
    } else {
      this.sql.run(
        'UPDATE sentences SET text = ?, line_count = ?, sentence_id = ?, revision = ? WHERE key = ?',
        ...[text, countLineEnds(text), sentenceIdOf(text), revision, key],
      );
      this.marks.add(key, text);
    }
  }

  setOrigin(key: number, origin: string | undefined): void {
    this.sql.run('UPDATE sentences SET origin = ? WHERE key = ?', origin, key);
  }

  clearOrigins(documentId: number): void {
    this.sql.run(
      'UPDATE sentences SET origin = NULL WHERE document_id = ? AND origin IS NOT NULL',
      documentId,
    );
  }

  order(documentId: number): { keys: number[]; lineCounts: number[] } {
    const live = 'FROM sentences WHERE document_id = ? AND line_count IS NOT NULL ORDER BY position';
    return {
      keys: this.sql.column(`SELECT key ${live}`, documentId),
      lineCounts: this.sql.column(`SELECT line_count ${live}`, documentId),
    };
  }

  allInOrder(documentId: number): { key: number; isDeleted: number }[] {
    return this.sql.rows(
      'SELECT key, line_count IS NULL AS isDeleted FROM sentences WHERE document_id = ? ORDER BY position',
      documentId,
    );
  }

  /** The nearest sentence before this one that is not deleted. */
  previousKey(key: number): number | undefined {
    return this.sql.value(
      `SELECT other.key FROM sentences own JOIN sentences other USING (document_id)
       WHERE own.key = ? AND other.position < own.position AND other.line_count IS NOT NULL
       ORDER BY other.position DESC LIMIT 1`,
      key,
    );
  }

  keyWithId(documentId: number, sentenceId: string): number | undefined {
    return this.sql.value(
      `SELECT key FROM sentences INDEXED BY sentences_by_id
       WHERE document_id = ? AND sentence_id = ? AND line_count IS NOT NULL ORDER BY position`,
      ...[documentId, sentenceId],
    );
  }

  /** The first sentence whose id holds this text. */
  keyWithIdPart(documentId: number, part: string): number | undefined {
    return this.sql.value(
      `SELECT key FROM sentences INDEXED BY sentences_by_id
       WHERE document_id = ? AND instr(sentence_id, ?) AND line_count IS NOT NULL ORDER BY position`,
      ...[documentId, part],
    );
  }
}
