import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTextGrid } from '#core/formats';
import { dataPath } from '../../e2e/corpora/data.js';
import {
  concatenate,
  edgeErrorsMs,
  plainSentences,
  silence,
  type Speech,
  synthesize,
  timesIn,
  VOICES,
} from '../../e2e/corpora/spoken.js';
import { App } from '../../e2e/support/app.js';
import { ROOT } from '../../e2e/support/hosts.js';
import { type Bench, percentile, timeMs } from '../measure.js';

const SENTENCES_PER_VOICE = 30;
const MINUTES = Number(process.env.ESPALIER_BENCH_MINUTES ?? 60);
const PRINT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error(JSON.stringify(process.resourceUsage())))';

function align({ scratch }: Bench, audio: string | Uint8Array, transcript: string) {
  const [audioPath, textPath, reportPath] = ['talk.wav', 'talk.txt', 'report.json'].map((name) =>
    join(scratch, name),
  );
  if (typeof audio !== 'string') writeFileSync(audioPath, audio);
  writeFileSync(textPath, transcript);
  const args = ['align', typeof audio === 'string' ? audio : audioPath, textPath, '--report', reportPath];
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', PRINT_USAGE, join(ROOT, 'bin', 'espalier.js'), ...args],
    {
      encoding: 'utf8',
      maxBuffer: 1 << 30,
    },
  );
  const report: { sentence: string; word: string | null }[] = JSON.parse(readFileSync(reportPath, 'utf8'));
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trimEnd().split('\n').at(-1));
  return { conllu: stdout, report, peakMb: maxRSS / 1024, cpuMs: (userCPUTime + systemCPUTime) / 1000 };
}

const linesOf = (parts: Speech[]) =>
  parts
    .map(({ text }) => text)
    .filter(Boolean)
    .join('\n');
const percentWithin = (errors: number[], ms: number) =>
  (100 * errors.filter((error) => error <= ms).length) / errors.length;

function synthetic(bench: Bench, speakers: Speech[][]) {
  const errors = speakers.flatMap((parts) => {
    const { wav, spans } = concatenate(parts);
    return edgeErrorsMs(timesIn(align(bench, wav, linesOf(parts)).conllu).flat(), spans.flat());
  });
  bench.report({
    name: `median edge error against flite (${errors.length / 2} words)`,
    value: percentile(errors, 50),
    unit: 'ms',
    atMost: 10,
  });
  bench.report({ name: '  edges within 50 ms', value: percentWithin(errors, 50), unit: '%' });
}

function spontaneous(bench: Bench) {
  const errors = ['acoustic_corpus', 'cold_corpus', 'cold_corpus3'].flatMap((name) => {
    const stem = dataPath('speech', 'en', 'mfa', name);
    const words = readTextGrid(readFileSync(`${stem}.TextGrid`, 'utf8'))[0].intervals.filter(
      ({ text }) => text,
    );
    const { conllu } = align(bench, `${stem}.wav`, words.map(({ text }) => text).join(' '));
    return edgeErrorsMs(timesIn(conllu).flat(), words);
  });
  bench.report({
    name: `median edge error on speech/en/mfa (${errors.length / 2} words)`,
    value: percentile(errors, 50),
    unit: 'ms',
    atMost: 20,
  });
  bench.report({ name: '  edges within 50 ms', value: percentWithin(errors, 50), unit: '%', atLeast: 80 });
}

/** In each sentence one word gives way to another word of the corpus. A sentence that then fails counts as a miss. */
function wrongWords(bench: Bench, speakers: Speech[][]) {
  const pool = speakers.flat().flatMap(({ text }) => text.split(' '));
  let turn = 0;
  const hits = speakers.flatMap((parts) => {
    const planted = parts.map(({ text }) => {
      const words = text.split(' ');
      const place = (++turn * 7) % words.length;
      const other = pool.slice((turn * 131) % (pool.length - 10)).find((word) => word !== words[place]);
      return { place, line: words.with(place, other).join(' ') };
    });
    const { report } = align(bench, concatenate(parts).wav, planted.map(({ line }) => line).join('\n'));
    return planted.map(
      ({ place }, at) =>
        report.find(({ sentence, word }) => sentence === `${at + 1}` && word)?.word === `${place + 1}`,
    );
  });
  const value = (100 * hits.filter(Boolean).length) / hits.length;
  bench.report({
    name: `wrong word ranked worst in its sentence (${hits.length} trials)`,
    value,
    unit: '%',
    atLeast: 90,
  });
}

async function scrolling(bench: Bench, wav: Uint8Array, conllu: string) {
  const app = new App();
  try {
    app.write('talk.wav', wav);
    const page = await app.start([app.write('talk.conllu', conllu)]);
    const pane = await app.showPane('audio');
    await pane.locator('canvas').first().waitFor({ timeout: 120_000 });
    await app.goTo(Math.floor(timesIn(conllu).length / 2));
    const frames: number[] = await pane.getByTestId('audio-signal').evaluate(async (signal) => {
      const times = [];
      while (times.length < 600) {
        signal.dispatchEvent(new WheelEvent('wheel', { deltaX: 20, bubbles: true, cancelable: true }));
        times.push(await new Promise(requestAnimationFrame));
      }
      return times.slice(1).map((time, at) => time - times[at]);
    });
    await page.close();
    bench.report({
      name: '  scrolling it at 20 px a frame: median frame',
      value: percentile(frames, 50),
      unit: 'ms',
      atMost: 17,
    });
    bench.report({ name: '  95th percentile', value: percentile(frames, 95), unit: 'ms', atMost: 34 });
  } finally {
    await app.dispose();
  }
}

async function longRecording(bench: Bench, sentences: Speech[]) {
  const parts: Speech[] = [];
  for (let samples = 0, turn = 0; samples < MINUTES * 60 * 16_000; turn++) {
    parts.push(sentences[turn % sentences.length], silence(100 * (turn % 4)));
    samples += parts.at(-1).samples.length + parts.at(-2).samples.length;
  }
  const { wav, spans, durationMs } = concatenate(parts);
  let result: ReturnType<typeof align>;
  const elapsedMs = await timeMs(() => (result = align(bench, wav, linesOf(parts))));
  const errors = edgeErrorsMs(timesIn(result.conllu).flat(), spans.flat());
  bench.report({
    name: `${MINUTES} minutes without times, to words and phones`,
    value: durationMs / elapsedMs,
    unit: '× real time',
    atLeast: 20,
  });
  bench.report({
    name: '  processor time of both threads',
    value: (100 * result.cpuMs) / durationMs,
    unit: '% of its length',
  });
  bench.report({ name: '  peak memory', value: result.peakMb, unit: 'MB', atMost: 600 });
  bench.report({ name: '  edges within 50 ms', value: percentWithin(errors, 50), unit: '%' });
  await scrolling(bench, wav, result.conllu);
}

export async function run(bench: Bench) {
  const texts = plainSentences();
  const speakers = VOICES.map((voice) =>
    texts.splice(0, SENTENCES_PER_VOICE).flatMap((text) => synthesize(bench.scratch, text, voice) ?? []),
  );
  synthetic(bench, speakers);
  spontaneous(bench);
  wrongWords(bench, speakers);
  await longRecording(bench, speakers.flat());
}
