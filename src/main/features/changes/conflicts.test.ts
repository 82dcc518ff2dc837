import { readFileSync, writeFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mergeTreebanks, readConllu, runCommands, writeConllu } from '#core';
import { PLAIN, TIMED } from '#core/edits/testing/sentences.js';
import { writeMarked } from '#core/merge';
import { merge } from '#core/merge/testing/merging.js';
import { versions } from '#core/merge/testing/random-versions.js';
import { scratchRepository } from '#main/testing/git.js';
import { scratchFile } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const BASE = PLAIN + TIMED;
const after = (commands: string, text = BASE) =>
  writeConllu(runCommands(readConllu(text), commands).treebank);

async function opened(path = scratchFile('owls.conllu', BASE)) {
  const bench = new TestWorkbench();
  const { id } = await bench.open(path);
  const conflicts = () => bench.call('changes.conflicts', id, 99);
  return {
    ...{ bench, id, conflicts },
    summary: () => bench.workbench.documents.get(id).summary(),
    edit: (commands: string, index = 0) => bench.run(id, index, commands),
    async changeOnDisk(text: string) {
      writeFileSync(path, text);
      await bench.open(path);
    },
    open: async () =>
      (await conflicts())
        .flatMap(({ open }) => open)
        .map(({ word, field, readings }) => [word?.form, field, ...Object.values(readings)].join(' ')),
    /** Settles the first conflict of the first sentence, or all of that passage. */
    async settle(side: string, scope: 'first' | 'all' = 'all') {
      const [conflict] = await conflicts();
      await bench.call(
        'changes.settle',
        side,
        conflict,
        side,
        scope === 'all' ? null : [conflict.open[0].id],
      );
    },
    async saved() {
      await bench.call('documents.save', id, {});
      return readFileSync(path, 'utf8');
    },
  };
}

describe('a sentence that changed here and on disk', () => {
  test('is merged cell by cell, and undo takes back only our edit', async () => {
    const { bench, edit, changeOnDisk, saved } = await opened();
    await edit('tag 4 PROPN');
    await changeOnDisk(after('insert "Old" before 1; lemma 5 "rat"'));
    expect(await saved()).toBe(after('insert "Old" before 1; lemma 5 "rat"; tag 5 PROPN'));
    await bench.call('editing.undo');
    expect(await saved()).toBe(after('insert "Old" before 1; lemma 5 "rat"'));
  });

  test('has conflicts that are settled one by one, through edits and a restart', async () => {
    const { bench, edit, changeOnDisk, open, settle, saved } = await opened();
    await edit('tag 1 X; tag 2 X');
    await changeOnDisk(after('tag 1 SYM; tag 2 SYM; lemma 4 "rat"'));
    expect(await open()).toEqual(['Owls UPOS NOUN X SYM', 'hunt UPOS VERB X SYM']);
    await edit('insert "Old" before 1');
    await settle('ours', 'first');
    await bench.restart();
    expect(await open()).toEqual(['hunt UPOS VERB X SYM']);
    await expect(saved()).rejects.toThrow('Choose a version');
    await settle('theirs', 'first');
    expect(await open()).toEqual([]);
    await bench.call('editing.undo');
    expect(await open()).toEqual(['hunt UPOS VERB X SYM']);
    await bench.call('editing.redo');
    expect(await saved()).toBe(after('tag 1 X; tag 2 SYM; lemma 4 "rat"; insert "Old" before 1'));
    await bench.call('editing.undo');
    expect(await open()).toEqual([]);
  });

  test('stays in conflict when it is given a third value, or the file changes again', async () => {
    const { edit, changeOnDisk, open, settle, saved } = await opened();
    await edit('tag 1 X; tag 2 X');
    await changeOnDisk(after('tag 1 SYM; tag 2 SYM'));
    await edit('tag 1 PROPN');
    await changeOnDisk(after('tag 1 SYM; tag 2 AUX; lemma 4 "rat"'));
    expect(await open()).toEqual([
      expect.stringMatching(/^Owls .* PROPN SYM$/),
      expect.stringMatching(/^hunt .* X AUX$/),
    ]);
    await settle('ours');
    expect(await saved()).toBe(after('tag 1 PROPN; tag 2 X; lemma 4 "rat"'));
  });

  test('is settled for good once it is edited again', async () => {
    const { edit, changeOnDisk, settle, saved } = await opened();
    await edit('tag 1 X');
    await changeOnDisk(after('tag 1 SYM'));
    await settle('theirs');
    await edit('tag 1 PROPN');
    expect(await saved()).toBe(after('tag 1 PROPN'));
  });

  test('keeps its two halves together when we split it and they add another after it', async () => {
    const { edit, changeOnDisk, saved } = await opened();
    await edit('split sentence before 3');
    const added = '# sent_id = bats\n1\tBats\t_\t_\t_\t_\t_\t_\t_\t_\n\n';
    await changeOnDisk(PLAIN + added + TIMED);
    expect(await saved()).toBe(after('split sentence before 3', PLAIN + added + TIMED));
  });

  test('is not settled from a window that has not seen the last edit', async () => {
    const { bench, edit, changeOnDisk, conflicts } = await opened();
    await edit('tag 1 X');
    await changeOnDisk(after('tag 1 SYM'));
    const [stale] = await conflicts();
    await edit('tag 1 PROPN');
    await expect(bench.call('changes.settle', '', stale, 'theirs', null)).rejects.toThrow('in the meantime');
  });

  describe.each(['ours', 'theirs'])('is neither doubled nor dropped by taking %s', (side) => {
    test.each([
      ['split sentence before 3', 'tag 4 X'],
      ['tag 4 X', 'split sentence before 3'],
      ['split sentence before 3', 'split sentence before 2'],
      ['join sentence', 'next; tag 1 X'],
      ['tag 1 X', 'join sentence'],
      ['delete sentence', 'tag 1 X'],
      ['tag 1 X', 'delete sentence'],
    ])('%s against %s', async (ours, theirs) => {
      const { edit, changeOnDisk, summary, settle, saved } = await opened();
      await edit(ours);
      await changeOnDisk(after(theirs));
      expect(summary().conflictCount).toBe(1);
      await settle(side);
      expect(await saved()).toBe(after(side === 'ours' ? ours : theirs));
    });
  });
});

