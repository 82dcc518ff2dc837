import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readConllu } from '#core';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';
import { saveBratFiles } from './brat-save.js';

const FILES = {
  'a.txt': 'Bees hum\n',
  'a.ann': '\uFEFFT1\tN 0 4\tBees\r\nA1\tNUM T1 Pl\r\nT2\tV 5 8\thum\r\nR1\tnsubj Arg1:T2 Arg2:T1\r\n',
  'b.txt': 'Ants dig\n',
  'b.ann': 'T1\tN 0 4\tAnts\nT2\tV 5 8\tdig\nR1\tnsubj Arg1:T2 Arg2:T1\n',
  'annotation.conf': '[entities]\nN\nV\nX\n',
};
const contents = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
const EDITED = { ...FILES, 'a.ann': FILES['a.ann'].replace('\tN ', '\tX ') };

async function opened(name = '') {
  const folder = scratchFolder(FILES);
  const bench = new TestWorkbench();
  const document = await bench.open(join(folder, name));
  await bench.run(document.id, 0, 'tag 1 X');
  return { folder, bench, document, save: () => bench.call('documents.save', document.id, {}) };
}

test.each(['', 'a.ann'])(
  'a folder or one of its documents (%j) opens and is saved as brat, after a restart too',
  async (name) => {
    const { folder, bench, document, save } = await opened(name);
    expect(document.summary()).toMatchObject({ format: 'brat', sentenceCount: name ? 1 : 2 });
    await bench.restart();
    await save();
    expect(contents(folder)).toEqual(EDITED);
    await bench.call('editing.undo');
    await save();
    expect(contents(folder)).toEqual(FILES);
  },
);

test('a change on disk is taken in, and never overwritten', async () => {
  const { folder, document, save } = await opened();
  const stamp = document.link.diskStamp;
  const theirs = `${FILES['b.ann'].replace('nsubj', 'obj')}E1\tWork:T2\n`;
  writeFileSync(join(folder, 'b.ann'), theirs);
  await expect(
    saveBratFiles(folder, readConllu(document.textAt(0) + document.textAt(1)), stamp),
  ).rejects.toThrow('changed on disk');
  await save();
  expect(document.textAt(1)).toContain('\tobj\t');
  expect(contents(folder)).toEqual({ ...EDITED, 'b.ann': theirs });
});

test('a change on disk of the edited word holds up the save', async () => {
  const { folder, save } = await opened();
  const theirs = FILES['a.ann'].replace('\tN ', '\tV ');
  writeFileSync(join(folder, 'a.ann'), theirs);
  await expect(save()).rejects.toThrow();
  expect(contents(folder)).toEqual({ ...FILES, 'a.ann': theirs });
});

test('nothing is written unless all can be, and the edits can still be saved as CoNLL-U', async () => {
  const { folder, bench, document, save } = await opened();
  await bench.run(document.id, 1, 'tag 1 X');
  chmodSync(join(folder, 'a.ann'), 0o444);
  await expect(save()).rejects.toThrow('a.ann is read-only');
  await bench.run(document.id, 1, 'form 1 "Moles"');
  await expect(save()).rejects.toThrow("Sentence b-1: brat's text stays as it is");
  expect(contents(folder)).toEqual(FILES);
  await bench.call('documents.save', document.id, { path: join(folder, 'all.conllu') });
  expect(contents(folder)['all.conllu']).toContain('Moles');
});

test('the window exports the same documents', async () => {
  const { bench, document } = await opened();
  const out = bench.workbench.access.grant(scratchFolder());
  const request = {
    documentId: document.id,
    sentenceKey: null,
    format: 'brat',
    sentencesPerDocument: null,
    hasRoot: true,
  };
  await bench.call('exchange.export', request, out);
  expect(contents(out)).toEqual(EDITED);
});

test('the command line converts, edits and rewrites a folder as brat', () => {
  const [folder, out] = [scratchFolder(FILES), scratchFolder()];
  expect(espalier(['convert', folder, '--to', 'brat', '-o', out]).status).toBe(0);
  expect(contents(out)).toEqual(FILES);
  espalier(['edit', out, 'tag 1 X', '--in-place']);
  expect(espalier(['convert', folder, '--to', 'brat', '-o', out]).stderr).toContain('would be lost: a.ann.');
  expect(contents(out)).toEqual(EDITED);
  espalier(['rewrite', 'pattern { W [upos=X] } commands { W.upos = N }', out, '--in-place']);
  expect(contents(out)).toEqual(FILES);
});
