import { execFileSync } from 'node:child_process';
import { existsSync, globSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readTierFile } from '#main/features/alignment/tier-file.js';
import { readAudioFile } from '#main/features/speech/contract.js';
import { installedPath } from '#main/files/installation.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';
import { dataPath } from './data.js';
import { timesIn } from './spoken.js';

const SAMPLE = installedPath('resources', 'sample-speech.wav');
const RHAPSODIE = dataPath('treebanks', 'fr_rhapsodie-test.conllu');
const speechFiles = (pattern: string) => globSync(pattern, { cwd: dataPath('speech') });

test.each(speechFiles('{en/*,fr}/*.{wav,flac,ogg}'))('%s aligns', (name) => {
  const audio = dataPath('speech', name);
  const transcript = ['.txt', '.TextGrid'].map((ending) => audio.replace(/\.\w+$/, ending)).find(existsSync);
  const { status, stdout } = espalier(['align', audio, transcript, '--lang', name.slice(0, 2)]);
  const edges = timesIn(stdout).flatMap((spans) => spans.flatMap((span) => [span?.beginMs, span?.endMs]));
  expect(status).toBe(0);
  expect(edges).not.toContain(undefined);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
});

/** The name of each tier with the number of its items, as Praat reads them. */
function tiersInPraat(path: string) {
  const script = `Read from file: "${path}"
    count = Get number of tiers
    for tier to count
      name$ = Get tier name: tier
      isIntervals = Is interval tier: tier
      if isIntervals
        size = Get number of intervals: tier
      else
        size = Get number of points: tier
      endif
      appendInfoLine: name$, " ", size
    endfor`;
  const folder = scratchFolder({ 'list.praat': script });
  return execFileSync('praat', ['--run', join(folder, 'list.praat')])
    .toString()
    .trimEnd()
    .split('\n');
}

test.each([...speechFiles('**/*.{TextGrid,eaf}').map((name) => dataPath('speech', name)), RHAPSODIE])(
  '%s loads, and Praat reads all of what is written from it',
  async (source) => {
    const path = join(scratchFolder(), 'out.TextGrid');
    const form = source.length % 2 ? ['--short', '--output-encoding', 'utf-16'] : [];
    expect(espalier(['convert', source, '--to', 'textgrid', '-o', path, ...form]).status).toBe(0);
    const tiers = await readTierFile(path);
    expect(tiersInPraat(path)).toEqual(tiers.map(({ name, intervals }) => `${name} ${intervals.length}`));
  },
);

test('the queue on Rhapsodie starts with its 48 reversed words, without any audio', async () => {
  const bench = new TestWorkbench();
  const { items } = await bench.call('alignment.queue', (await bench.open(RHAPSODIE)).id);
  expect(items.findIndex(({ doubts }) => !doubts.includes('reversed'))).toBe(48);
  expect(items.filter(({ doubts }) => doubts.includes('reversed'))).toHaveLength(48);
});

test.each([
  'a.flac',
  '-r 44100 -c 2 a.ogg',
  '-r 96000 -b 24 -c 2 a.flac',
  '-r 11025 -b 24 -c 3 a.wav',
  '-e float -b 64 a.wav',
  '-e mu-law a.wav',
  '-e a-law a.wav',
  '-b 8 a.wav',
  '-b 32 -r 48000 a.wav',
])('what sox writes with "%s" is read as the same sound', async (options) => {
  const folder = scratchFolder();
  execFileSync('sox', [SAMPLE, ...options.split(' ')], { cwd: folder });
  const [{ samples }, copy] = await Promise.all([
    readAudioFile(SAMPLE),
    readAudioFile(join(folder, options.split(' ').at(-1)), { rateHz: 16_000 }),
  ]);
  const power = (values: Float32Array) => values.reduce((sum, value) => sum + value * value, 0);
  expect(Math.abs(copy.samples.length - samples.length)).toBeLessThan(3);
  expect(power(samples.map((value, at) => value - (copy.samples[at] ?? 0))) / power(samples)).toBeLessThan(
    0.02,
  );
});

test('the labels of the edge cases are read as they are', async () => {
  const labels = async (name: string) => (await readTierFile(dataPath('edge-cases', name)))[0].intervals;
  expect((await labels('negative-zero.TextGrid')).map(({ beginMs }) => beginMs)).toEqual([0, 600]);
  expect((await labels('quotes-newline-utf16.TextGrid')).map(({ text }) => text)).toEqual([
    'say "café"',
    expect.stringMatching(/^.+\n.+$/),
  ]);
});
