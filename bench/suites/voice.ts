// Needs flite. Thresholds were set on the first 1,000 sentences of en_ewt-dev, on speech/en/mfa and praatio, and on
// the digits of two speakers; the sentences here are others, and the rest of the recordings is also reported apart.
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { readConllu, type Sentence } from '#core';
import { countUsage, isEdit } from '#core/features/voice';
import { parseOrders } from '#core/features/voice/orders.js';
import { commonest } from '#core/features/voice/usage.js';
import type { Exchange } from '#main/features/voice/command/rehearsal.js';
import { loadSamples, wavOf } from '#main/features/voice/testing/clips.js';
import { dataPath } from '../../e2e/corpora/data.js';
import type { Bench } from '../measure.js';
import { noises, synthesise, unrelatedSpeech, VOICES, withWhiteNoise } from '../voice/audio.js';
import { seededRandom, type Trial, trialsFor } from '../voice/commands.js';

type Heard = Exchange & { path: string };

const LAUNCHER = join(import.meta.dirname, '../../bin/espalier.js');
const TREEBANK = dataPath('treebanks', 'en_ewt-dev.conllu');
const TUNING_SENTENCES = 1000;
const TUNING_SPEAKERS = /george|jackson/;
/** The sentences are taken from so many stretches of the treebank, at these places in each. */
const STRETCH_COUNT = 16;
const PLACES = [1, 2, 3];

export async function run(bench: Bench) {
  const all = [...readConllu(readFileSync(TREEBANK, 'utf8'))];
  const pool = all.slice(TUNING_SENTENCES).filter(({ words }) => words.length >= 8 && words.length <= 30);
  const sentences = PLACES.flatMap((place) =>
    pool.filter((_, at) => at % Math.floor(pool.length / STRETCH_COUNT) === place).slice(0, STRETCH_COUNT),
  );
  const forms = commonest(countUsage(all).form, 2000).filter((form) => /^[a-z]{3,}$/.test(form));
  const tenWords = pool.find(({ words }) => words.length === 10)!;
  await Promise.all([
    measureCommands(bench, sentences, forms),
    measureDigits(bench, tenWords).then(() => measureOtherSounds(bench, sentences)),
  ]);
  await measurePeople(bench, tenWords);
}

async function listen(
  { scratch }: Pick<Bench, 'scratch'>,
  sentence: Sentence,
  paths: string[],
  ...options: string[]
): Promise<Heard[]> {
  const args = [
    LAUNCHER,
    'listen',
    ...paths,
    '--treebank',
    TREEBANK,
    '--sentence',
    sentence.id!,
    '--json',
    ...options,
  ];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    env: { ...process.env, ESPALIER_HOME: scratch },
  });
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
  const results: (Trial & Exchange & { voice: string; isNoisy: boolean })[] = [];
  const waiting = sentences.entries();
  const work = async () => {
    for (const [place, sentence] of waiting) {
      const random = seededRandom(20261 + 104729 * place);
      const trials = trialsFor(sentence, forms, random).map((trial, at) => ({
        ...trial,
        voice: VOICES[(place + at) % VOICES.length],
      }));
      const clean = trials.map(({ say, voice }) => synthesise(bench.scratch, say, voice));
      const noisy = [];
      for (const path of clean)
        noisy.push(writeWav(bench, withWhiteNoise(await loadSamples(path), 20, random)));
      const heard = await listen(bench, sentence, [...clean, ...noisy]);
      results.push(
        ...heard.map((each, at) => ({
          ...each,
          ...trials[at % trials.length],
          isNoisy: at >= trials.length,
        })),
      );
      for (const { say, voice, expected, heard, commands, outcome, isNoisy } of results.slice(
        -2 * trials.length,
      )) {
        if (commands === expected && outcome === 'accepted') continue;
        console.log(
          `      ${place + 1} ${voice} ${isNoisy ? 'noisy' : 'clean'} “${say}”: ${outcome} “${heard}”`,
        );
      }
    }
  };
  await Promise.all([work(), work()]);
  type Result = (typeof results)[number];
  const isRight = ({ commands, expected }: Result) => commands === expected;
  const isApplied = ({ outcome }: Result) => outcome === 'accepted';
  for (const [condition, atLeast] of [
    ['clean', 97],
    ['at 20 dB', 92],
  ] as const) {
    const some = results.filter(({ isNoisy }) => isNoisy === (condition !== 'clean'));
    bench.report({ ...share(`Commands exactly right, ${condition}`, some, isRight), atLeast });
    bench.report({
      ...share('  and applied without a question', some, (each) => isRight(each) && isApplied(each)),
      atLeast,
    });
    bench.report({
      ...share('  wrong and applied', some, (each) => !isRight(each) && isApplied(each)),
      atMost: 1,
    });
    const parts = [
      ['dictated forms and lemmas', some.filter(({ kind }) => kind === 'dictated')],
      ...VOICES.map((name) => [`the voice ${name}`, some.filter(({ voice }) => voice === name)] as const),
    ] as const;
    for (const [name, part] of parts)
      bench.report(share(`  right and applied, ${name}`, part, (each) => isRight(each) && isApplied(each)));
  }
}

