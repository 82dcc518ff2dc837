import assert from 'node:assert';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { exportText, importText, readConllu, UserError } from '#core';
import { exportBratFolder } from '#main/features/exchange/brat-export.js';
import { openTreebankFile, readTreebankFile } from '#main/files/treebank-file.js';
import { dataPath } from '../../e2e/corpora/data.js';
import { type Bench, repeatedTreebank } from '../measure.js';

/** Processor time, which other work on the machine disturbs less than the clock. */
async function cpuMs(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export async function run(bench: Bench): Promise<void> {
  const path = repeatedTreebank(bench, 5);
  const streamMs = await cpuMs(async () => {
    for await (const batch of (await openTreebankFile(path)).batches) void batch;
  });
  bench.report({
    name: 'CoNLL-U: decode, cut and check for guesses',
    value: statSync(path).size / 1000 / streamMs,
    unit: 'MB/s',
  });

  const treebank = readConllu(readFileSync(dataPath('treebanks', 'en_ewt-train.conllu'), 'utf8'));
  const time = async (name: string, work: () => unknown) =>
    bench.report({ name: `en_ewt-train: ${name}`, value: (await cpuMs(work)) / 1000, unit: 's' });
  for (const format of ['cg3', 'sd', 'brackets', 'json']) {
    let text = '';
    await time(`write ${format}`, () => (text = exportText(treebank, format).output));
    await time(`read ${format}`, () => importText(text));
  }
  const folder = join(bench.scratch, 'brat');
  await time('write brat', () => exportBratFolder(treebank, folder, { name: 'ewt' }));
  await time('read brat onto its reference', () => readTreebankFile(folder));

  const pastLimits = { conllu: '1\ta\n'.repeat(1e6), brackets: '[a '.repeat(3e5), text: 'a'.repeat(5e7) };
  for (const [format, text] of Object.entries(pastLimits)) {
    const value = await cpuMs(() => assert.throws(() => importText(text, format), UserError));
    bench.report({ name: `refuse ${format} that is past a limit`, value, unit: 'ms', atMost: 1000 });
  }
}
