import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { conllu } from '#core/testing/conllu.js';
import { scratchFile, scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';
import { checkStore } from './check-store.js';
import { MIGRATIONS } from './migrations.js';
import { openDatabase, storePath } from './open-database.js';
import { Store } from './store.js';

const asideIn = (home: string) => readdirSync(home).filter((name) => /^damaged-.*\.sqlite$/.test(name));

test('a second process is kept out until the first has let go', () => {
  const home = scratchFolder();
  const first = new Store(home);
  expect(() => new Store(home)).toThrow('Another Espalier is using the store');
  first.close();
  new Store(home).close();
});

test('a store from a newer version is refused and left as it is', () => {
  const home = scratchFolder();
  openDatabase(home, [...MIGRATIONS, 'CREATE TABLE later (x)']).sql.database.close();
  const bytes = readFileSync(storePath(home));
  expect(() => new Store(home)).toThrow('from a newer Espalier');
  expect(() => checkStore(home)).toThrow('from a newer Espalier');
  expect(readFileSync(storePath(home)).equals(bytes)).toBe(true);
});

test('a migration that fails leaves the store at the version it had', () => {
  const home = scratchFolder();
  new Store(home).close();
  expect(() => openDatabase(home, [...MIGRATIONS, 'CREATE TABLE half (x); NONSENSE'])).toThrow('NONSENSE');
  expect(checkStore(home)).toContain(`schema version ${MIGRATIONS.length}`);
});

test('a store that is no database is set aside, and the user is told', () => {
  const garbage = 'not a database '.repeat(99);
  const home = scratchFolder({ 'store.sqlite': garbage });
  const store = new Store(home);
  store.close();
  expect(store.notice.text).toContain(join(home, asideIn(home)[0]));
  expect(readFileSync(join(home, asideIn(home)[0]), 'utf8')).toBe(garbage);
});

test('damage that is met in use is reported, and has the store set aside at the next start', async () => {
  const bench = new TestWorkbench();
  const { id } = await bench.open(scratchFile('a.conllu', conllu('1 Pears')));
  await bench.workbench.close();
  const database = new Database(storePath(bench.home));
  const page = database
    .prepare(`SELECT rootpage FROM sqlite_schema WHERE name = 'sentences'`)
    .pluck()
    .get() as number;
  const size = database.pragma('page_size', { simple: true }) as number;
  database.close();
  writeFileSync(
    storePath(bench.home),
    readFileSync(storePath(bench.home)).fill(0xab, (page - 1) * size, page * size),
  );

  await bench.restart();
  await expect(bench.call('sentences.at', id, 0)).rejects.toThrow('is damaged');
  await bench.restart();
  expect(asideIn(bench.home)).toHaveLength(1);
  expect(await bench.call('documents.list')).toMatchObject({ summaries: [] });
});
