import { existsSync } from 'node:fs';
import { UserError } from '#core/common';
import { Connection } from './connection.js';
import { schemaVersion, storeError, storePath } from './open-database.js';

/** Describes the store without changing or creating it. It throws a `UserError` when the store is unfit. */
export function checkStore(home: string): string {
  const path = storePath(home);
  const isThere = existsSync(path);
  let sql: Connection | undefined;
  try {
    sql = new Connection(isThere ? path : ':memory:', { readonly: isThere });
    const engine = `SQLite ${sql.value<string>('SELECT sqlite_version()')}`;
    if (!isThere) return `${engine}; ${path} will be made at the first start`;
    const version = schemaVersion(sql);
    const verdict = sql.value<string>('PRAGMA quick_check(1)') ?? '';
    if (verdict !== 'ok')
      throw new UserError('The store {{path}} is damaged: {{verdict}}', { path, verdict });
    return `${engine}; ${path}, schema version ${version}`;
  } catch (error) {
    throw storeError(error, home);
  } finally {
    sql?.database.close();
  }
}
