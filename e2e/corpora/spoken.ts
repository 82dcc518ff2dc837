import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readConllu } from '#core/conllu';
import { encodeWav } from '#core/features/speech';
import { type TimeSpan, wordSpan } from '#core/model';
import { dataPath } from './data.js';

export const VOICES = ['slt', 'rms', 'awb', 'kal16'];
const RATE_HZ = 16_000;

export interface Speech {
  readonly text: string;
  readonly samples: Int16Array;
  /** The times of its words, as the synthesiser has them. */
  readonly spans: TimeSpan[];
}

/** Sentences of the English treebank that are letters and spaces alone. */
export function plainSentences(): string[] {
  const conllu = readFileSync(dataPath('treebanks', 'en_ewt-train.conllu'), 'utf8');
  const texts = [...conllu.matchAll(/^# text = ([A-Z][a-z]*(?: [a-z]+){6,16})\.$/gm)];
  return [...new Set(texts.map(([, text]) => text.toLowerCase()))];
}

const phoneCounts = new Map<string, number>();

function phoneCount(word: string) {
  if (!phoneCounts.has(word)) {
    const phones = execFileSync('flite', ['-ps', '-t', word, '-o', 'none']).toString().match(/\w+/g);
    phoneCounts.set(word, phones.filter((phone) => phone !== 'pau').length);
  }
  return phoneCounts.get(word);
}

/** Has flite say a sentence. Undefined when its phones cannot be dealt out to the words. */
export function synthesize(folder: string, text: string, voice: string): Speech | undefined {
  const path = join(folder, 'flite.wav');
  const listing = execFileSync('flite', ['-voice', voice, '-psdur', '-t', text, '-o', path]).toString();
  const ends = [...listing.matchAll(/(\w+):([\d.]+)/g)].map(([, name, end]) => ({
    name,
    endMs: 1000 * Number(end),
  }));
  const phones = ends
    .map((phone, at) => ({ ...phone, beginMs: ends[at - 1]?.endMs }))
    .filter(({ name }) => name !== 'pau');
  const words = text.split(' ').map((word) => phones.splice(0, phoneCount(word)));
  if (phones.length > 0 || words.some((own, at) => own.length !== phoneCount(text.split(' ')[at])))
    return undefined;
  const samples = new Int16Array(new Uint8Array(readFileSync(path).subarray(44)).buffer);
  return { text, samples, spans: words.map((own) => ({ beginMs: own[0].beginMs, endMs: own.at(-1).endMs })) };
}

export function silence(ms: number): Speech {
  return { text: '', samples: new Int16Array((ms * RATE_HZ) / 1000), spans: [] };
}

/** One recording of all the parts, and the times of each part's words in it. */
export function concatenate(parts: Speech[]) {
  const samples = new Int16Array(parts.reduce((sum, part) => sum + part.samples.length, 0));
  let at = 0;
  const spans = parts.map((part) => {
    const startMs = (1000 * at) / RATE_HZ;
    samples.set(part.samples, at);
    at += part.samples.length;
    return part.spans.map(({ beginMs, endMs }) => ({ beginMs: startMs + beginMs, endMs: startMs + endMs }));
  });
  return { wav: encodeWav(samples, RATE_HZ), spans, durationMs: (1000 * at) / RATE_HZ };
}

/** The times of the words of each sentence. */
export function timesIn(conllu: string) {
  return [...readConllu(conllu)].map((sentence) => sentence.words.map((word) => wordSpan(sentence, word)));
}

/** How far each edge is from the reference; infinitely far where a word has no times. */
export function edgeErrorsMs(found: (TimeSpan | undefined)[], reference: TimeSpan[]) {
  return reference.flatMap(({ beginMs, endMs }, at) =>
    [(found[at]?.beginMs ?? Infinity) - beginMs, (found[at]?.endMs ?? Infinity) - endMs].map((ms) =>
      Math.abs(Math.round(ms)),
    ),
  );
}
