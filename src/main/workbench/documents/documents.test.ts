import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readConllu } from '#core';
import { conllu } from '#core/testing/conllu.js';
import { scratchFile, scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const sentence = (id: string, lemma = 'grow') =>
  conllu(`${id && `# sent_id = ${id}`}\n1 Pears pear NOUN _ _ 2 nsubj\n2 grow ${lemma} VERB _ _ 0 root`);
const [A, B, C] = ['a', 'b', 'c'].map((id) => sentence(id));
const read = (path: string) => readFileSync(path, 'utf8');

async function opened(content: string | Uint8Array, name = 'orchard.conllu') {
  const path = scratchFile(name, content);
  const bench = new TestWorkbench();
  const document = await bench.open(path);
  const { id } = document;
  const save = (options = {}) => bench.call('documents.save', id, options);
  const changeOnDisk = async (text: string) => {
    writeFileSync(path, text);
    await bench.open(path);
  };
  return { path, bench, document, id, save, changeOnDisk };
}

describe('saving', () => {
  test.each([
    ['LF', A + B + C],
    ['CRLF', (A + B + C).replaceAll('\n', '\r\n')],
    ['a byte-order mark and stray blank lines', `\uFEFF\n${A}\n\n${B}${C}`],
    ['no blank lines', A.slice(0, -1) + B.slice(0, -1) + C],
    ['a row of titles', `ID\tFORM\tLEMMA\tUPOS\tXPOS\tFEATS\tHEAD\tDEPREL\tDEPS\tMISC\n${A}${B}`],
    ['no final line end', (A + B + C).trimEnd()],
    ['a malformed sentence', `${A}${B}what\tis this\n\n${C}`],
  ])('changes one line of a file with %s', async (_, text) => {
    const { path, bench, id, save } = await opened(text, 'vergers d’été.CONLLU');
    await bench.run(id, 1, 'lemma 2 "swell"');
    expect(read(path)).toBe(text);
    await save();
    expect(read(path)).toBe(text.replace(/(sent_id = b[^]*?grow\t)grow/, '$1swell'));
    expect(readdirSync(dirname(path))).toHaveLength(1);
  });

  test('keeps UTF-16, and offers UTF-8 as a choice', async () => {
    const { path, bench, id, save } = await opened(Buffer.from(`\uFEFF${A}`, 'utf16le'));
    await bench.run(id, 0, 'lemma 2 "mûrir"');
    await save();
    expect(readFileSync(path, 'utf16le')).toBe(`\uFEFF${sentence('a', 'mûrir')}`);
    await save({ asUtf8: true });
    expect(read(path)).toBe(sentence('a', 'mûrir'));
  });

  test('keeps CG3 as CG3, line for line, and follows it on disk', async () => {
    const cohorts = (lemma: string) =>
      `"<Pears>"\n    "pear"  n pl @nsubj #1->2\n"<grow>"\n\t"${lemma}" v @root #2->0\n\n`;
    const { path, bench, id, save, changeOnDisk } = await opened(cohorts('grow') + cohorts('fall'), 'a.cg3');
    await bench.run(id, 0, 'lemma 2 "swell"');
    await save();
    expect(read(path)).toBe(cohorts('swell') + cohorts('fall'));
    await bench.run(id, 0, 'lemma 2 "ripen"');
    await changeOnDisk(cohorts('swell') + cohorts('rot'));
    await save();
    expect(read(path)).toBe(cohorts('ripen') + cohorts('rot'));
  });

  test('writes through a symlink, and keeps the permissions', async () => {
    const path = scratchFile('real.conllu', A);
    const link = join(dirname(path), 'link.conllu');
    symlinkSync(path, link);
    chmodSync(path, 0o640);
    const bench = new TestWorkbench();
    const { id } = await bench.open(link);
    expect((await bench.open(path)).id).toBe(id);
    await bench.run(id, 0, 'lemma 2 "swell"');
    await bench.call('documents.save', id, {});
    expect([lstatSync(link).isSymbolicLink(), statSync(path).mode & 0o777]).toEqual([true, 0o640]);
    expect(read(link)).toBe(sentence('a', 'swell'));
  });

  test.each([
    ['read-only', (path: string) => chmodSync(path, 0o444), /is read-only/],
    ['renamed', (path: string) => renameSync(path, `${path}.old`), /moved or deleted.*Save as/],
  ])('keeps the edits of a file that is %s, for Save as', async (_, spoil, message) => {
    const { path, bench, document, id, save } = await opened(A);
    await bench.run(id, 0, 'lemma 2 "swell"');
    spoil(path);
    await expect(save()).rejects.toThrow(message);
    const other = bench.workbench.access.grant(join(dirname(path), 'other.conllu'));
    await save({ path: other });
    expect(read(other)).toBe(sentence('a', 'swell'));
    expect(document.summary()).toMatchObject({ name: 'other.conllu', unsavedCount: 0, isMissing: false });
  });

  test('leaves an edit that is made during the save unsaved', async () => {
    const { path, bench, document, id, save } = await opened(A + B);
    await bench.run(id, 0, 'lemma 2 "swell"');
    const saving = save();
    while (!readdirSync(dirname(path)).some((name) => name.endsWith('.tmp'))) await new Promise(setImmediate);
    await bench.run(id, 1, 'lemma 2 "fall"');
    await saving;
    expect([read(path), document.summary().unsavedCount]).toEqual([sentence('a', 'swell') + B, 1]);
  });

  test('gives a new treebank its file', async () => {
    const bench = new TestWorkbench();
    const { id } = bench.workbench.documents.create('Untitled', readConllu(A + B));
    await expect(bench.call('documents.save', id, {})).rejects.toThrow('has no file yet');
    const path = bench.workbench.access.grant(join(scratchFolder(), 'new.conllu'));
    await bench.call('documents.save', id, { path });
    expect(read(path)).toBe(A + B);
  });
});

describe('the store', () => {
  test('brings back unsaved edits, undo, redo, notes and the place after a restart', async () => {
    const { bench, id } = await opened(A + B);
    await bench.run(id, 1, 'lemma 2 "swell"');
    const { view } = await bench.run(id, 1, 'lemma 2 "fall"');
    await bench.call('editing.undo');
    await bench.call('sentences.annotate', view.key, { status: 'doubtful', note: 'ask' });
    await bench.call('sentences.visit', view.key);
    await bench.restart();
    const expected = {
      text: sentence('b', 'swell'),
      status: 'doubtful',
      note: 'ask',
      isUnsaved: true,
      line: 5,
    };
    expect(await bench.call('sentences.lastVisited', id)).toMatchObject(expected);
    expect((await bench.call('editing.redo')).view.text).toBe(sentence('b', 'fall'));
    await bench.call('editing.undo');
    expect((await bench.call('editing.undo')).view).toMatchObject({ text: B, isUnsaved: false });
  });

  test('keeps the edits of a file that is closed unsaved', async () => {
    const { path, bench, id } = await opened(A);
    await bench.run(id, 0, 'lemma 2 "swell"');
    await bench.call('documents.close', id);
    expect(await bench.call('documents.recent')).toMatchObject([{ path, unsavedCount: 1 }]);
    expect((await bench.open(path)).textAt(0)).toBe(sentence('a', 'swell'));
  });

  test('lets a file be edited while it loads, and resumes a load that was cut short', async () => {
    const texts = Array.from({ length: 20_000 }, (_, number) => sentence(`s${number}`));
    const path = scratchFile('large.conllu', texts.join(''));
    const bench = new TestWorkbench();
    const [document] = await bench.workbench.documents.open([path]);
    await new Promise((resolve) => bench.workbench.documents.on('loaded', resolve));
    await bench.run(document.id, 0, 'delete sentence');
    await bench.restart();
    expect(document.link.isComplete).toBe(false);
    await bench.call('documents.save', document.id, {});
    expect(read(path)).toBe(texts.slice(1).join(''));
  });

  test('resumes a load whose sentences were cut otherwise when it began', async () => {
    const fused = A.slice(0, -1) + B;
    const { path, bench, document, id } = await opened(fused + C);
    const { store } = bench.workbench;
    const [first, ...rest] = document.order.keys;
    store.sentences.setText(first, fused, 1);
    for (const key of rest) store.sentences.setText(key, null, 1);
    document.relink({ isComplete: false });
    await bench.restart();
    const resumed = await bench.open(path);
    expect([resumed.id, resumed.length, resumed.textAt(0), resumed.textAt(1)]).toEqual([id, 2, fused, C]);
  });

  test('opens the treebanks of a folder, and reports one that cannot be read', async () => {
    const folder = scratchFolder({
      'b.conllu': B,
      'sub/a.conllu': A,
      'notes.txt': 'x',
      'bad.conllu': Buffer.alloc(99),
    });
    const { workbench } = new TestWorkbench();
    await workbench.open([folder]);
    expect(workbench.documents.all.map(({ link }) => link.name)).toEqual(['b.conllu', 'a.conllu']);
    expect(workbench.notices.take()).toMatchObject([{ text: expect.stringContaining('bad.conllu') }]);
  });

  test('finds a sentence by number, id and line', async () => {
    const { bench, id } = await opened(A + sentence('1') + sentence('long-name'));
    const find = (query: string) => bench.call('sentences.find', id, query);
    expect(await Promise.all(['1', '#1', 'long-name', 'g-n', ':4', ':5', 'line 999'].map(find))).toEqual([
      0, 1, 2, 2, 0, 1, 2,
    ]);
    await expect(find('absent')).rejects.toThrow('No sentence has');
  });

  test('refuses an edit from a window that has not seen the last one', async () => {
    const { bench, document, id } = await opened(A);
    await bench.run(id, 0, 'lemma 2 "swell"');
    const stale = { documentId: id, key: document.keyAt(0), text: A, selection: null };
    await expect(bench.call('editing.run', stale, 'tag 1 X')).rejects.toThrow('changed in the meantime');
  });
});

describe('a file that changes on disk', () => {
  test('is noticed without being asked', async () => {
    const { path, document } = await opened(A);
    writeFileSync(path, A + B);
    await expect.poll(() => document.length, { timeout: 30_000 }).toBe(2);
  });

  test('keeps unsaved edits, their undo and notes where their sentences are untouched', async () => {
    const { path, bench, id, save, changeOnDisk } = await opened(A + B + C);
    const { view } = await bench.run(id, 1, 'lemma 2 "swell"');
    await bench.call('sentences.annotate', view.key, { note: 'mine' });
    await changeOnDisk(sentence('new') + sentence('c', 'fall') + B);
    expect(await bench.call('sentences.at', id, 2)).toMatchObject({ key: view.key, note: 'mine' });
    await save();
    expect(read(path)).toBe(sentence('new') + sentence('c', 'fall') + sentence('b', 'swell'));
    expect((await bench.call('editing.undo')).view.text).toBe(B);
  });

  test('is taken in by a save that comes before it was noticed', async () => {
    const { path, bench, id, save } = await opened(A + B);
    await bench.run(id, 0, 'lemma 2 "swell"');
    writeFileSync(path, A + sentence('b', 'fall'));
    await save();
    expect(read(path)).toBe(sentence('a', 'swell') + sentence('b', 'fall'));
  });

  test.each([
    ['keeping mine', 'b', sentence('b', 'fall'), 'keepMine', sentence('b', 'swell')],
    ['taking theirs', 'b', sentence('b', 'fall'), 'revertUnsaved', sentence('b', 'fall')],
    ['keeping one that they deleted', 'b', '', 'keepMine', sentence('b', 'swell')],
    ['taking theirs, without ids', '', sentence('', 'fall'), 'revertUnsaved', sentence('', 'fall')],
  ])('asks about a sentence that both sides changed: %s', async (_, sentenceId, theirs, choice, result) => {
    const { path, bench, id, save, changeOnDisk } = await opened(A + sentence(sentenceId) + C);
    const { view } = await bench.run(id, 1, 'lemma 2 "swell"');
    await changeOnDisk(A + theirs + C);
    await expect(save()).rejects.toThrow('Choose a version');
    expect(read(path)).toBe(A + theirs + C);
    expect(await bench.call('changes.unsaved', id, 9)).toMatchObject([
      { isConflict: true, savedText: theirs || null },
    ]);
    await bench.call(`changes.${choice}`, ...(choice === 'keepMine' ? [] : ['Take theirs']), view.key);
    await save();
    expect(read(path)).toBe(A + result + C);
  });

  test('that already holds the unsaved edits leaves nothing unsaved', async () => {
    const { bench, document, id, changeOnDisk } = await opened(A + B + C);
    await bench.run(id, 2, 'delete sentence');
    await bench.run(id, 0, 'split sentence before 2');
    await changeOnDisk([0, 1, 2].map((index) => document.textAt(index)).join(''));
    expect(document.summary()).toMatchObject({ sentenceCount: 3, unsavedCount: 0 });
  });

  test('gives a sentence its note back when it returns, as after a switch of branch', async () => {
    const { bench, document, id, changeOnDisk } = await opened(A + B);
    await bench.call('sentences.annotate', document.keyAt(1), { status: 'done' });
    await changeOnDisk(A);
    expect(document.summary().doneCount).toBe(0);
    await changeOnDisk(A + B);
    expect(await bench.call('sentences.at', id, 1)).toMatchObject({ text: B, status: 'done' });
  });

  test('can gain thousands of sentences in one place, and so can an edit, without its positions growing', async () => {
    const { bench, document, changeOnDisk } = await opened(A + B);
    const many = (prefix: string) =>
      Array.from({ length: 3000 }, (_, number) => sentence(prefix + number)).join('');
    await changeOnDisk(A + many('pulled') + B);
    await bench.call('editing.replaceText', 'Paste', document.keyAt(0), A, A + many('pasted'));
    const rows = document.order.keys.map((key) => bench.workbench.store.sentences.find(key));
    expect(rows.map(({ text }) => text).join('')).toBe(A + many('pasted') + many('pulled') + B);
    expect(Math.max(...rows.map(({ position }) => position.length))).toBeLessThan(12);
  });

  test('is followed exactly, whatever was moved, repeated, changed or dropped', async () => {
    const { document, changeOnDisk } = await opened(A);
    const anySentence = fc.tuple(
      fc.constantFrom('', '', 'a', 'b', 'c'),
      fc.constantFrom('grow', 'fall', 'swell'),
    );
    const property = fc.asyncProperty(fc.array(anySentence, { maxLength: 8 }), async (sentences) => {
      const texts = sentences.map(([id, lemma]) => sentence(id, lemma));
      await changeOnDisk(texts.join(''));
      expect(document.order.keys.map((_, index) => document.textAt(index))).toEqual(texts);
      expect(document.summary().unsavedCount).toBe(0);
    });
    await fc.assert(property, { seed: 3, numRuns: 150 });
  });
});

describe('reverting', () => {
  test('takes back one edit of a sentence and leaves a later one', async () => {
    const { bench, document, id } = await opened(A);
    await bench.run(id, 0, 'lemma 2 "swell"');
    const { view } = await bench.run(id, 0, 'tag 2 X');
    const [, first] = await bench.call('changes.history', view.key);
    await bench.call('changes.revertEdit', 'Revert', first.id, view.key);
    expect(document.textAt(0)).toBe(A.replace('VERB', 'X'));
  });

  test('refuses to take back an edit that a later one builds on', async () => {
    const { bench, id } = await opened(A);
    await bench.run(id, 0, 'lemma 2 "swell"');
    const { view } = await bench.run(id, 0, 'lemma 2 "fall"');
    const [, first] = await bench.call('changes.history', view.key);
    await expect(bench.call('changes.revertEdit', 'Revert', first.id, view.key)).rejects.toThrow(
      'Later edits',
    );
  });

  test('takes back both halves of a split, and no other unsaved change', async () => {
    const { bench, document, id } = await opened(A + B);
    await bench.run(id, 1, 'lemma 2 "swell"');
    await bench.run(id, 0, 'split sentence before 2');
    await bench.call('changes.revertUnsaved', 'Revert', document.keyAt(1));
    expect([document.length, document.textAt(0), document.textAt(1)]).toEqual([2, A, sentence('b', 'swell')]);
  });
});
