#!/usr/bin/env node
// Runs on Node 20, and hands over to the runtime of the `node` package where the system's is too old for SQLite.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const OLDEST_NODE = 22;
const require = createRequire(import.meta.url);
const program = fileURLToPath(new URL('../out/main/cli.cjs', import.meta.url));

function fail(message) {
  console.error(`espalier: ${message}`);
  process.exit(2);
}

function bundledRuntime() {
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  const folders = require.resolve.paths('node') ?? [];
  return folders.map((folder) => join(folder, 'node', 'bin', name)).find(existsSync);
}

function handOver() {
  const runtime = bundledRuntime();
  if (!runtime)
    fail(`Node ${OLDEST_NODE} or later is needed; this is ${process.version}. Run "npm install".`);
  const child = spawn(runtime, process.argv.slice(1), { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('error', (error) => fail(`cannot start ${runtime}: ${error.message}`));
  child.on('exit', (status) => process.exit(status ?? 1));
}

/** A launcher that is killed outright can pass no signal on, and its child would keep the store locked. */
function endWithLauncher() {
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}

if (!existsSync(program))
  fail(`not built yet. Run "npm run build" in ${dirname(dirname(dirname(program)))}.`);
if (Number.parseInt(process.versions.node) < OLDEST_NODE) {
  handOver();
} else {
  endWithLauncher();
  require(program);
}
