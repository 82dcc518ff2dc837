import type { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { textOf } from '#core/features/voice';
import { BARKS } from '#core/features/voice/testing/scene.js';
import { TestWorkbench } from '#main/testing/workbench.js';
import { recording } from './testing/clips.js';

const SITUATION = {
  documentId: null,
  text: BARKS,
  selection: null,
  language: 'en',
  sensitivity: 'normal',
  custom: {},
  circumstances: [],
  menu: [],
};

test(
  'a worker that has crashed is started again, and still knows the sentence',
  { timeout: 60_000 },
  async () => {
    const workers: Worker[] = [];
    const note = (worker: Worker) => workers.push(worker);
    process.on('worker', note);
    onTestFinished(() => void process.off('worker', note));
    const bench = new TestWorkbench();
    await bench.call('voice.attend', SITUATION, true);

    await workers[0].terminate();
    const { said } = await bench.call('voice.finish', await recording('delete five'));
    expect(textOf(said)).toBe('delete five');
    expect(workers).toHaveLength(2);
  },
);
