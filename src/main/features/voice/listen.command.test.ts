import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installedPath } from '#main/files/installation.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFile, scratchFolder } from '#main/testing/scratch.js';
import { clipPath, recording, wavOf } from './testing/clips.js';

const SAMPLE = installedPath('resources', 'sample.conllu');

function listen(args: string[], { input = '', home = scratchFolder() } = {}) {
  const place = ['--treebank', SAMPLE, '--sentence', 'orchard-2'];
  return espalier(['listen', ...place, ...args], { input, env: { ESPALIER_HOME: home } });
}

test('each file gets a line, and one that cannot be read does not stop the others', async () => {
  const clips = [
    'attach seven to three as object',
    'form two gardener',
    'the kettle is nearly boiling',
    'yes',
  ];
  const folder = scratchFolder({
    'broken.wav': 'no audio',
    'silent.wav': wavOf(await recording(1)),
    'long.wav': wavOf(await recording(9, 'tag grey as noun', 4, 'actually make that verb', 2, 'delete five')),
  });
  const [broken, silent, long] = ['broken', 'silent', 'long'].map((name) => join(folder, `${name}.wav`));
  const home = scratchFolder();
  const { status, stdout, stderr } = listen([broken, ...clips.map(clipPath), silent, long], { home });
  expect(stdout.split('\n')).toEqual([
    `${clipPath(clips[0])}\tattach 7 to 3 as obj`,
    `${clipPath(clips[1])}\tform 2 "gardener"`,
    `${clipPath(clips[2])}\t`,
    `${clipPath(clips[3])}\t`,
    `${silent}\t`,
    `${long}\ttag 6 NOUN; undo; tag 6 VERB; delete 5`,
    '',
  ]);
  expect(stderr).toContain(broken);
  expect(status).toBe(2);
  expect(readdirSync(home)).toEqual([]);
});

test('typed lines follow one another', () => {
  const input =
    'select grey\nattach this to barks\nactually make that oblique\nnext hit\nsearch noun\nnext hit\n';
  const { status, stdout, stderr } = listen([], { input });
  expect(stdout).toBe('select 6\nattach 6 to 3\nundo; attach 6 to 3 as obl\n\nsearch NOUN\nnext hit\n');
  expect(stderr).toContain('next hit');
  expect(status).toBe(1);
});

test('the user’s phrases and pronunciations come from the settings', () => {
  const phrases = [
    { say: 'zzyx {word} as noun', means: 'tag {word} PROPN' },
    { say: 'oops (', means: 'undo' },
  ];
  const pronunciations = [{ word: 'zzyx', sounds: 'tag' }];
  const settings = JSON.stringify({ 'voice.wordings': { phrases, pronunciations } });
  const home = scratchFolder({ 'settings.json': settings });
  const { stdout, stderr } = listen([clipPath('tag grey as noun'), '--json'], { home });
  expect(JSON.parse(stdout)).toMatchObject({ heard: 'zzyx grey as noun', commands: 'tag 6 PROPN' });
  expect(stderr).toContain('oops');
});

test('the grammar has the numbers and forms of the sentence, and no others', () => {
  const { stdout } = listen(['--grammar']);
  const words = /^<word> = .*/m.exec(stdout)[0];
  expect(words).toMatch(/\beight\b.*\bheron\b/);
  expect(words).not.toMatch(/\bnine\b|gardener/);
});

test('a wrong call says what is wrong', () => {
  expect(listen(['--select', '99', '--text', 'undo'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('99'),
  });
  const empty = espalier(['listen', '--treebank', scratchFile('empty.conllu', ''), '--text', 'undo']);
  expect(empty).toMatchObject({ status: 2, stderr: expect.stringContaining('no sentence') });
});