describe('work here and on disk in different sentences', () => {
  test('keeps apart the entities that both sides made', async () => {
    const base = `# global.Entity = eid-etype-head\n${BASE}`;
    const { bench, edit, changeOnDisk, saved } = await opened(scratchFile('owls.conllu', base));
    await edit('mark mention 1 as animal');
    await changeOnDisk(after('next; mark mention 2 as plant', base));
    expect(await saved()).toBe(after('mark mention 1 as animal; next; mark mention 2 as plant', base));
    expect(bench.workbench.notices.take()[0].text).toBe('Both sides made an entity e1. Theirs is now e2.');
  });

  test.each([
    ['delete 3', 0, 'next; misc 1 AttachTo=4@plain'],
    ['misc 1 AttachTo=4@plain', 1, 'delete 3'],
  ])('keeps a pointer on its word: %s here', async (ours, index, theirs) => {
    const { edit, changeOnDisk, saved } = await opened();
    await edit(ours, index);
    await changeOnDisk(after(theirs));
    expect(await saved()).toBe(after('delete 3; next; misc 1 AttachTo=3@plain'));
  });
});

describe('a file with conflict markers', () => {
  function conflicted(ours: string, theirs: string, style = 'diff3') {
    const repository = scratchRepository({ 'owls.conllu': BASE });
    repository.git('switch', '-c', 'other');
    repository.commit({ 'owls.conllu': after(theirs) });
    repository.git('switch', 'main');
    repository.commit({ 'owls.conllu': after(ours) });
    expect(() => repository.git('-c', `merge.conflictStyle=${style}`, 'merge', 'other')).toThrow();
    return { ...repository, file: repository.path('owls.conllu') };
  }

  test.each(['merge', 'diff3', 'zdiff3'])(
    'in the style %s opens merged, with what is left',
    async (style) => {
      const { file } = conflicted('tag 1 X; tag 2 X', 'lemma 1 "Owl"; tag 2 SYM', style);
      const { open, settle, saved, summary } = await opened(file);
      expect(await open()).toEqual(['hunt UPOS VERB X SYM']);
      await settle('theirs');
      expect(await saved()).toBe(after('tag 1 X; lemma 1 "Owl"; tag 2 SYM'));
      expect(summary()).toMatchObject({ hasMarkers: false, unsavedCount: 0, conflictCount: 0 });
    },
  );

  test('is unsaved until it is rid of them, even when everything merges', async () => {
    const { summary, saved } = await opened(conflicted('tag 1 X', 'lemma 1 "Owl"').file);
    expect(summary()).toMatchObject({ unsavedCount: 1, conflictCount: 0 });
    expect(await saved()).toBe(after('tag 1 X; lemma 1 "Owl"'));
  });

  test('guesses nothing where no base can be had', async () => {
    const { read } = conflicted('tag 1 X', 'lemma 1 "Owl"', 'merge');
    const { open } = await opened(scratchFile('copy.conllu', read('owls.conllu')));
    expect(await open()).toEqual(['Owls LEMMA  owl Owl', 'Owls UPOS  X NOUN']);
  });

  test.each([
    ['delete sentence', 'tag 1 X'],
    ['tag 4 X', 'split sentence before 3'],
  ])('gives all of their sentences for %s against %s', async (ours, theirs) => {
    const { settle, saved } = await opened(conflicted(ours, theirs).file);
    await settle('theirs');
    expect(await saved()).toBe(after(theirs));
  });

  test('loses its conflicts, and keeps the unsaved edits, when the merge is called off', async () => {
    const { git, file } = conflicted('tag 1 X', 'tag 1 SYM; lemma 4 "rat"');
    const { bench, edit, saved } = await opened(file);
    await edit('tag 2 AUX');
    git('merge', '--abort');
    await bench.open(file);
    expect(await saved()).toBe(after('tag 1 X; tag 2 AUX'));
  });

  test('that are damaged opens as it is, and the line is named', async () => {
    const text = `${PLAIN}<<<<<<< HEAD\n${TIMED}`;
    const { bench, saved } = await opened(scratchFile('owls.conllu', text));
    const line = PLAIN.split('\n').length;
    expect(bench.workbench.notices.take()).toMatchObject([
      { text: expect.stringContaining(`Line ${line}: `) },
    ]);
    expect(await saved()).toBe(text);
  });
});

