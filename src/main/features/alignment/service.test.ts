import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { wordSpan } from '#core/model';
import { installedPath } from '#main/files/installation.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const wav = readFileSync(installedPath('resources', 'sample-speech.wav'));
const treebank = readFileSync(installedPath('resources', 'sample-speech.conllu'), 'utf8');

async function open(files: Record<string, string | Uint8Array> = { 'sample-speech.wav': wav }) {
  const folder = scratchFolder({ 'a.conllu': treebank, ...files });
  const bench = new TestWorkbench();
  const document = await bench.open(join(folder, 'a.conllu'));
  const spanOf = (index: number, place: number) => {
    const sentence = document.sentenceAt(index);
    return wordSpan(sentence, sentence.words[place]);
  };
  const align = (keys: number[] | null = null) => bench.call('alignment.align', document.id, keys, false);
  return { bench, document, folder, spanOf, align, key: document.keyAt(0) };
}

test('aligning is one step of undo, and a typed boundary is kept until it is undone', async () => {
  const { bench, document, spanOf, align, key } = await open();
  expect(await align()).toEqual({ alignedCount: 3, failedCount: 0, skippedCount: 0 });
  const { endMs } = spanOf(0, 1);
  await bench.run(document.id, 0, `misc 2 AlignEnd=${endMs - 67}`);
  await align([key]);
  expect([spanOf(0, 1).endMs, spanOf(0, 2).beginMs >= endMs - 67]).toEqual([endMs - 67, true]);

  while (spanOf(0, 1).endMs !== endMs) await bench.call('editing.undo');
  expect((await bench.call('alignment.record', key)).corrections).toHaveLength(1);
  await bench.call('editing.undo');
  expect([0, 1, 2].map((index) => document.textAt(index)).join('')).toBe(treebank);
});

test('one sentence without times is found, and the others are left', async () => {
  const { document, spanOf, align } = await open();
  await align([document.keyAt(1)]);
  expect([spanOf(0, 0), spanOf(2, 0)]).toEqual([undefined, undefined]);
  expect(Math.abs(spanOf(1, 3).beginMs - 3420)).toBeLessThan(50);
});

test('cancelling changes nothing, and the next alignment runs', async () => {
  const { bench, spanOf, align } = await open();
  const running = align();
  await bench.call('alignment.cancel');
  expect([await running, spanOf(0, 0)]).toEqual([null, undefined]);
  expect((await align()).alignedCount).toBe(3);
});

test('what was accepted and what was pronounced outlast a restart', async () => {
  const { bench, document, align } = await open();
  await align();
  const guess = async () =>
    (await bench.call('alignment.queue', document.id)).items.find(({ text }) => text === 'greengages');
  const { key, reviewKey } = await guess();
  await bench.call('alignment.setAccepted', key, reviewKey, true);
  await expect(bench.call('alignment.setPronunciations', document.id, 'wall', ['W QQ'])).rejects.toThrow(
    '"QQ"',
  );
  await bench.call('alignment.setPronunciations', document.id, 'Wall', ['wɔl']);
  await bench.restart();
  expect(await guess()).toBeUndefined();
  expect(await bench.call('alignment.pronunciations', key)).toContainEqual({
    word: 'wall',
    text: 'wɔl',
    source: 'own',
  });
});

test('words and phones are exported, and imported onto the bare treebank', async () => {
  const first = await open();
  await first.align();
  const path = first.bench.workbench.access.grant(join(first.folder, 'a.eaf'));
  await first.bench.call('alignment.exportTiers', first.key, 'eaf', path);
  const second = await open({});
  await expect(second.bench.call('alignment.importTiers', second.key, path)).rejects.toThrow('out of reach');
  await second.bench.call('alignment.importTiers', second.key, second.bench.workbench.access.grant(path));
  expect(second.document.textAt(1)).toBe(first.document.textAt(1));
  expect((await second.bench.call('alignment.record', second.key)).words[2].phones).toHaveLength(3);
});

test('a remote recording is found by name in the media folder, and fetched only when asked', async () => {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.end(requests.length === 1 ? '<html>Sign in</html>' : wav);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/talk.mp3`;
  const { bench, key, folder, align } = await open({
    'a.conllu': treebank.replaceAll('sample-speech.wav', url),
    'media/talk.wav': wav,
  });
  const state = async () => (await bench.call('alignment.recording', key)).state;

  await expect(align()).rejects.toThrow('attach a recording');
  await bench.call('settings.write', 'audio.mediaFolder', join(folder, 'media'));
  expect(await state()).toBe('ready');
  await bench.call('settings.write', 'audio.mediaFolder', '');
  expect([await state(), requests]).toEqual(['remote', []]);
  await expect(bench.call('alignment.download', key)).rejects.toThrow('is not a WAV');
  expect(await state()).toBe('remote');
  await bench.call('alignment.download', key);
  expect([await state(), requests]).toEqual(['ready', ['/talk.mp3', '/talk.mp3']]);
});
