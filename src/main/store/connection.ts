import Database from 'better-sqlite3';
import { marksOf } from '#core/layers';
import { inSqlite } from './stop-gate.js';

/** A connection to the store's database that prepares each statement once. */
export class Connection {
  readonly database: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();

  constructor(path: string, options?: Database.Options) {
    this.database = inSqlite(() => new Database(path, options));
    // For the steps of migration that fill the table of marks.
    inSqlite(() =>
      this.database.function('marks_of', (text: string | null) => JSON.stringify(marksOf(text ?? ''))),
    );
  }

  /** Returns the key of the row that it inserted, if any. */
  run(sql: string, ...values: unknown[]): number {
    return inSqlite(() => Number(this.#prepare(sql).run(...values).lastInsertRowid));
  }

  row<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return inSqlite(() => this.#prepare(sql).get(...values)) as Row | undefined;
  }

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return inSqlite(() => this.#prepare(sql).all(...values)) as Row[];
  }

  /** The first column of the first row. */
  value<Value>(sql: string, ...values: unknown[]): Value | undefined {
    return inSqlite(() =>
      this.#prepare(sql)
        .pluck()
        .get(...values),
    ) as Value | undefined;
  }

  column<Value>(sql: string, ...values: unknown[]): Value[] {
    return inSqlite(() =>
      this.#prepare(sql)
        .pluck()
        .all(...values),
    ) as Value[];
  }

  close(): void {
    inSqlite(() => this.database.close());
  }

  transaction<Result>(work: () => Result): Result {
    return this.database.transaction(work).immediate();
  }

  /** A transaction that does not wait for the disk: for what can be read or computed again after a power cut. */
  relaxedTransaction<Result>(work: () => Result): Result {
    if (this.database.inTransaction) return work();
    this.database.pragma('synchronous = NORMAL');
    try {
      return this.transaction(work);
    } finally {
      this.database.pragma('synchronous = FULL');
    }
  }

  #prepare(sql: string): Database.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.database.prepare(sql)));
    return statement;
  }
}
