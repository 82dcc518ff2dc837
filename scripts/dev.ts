// Runs Espalier from its source and reloads it on a change: in Electron, or else in a browser.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import react from '@vitejs/plugin-react';
import * as electronVite from 'electron-vite';
import { createServer } from 'vite';
import { findElectron } from '#main/cli/find-electron.js';

const ROOT = join(import.meta.dirname, '..');
const args = process.argv.slice(2);

async function runDesktop(path: string, flags: string[]) {
  // electron-vite would not have Electron download itself.
  process.env.ELECTRON_EXEC_PATH = path;
  process.env.ELECTRON_CLI_ARGS = JSON.stringify([...flags, ...args]);
  await electronVite.createServer({ build: { watch: {} } }, {});
}

/** Vite serves the page, and passes its socket on to `espalier serve`, which checks the token as ever. */
async function runBrowser() {
  await electronVite.build({ logLevel: 'warn' });
  const host = spawn(process.execPath, [join(ROOT, 'bin', 'espalier.js'), 'serve', '--no-open', ...args], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  host.on('exit', (status) => process.exit(status ?? 1));
  process.on('exit', () => host.kill());
  for await (const line of createInterface(host.stdout)) {
    const { origin, search } = new URL(line);
    const page = await createServer({
      configFile: false,
      root: join(ROOT, 'src', 'renderer'),
      plugins: [react()],
      server: { host: '127.0.0.1', open: `/${search}`, proxy: { '^/api\\?': { target: origin, ws: true } } },
    });
    await page.listen();
    console.log(page.resolvedUrls.local[0] + search);
  }
}

const electron = findElectron(ROOT);
if ('path' in electron) {
  await runDesktop(electron.path, electron.flags);
} else {
  console.error(
    `espalier: ${electron.obstacle}, so the page reloads in a browser. Start again after changing src/main.`,
  );
  await runBrowser();
}
