import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TestWorkbench } from '#main/testing/workbench.js';
import { readFixture, unpackRelease } from './fixture.js';

const [SAMPLE, SPEECH, CLOSED, UNFILED] = [1, 2, 3, 4];

async function start() {
  const { home, treebanks } = unpackRelease();
  const bench = new TestWorkbench(home);
  const call = bench.call.bind(bench);
  // The copies are newer than the store, so each is read again and matched with it.
  for (const name of ['sample.conllu', 'sample-speech.conllu']) await bench.open(join(treebanks, name));
  const at = (documentId: number, index: number) => call('sentences.at', documentId, index);
  const summary = async (documentId: number) =>
    (await call('documents.list')).summaries.find(({ id }) => id === documentId);
  const grant = (name: string) => bench.workbench.access.grant(join(treebanks, name));
  return { bench, call, at, summary, grant };
}

test('the treebanks are open as they were, with their statuses, notes, drafts and settings', async () => {
  const { call, at, summary } = await start();
  expect(await summary(SAMPLE)).toMatchObject({
    ...{ name: 'sample.conllu', sentenceCount: 10, isMissing: false },
    ...{ unsavedCount: 5, conflictCount: 1, doneCount: 1, doubtfulCount: 1 },
  });
  expect(await summary(SPEECH)).toMatchObject({ sentenceCount: 3, unsavedCount: 1 });
  expect(await call('sentences.lastVisited', SAMPLE)).toMatchObject({
    ...{ index: 1, status: 'doubtful', note: 'Is "at" a particle?' },
    text: expect.stringContaining('2\tdog\thound\tNOUN\t'),
  });
  expect([(await at(SAMPLE, 0)).status, (await at(SAMPLE, 2)).status]).toEqual(['done', 'todo']);
  const { key, text } = await at(SAMPLE, 3);
  expect([...(await call('source.drafts', SAMPLE))]).toEqual([
    [key, { notation: 'sd', text: 'Bees visit\nnsubj(visit, ', base: text }],
  ]);
  expect(await call('settings.read')).toEqual(JSON.parse(readFixture('home/settings.json')));
});

test('a treebank without a file, and one that was closed, keep their edits', async () => {
  const { bench, call, at, summary, grant } = await start();
  expect(await summary(UNFILED)).toMatchObject({ name: 'draft.conllu', path: null, unsavedCount: 1 });
  expect((await at(UNFILED, 0)).text).toContain('1\tPears\tpear\tNOUN\t');
  expect(await call('suggestions.state', UNFILED)).toMatchObject({ source: 'english' });

  expect(await call('documents.recent')).toContainEqual(expect.objectContaining({ id: CLOSED }));
  await bench.open(grant('second.conllu'));
  expect(await at(CLOSED, 0)).toMatchObject({
    note: 'The second opinion.',
    text: expect.stringContaining('2\told\taged\t'),
  });
});

test('what was undone is redone, and the edits are undone in order', async () => {
  const { call, at, summary } = await start();
  expect((await call('editing.redo')).view.text).toContain('2\tdog\thound\tPROPN\t');
  const history = await call('tracking.history', (await at(SAMPLE, 1)).key);
  expect(history.map(({ label }) => label)).toEqual(['tag 2 PROPN', 'lemma 2 "hound"']);
  for (const label of ['tag 2 PROPN', 'delete sentence', 'split sentence before 5', 'lemma 2 "hound"'])
    expect((await call('editing.undo')).label).toBe(label);
  expect(await summary(SAMPLE)).toMatchObject({ sentenceCount: 10, unsavedCount: 1 });
});

