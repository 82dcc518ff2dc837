import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SPEECH_RATE_HZ } from '#core/features/speech';
import { levelDb } from '#core/features/voice/signal.js';
import { loadSamples } from '#main/features/voice/testing/clips.js';
import { dataPath } from '../../e2e/corpora/data.js';

export const VOICES = ['slt', 'rms', 'awb', 'kal16'];

/** The path of a file in which flite says the text. */
export function synthesise(folder: string, text: string, voice: string): string {
  const path = join(folder, `${voice}-${text.replace(/\W+/g, '-').slice(0, 200)}.wav`);
  if (!existsSync(path)) execFileSync('flite', ['-voice', voice, '-t', text, '-o', path]);
  return path;
}

function gaussian(random: () => number): number {
  return Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
}

export function withWhiteNoise(samples: Float32Array, ratioDb: number, random: () => number): Float32Array {
  const amplitude = 10 ** ((levelDb(samples) - ratioDb) / 20);
  return samples.map((sample) => sample + amplitude * gaussian(random));
}

/** The recordings of these folders of speech/en, cut into pieces of 0.6 to 3.5 seconds. */
export async function unrelatedSpeech(folders: string[], random: () => number): Promise<Float32Array[]> {
  const pieces = [];
  for (const folder of folders) {
    const names = readdirSync(dataPath('speech', 'en', folder)).filter((name) =>
      /\.(wav|flac|ogg)$/.test(name),
    );
    for (const name of names) {
      const samples = await loadSamples(dataPath('speech', 'en', folder, name));
      for (let at = 0; at < samples.length - SPEECH_RATE_HZ / 2;) {
        pieces.push(samples.slice(at, (at += Math.round((0.6 + 2.9 * random() ** 2) * SPEECH_RATE_HZ))));
      }
    }
  }
  return pieces;
}

/** Hiss, rumble and hum, steady or in bursts like typing, coughs and doors. */
export function noises(count: number, random: () => number): Float32Array[] {
  return Array.from({ length: count }, (_, place) => {
    const smoothing = [0, 0.7, 0.97][place % 3];
    const burstHz = place % 4 === 0 ? 0 : 0.5 + 6 * random();
    const humHz = place % 5 === 0 ? 100 + 400 * random() : 0;
    let value = 0;
    return Float32Array.from({ length: Math.round((1 + 2 * random()) * SPEECH_RATE_HZ) }, (_, at) => {
      const seconds = at / SPEECH_RATE_HZ;
      value = smoothing * value + (1 - smoothing) * gaussian(random);
      const envelope = burstHz === 0 ? 1 : 0.01 + Math.exp(-8 * ((seconds * burstHz + 0.6) % 1));
      return 0.1 * envelope * (value + Math.sin(2 * Math.PI * humHz * seconds));
    });
  });
}
