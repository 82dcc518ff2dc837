import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { UserError } from '#core/common';
import { installedPath } from '#main/files/installation.js';
import { tell } from '#main/terminal/output.js';
import { findElectron } from './find-electron.js';

/** An Electron that has ended in failure this soon never showed a window. */
const START_UP_MS = 10_000;

/** Runs the desktop app until it quits. Where it cannot run, says why and serves a browser instead. */
export async function openWindow(paths: readonly string[]): Promise<void> {
  const missing = paths.find((path) => !existsSync(path));
  if (missing !== undefined) {
    throw new UserError('"{{name}}" is neither a command nor a file. See "espalier --help".', {
      name: missing,
    });
  }
  const obstacle = await runDesktop(paths.map((path) => resolve(path)));
  if (obstacle === undefined) return;
  tell(`espalier: ${obstacle}, so the workbench opens in a browser.`);
  const { runBrowserHost } = await import('#main/browser/run.js');
  await runBrowserHost(paths, { port: 0, open: true });
}

async function runDesktop(paths: readonly string[]): Promise<string | undefined> {
  const electron = findElectron(installedPath());
  if ('obstacle' in electron) return electron.obstacle;

  const child = spawn(electron.path, [installedPath(), ...electron.flags, ...paths], {
    stdio: ['ignore', 'inherit', 'pipe'],
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  const startedMs = performance.now();
  const stop = (): void => void child.kill();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  let lastWords = '';
  child.stderr.on('data', (data: Buffer) => (lastWords = data.toString().trim().split('\n')[0] ?? ''));
  const status = await new Promise((done) => child.on('close', done).on('error', done));
  process.off('SIGINT', stop).off('SIGTERM', stop);

  if (status === 0 || child.killed) return undefined;
  if (performance.now() - startedMs < START_UP_MS)
    return `Electron did not start (${lastWords || String(status)})`;
  throw new UserError('The window ended unexpectedly. Your edits are kept. {{lastWords}}', { lastWords });
}
