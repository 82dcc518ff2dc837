const SIZE = 512;
const HOP = SIZE / 2;
const WINDOW = Float32Array.from({ length: SIZE }, (_, at) => Math.sin((Math.PI * (at + 0.5)) / SIZE));
/** The share of the frames, the quietest, that is taken for noise. */
const QUIET_SHARE = 0.15;
/** How much the estimate of the speech leans on the frame before. */
const MEMORY = 0.8;
/** A deeper cut harms the speech more than the noise did. */
const LEAST_GAIN = 0.35;

interface Spectrum {
  readonly real: Float32Array;
  readonly imaginary: Float32Array;
}

/** The Fourier transform, in place. With the two parts swapped it is the inverse, times `SIZE`. */
function transform(real: Float32Array, imaginary: Float32Array): void {
  for (let at = 1, mirror = 0; at < SIZE; at++) {
    let bit = SIZE >> 1;
    for (; mirror & bit; bit >>= 1) mirror ^= bit;
    mirror ^= bit;
    if (at < mirror)
      for (const part of [real, imaginary]) [part[at], part[mirror]] = [part[mirror] ?? 0, part[at] ?? 0];
  }
  for (let half = 1; half < SIZE; half *= 2) {
    for (let step = 0; step < half; step++) {
      const [cos, sin] = [Math.cos((Math.PI * step) / half), -Math.sin((Math.PI * step) / half)];
      for (let low = step, high = step + half; high < SIZE; low += 2 * half, high += 2 * half) {
        const x = (real[high] ?? 0) * cos - (imaginary[high] ?? 0) * sin;
        const y = (real[high] ?? 0) * sin + (imaginary[high] ?? 0) * cos;
        real[high] = (real[low] ?? 0) - x;
        imaginary[high] = (imaginary[low] ?? 0) - y;
        real[low] = (real[low] ?? 0) + x;
        imaginary[low] = (imaginary[low] ?? 0) + y;
      }
    }
  }
}

function analyse(samples: Float32Array): Spectrum[] {
  return Array.from({ length: Math.ceil(samples.length / HOP) + 1 }, (_, frame) => {
    const real = WINDOW.map((weight, at) => weight * (samples[(frame - 1) * HOP + at] ?? 0));
    const imaginary = new Float32Array(SIZE);
    transform(real, imaginary);
    return { real, imaginary };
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

/** Lowers steady noise with a Wiener filter. */
export function denoise(samples: Float32Array): Float32Array {
  const spectra = analyse(samples);
  const powers = spectra.map(({ real, imaginary }) =>
    real.map((x, bin) => x * x + (imaginary[bin] ?? 0) ** 2),
  );
  const noise = noiseOf(powers);
  const earlier = new Float32Array(SIZE);
  const output = new Float32Array((spectra.length + 1) * HOP);
  for (const [frame, { real, imaginary }] of spectra.entries()) {
    powers[frame]?.forEach((power, bin) => {
      const ratio = power / (noise[bin] ?? 1);
      const speech = MEMORY * (earlier[bin] ?? 0) + (1 - MEMORY) * Math.max(ratio - 1, 0);
      const gain = Math.max(speech / (1 + speech), LEAST_GAIN);
      earlier[bin] = gain * gain * ratio;
      real[bin] = (real[bin] ?? 0) * gain;
      imaginary[bin] = (imaginary[bin] ?? 0) * gain;
    });
    transform(imaginary, real);
    WINDOW.forEach((weight, at) => {
      output[frame * HOP + at] = (output[frame * HOP + at] ?? 0) + (weight * (real[at] ?? 0)) / SIZE;
    });
  }
  return output.slice(HOP, HOP + samples.length);
}
