import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readConllu } from '#core';
import { conllu } from '#core/testing/conllu.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { ESPALIER, serve } from './server.js';

const COUNT = 1500;
const PADDING = `# note = ${'long '.repeat(120)}end`;
const sentence = (index: number, version = 0) =>
  conllu(`# sent_id = s${index}\n${PADDING}\n1 Pears v${version} NOUN _ _ 0 root`);
const versionOf = (text: string) => Number(/\tv(\d+)\t/.exec(text)[1]);
const TEXT = Array.from({ length: COUNT }, (_, index) => sentence(index)).join('');

test('200 kills during edits, imports and saves lose no acknowledged edit and leave no file half written', async () => {
  const folder = scratchFolder({ 'work/a.conllu': TEXT, 'work/b.conllu': TEXT });
  const [home, edited, imported] = ['home', 'work/a.conllu', 'work/b.conllu'].map((name) =>
    join(folder, name),
  );
  // A few sentences take all the edits, and each edit gives one a higher version.
  const stored = new Map([0, 700, COUNT - 1].map((index) => [index, 0]));
  const saved = new Map(stored);
  const killedDuring = { edit: 0, save: 0, import: 0 };
  let version = 0;

  const rounds = await fc.sample(fc.nat(150), { seed: 5, numRuns: 200, unbiased: true });
  for (const [round, percent] of rounds.entries()) {
    const server = await serve(ESPALIER, home, [join(folder, 'work')]);
    const [a, b] = await server.loaded();
    expect([a, b]).toMatchObject([
      { sentenceCount: COUNT, conflictCount: 0 },
      { sentenceCount: COUNT, unsavedCount: 0 },
    ]);
    for (const [index, least] of stored) {
      expect(versionOf((await server.call('sentences.at', a.id, index)).text)).toBeGreaterThanOrEqual(least);
    }

    const edit = async () => {
      const index = [...stored.keys()][++version % stored.size];
      await server.run(a.id, index, `lemma 1 "v${version}"`);
      stored.set(index, version);
    };
    const work = {
      edit,
      save: async () => {
        await edit();
        await server.call('documents.save', a.id, {});
        for (const entry of stored) saved.set(...entry);
      },
      import: async () => {
        const { id } = (await server.loaded())[1];
        await server.call('documents.close', id);
        await server.call('documents.forget', id);
        await server.call('documents.open', [imported]);
      },
    };
    const kind = Object.keys(work)[round % 3];
    // The moment is a share of the time that the work takes, so that any machine is killed in all its stages.
    const startMs = performance.now();
    await work[kind]();
    const delayMs = ((performance.now() - startMs) * percent) / 100;
    const killing = new Promise((resolve) => setTimeout(resolve, delayMs)).then(() => server.stop('SIGKILL'));
    await expect(async () => {
      for (;;) await work[kind]();
    }).rejects.toThrow('died');
    await killing;
    killedDuring[kind]++;

    const { texts } = readConllu(readFileSync(edited, 'utf8'));
    expect(texts).toHaveLength(COUNT);
    expect(texts.filter((text, index) => text !== sentence(index, versionOf(text)))).toEqual([]);
    for (const [index, least] of saved) expect(versionOf(texts[index])).toBeGreaterThanOrEqual(least);
  }

  expect(Math.min(...saved.values(), ...Object.values(killedDuring))).toBeGreaterThan(0);
  const server = await serve(ESPALIER, home);
  const [a] = await server.loaded();
  await server.run(a.id, 1, 'tag 1 X');
  await server.call('documents.save', a.id, {});
  expect(readdirSync(join(folder, 'work'))).toEqual(['a.conllu', 'b.conllu']);
});

// A limit on the size of files stands in for a full disk, which only root could make.
test.skipIf(process.platform === 'win32')(
  'with no room on the disk, saving and editing say so and nothing is lost',
  async () => {
    const folder = scratchFolder({ 'work/a.conllu': TEXT });
    const [home, path] = [join(folder, 'home'), join(folder, 'work/a.conllu')];
    const roomy = await serve(ESPALIER, home, [path]);
    const [{ id }] = await roomy.loaded();
    await roomy.stop();

    const cramped = await serve(['bash', '-c', 'ulimit -f 800 && exec "$@"', '-', ...ESPALIER], home);
    await cramped.run(id, 0, 'lemma 1 "v1"');
    await expect(cramped.call('documents.save', id, {})).rejects.toThrow('no room on the disk');
    expect(readFileSync(path, 'utf8')).toBe(TEXT);
    expect(readdirSync(join(folder, 'work'))).toEqual(['a.conllu']);

    let version = 1;
    await expect(async () => {
      for (; version < 1000; version++) await cramped.run(id, 0, `lemma 1 "v${version + 1}"`);
    }).rejects.toThrow('Is the disk full');
    await cramped.stop('SIGKILL');

    await (await serve(ESPALIER, home)).call('documents.save', id, {});
    expect(readFileSync(path, 'utf8')).toBe(TEXT.replace('v0', `v${version}`));
  },
);

test('two processes with stores of their own edit one file without overwriting each other', async () => {
  const folder = scratchFolder({ 'a.conllu': sentence(0) + sentence(1) });
  const path = join(folder, 'a.conllu');
  const servers = await Promise.all(
    ['one', 'two'].map((home) => serve(ESPALIER, join(folder, home), [path])),
  );
  const ids = await Promise.all(servers.map(async (server) => (await server.loaded())[0].id));
  for (const [index, server] of servers.entries()) await server.run(ids[index], index, 'lemma 1 "v7"');
  for (const [index, server] of servers.entries()) await server.call('documents.save', ids[index], {});
  expect(readFileSync(path, 'utf8')).toBe(sentence(0, 7) + sentence(1, 7));
});
