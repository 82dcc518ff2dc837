import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Bench, repeatedTreebank, timeMs } from '../measure.js';

const LAUNCHER = join(import.meta.dirname, '..', '..', 'bin', 'espalier.js');

export async function run(bench: Bench) {
  const base = repeatedTreebank(bench, 5);
  const sentences = readFileSync(base, 'utf8').split(/(?<=\n\n)/);
  const seconds = async (...args: string[]) => {
    const env = { ...process.env, ESPALIER_HOME: bench.scratch };
    const command = () => {
      const { status, stderr } = spawnSync(process.execPath, [LAUNCHER, ...args], {
        env,
        maxBuffer: 1 << 30,
      });
      if (status !== 0 && status !== 1) throw new Error(stderr.toString());
    };
    return (await timeMs(command)) / 1000;
  };
  /** The base with a cell of the first word changed in every so many sentences. */
  const side = (every: number, column: number) => {
    const path = join(bench.scratch, `side-${column}.conllu`);
    const edit = (text: string) =>
      text.replace(/^1\t.*/m, (line) => line.split('\t').with(column, 'new').join('\t'));
    writeFileSync(path, sentences.map((text, at) => (at % every === 0 ? edit(text) : text)).join(''));
    return path;
  };
  const merging = (ours: number, theirs: number) =>
    seconds('merge', base, side(ours, 2), side(theirs, 4), '-o', join(bench.scratch, 'merged.conllu'));
  const report = (name: string, value: number, atMost?: number) =>
    bench.report({ name, value, unit: 's', atMost });

  const twice = (await seconds('validate', base)) + (await seconds('validate', base));
  report('espalier validate, a million words, twice', twice);
  report('espalier merge, each side changed a tenth of the sentences', await merging(10, 11), twice);
  report('espalier merge, both sides changed every sentence', await merging(1, 1), twice);
}
