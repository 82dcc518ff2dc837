import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { conllu } from '#core/testing/conllu.js';
import { installedPath } from '#main/files/installation.js';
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

test('the store and settings of version 1 open whole', async () => {
  const fixture = (name: string) => readFileSync(installedPath('src/main/store/fixtures/version-1', name));
  const home = scratchFolder({
    'store.sqlite': fixture('store.sqlite'),
    'settings.json': fixture('settings.json'),
  });
  const bench = new TestWorkbench(home);
  const { summaries } = await bench.call('documents.list');
  expect(summaries).toMatchObject([
    { name: 'sample.conllu', sentenceCount: 11, unsavedCount: 3, doneCount: 1 },
  ]);
  expect(await bench.call('settings.read')).toMatchObject({
    'appearance.theme': 'dark',
    keys: { 'sentences.next': ['F9'] },
  });

  const { id } = summaries[0];
  const view = await bench.call('sentences.lastVisited', id);
  expect(view).toMatchObject({ index: 1, status: 'doubtful', note: 'Is "at" a particle?' });
  expect(view.text).toContain('2\tdog\thound\t');
  expect(bench.workbench.store.sentenceData.get(view.key, 'fixture')).toBe('text');
  expect([...bench.workbench.store.documentData.get(id, 'fixture')]).toEqual([1, 2, 3]);
  expect((await bench.call('editing.redo')).label).toBe('tag 2 PROPN');
  for (let step = 0; step < 3; step++) await bench.call('editing.undo');
  expect((await bench.call('documents.list')).summaries).toMatchObject([
    { sentenceCount: 10, unsavedCount: 0 },
  ]);
});
