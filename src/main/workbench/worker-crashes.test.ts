import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { ASPECTS } from '#core/features/comparison';
import { textOf } from '#core/features/voice';
import { conllu } from '#core/testing/conllu.js';
import { recording } from '#main/features/voice/testing/clips.js';
import { installedPath } from '#main/files/installation.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const resource = (name: string) => readFileSync(installedPath('resources', name));

/** A workbench with a sample open, and a way to end all of its threads behind its back. */
async function open(name = 'sample.conllu') {
  const workers: Worker[] = [];
  const watch = (worker: Worker) => workers.push(worker);
  process.on('worker', watch);
  onTestFinished(() => void process.off('worker', watch));
  const folder = scratchFolder({
    [name]: resource(name),
    'sample-speech.wav': resource('sample-speech.wav'),
  });
  const bench = new TestWorkbench();
  const document = await bench.open(join(folder, name));
  const crash = async () => {
    expect(workers).not.toEqual([]);
    await Promise.all(workers.splice(0).map((worker) => worker.terminate()));
  };
  return { bench, document, id: document.id, path: join(folder, name), workers, crash };
}

test('search goes on after a crash, with the edits made since', async () => {
  const { bench, id, crash } = await open();
  const request = { query: 'ADJ+NOUN', enhanced: false, documentIds: null, keys: [], cell: [] };
  const count = async () => (await bench.call('search.advance', request))?.hitCount;
  await expect.poll(count, { timeout: 20_000 }).toBe(8);
  await crash();
  await bench.run(id, 0, 'tag 2 NOUN');
  await expect.poll(count, { timeout: 20_000 }).toBe(7);
});

test('validation goes on after a crash', async () => {
  const { bench, document, id, crash } = await open();
  const problems = () => bench.call('validation.problemsOf', document.keyAt(0));
  expect(await problems()).toEqual([]);
  await crash();
  await bench.run(id, 0, 'relation 2 aux');
  expect(await problems()).toMatchObject([{ code: 'rel-upos-aux' }]);
});

test('suggestions go on after a crash', async () => {
  const { bench, id, crash } = await open();
  await bench.call('suggestions.choose', id, 'english');
  const suggest = () => bench.call('suggestions.forSentence', id, conllu('1 Dogs\n2 barked'));
  const before = await suggest();
  expect(before).toContainEqual(expect.objectContaining({ value: 'nsubj' }));
  await crash();
  expect(await suggest()).toEqual(before);
});

test('dictation goes on after a crash, with the grammar of the same sentence', async () => {
  const { bench, document, id, crash } = await open();
  const situation = {
    ...{ documentId: id, text: document.textAt(1), selection: null, language: 'en', sensitivity: 'normal' },
    ...{ custom: {}, circumstances: [], menu: [] },
  };
  await bench.call('voice.attend', situation, true);
  await crash();
  const { said } = await bench.call('voice.finish', await recording('tag grey as noun'));
  expect(textOf(said)).toBe('tag grey as noun');
});

test('an alignment whose worker crashes says so and changes nothing, and the next one works', async () => {
  const { bench, document, id, workers, crash } = await open('sample-speech.conllu');
  const align = () => bench.call('alignment.align', id, null, false);
  await expect.poll(() => workers.length).toBe(1);
  const failure = expect(align()).rejects.toThrow('worker stopped before it had finished');
  // After the search worker come those that read the recording and align it.
  await expect.poll(() => workers.length, { interval: 1, timeout: 20_000 }).toBe(3);
  await crash();
  await failure;
  expect(document.summary().unsavedCount).toBe(0);
  expect(await align()).toMatchObject({ alignedCount: 3 });
});

test('a comparison whose worker crashes is closed with a notice, and can be opened again', async () => {
  const { bench, id, path, crash } = await open();
  await bench.run(id, 0, 'tag 2 NOUN');
  await bench.call('comparison.openFile', id, path);
  await crash();
  expect(JSON.stringify(await bench.call('notices.take'))).toContain('The comparison has stopped');
  await bench.call('comparison.openFile', id, path);
  expect(await bench.call('comparison.totals', { aspects: ASPECTS, mixup: null })).toMatchObject({
    openCount: 1,
  });
});
