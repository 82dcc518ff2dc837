import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inventedTreebank } from '#core/features/suggestions/testing/invented-language.js';
import { conllu } from '#core/testing/conllu.js';
import { scratchFile, scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const BARE = conllu('1 tatus\n2 totum\n3 tetit\n4 .');
const REQUEST = {
  name: 'a/b',
  text: '',
  language: 'en',
  sentencePerLine: false,
  modelOf: null,
  isDraft: false,
};

async function setUp(text = inventedTreebank(30)) {
  const bench = new TestWorkbench();
  const document = await bench.open(scratchFile('a.conllu', text + BARE));
  const relations = async (id = document.id) =>
    (await bench.call('suggestions.forSentence', id, BARE))
      .filter(({ field }) => field === 'deprel')
      .map(({ value }) => value);
  return { bench, document, id: document.id, relations };
}

test('training takes the finished sentences, edits nothing, and its model outlasts a restart', async () => {
  const { bench, document, id, relations } = await setUp();
  expect(await relations()).toEqual([]);
  for (const [index, status] of (['todo', 'doubtful', 'done'] as const).entries())
    document.store.notes.update(document.keyAt(index), { status });
  expect(await bench.call('suggestions.train', id, false)).toBe(true);
  expect(document.summary().unsavedCount).toBe(0);
  await bench.restart();
  expect(await bench.call('suggestions.state', id)).toMatchObject({
    source: 'model',
    model: { sentenceCount: 28 },
  });
  expect(await relations()).toEqual(['nsubj', 'obj', 'root', 'punct']);
});

test('one job runs at a time, and cancelling it keeps things as they were', async () => {
  const { bench, id } = await setUp(inventedTreebank(500));
  const training = bench.call('suggestions.train', id, false);
  await expect(bench.call('suggestions.findLikelyErrors', id)).rejects.toThrow('under way');
  await bench.call('suggestions.cancel');
  expect(await training).toBe(false);
  expect(await bench.call('suggestions.state', id)).toMatchObject({ source: 'off', model: null });
  expect(await bench.call('suggestions.progress')).toBeNull();
});

test('a model goes to another treebank from the open files, through a file, and with a new text', async () => {
  const { bench, id, relations } = await setUp();
  const [second, third] = [
    await bench.open(scratchFile('b.conllu', BARE)),
    await bench.open(scratchFile('c.conllu', BARE)),
  ];
  await expect(bench.call('suggestions.train', second.id, false)).rejects.toThrow('nothing to learn from');
  await bench.call('suggestions.train', second.id, true);
  const path = join(scratchFolder(), 'a.model');
  await expect(bench.call('suggestions.exportModel', second.id, path)).rejects.toThrow('out of reach');
  await bench.call('suggestions.exportModel', second.id, bench.workbench.access.grant(path));
  await bench.call('suggestions.importModel', third.id, path);
  const created = await bench.call('newTreebank.create', {
    ...REQUEST,
    text: 'tatus kod totum tetit.',
    language: '',
    modelOf: third.id,
  });
  expect(bench.workbench.documents.get(created).textAt(0)).toContain('2-3\tkod');
  expect([await relations(created), await relations(id)]).toEqual([['nsubj', 'obj', 'root', 'punct'], []]);
}, 60_000);

test('a likely error leaves the list when it is corrected or upheld, and comes back with undo', async () => {
  const slips = conllu(
    '1 tatus tat NOUN _ Case=Nom 3 obj\n2 totum tot NOUN _ Case=Acc 3 obj\n3 tetit tet VERB _ Tense=Pres 0 root\n4 . . PUNCT _ _ 3 punct',
  );
  const { bench, id } = await setUp(slips + inventedTreebank(40));
  const inFirst = async () =>
    (await bench.call('suggestions.likelyErrors', id)).filter(({ index }) => index === 0);
  expect(await bench.call('suggestions.likelyErrors', id)).toBeNull();
  await bench.call('suggestions.findLikelyErrors', id);
  await bench.run(id, 0, 'relation 1 nsubj');
  expect(await inFirst()).toEqual([]);
  await bench.call('editing.undo');
  expect(await inFirst()).toMatchObject([{ word: 1, annotated: 'obj', suggested: 'nsubj' }]);
  await bench.call('suggestions.uphold', id, (await inFirst())[0]);
  expect(await inFirst()).toEqual([]);
}, 60_000);

test('a draft is marked as to do, so that it is not trained on', async () => {
  const bench = new TestWorkbench();
  const id = await bench.call('newTreebank.create', {
    ...REQUEST,
    text: 'Dogs barked. Figs fell.',
    isDraft: true,
  });
  const document = bench.workbench.documents.get(id);
  expect([document.link.name, document.length]).toEqual(['a-b.conllu', 2]);
  expect(document.textAt(0)).toContain('1\tDogs\tdog\tNOUN\t_\t_\t2\tnsubj');
  await expect(bench.call('suggestions.train', id, false)).rejects.toThrow('nothing to learn from');
  await expect(bench.call('newTreebank.create', { ...REQUEST, text: ' ' })).rejects.toThrow('no words');
  await expect(
    bench.call('newTreebank.create', { ...REQUEST, text: 'a', language: 'fr', isDraft: true }),
  ).rejects.toThrow('needs a model');
}, 60_000);
