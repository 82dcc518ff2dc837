import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sentence } from '#core/layers/testing/sentences.js';
import { MIGRATIONS } from '#main/store/migrations.js';
import { openDatabase } from '#main/store/open-database.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const FILE =
  '# global.Entity = GRP-etype-minspan\n' +
  sentence('r', 'x AttachTo=3@s|Entity=(2-q-1)') +
  sentence('s', 'a Entity=(1-p-2', 'b Entity=1)', 'c Ante=2') +
  sentence('t', 'd AttachTo=2@s');
const PROJECT = '{ "layers": { "Ante": "pointer" } }';
const miscOf = (text: string) => text.match(/(?<=\t)[A-Z]\w+=.*/g);
const DELETED = ['AttachTo=2@s|Entity=(2-q-1)', 'Entity=(1-p-1)', 'Ante=1', 'AttachTo=1@s'];

test('layers follow an edit in the store, tell what is lost, and are undone with it', async () => {
  const app = new TestWorkbench();
  const path = join(scratchFolder({ 'a.conllu': FILE, 'espalier.json': PROJECT }), 'a.conllu');
  const { id } = await app.open(path);
  const saved = async () => (await app.call('documents.save', id, {}), readFileSync(path, 'utf8'));
  const notices = async () => (await app.call('notices.take')).map(({ text }) => text);

  const { view } = await app.run(id, 1, 'delete 1');
  expect(view).toMatchObject({ entityDeclaration: 'GRP-etype-minspan', projectLayers: { Ante: 'pointer' } });
  expect([miscOf(await saved()), await notices()]).toEqual([DELETED, []]);
  await app.run(id, 1, 'split sentence before 2; mark mention 1');
  expect(miscOf(await saved())).toEqual([
    'AttachTo=1@s-2|Entity=(2-q-1)',
    'Entity=(1-p-1)(3--1)',
    'AttachTo=1@s',
  ]);
  expect(await notices()).toEqual([expect.stringMatching(/^Ante=1 of "c"/)]);

  const { key, text } = await app.call('sentences.at', id, 1);
  await app.call('editing.replaceText', 'Type', key, text, sentence('s', 'z Entity=(1-p-1'));
  expect(await notices()).toEqual([
    expect.stringMatching(/incomplete/),
    expect.stringMatching(/Sentence t points/),
  ]);
  for (let count = 0; count < 3; count++) await app.call('editing.undo');
  expect(await saved()).toBe(FILE);
});

test('a store from before the index of marks gets it', () => {
  const home = scratchFolder();
  const old = openDatabase(home, MIGRATIONS.slice(0, 2)).sql;
  old.run(
    `INSERT INTO documents (name, format, encoding, header, is_complete, is_open, opened_ms) VALUES ('a', '', '', '', 1, 1, 0)`,
  );
  old.run(`INSERT INTO sentences (document_id, position, text) VALUES (1, 'a0', ?), (1, 'a1', NULL)`, FILE);
  old.database.close();
  const { sql } = openDatabase(home);
  expect(sql.column('SELECT mark FROM marks ORDER BY mark')).toEqual(['(1', '(2', '@s', 'declaration']);
  sql.database.close();
});

test("the command line follows a project's layers, and says when it cannot read them", () => {
  const edit = (project: string) => {
    const folder = scratchFolder({ 'a.conllu': FILE, 'espalier.json': project });
    return espalier(['edit', join(folder, 'a.conllu'), '--sentence', 's', 'delete 1']);
  };
  const followed = edit(`\uFEFF${PROJECT}`);
  expect([miscOf(followed.stdout), followed.stderr]).toEqual([DELETED, '']);
  expect(edit('{ "layers": { "Ante": "arrow" } }').stderr).toMatch(/warning: .*not followed. layers.Ante/);
});
