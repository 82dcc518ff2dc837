import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath } from '../../e2e/corpora/data.js';
import { type Bench, repeatedTreebank, timeMs } from '../measure.js';

const ROOT = join(import.meta.dirname, '..', '..');

/** It times itself, so that neither Node's start nor reading the file counts against it. */
const CONLLUP = `
  const { sentenceConllToJson } = require('conllup/lib/conll');
  const text = require('node:fs').readFileSync(process.argv[1], 'utf8');
  const start = performance.now();
  const parsed = text.trim().split('\\n\\n').map((sentence) => sentenceConllToJson(sentence));
  console.log(parsed.length && (performance.now() - start) / 1000);`;

function node(args: string[], statuses: number[], home?: string) {
  const env = { ...process.env, ESPALIER_HOME: home };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (!statuses.includes(status)) throw new Error(stderr);
  return stdout;
}

export async function run(bench: Bench) {
  const path = repeatedTreebank(bench, 5);
  const seconds = async (...args: string[]) =>
    (await timeMs(() => node([join(ROOT, 'bin/espalier.js'), ...args], [0, 1], bench.scratch))) / 1000;
  const report = (name: string, value: number, atMost?: number) =>
    bench.report({ name, value, unit: 's', atMost });

  const parsing = Number(node(['--max-old-space-size=4096', '-e', CONLLUP, path], [0]));
  report('conllup parses a million words', parsing);
  report('espalier validate --level 3, whole run', await seconds('validate', path, '--level', '3'), parsing);
  const lists = ['--lang', 'en', '--ud-data', dataPath('validator', 'ud-data')];
  report('espalier validate --level 5, whole run', await seconds('validate', path, '--level', '5', ...lists));
  report('espalier compare --agreement, with itself', await seconds('compare', path, path, '--agreement'));

  const text = readFileSync(dataPath('treebanks', 'en_ewt-train.conllu'), 'utf8');
  const annotators = ['ADJ', 'ADV', 'PROPN'].map((tag) => {
    const copy = join(bench.scratch, `without-${tag}.conllu`);
    writeFileSync(copy, text.replaceAll(`\t${tag}\t`, '\tX\t'));
    return copy;
  });
  const majority = ['--majority', join(bench.scratch, 'majority.conllu')];
  report(
    'espalier compare, three annotators of 200,000 words',
    await seconds('compare', ...annotators, ...majority),
  );
}
