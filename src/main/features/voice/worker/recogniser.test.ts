import { readFileSync } from 'node:fs';
import { beforeAll, expect, test, vi } from 'vitest';
import { readConllu } from '#core';
import { NO_USAGE, textOf } from '#core/features/voice';
import { repertoireOf } from '#core/features/voice/testing/scene.js';
import { SpeechEndpointer } from '#main/features/speech/contract.js';
import { installedPath } from '#main/files/installation.js';
import { recording } from '../testing/clips.js';
import { Follower } from './follower.js';
import { Recogniser } from './recogniser.js';
import { ENDPOINTING, Take } from './take.js';

const ATTACH = 'attach seven to three as object';
const sentence = readConllu(readFileSync(installedPath('resources', 'sample.conllu'), 'utf8')).sentence(1);
const attending = (changes = {}) => ({
  repertoire: repertoireOf({ sentence, usage: NO_USAGE, ...changes }),
  selection: null,
  sensitivity: 'normal',
});
let recogniser: Recogniser;

beforeAll(async () => {
  recogniser = await Recogniser.open('en');
});

test('an awaited yes is clear wherever it falls among the frames, and other speech is no answer', async () => {
  const attention = attending({ circumstances: ['confirming'] });
  const yes = await recording(0.5, 'yes', 0.6);
  for (let offset = 0; offset < 160; offset += 17) {
    expect(recogniser.hear(yes.slice(offset), attention)).toMatchObject({
      said: [{ text: 'yes' }],
      isDoubtful: false,
    });
  }
  expect(recogniser.hear(await recording(0.5, 'the kettle is nearly boiling', 0.6), attention)).toEqual({
    kind: 'unrecognised',
  });
});

test('a command is in doubt when a rival for one of its values sounds the same', async () => {
  const samples = await recording(0.3, ATTACH, 0.3);
  expect(recogniser.hear(samples, attending())).toMatchObject({ isDoubtful: false });
  const custom = { phrases: [], pronunciations: [{ word: 'five', sounds: 'seven' }] };
  expect(recogniser.hear(samples, attending({ custom }))).toMatchObject({ kind: 'words', isDoubtful: true });
});

test('words show while they are spoken, and the result is ready before the key is up', async () => {
  const take = new Take(recogniser, await SpeechEndpointer.open(ENDPOINTING), await Follower.open('en'));
  const attention = attending();
  const hear = vi.spyOn(recogniser, 'hear');
  for (const words of [ATTACH, 'tag grey as noun']) {
    const samples = await recording(0.3, words, 0.3);
    const interims = [];
    for (let at = 0; at < samples.length; at += 1000)
      interims.push(take.push(samples.subarray(at, at + 1000), attention, false).interim);
    expect(interims).toContain(words.split(' ').slice(0, 2).join(' '));
    expect(interims).toContain(words);
    hear.mockClear();
    expect(textOf(take.finish(new Float32Array(0), attention).said)).toBe(words);
    expect(hear).not.toHaveBeenCalled();
  }
});
