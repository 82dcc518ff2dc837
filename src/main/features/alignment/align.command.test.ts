import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeWav } from '#core/features/speech';
import { readTextGrid } from '#core/formats';
import { installedPath } from '#main/files/installation.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';

const wav = readFileSync(installedPath('resources', 'sample-speech.wav'));
const treebank = readFileSync(installedPath('resources', 'sample-speech.conllu'), 'utf8');

function align(args: string, files = {}) {
  const cwd = scratchFolder({ 'a.wav': wav, 'a.conllu': treebank, ...files });
  return { ...espalier(['align', ...args.split(' ')], { cwd }), cwd };
}

let aligned: ReturnType<typeof align> | undefined;
const alignWithCrlf = () =>
  (aligned ??= align('a.wav a.conllu', { 'a.conllu': treebank.replaceAll('\n', '\r\n') }));

function timesOf(conllu: string, form: string) {
  return new RegExp(`\\t${form}\\t.*AlignBegin=(\\d+)\\|AlignEnd=(\\d+)`).exec(conllu)?.slice(1).map(Number);
}

test('a treebank gets times and nothing else, and they go to a TextGrid and back', () => {
  const { status, stdout, stderr } = alignWithCrlf();
  expect([status, stderr]).toEqual([0, expect.stringContaining('Guessed pronunciations: greengages')]);
  expect(stdout.replace(/AlignBegin=\d+\|AlignEnd=\d+(\|)?/g, (_, bar) => (bar ? '' : '_'))).toBe(
    treebank.replaceAll('\n', '\r\n'),
  );
  expect(timesOf(stdout, 'does')[1]).toBe(timesOf(stdout, "n't")[0]);

  const grid = align('a.wav a.conllu --to textgrid').stdout;
  expect(
    readTextGrid(grid)[1]
      .intervals.map(({ text }) => text)
      .join(' '),
  ).toContain('F AO R T IY T UW');
  expect(align('a.TextGrid a.conllu', { 'a.TextGrid': grid }).stdout).toBe(stdout.replaceAll('\r', ''));
});

test('times that are far off, or beyond the end, are scored as such and then mended', () => {
  const right = alignWithCrlf().stdout.replaceAll('\r', '');
  const wrong = right.replace(/(?<=Align\w+=)\d+/g, (ms) => `${Number(ms) + 5000}`);
  const scored = align('a.wav a.conllu --keep-times --report r.json', { 'a.conllu': wrong });
  expect(scored.stdout).toBe(wrong);
  const report = JSON.parse(readFileSync(join(scored.cwd, 'r.json'), 'utf8'));
  expect(report.find(({ text }) => text === 'gardener').doubts).toContain('disagreement');
  expect(report.find(({ text }) => text === 'picked').doubts).toContain('outside');
  const mended = align('a.wav a.conllu', { 'a.conllu': wrong }).stdout;
  for (const form of ['gardener', 'prune', 'picked']) {
    expect(Math.abs(timesOf(mended, form)[0] - timesOf(right, form)[0])).toBeLessThanOrEqual(30);
  }
});

test('a recording that is cut short aligns as far as it goes', () => {
  const { status, stdout, stderr } = align('a.wav a.conllu', { 'a.wav': wav.subarray(0, 152_000) });
  expect([status, timesOf(stdout, 'winter')?.length, timesOf(stdout, 'picked')]).toEqual([1, 2, undefined]);
  expect(stderr).toMatch(/cut short[^]*Sentence speech-3 is not aligned/);
});

test.each([
  [
    'silence',
    { 'a.wav': encodeWav(new Int16Array(160_000), 16_000), 'a.txt': 'tea pots leak' },
    'holds no speech',
  ],
  [
    'another text',
    { 'a.txt': 'Several ships sailed south before the storm reached the northern islands' },
    'say something else',
  ],
])('%s gets no times', (_, files, cause) => {
  const { status, stdout, stderr } = align('a.wav a.txt', files);
  expect([status, stdout.includes('Align'), stderr]).toEqual([1, false, expect.stringContaining(cause)]);
});

test('another language needs pronunciations, and is labelled approximate', () => {
  const files = {
    'a.txt': 'ши дазнт прун зем ин уинтер',
    'own.txt': 'ши ʃi\nдазнт dʌzənt\nпрун pɹun\nзем ðɛm\nин ɪn\nуинтер wɪntɚ',
  };
  expect(align('a.wav a.txt --lang ru', files)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--pronunciations'),
  });
  const { stdout, stderr } = align('a.wav a.txt --lang ru --pronunciations own.txt', files);
  expect(stderr).toContain('approximate');
  expect(Math.abs(timesOf(stdout, 'прун')[0] - 3420)).toBeLessThan(50);
});
