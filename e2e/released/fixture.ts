import { cpSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { scratchFolder } from '#main/testing/scratch.js';

/** The folder that the fixtures' paths name. */
const WRITTEN_IN = '/treebanks/';

export const ROOT = join(import.meta.dirname, '..', '..');

export function readFixture(name: string): string {
  return readFileSync(join(import.meta.dirname, 'version-1', name), 'utf8');
}

/** A user's folders as the first release left them, for as long as the test lasts. */
export function unpackRelease(): { home: string; treebanks: string } {
  const folder = scratchFolder();
  const [home, treebanks] = [join(folder, 'home'), join(folder, 'treebanks')];
  cpSync(join(import.meta.dirname, 'version-1'), folder, { recursive: true });
  for (const name of globSync('*/*.gz', { cwd: folder }))
    writeFileSync(join(folder, name.replace(/\.gz$/, '')), gunzipSync(readFileSync(join(folder, name))));
  cpSync(join(ROOT, 'resources', 'sample-speech.wav'), join(treebanks, 'take-2.wav'));

  const here = join(treebanks, '/');
  const hereInJson = JSON.stringify(here).slice(1, -1);
  const database = new Database(join(home, 'store.sqlite'));
  database.prepare('UPDATE documents SET path = replace(path, ?, ?)').run(WRITTEN_IN, here);
  database
    .prepare(`UPDATE document_data SET value = replace(value, ?, ?) WHERE typeof(value) = 'text'`)
    .run(WRITTEN_IN, hereInJson);
  database.close();
  const metadata = readFixture('treebanks/brat/metadata.json').replace(WRITTEN_IN, () => hereInJson);
  writeFileSync(join(treebanks, 'brat', 'metadata.json'), metadata);
  return { home, treebanks };
}
