import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  AcousticModel,
  bestPath,
  featuresOf,
  GRAMMAR_WEIGHT,
  Likelihoods,
  PhoneGraph,
  phonesOf,
  SPEECH_LANGUAGES,
} from '#core/features/speech';
import { PLACE } from '#core/features/speech/acoustic/model.js';
import { buildNetwork, oneOf, seldom, sequence, words } from '#core/features/voice';
import { installedPath } from '#main/files/installation.js';
import { loadAcousticModel } from './acoustic-model.js';
import { readAudioFile } from './audio/audio-file.js';
import { SpeechDecoder } from './decoder.js';
import { modelFolder } from './engine.js';

const SAID = 'the gardener ties young branches to the wall';
let samples: Float32Array;

beforeAll(async () => {
  samples = (await readAudioFile(installedPath('resources', 'sample-speech.wav'))).samples.slice(0, 44_000);
});

test.each(SPEECH_LANGUAGES)('the %s model has every phone, each with sounds of its own', async (language) => {
  const model = await loadAcousticModel(language);
  expect(model.phones).toEqual(expect.arrayContaining([...phonesOf(language), 'SIL']));
  const [first, second] = phonesOf(language).map((phone) => model.phones.indexOf(phone));
  model.phones.forEach((_, phone) => {
    for (const { senones, stayNats, leaveNats } of [
      model.plain(phone),
      model.between(first, phone, second, PLACE.last),
    ]) {
      expect(senones.map((senone) => model.phoneOfSenone[senone])).toEqual([phone, phone, phone]);
      stayNats.forEach((stay, state) => expect(Math.exp(stay) + Math.exp(leaveNats[state])).toBeCloseTo(1));
    }
  });
});

test('a model that is cut short is refused', () => {
  const read = (name: string) => readFileSync(join(modelFolder('en'), name));
  const files = {
    definition: read('mdef'),
    means: read('means'),
    variances: read('variances'),
    weights: read('sendump'),
    transitions: read('transition_matrices'),
  };
  for (const [name, bytes] of Object.entries(files))
    expect(() => new AcousticModel({ ...files, [name]: bytes.subarray(0, bytes.length / 2) })).toThrow(
      RangeError,
    );
});

describe('a search of the English model', () => {
  let decoder: SpeechDecoder;
  let model: AcousticModel;
  let sound: Likelihoods;
  const hear = (audio: Float32Array) => new Likelihoods(model, featuresOf(decoder.melSpectrogram(audio)));
  const graphOf = (grammar) =>
    new PhoneGraph(
      model,
      buildNetwork(grammar, {
        variants: (text) => decoder.lookUp(text).map((phones) => ({ kind: 'word', text, phones })),
      }),
    );
  const spoken = (path) => path.words.filter(({ word }) => word.kind === 'word');

  beforeAll(async () => {
    [decoder, model] = [await SpeechDecoder.open('en'), await loadAcousticModel('en')];
    sound = hear(samples);
  });

  test('puts the words where SoundSwallower does', () => {
    decoder.setWords(SAID.split(' '));
    const expected = decoder.decode(samples).filter(({ isFiller }) => !isFiller);
    const found = spoken(bestPath(graphOf(words(SAID)), sound, 150));
    expect(found.map(({ word }) => word.text)).toEqual(expected.map(({ name }) => name));
    found.forEach(({ beginMs }, at) =>
      expect(Math.abs(beginMs - expected[at].beginMs)).toBeLessThanOrEqual(30),
    );
  });

  test('finds the best of several sentences, with the score that it has alone, however often it is asked', () => {
    const texts = [
      SAID.replace('ties', 'buys'),
      SAID,
      SAID.replace('young ', ''),
      SAID.replace('wall', 'well'),
    ];
    const alone = texts.map((text) => bestPath(graphOf(words(text)), sound, 500).nats);
    expect(Math.max(...alone)).toBe(alone[1]);
    const graph = graphOf(oneOf(...texts.map(words)));
    const path = bestPath(graph, sound, 150);
    expect(path.nats).toBeCloseTo(alone[1]);
    bestPath(graph, hear(samples.toReversed()), 150);
    expect(bestPath(graph, hear(samples), 150)).toEqual(path);
  });

  test('counts the weights of the grammar in the score of the path, and not in those of the words', () => {
    const plain = bestPath(graphOf(words(SAID)), sound, 150);
    const rare = bestPath(graphOf(sequence(seldom(0.01), words(SAID), seldom(0.1))), sound, 150);
    expect(rare.nats - plain.nats).toBeCloseTo(GRAMMAR_WEIGHT * Math.log(0.001));
    rare.words.forEach(({ nats }, at) => expect(nats).toBeCloseTo(plain.words[at].nats));
  });

  test('finds nothing in a sound too short for the words, or in a grammar without any', () => {
    expect(bestPath(graphOf(words(SAID)), hear(samples.subarray(0, 4000)), 500)).toBeUndefined();
    expect(bestPath(graphOf(oneOf()), sound, 150)).toBeUndefined();
  });
});
