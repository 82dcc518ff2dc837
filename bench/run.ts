// npm run bench [-- SUITE…] runs the files of suites/, and fails when a figure misses its target.
import '../e2e/support/unbundled.js';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Figure } from './measure.js';

const suites = readdirSync(join(import.meta.dirname, 'suites')).map((file) => basename(file, '.ts'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Choose from: ${suites.join(', ')}.`);
  process.exit(2);
}

const round = (value: number) => Number(value.toPrecision(4));

function report({ name, value, unit, atMost, atLeast }: Figure) {
  const isMet = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
  const bounds = [
    atLeast !== undefined && `≥ ${round(atLeast)}`,
    atMost !== undefined && `≤ ${round(atMost)}`,
  ];
  const target = bounds.filter(Boolean).join(', ');
  const verdict = target && `${isMet ? 'met' : 'MISSED'} (${target})`;
  console.log(`  ${name.padEnd(64)} ${`${round(value)} ${unit}`.padEnd(18)} ${verdict}`);
  if (!isMet) process.exitCode = 1;
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of chosen) {
  console.log(name);
  const scratch = mkdtempSync(join(tmpdir(), 'espalier-bench-'));
  try {
    await (await import(`./suites/${name}.ts`)).run({ scratch, report });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
