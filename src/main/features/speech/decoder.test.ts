import { beforeAll, expect, test } from 'vitest';
import { installedPath } from '#main/files/installation.js';
import { readAudioFile } from './audio/audio-file.js';
import { SpeechDecoder } from './decoder.js';
import { SpeechEndpointer } from './endpointer.js';

let decoder: SpeechDecoder;
let samples: Float32Array;

beforeAll(async () => {
  decoder = await SpeechDecoder.open('en');
  ({ samples } = await readAudioFile(installedPath('resources', 'sample-speech.wav')));
});

test('what would crash the library is refused by name, and the decoder goes on working', () => {
  expect(() => decoder.addWord('a"b', [['AH']])).toThrow('a"b');
  expect(() => decoder.addWord('new', [['QQ']])).toThrow('QQ');
  expect(() => decoder.addWord('new', [[]])).toThrow('no pronunciation');
  expect(() => decoder.setWords(['the', 'zzyzxq'])).toThrow('zzyzxq');
  expect(() => decoder.setGrammar('#JSGF V1.0; grammar g; public <a> = <b>;')).toThrow('<b>');

  decoder.addWord('the', [
    ['DH', 'AH'],
    ['D', 'AH'],
  ]);
  decoder.setWords('the gardener ties young branches to the wall'.split(' '));
  const words = decoder
    .decode(samples.subarray(0, 44_000), { withPhones: true })
    .filter(({ isFiller }) => !isFiller);
  expect(words[2]).toMatchObject({ name: 'ties', phones: [{ name: 'T' }, { name: 'AY' }, { name: 'Z' }] });
  expect(decoder.decode(new Float32Array(16_000), { withPhones: true })).toEqual([]);
});

test('the endpointer returns no more than it was given', async () => {
  const endpointer = await SpeechEndpointer.open();
  const [utterance] = [...endpointer.push(samples.subarray(0, 24_000)), ...endpointer.end()];
  expect(utterance.endMs).toBeGreaterThan(1300);
  expect(utterance.endMs).toBeLessThanOrEqual(1500);
});
