import { readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { exportBrat, readConllu, writeConllu } from '#core';
import { after } from '#core/merge/testing/merging.js';
import { retag, TRIP } from '#core/testing/brat.js';
import { readTreebankFile } from '#main/files/treebank-file.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';
import { exportBratFolder } from './brat-export.js';

function trip(files: Record<string, string> = {}) {
  const cwd = scratchFolder({ 'a.conllu': TRIP, ...files });
  const [source, out] = [join(cwd, 'a.conllu'), join(cwd, 'out')];
  const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
  return {
    ...{ cwd, source, out, read },
    change: (name: string, change: (text: string) => string) =>
      writeFileSync(join(cwd, name), change(read(name))),
    contents: () => Object.fromEntries(readdirSync(out).map((name) => [name, read(`out/${name}`)])),
    async export(options = {}) {
      const { notes } = await exportBratFolder(readConllu(read('a.conllu')), out, {
        name: 'a',
        referencePath: source,
        ...options,
      });
      return notes.map(({ text }) => text).join('\n');
    },
    async import(name = 'out', brat = {}) {
      const { treebank, file } = await readTreebankFile(join(cwd, name), { brat });
      return { text: writeConllu(treebank), notes: file.notes.map(({ text }) => text).join('\n') };
    },
  };
}

/** An export that has no record of itself. */
const UNRECORDED = Object.fromEntries(
  [...exportBrat(readConllu(TRIP), { name: 'a', referencePath: 'a.conllu' }).output].map(([name, text]) => [
    `out/${name}`,
    text,
  ]),
);

describe('an export', () => {
  test.each([
    ['a changed document', {}],
    ['a changed document that would be removed', { sentencesPerDocument: 2 }],
    ['a changed document whose name differs in case', { name: 'A' }],
  ])('leaves %s and all else alone, unless told otherwise', async (_, options) => {
    for (const files of [{}, UNRECORDED]) {
      const folder = trip(files);
      if (files !== UNRECORDED) await folder.export();
      folder.change('out/a.ann', retag('Snow', 'X'));
      const before = folder.contents();
      await expect(folder.export(options)).rejects.toThrow('would be lost: a.ann.');
      expect(folder.contents()).toEqual(before);
      await folder.export({ ...options, replacesChanged: true });
      expect((await folder.import()).text).toBe(TRIP);
    }
  });

  test('replaces an untouched one whole', async () => {
    const folder = trip(UNRECORDED);
    await folder.export({ sentencesPerDocument: 1 });
    folder.change('a.conllu', (text) => after(text, 'relation 1 new'));
    await folder.export({ name: 'A' });
    expect(Object.keys(folder.contents()).filter((name) => /\.(ann|txt)$/.test(name))).toEqual([
      'A.ann',
      'A.txt',
    ]);
    expect(folder.read('out/annotation.conf')).toContain('new\t');
  });

  test("keeps the folder's own files, and tells what its configuration lacks", async () => {
    const own = {
      'out/annotation.conf': '[entities]\nNOUN\n',
      'out/Visual.conf': '# own',
      'out/metadata.json': '[1]',
    };
    const folder = trip(own);
    expect(await folder.export({ replacesChanged: true })).toContain('does not declare ADJ, AUX,');
    folder.change('out/tools.conf', () => '# changed');
    await folder.export();
    for (const [name, text] of Object.entries({ ...own, 'out/tools.conf': '# changed' }))
      expect(folder.read(name)).toBe(text);
    expect(folder.contents()).not.toHaveProperty(['visual.conf']);
    expect((await folder.import()).text).toBe(TRIP);
  });

  test('shares a folder with that of another treebank', async () => {
    const folder = trip({ 'b.conllu': after(TRIP, 'lemma 1 "b"') });
    await folder.export();
    await folder.export({ name: 'b', referencePath: join(folder.cwd, 'b.conllu') });
    await expect(folder.import()).rejects.toThrow('holds the exports of a, b');
    expect((await folder.import('out/b.ann')).text).toBe(folder.read('b.conllu'));
    expect((await folder.import('out', { reference: folder.source })).text).toBe(TRIP);
  });
});

describe('an import', () => {
  test('takes the documents that are there, and names the others', async () => {
    const folder = trip();
    await folder.export({ sentencesPerDocument: 1, hasFeatures: true });
    folder.change('out/a-doc-003.ann', retag('Snow', 'X'));
    folder.change('a.conllu', (text) => after(text, 'tag 1 SYM'));
    const expected = after(folder.read('a.conllu'), 'tag 1 X', 2);
    expect((await folder.import('out/a-doc-003.ann')).text).toBe(expected);
    for (const end of ['ann', 'txt'])
      renameSync(join(folder.out, `a-doc-001.${end}`), join(folder.out, `other.${end}`));
    const { text, notes } = await folder.import();
    expect(text).toBe(expected);
    expect(notes).toMatch(/other.ann is no part of the export[^]*a-doc-001.ann is missing/);
  });

  test('says when there is no base, and takes a copy in the folder for one', async () => {
    const folder = trip(UNRECORDED);
    folder.change('a.conllu', (text) => after(text, 'tag 1 SYM'));
    expect(await folder.import()).toEqual({
      text: TRIP,
      notes: expect.stringContaining('even over later edits'),
    });
    writeFileSync(join(folder.out, 'a.reference.conllu'), TRIP);
    folder.change('out/metadata.json', (text) => text.replace('a.conllu', 'a.reference.conllu'));
    expect((await folder.import('out', { reference: folder.source })).text).toBe(folder.read('a.conllu'));
  });

  test("ends with status 1 and git's markers where there is a conflict", async () => {
    const folder = trip();
    await folder.export();
    folder.change('a.conllu', (text) => after(text, 'tag 1 SYM'));
    folder.change('out/a.ann', (text) => retag('Snow', 'X')(retag('Grey', 'X')(text)));
    const convert = (args: string) => espalier(['convert', 'out', ...args.split(' ')], { cwd: folder.cwd });
    const { status, stdout, stderr } = convert('--to conllu');
    expect(status).toBe(1);
    expect(stdout).toMatch(
      /<{7} source\n1\tGrey\tgrey\tSYM.*\n\|{7} exported\n.*\n={7}\n.*\tX\t.*\n>{7} brat\n2\t[^]*snow\tX/,
    );
    expect(stderr).toContain('sentence s1, word 1 "Grey": UPOS is "SYM" in the source and "X" in brat');
    expect(convert('--to sd')).toMatchObject({ status: 1, stdout: '' });
    expect(convert('--to conllu --prefer source')).toMatchObject({
      status: 0,
      stdout: after(folder.read('a.conllu'), 'tag 1 X', 2),
    });
    await expect(folder.import()).rejects.toThrow('Conflict in sentence s1');
  });
});

describe('the window', () => {
  const IMPORT = {
    format: null,
    encoding: null,
    reference: 'named',
    retagsAuxiliaries: false,
    features: null,
  };

  async function exportedFrom(folder: ReturnType<typeof trip>, commands: string) {
    const bench = new TestWorkbench();
    const document = await bench.open(folder.source);
    await bench.run(document.id, 0, commands);
    const request = {
      documentId: document.id,
      sentenceKey: null,
      format: 'brat',
      sentencesPerDocument: null,
      hasRoot: true,
    };
    await bench.call('exchange.export', request, bench.workbench.access.grant(folder.out));
    const text = () => document.order.keys.map((_, index) => document.textAt(index)).join('');
    return { bench, document, text, request: { ...IMPORT, source: { path: folder.out } } };
  }

  test('merges into the open source as it is now, in one step', async () => {
    const folder = trip();
    const { bench, document, text, request } = await exportedFrom(folder, 'lemma 1 "gray"');
    await bench.run(document.id, 1, 'split sentence before 3');
    const before = text();
    folder.change('out/a.ann', (ann) => retag('ants', 'X')(retag('Snow', 'X')(ann)));
    expect(await bench.call('exchange.previewImport', request)).toMatchObject({
      openId: document.id,
      changedCount: 2,
      conflictCount: 0,
    });
    await bench.call('exchange.importChanges', request, 'Import');
    expect(text()).toBe(after(after(before, 'tag 1 X', 2), 'tag 1 X', 3));
    bench.workbench.editor.undo();
    expect(text()).toBe(before);
  });

  test('keeps conflicts in the open source until they are settled, and retags on request', async () => {
    const folder = trip();
    const { bench, document, text, request } = await exportedFrom(folder, 'tag 3 VERB');
    await bench.run(document.id, 0, 'tag 1 SYM');
    await bench.run(document.id, 2, 'delete sentence');
    folder.change('out/a.ann', (ann) => retag('Grey', 'X')(retag('Snow', 'X')(ann)));
    await bench.call('exchange.importChanges', { ...request, retagsAuxiliaries: true }, 'Import');
    await expect(bench.call('documents.save', document.id, {})).rejects.toThrow('in conflict');
    const conflicts = await bench.call('changes.conflicts', document.id, 9);
    expect(conflicts).toHaveLength(2);
    for (const conflict of conflicts) await bench.call('changes.settle', 'Settle', conflict, 'theirs', null);
    expect(text()).toBe(after(after(TRIP, 'tag 1 X'), 'tag 1 X', 2));
  });

  test('leaves an export that has its unsaved edits, even once the source is gone', async () => {
    const folder = trip();
    const { text } = await exportedFrom(folder, 'tag 1 SYM');
    expect((await folder.import()).text).toBe(text());
    rmSync(folder.source);
    expect(await folder.import()).toEqual({ text: text(), notes: expect.stringContaining('is not there') });
  });
});
