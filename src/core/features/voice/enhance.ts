import FFT from 'fft.js';
import { clamp, Random } from '#core/common';
import { SPEECH_RATE_HZ } from '#core/features/speech';

const SIZE = 512;
const HOP = SIZE / 2;
const WINDOW = Float32Array.from({ length: SIZE }, (_, at) => Math.sin((Math.PI * (at + 0.5)) / SIZE));
/** The share of the frames, the quietest, that is taken for noise. */
const QUIET_SHARE = 0.15;
/** How much the estimate of the speech leans on the frame before. */
const MEMORY = 0.8;
/** The weights of a frequency and its neighbours. Taken alone, the chance peaks of noise would pass as a warble. */
const SMOOTHING = [1, 2, 3, 2, 1].map((weight) => weight / 9);
/** A deeper cut harms the speech more than the noise did. */
const LEAST_GAIN = 0.3;
/** A frame without speech is lowered further. The levels are in proportion to the power of the noise. */
const PAUSE_GAIN = 0.2;
const SPEECH_LEVELS = { none: 1.25, sure: 3.25 };

const binOf = (hertz: number): number => Math.round((hertz * SIZE) / SPEECH_RATE_HZ);
const TREBLE = { from: binOf(4000), to: binOf(7500) };
const HISS = { from: binOf(2000), to: binOf(3800) };
/** Weaker treble than this, in proportion to that of the noise, may be noise itself. */
const TREBLE_OVER_NOISE = 1.4;
/** The power of the hiss, in proportion to that of the treble. */
const HISS_GAINS = { clean: 0.7, noisy: 4.5 };

/** The real and the imaginary part of each frequency, in turn. */
type Spectrum = Float32Array;

const fourier = new FFT(SIZE);

function analyse(samples: Float32Array): Spectrum[] {
  return Array.from({ length: Math.ceil(samples.length / HOP) + 1 }, (_, frame) => {
    const spectrum = new Float32Array(2 * SIZE);
    fourier.realTransform(
      spectrum,
      WINDOW.map((weight, at) => weight * (samples[(frame - 1) * HOP + at] ?? 0)),
    );
    fourier.completeSpectrum(spectrum);
    return spectrum;
  });
}

/** The mean power of the quietest frames, smoothed over neighbouring frequencies. */
function noiseOf(powers: readonly Float32Array[]): Float32Array {
  const whole = powers
    .slice(1, -2)
    .map((power) => ({ power, total: power.reduce((sum, each) => sum + each) }));
  const quiet = whole.sort((a, b) => a.total - b.total).slice(0, Math.ceil(whole.length * QUIET_SHARE));
  const mean = WINDOW.map(
    (_, bin) => quiet.reduce((sum, { power }) => sum + (power[bin] ?? 0), 1e-12) / (quiet.length || 1),
  );
  return mean.map((own, bin) => (own + (mean[bin - 1] ?? own) + (mean[bin + 1] ?? own)) / 3);
}

/** Lowers steady noise with a Wiener filter. `earlier` holds the speech-to-noise ratios of the frame before. */
function filter(spectrum: Spectrum, power: Float32Array, noise: Float32Array, earlier: Float32Array): void {
  const ratios = power.map((each, bin) => each / (noise[bin] ?? 1));
  const level = ratios.reduce((sum, each) => sum + each) / SIZE;
  const presence = clamp((level - SPEECH_LEVELS.none) / (SPEECH_LEVELS.sure - SPEECH_LEVELS.none), 0, 1);
  const gate = PAUSE_GAIN + (1 - PAUSE_GAIN) * presence;
  for (let bin = 0; bin < SIZE; bin++) {
    let ratio = 0;
    for (let step = 0; step < SMOOTHING.length; step++)
      ratio += (SMOOTHING[step] ?? 0) * (ratios[(bin + step - 2 + SIZE) % SIZE] ?? 0);
    const speech = MEMORY * (earlier[bin] ?? 0) + (1 - MEMORY) * Math.max(ratio - 1, 0);
    const gain = Math.max(speech / (1 + speech), LEAST_GAIN);
    earlier[bin] = gain * gain * ratio;
    spectrum[2 * bin]! *= gain * gate;
    spectrum[2 * bin + 1]! *= gain * gate;
  }
}

function trebleOf(power: Float32Array): number {
  return power.subarray(TREBLE.from, TREBLE.to).reduce((sum, each) => sum + each) / (TREBLE.to - TREBLE.from);
}

/** Adds a hiss that rises to this power at the top of what the models hear. */
function addHiss(spectrum: Spectrum, power: number, random: Random): void {
  for (let bin = HISS.from; bin < HISS.to; bin++) {
    const amplitude = (Math.sqrt(power) * (bin - HISS.from)) / (HISS.to - HISS.from);
    const phase = 2 * Math.PI * random.next();
    const [x, y] = [amplitude * Math.cos(phase), amplitude * Math.sin(phase)];
    spectrum[2 * bin]! += x;
    spectrum[2 * bin + 1]! += y;
    spectrum[2 * (SIZE - bin)]! += x;
    spectrum[2 * (SIZE - bin) + 1]! -= y;
  }
}

/**
 * Makes speech plainer to the models, which hear nothing over 3.7 kHz. Most of an "s" lies higher, and noise
 * covers the rest, so that "sixteen" becomes "fifteen": the treble is therefore repeated lower down, as a hiss.
 */
export function enhance(samples: Float32Array, isNoisy: boolean): Float32Array {
  const spectra = analyse(samples);
  const powers = spectra.map((spectrum) =>
    WINDOW.map((_, bin) => spectrum[2 * bin]! ** 2 + spectrum[2 * bin + 1]! ** 2),
  );
  const noise = noiseOf(powers);
  const leastTreble = TREBLE_OVER_NOISE * trebleOf(noise);
  // The hiss is seeded, so that a recording is always heard alike.
  const [earlier, random] = [new Float32Array(SIZE), new Random()];
  const output = new Float32Array((spectra.length + 1) * HOP);
  for (const [frame, spectrum] of spectra.entries()) {
    const power = powers[frame] ?? noise;
    if (isNoisy) filter(spectrum, power, noise, earlier);
    const treble = trebleOf(power) - leastTreble;
    if (treble > 0) addHiss(spectrum, treble * (isNoisy ? HISS_GAINS.noisy : HISS_GAINS.clean), random);
    const wave = new Float32Array(2 * SIZE);
    fourier.inverseTransform(wave, spectrum);
    WINDOW.forEach((weight, at) => (output[frame * HOP + at]! += weight * wave[2 * at]!));
  }
  return output.slice(HOP, HOP + samples.length);
}