test('a conflict still holds up saving, and once it is settled the edits are saved', async () => {
  const { call, at, grant } = await start();
  await expect(call('documents.save', SAMPLE, {})).rejects.toThrow('Choose a version');
  const conflicts = (await call('tracking.unsaved', SAMPLE, 9)).filter(({ isConflict }) => isConflict);
  expect(conflicts).toMatchObject([
    {
      id: 'orchard-5',
      text: expect.stringContaining('\tbough\t'),
      savedText: expect.stringContaining('\ttwig\t'),
    },
  ]);
  await call('tracking.keepMine', (await at(SAMPLE, 4)).key);
  await call('documents.save', SAMPLE, {});

  const sentences = (text: string) => text.split(/(?<=\n\n)/);
  const before = sentences(readFixture('treebanks/sample.conllu'));
  expect(sentences(readFileSync(grant('sample.conllu'), 'utf8'))).toEqual([
    ...before
      .slice(0, 7)
      .map((text) => text.replace('dog\tdog', 'dog\thound').replace('branch\ttwig', 'branch\tbough')),
    expect.stringContaining('# text = If frost comes,\n'),
    expect.stringContaining('# text = cover the two peach trees.\n'),
    before[8],
  ]);
});

test('an alignment keeps its recording, phones, corrections, reviews and pronunciations', async () => {
  const { call, at } = await start();
  const { key } = await at(SPEECH, 0);
  expect(await call('audio.recording', key)).toMatchObject({ state: 'ready', name: 'take-2.wav' });
  const record = await call('audio.record', key);
  expect(record.corrections).toEqual([{ form: 'gardener', edge: 'endMs', ms: 730 }]);
  expect(record.words[0]).toEqual({
    ...{ form: 'The', span: { beginMs: 170, endMs: 270 }, score: -0.468 },
    phones: [
      { text: 'DH', beginMs: 170, endMs: 220 },
      { text: 'AH', beginMs: 220, endMs: 270 },
    ],
  });
  expect(await call('audio.queue', SPEECH)).toEqual({ items: [], openCount: 0, acceptedCount: 1 });
  expect(await call('audio.pronunciations', key)).toContainEqual({
    word: 'wall',
    text: 'wɔl',
    source: 'own',
  });

  await call('audio.align', SPEECH, [key], false);
  expect((await at(SPEECH, 0)).text).toMatch(/^2\tgardener\t.*AlignEnd=730/m);
});

test('a difference that was kept in a comparison stays kept', async () => {
  const { call, grant } = await start();
  await call('comparison.openFile', SAMPLE, grant('second.conllu'));
  const totals = () => call('comparison.totals', { aspects: ['UPOS'], mixup: null });
  const { openCount, keptCount } = await totals();
  expect(keptCount).toBe(1);
  await call('comparison.reopen');
  expect(await totals()).toMatchObject({ openCount: openCount + 1, keptCount: 0 });
});

test('the trained model suggests and is exported, and an error that was declared right stays so', async () => {
  const { call, grant } = await start();
  expect(await call('suggestions.state', SAMPLE)).toMatchObject({
    source: 'model',
    model: { sentenceCount: 10 },
  });
  expect(await call('pipeline.models')).toEqual([{ id: SAMPLE, name: 'sample.conllu' }]);
  expect(await call('suggestions.likelyErrors', SAMPLE)).toEqual([]);
  const bare = ['The', 'dog', 'barks']
    .map((form, place) => `${place + 1}\t${form}${'\t_'.repeat(8)}\n`)
    .join('');
  const suggestions = await call('suggestions.forSentence', SAMPLE, `${bare}\n`);
  expect(suggestions.map(({ value }) => value)).toEqual(expect.arrayContaining(['DET', 'bark', 'nsubj']));

  await call('suggestions.exportModel', SAMPLE, grant('again.model'));

  expect(readFileSync(grant('again.model')).equals(readFileSync(grant('sample.model')))).toBe(true);
  await call('suggestions.importModel', SPEECH, grant('sample.model'));
  expect(await call('suggestions.forSentence', SPEECH, `${bare}\n`)).toEqual(suggestions);
});

test('the stored index answers a search, and the language of validation is kept', async () => {
  const { call } = await start();
  const request = { query: 'NOUN:lemma=hound', enhanced: false, documentIds: [SAMPLE], keys: [], cell: [] };
  await expect
    .poll(async () => (await call('search.advance', request))?.hitCount, { timeout: 20_000 })
    .toBe(1);
  await call('settings.write', 'validation.udData', null);
  expect(await call('validation.standard', SAMPLE)).toMatchObject({ language: 'sco' });
  expect(await call('validation.standard', SPEECH)).toMatchObject({ language: 'en' });
});
