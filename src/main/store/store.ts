import { writeFileSync } from 'node:fs';
import type { Message } from '#core/common';
import { ConflictTable } from './conflict-table.js';
import type { Connection } from './connection.js';
import { DocumentData, SentenceData } from './data-tables.js';
import { DocumentTable } from './document-table.js';
import { Journal } from './journal.js';
import { NoteTable } from './note-table.js';
import { damageFlagPath, isDamage, lockHome, openDatabase, storeError, storePath } from './open-database.js';
import { SentenceTable } from './sentence-table.js';
import { UnsavedTable } from './unsaved-table.js';

/** The one SQLite store. Only one process has it, and only that process's main thread writes to it. */
export class Store {
  readonly documents: DocumentTable;
  readonly sentences: SentenceTable;
  readonly unsaved: UnsavedTable;
  readonly conflicts: ConflictTable;
  readonly journal: Journal;
  readonly notes: NoteTable;
  readonly documentData: DocumentData;
  readonly sentenceData: SentenceData;
  /** What the user must be told about opening it. */
  readonly notice: Message | undefined;
  /** The database file, for a `StoreReader`. */
  readonly path: string;

  readonly #lock: Connection;
  readonly #sql: Connection;

  constructor(readonly home: string) {
    this.#lock = lockHome(home);
    try {
      ({ sql: this.#sql, notice: this.notice } = openDatabase(home));
    } catch (error) {
      this.#lock.database.close();
      throw error;
    }
    this.path = storePath(home);
    this.documents = new DocumentTable(this.#sql);
    this.sentences = new SentenceTable(this.#sql);
    this.unsaved = new UnsavedTable(this.#sql);
    this.conflicts = new ConflictTable(this.#sql);
    this.journal = new Journal(this.#sql);
    this.notes = new NoteTable(this.#sql);
    this.documentData = new DocumentData(this.#sql);
    this.sentenceData = new SentenceData(this.#sql);
  }

  /** All or nothing, and on the disk when it returns. */
  transaction<Result>(work: () => Result): Result {
    return this.#sql.transaction(work);
  }

  /** All or nothing, without waiting for the disk: for what can be read or computed again. */
  relaxedTransaction<Result>(work: () => Result): Result {
    return this.#sql.relaxedTransaction(work);
  }

  /** Puts a failure of the store in the user's words. Damage has the store set aside at the next start. */
  explain(error: unknown): unknown {
    if (isDamage(error)) writeFileSync(damageFlagPath(this.home), `${String(error)}\n`);
    return storeError(error, this.home);
  }

  close(): void {
    this.#sql.database.close();
    this.#lock.database.close();
  }
}
