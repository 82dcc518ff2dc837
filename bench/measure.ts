import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath } from '../e2e/corpora/data.js';

export interface Figure {
  name: string;
  value: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
}

/** What a suite gets: a folder that is removed afterwards, and a way to publish a figure with its target. */
export interface Bench {
  scratch: string;
  report(figure: Figure): void;
}

export async function timeMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function percentile(values: number[], percent: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.max(0, Math.ceil((sorted.length * percent) / 100) - 1)];
}

/** Writes en_ewt-train so many times over, with distinct sentence ids. Five copies hold a million words. */
export function repeatedTreebank({ scratch }: Bench, copies: number): string {
  const path = join(scratch, `ewt-${copies}.conllu`);
  const text = readFileSync(dataPath('treebanks', 'en_ewt-train.conllu'), 'utf8');
  for (let copy = 0; copy < copies; copy++) {
    writeFileSync(path, text.replaceAll('# sent_id = ', `# sent_id = ${copy}-`), { flag: copy ? 'a' : 'w' });
  }
  return path;
}
