// Needs flite. Thresholds were set on the first 1,000 sentences of en_ewt-dev, on speech/en/mfa and praatio, and on
// the digits of two speakers; the sentences here are others, and the rest of the recordings is also reported apart.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { dataPath } from '../../corpora/data.js';
import { readConllu, type Sentence } from '../../src/core/index.js';
import { isEdit, parseOrders } from '../../src/core/voice/orders.js';
import { commonest, countUsage } from '../../src/core/voice/usage.js';
import type { Exchange } from '../../src/main/cli/listen/rehearsal.js';
import { espalier } from '../../src/main/testing/cli.js';
import { loadSamples, wavOf } from '../../src/main/workers/voice/testing/clips.js';
import { type Bench, percentile } from '../measure.js';
import { noises, synthesise, unrelatedSpeech, VOICES, withWhiteNoise } from '../voice/audio.js';
import { seededRandom, type Trial, trialsFor } from '../voice/commands.js';
import { releaseToPaintMs } from '../voice/latency.js';

const TREEBANK = dataPath('treebanks', 'en_ewt-dev.conllu');
const TUNING_SENTENCES = 1000;
const TUNING_SPEAKERS = /george|jackson/;
const SENTENCE_COUNT = 16;

export async function run(bench: Bench) {
  const all = [...readConllu(readFileSync(TREEBANK, 'utf8'))];
  const pool = all.slice(TUNING_SENTENCES).filter(({ words }) => words.length >= 8 && words.length <= 30);
  const sentences = pool
    .filter((_, at) => at % Math.floor(pool.length / SENTENCE_COUNT) === 0)
    .slice(0, SENTENCE_COUNT);
  const forms = commonest(countUsage(all).form, 2000).filter((form) => /^[a-z]{3,}$/.test(form));
  measureDigits(
    bench,
    pool.find(({ words }) => words.length === 10)!,
  );
  await measureCommands(bench, sentences, forms);
  await measureOtherSounds(bench, sentences);
  const times = await releaseToPaintMs(bench, TREEBANK);
  bench.report({
    name: 'Key release to redrawn tree, median',
    value: percentile(times, 50),
    unit: 'ms',
    atMost: 300,
  });
  bench.report({
    name: `Key release to redrawn tree, worst of ${times.length}`,
    value: Math.max(...times),
    unit: 'ms',
  });
}

function listen({ scratch }: Bench, sentence: Sentence, paths: string[]): (Exchange & { path: string })[] {
  const args = ['listen', ...paths, '--treebank', TREEBANK, '--sentence', sentence.id!, '--json'];
  const { status, stdout, stderr } = espalier(args, { env: { ESPALIER_HOME: scratch } });
  if (status !== 0) throw new Error(stderr);
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

let fileCount = 0;

function writeWav({ scratch }: Bench, samples: Float32Array): string {
  const path = join(scratch, `${fileCount++}.wav`);
  writeFileSync(path, wavOf(samples));
  return path;
}

function share<Item>(name: string, items: Item[], isCounted: (item: Item) => boolean) {
  const count = items.filter(isCounted).length;
  return { name: `${name} (${count}/${items.length})`, value: (100 * count) / items.length, unit: '%' };
}

async function measureCommands(bench: Bench, sentences: Sentence[], forms: string[]) {
  const random = seededRandom(20261);
  const results: (Trial & Exchange & { isNoisy: boolean })[] = [];
  for (const [place, sentence] of sentences.entries()) {
    const trials = trialsFor(sentence, forms, random);
    const clean = trials.map(({ say }, at) =>
      synthesise(bench.scratch, say, VOICES[(place + at) % VOICES.length]),
    );
    const noisy = [];
    for (const path of clean)
      noisy.push(writeWav(bench, withWhiteNoise(await loadSamples(path), 20, random)));
    const heard = listen(bench, sentence, [...clean, ...noisy]);
    results.push(
      ...heard.map((each, at) => ({ ...each, ...trials[at % trials.length], isNoisy: at >= trials.length })),
    );
  }
  type Result = (typeof results)[number];
  const isRight = ({ commands, expected }: Result) => commands === expected;
  const isApplied = ({ outcome }: Result) => outcome === 'accepted';
  for (const [condition, atLeast] of [
    ['clean', 97],
    ['at 20 dB', 92],
  ] as const) {
    const some = results.filter(({ isNoisy }) => isNoisy === (condition !== 'clean'));
    bench.report({ ...share(`Commands exactly right, ${condition}`, some, isRight), atLeast });
    bench.report(share('  and applied without a question', some, (each) => isRight(each) && isApplied(each)));
    bench.report({
      ...share('  wrong and applied', some, (each) => !isRight(each) && isApplied(each)),
      atMost: 1,
    });
    bench.report(
      share(
        '  dictated forms and lemmas right',
        some.filter(({ kind }) => kind === 'dictated'),
        isRight,
      ),
    );
    for (const { say, heard, outcome } of some.filter((each) => !isRight(each))) {
      console.log(`      “${say}”: ${outcome}${heard && `, “${heard}”`}`);
    }
  }
}

async function measureOtherSounds(bench: Bench, sentences: Sentence[]) {
  const random = seededRandom(31);
  const unseen = [...(await unrelatedSpeech(['librivox', 'sphinx'], random)), ...noises(30, random)];
  const paths = [...unseen, ...(await unrelatedSpeech(['mfa', 'praatio'], random))].map((clip) =>
    writeWav(bench, clip),
  );
  const results = [0, 1].flatMap((half) =>
    listen(
      bench,
      sentences[half],
      paths.filter((_, at) => at % 2 === half),
    ),
  );
  const isApplied = ({ outcome }: Exchange) => outcome === 'accepted';
  const edits = (exchange: Exchange) => {
    const parsed = parseOrders(exchange.commands);
    const changes =
      parsed.ok && parsed.orders.some((order) => isEdit(order) || /^(un|re)do$/.test(order.kind));
    return isApplied(exchange) && changes;
  };
  bench.report({ ...share('Other speech and noise applied as an edit', results, edits), atMost: 1 });
  bench.report(
    share(
      '  of the recordings not tuned on',
      results.filter(({ path }) => paths.indexOf(path) < unseen.length),
      edits,
    ),
  );
  bench.report(share('  taken for any command, such as a selection', results, isApplied));
  bench.report(
    share('  raising a question', results, ({ outcome }) => ['doubtful', 'ambiguous'].includes(outcome)),
  );
}

function measureDigits(bench: Bench, sentence: Sentence) {
  const names = readdirSync(dataPath('speech', 'digits')).filter((name) => /^[1-9]/.test(name));
  const results = listen(
    bench,
    sentence,
    names.map((name) => dataPath('speech', 'digits', name)),
  );
  const isRight = ({ path, outcome, commands }: (typeof results)[number]) =>
    outcome === 'accepted' && commands === `select ${basename(path)[0]}`;
  bench.report({ ...share('Human digits 1 to 9 understood as the word', results, isRight), atLeast: 92 });
  bench.report(
    share(
      '  of the speakers not tuned on',
      results.filter(({ path }) => !TUNING_SPEAKERS.test(path)),
      isRight,
    ),
  );
}
