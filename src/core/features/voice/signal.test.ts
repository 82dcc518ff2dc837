import { expect, test } from 'vitest';
import { Random } from '#core/common';
import { SPEECH_RATE_HZ } from '#core/features/speech';
import { enhance } from './enhance.js';
import { findSound, frameSound, levelDb } from './signal.js';

const at = (seconds: number) => Math.round(seconds * SPEECH_RATE_HZ);
const phase = (hertz: number, sample: number) => (2 * Math.PI * hertz * sample) / SPEECH_RATE_HZ;

/** Half a second of a tone between two pauses, all in white noise. */
function tone(hertz: number, { before = 0.5, after = 0.5, noise = 1e-4 } = {}) {
  const random = new Random();
  return Float32Array.from({ length: at(before + 0.5 + after) }, (_, sample) => {
    const isOn = sample >= at(before) && sample < at(before + 0.5);
    return noise * (random.next() - 0.5) + (isOn ? 0.3 * Math.sin(phase(hertz, sample)) : 0);
  });
}

/** The power from 3 to 3.5 kHz, in the middle of the tone. */
function upperBandDb(samples: Float32Array) {
  const middle = samples.subarray(at(0.6), at(0.9));
  let power = 0;
  for (let hertz = 3000; hertz < 3500; hertz += 10) {
    for (const wave of [Math.sin, Math.cos])
      power += middle.reduce((sum, value, sample) => sum + value * wave(phase(hertz, sample)), 0) ** 2;
  }
  return 10 * Math.log10(power);
}

test('treble is repeated where the models hear it, and a low sound is left alone', () => {
  const gainDb = (samples: Float32Array) => upperBandDb(enhance(samples, false)) - upperBandDb(samples);
  expect(gainDb(tone(6000))).toBeGreaterThan(30);
  expect(Math.abs(gainDb(tone(500)))).toBeLessThan(3);
});

test('noise is lowered in pauses, and the sound is kept', () => {
  const noisy = tone(500, { noise: 0.1 });
  const enhanced = enhance(noisy, true);
  const changeDb = (from: number, to: number) =>
    levelDb(enhanced.subarray(at(from), at(to))) - levelDb(noisy.subarray(at(from), at(to)));
  expect(changeDb(0.1, 0.4)).toBeLessThan(-10);
  expect(changeDb(0.6, 0.9)).toBeGreaterThan(-1);
});

test('a margin that is missing is filled with the noise of the other', () => {
  const samples = tone(500, { after: 0, noise: 0.1 });
  const framed = frameSound(samples, findSound(samples));
  expect(framed).toHaveLength(at(0.9));
  expect(levelDb(framed.subarray(at(0.75)))).toBeCloseTo(levelDb(framed.subarray(0, at(0.15))), -0.5);
});
