import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CORPUS } from '#core/features/search/testing/hits.js';
import { conllu } from '#core/testing/conllu.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const request = (query: string, more = {}) => ({
  query,
  enhanced: false,
  documentIds: null,
  keys: [],
  cell: [],
  ...more,
});

async function setUp(second = CORPUS) {
  const folder = scratchFolder({ 'a.conllu': CORPUS, 'b.conllu': second });
  const bench = new TestWorkbench();
  const documents = [await bench.open(join(folder, 'a.conllu')), await bench.open(join(folder, 'b.conllu'))];
  bench.workbench.access.grant(folder);
  const search = async (wanted: object) => {
    let summary;
    while (!(summary = await bench.call('search.advance', wanted))?.isDone);
    return summary;
  };
  return { folder, bench, documents, search };
}

test('a search covers the open files, and follows edits and closing', async () => {
  const {
    bench,
    documents: [a, b],
    search,
  } = await setUp();
  expect(await search(request('ADJ'))).toMatchObject({ hitCount: 6, sentenceCount: 4 });
  expect(await bench.call('search.rows', request('ADJ'), 2, 2)).toMatchObject([
    { documentId: a.id, number: 2, sentenceId: 'two', left: "She's figs he " },
    {
      documentId: b.id,
      number: 1,
      middle: [{ text: 'old', isHit: true }],
      right: ' unripe pears were picked+',
    },
  ]);
  await bench.run(a.id, 0, 'tag 1 ADJ');
  expect((await search(request('ADJ'))).hitCount).toBe(7);
  await bench.call('documents.close', a.id);
  expect((await search(request('ADJ'))).hitCount).toBe(3);
});

test('a file that comes back from the disk with other columns is indexed anew', async () => {
  const { bench, folder, search } = await setUp();
  await search(request('NOUN'));
  writeFileSync(join(folder, 'b.conllu'), `# global.columns = ID UPOS FORM\n${conllu('1 NOUN wall', 3)}`);
  await bench.open(join(folder, 'b.conllu'));
  expect((await search(request('NOUN:form=wall'))).hitCount).toBe(1);
});

test('clusters have their margins, and a cell keeps the hits to it', async () => {
  const { search } = await setUp();
  const keys = ['upos', 'Number'];
  const { clusters } = await search(request('NOUN|PRON', { keys }));
  expect(clusters.axes[0]).toEqual({
    valueCount: 2,
    values: [
      { value: 'NOUN', count: 4 },
      { value: 'PRON', count: 4 },
    ],
  });
  expect(clusters.cells).toContainEqual({ values: ['PRON', 'Sing'], count: 4 });
  expect((await search(request('*', { keys, cell: [null, 'Plur'] }))).hitCount).toBe(6);
});

test('a rewrite of two files leaves unticked hits alone, and is one step of undo', async () => {
  const { bench, documents, search } = await setUp();
  const rule = request('pattern { X [upos=ADJ] } commands { X.upos = X }');
  await search(rule);
  const [first] = await bench.call('search.rows', rule, 0, 1);
  expect(first.preview.changes).toEqual([
    { id: '2', form: 'old', column: 'UPOS', before: 'ADJ', after: 'X' },
  ]);
  expect(
    await bench.call('search.rewrite', rule, { isAll: true, exceptions: [first.name] }, 'Rewrite'),
  ).toEqual({ appliedCount: 5, refusedCount: 0, sentenceCount: 4 });
  expect((await search(rule)).hitCount).toBe(1);
  await bench.call('editing.undo');
  expect(documents.map((document) => document.textAt(0) + document.textAt(1))).toEqual([CORPUS, CORPUS]);
});

test('an export goes only where the user has pointed, and never over an open treebank', async () => {
  const { bench, folder } = await setUp();
  await bench.call('search.exportHits', request('PUNCT'), 'tsv', join(folder, 'hits.tsv'));
  expect(readFileSync(join(folder, 'hits.tsv'), 'utf8').split('\n')[2]).toBe(
    "b.conllu\tone\t1\t7\tThe old unripe pears were picked\t'+\t\t'+\tPUNCT",
  );
  await expect(
    bench.call('search.exportHits', request('PUNCT'), 'tsv', join(scratchFolder(), 'x')),
  ).rejects.toThrow('out of reach');
  await expect(
    bench.call('search.exportHits', request('PUNCT'), 'conllu', join(folder, 'a.conllu')),
  ).rejects.toThrow('is open');
});

test('usage counts values under a filter, even while a search is stuck in one sentence', async () => {
  const {
    bench,
    documents: [a],
  } = await setUp(conllu(Array.from({ length: 100 }, (_, place) => `${place + 1} w`).join('\n')));
  const stuck = bench.call(
    'search.advance',
    request('pattern { A []; B []; C []; D []; E []; F []; G []; H [] }', { documentIds: [a.id + 1] }),
  );
  const values = async (field: string, options = {}) =>
    (await bench.call('usage.values', a.id, field, options)).map(({ value, count }) => `${value} ${count}`);
  expect(await values('upos', { limit: 2 })).toEqual(['ADJ 3', 'NOUN 2']);
  expect(await stuck).toBeNull();
  expect(await values('deprel', { upos: 'NOUN', headUpos: 'VERB' })).toEqual(['nsubj:pass 1', 'obj 1']);
  expect(await values('lemma', { form: 'SHE' })).toEqual(['she 1']);
  expect(await values('feature', { prefix: 'tense=' })).toEqual(['Tense=Past 2', 'Tense=Pres 1']);
  expect(await values('miscKey', { limit: 1 })).toEqual(['Time 2']);
  expect(await values('metaKey')).toEqual(['sent_id 2', 'speaker 1']);
});