test('a merge from an import is one step of undo, and its conflicts wait', async () => {
  const { bench, id, edit, open, settle, saved } = await opened();
  await edit('tag 1 X');
  const theirs = after('tag 1 SYM; next; tag 1 X; add sentence "Bats fly"');
  const { editor, documents } = bench.workbench;
  const [base, ours] = [readConllu(BASE), readConllu(after('tag 1 X'))];
  expect(
    editor.merge('Import', documents.get(id), mergeTreebanks(base, ours, readConllu(theirs))),
  ).toHaveLength(2);
  expect(await open()).toEqual(['Owls UPOS NOUN X SYM']);
  await settle('theirs');
  expect(await saved()).toBe(theirs);
  await bench.call('editing.undo');
  await bench.call('editing.undo');
  expect(await saved()).toBe(after('tag 1 X'));
});

describe('whatever the two sides did', () => {
  const SEEDED = { seed: 20_261_224, numRuns: 25 };
  /** Where both sides add a sentence or a comment, either may come first. */
  const inAnyOrder = (text: string) =>
    readConllu(text)
      .texts.map((each) => each.trim().split('\n').sort().join('\n'))
      .sort();

  test('a change on disk is a conflict, or gives what the merge of the three files does', () =>
    fc.assert(
      fc.asyncProperty(versions, async ([base, ours, theirs, edits]) => {
        const { bench, edit, changeOnDisk, summary, saved } = await opened(scratchFile('a.conllu', base));
        for (const { command, index } of edits) await edit(command, index);
        await changeOnDisk(theirs);
        if (summary().conflictCount === 0) {
          const { text, conflicts } = merge(base, ours, theirs);
          expect([inAnyOrder(await saved()), conflicts]).toEqual([inAnyOrder(text), []]);
        }
        await bench.workbench.close();
      }),
      SEEDED,
    ));

  test('taking one side of all markers gives what the merge does for that side', () =>
    fc.assert(
      fc.asyncProperty(versions, fc.constantFrom('ours', 'theirs'), async ([base, ours, theirs], side) => {
        const merged = merge(base, ours, theirs);
        fc.pre(merged.conflicts.length > 0);
        const { bench, summary, settle, saved } = await opened(scratchFile('a.conllu', writeMarked(merged)));
        while (summary().conflictCount > 0) await settle(side);
        expect(inAnyOrder(await saved())).toEqual(inAnyOrder(merge(base, ours, theirs, { rest: side }).text));
        await bench.workbench.close();
      }),
      SEEDED,
    ));
});