async function measureOtherSounds(bench: Bench, sentences: Sentence[]) {
  const random = seededRandom(31);
  const unseen = [...(await unrelatedSpeech(['librivox', 'sphinx'], random)), ...noises(30, random)];
  const paths = [...unseen, ...(await unrelatedSpeech(['mfa', 'praatio'], random))].map((clip) =>
    writeWav(bench, clip),
  );
  const results: Heard[] = [];
  for (const half of [0, 1])
    results.push(
      ...(await listen(
        bench,
        sentences[half],
        paths.filter((_, at) => at % 2 === half),
      )),
    );
  for (const { heard, outcome } of results)
    if (outcome === 'accepted') console.log(`      other sound: accepted “${heard}”`);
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

async function measureDigits(bench: Bench, sentence: Sentence) {
  const names = readdirSync(dataPath('speech', 'digits')).filter((name) => /^[1-9]/.test(name));
  const results = await listen(
    bench,
    sentence,
    names.map((name) => dataPath('speech', 'digits', name)),
  );
  const isRight = ({ path, outcome, commands }: (typeof results)[number]) =>
    outcome === 'accepted' && commands === `select ${basename(path)[0]}`;
  for (const each of results)
    if (!isRight(each)) console.log(`      ${basename(each.path)}: ${each.outcome} “${each.heard}”`);
  bench.report({ ...share('Human digits 1 to 9 understood as the word', results, isRight), atLeast: 92 });
  bench.report(
    share(
      '  of the speakers not tuned on',
      results.filter(({ path }) => !TUNING_SPEAKERS.test(path)),
      isRight,
    ),
  );
}

/** No recording has a person saying our commands, so what people do say is given as the user's own phrases. */
async function measurePeople(bench: Bench, sentence: Sentence) {
  const cards = 'ace two three four five six seven eight nine ten jack queen king'
    .split(' ')
    .flatMap((rank) => ['clubs', 'diamonds', 'hearts', 'spades'].map((suit) => `${rank} of ${suit}`));
  for (const [language, folder, decoys] of [
    ['en', dataPath('speech', 'en', 'sphinx'), cards],
    ['fr', dataPath('speech', 'fr'), []],
  ] as const) {
    const paths = readdirSync(folder)
      .filter((name) => name.endsWith('.wav'))
      .map((name) => join(folder, name));
    const texts = paths.map((path) => readFileSync(path.replace(/wav$/, 'txt'), 'utf8').trim());
    const all = [...new Set([...texts, ...decoys])];
    const commandOf = (text: string) => `form 1 "${all.indexOf(text)}"`;
    const scratch = join(bench.scratch, language);
    mkdirSync(scratch);
    const phrases = all.map((say) => ({ say, means: commandOf(say) }));
    writeFileSync(join(scratch, 'settings.json'), JSON.stringify({ 'voice.wordings': { phrases } }));
    const results = await listen({ scratch }, sentence, paths, '--lang', language);
    const isRight = (each: Heard) =>
      each.outcome === 'accepted' && each.commands === commandOf(texts[paths.indexOf(each.path)]);
    for (const each of results)
      if (!isRight(each)) console.log(`      ${basename(each.path)}: ${each.outcome} “${each.heard}”`);
    bench.report(share(`Own phrases said by people, right and applied, ${language}`, results, isRight));
  }
}
