import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { type Message, message, UserError } from '#core/common';
import { errorCode, fileError } from '#main/files/file-error.js';
import { Connection } from './connection.js';
import { MIGRATIONS } from './migrations.js';

export function storePath(home: string): string {
  return join(home, 'store.sqlite');
}

export function isDamage(error: unknown): boolean {
  return /^SQLITE_(CORRUPT|NOTADB)/.test(errorCode(error) ?? '');
}

/** Left beside a store in which damage was met while it was in use, so that the next start sets it aside. */
export function damageFlagPath(home: string): string {
  return join(home, 'store.damaged');
}

/** Keeps other processes out until the connection closes or this process dies, however it dies. */
export function lockHome(home: string): Connection {
  let lock: Connection | undefined;
  try {
    mkdirSync(home, { recursive: true, mode: 0o700 });
    lock = new Connection(join(home, 'store.lock'), { timeout: 1500 });
    lock.database.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return lock;
  } catch (error) {
    lock?.database.close();
    if (errorCode(error) !== 'SQLITE_BUSY') throw storeError(fileError(error, home), home);
    throw new UserError(
      'Another Espalier is using the store in {{home}}. Open the file there, or set ESPALIER_HOME to another folder.',
      { home },
    );
  }
}

/** Opens the store at the current schema. A damaged one is set aside, and `notice` says where. */
export function openDatabase(home: string, migrations = MIGRATIONS): { sql: Connection; notice?: Message } {
  const path = storePath(home);
  try {
    if (!existsSync(damageFlagPath(home))) return { sql: connect(path, migrations) };
  } catch (error) {
    if (!isDamage(error)) throw storeError(error, home);
  }
  const aside = join(home, `damaged-${new Date().toISOString().replace(/[:.]/g, '-')}.sqlite`);
  for (const suffix of ['', '-wal', '-shm']) {
    if (existsSync(path + suffix)) renameSync(path + suffix, aside + suffix);
  }
  if (existsSync(damageFlagPath(home))) renameSync(damageFlagPath(home), `${aside}.txt`);
  const notice = message(
    'The store was damaged. It is kept as {{aside}}, and a new one has been started. Your files are untouched.',
    { aside },
  );
  return { sql: connect(path, migrations), notice };
}

function connect(path: string, migrations: readonly string[]): Connection {
  const sql = new Connection(path);
  try {
    const version = schemaVersion(sql, migrations);
    sql.database.exec(`
      PRAGMA page_size = 16384;
      PRAGMA journal_mode = WAL;
      PRAGMA journal_size_limit = 67108864;
      PRAGMA synchronous = FULL;
      PRAGMA foreign_keys = ON`);
    sql.transaction(() => {
      for (const step of migrations.slice(version)) sql.database.exec(step);
      if (version < migrations.length) sql.database.pragma(`user_version = ${migrations.length}`);
    });
    sql.rows('SELECT * FROM documents');
    return sql;
  } catch (error) {
    sql.database.close();
    throw error;
  }
}

/** Throws on a store that a later release has written. */
export function schemaVersion(sql: Connection, migrations = MIGRATIONS): number {
  const version = sql.value<number>('PRAGMA user_version') ?? 0;
  if (version <= migrations.length) return version;
  throw new UserError(
    'The store {{path}} is from a newer Espalier (version {{version}}; this one reads up to {{known}}). Update Espalier, or set ESPALIER_HOME to another folder.',
    { path: sql.database.name, version, known: migrations.length },
  );
}

/** Puts a failure of SQLite in the user's words. Any other error is returned as it is. */
export function storeError(error: unknown, home: string): unknown {
  const code = errorCode(error) ?? '';
  if (isDamage(error)) {
    return new UserError('The store in {{home}} is damaged. Save what you can and start Espalier again.', {
      home,
    });
  }
  return /^SQLITE_(FULL|IOERR|READONLY|CANTOPEN)/.test(code)
    ? new UserError('The store in {{home}} cannot be written ({{code}}). Is the disk full or read-only?', {
        home,
        code,
      })
    : error;
}
