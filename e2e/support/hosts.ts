import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, chromium, type ElectronApplication, expect, type Page } from '@playwright/test';
import { findChromium } from './chromium.js';

export const ROOT = join(import.meta.dirname, '..', '..');

export interface Launch {
  home: string;
  paths: string[];
  /** A WAV file to play into the microphone. */
  microphone?: string;
  env?: Record<string, string>;
}

/** A running Espalier with its window, in either host. */
export interface Host {
  page: Page;
  process: ChildProcess;
  electron?: ElectronApplication;
  /** Chooses an item of the menus by its action's id. */
  menu(actionId: string): Promise<void>;
  /** Answers the file dialog that `trigger` opens. */
  choosePath(path: string, trigger: () => Promise<unknown>): Promise<void>;
  stop(signal?: 'SIGKILL'): Promise<void>;
}

const SIZE = { width: 1440, height: 900 };

function flags({ microphone }: Launch) {
  const fake = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'];
  // A test machine has no graphics card, and drawing directly costs less than imitating one.
  return [
    '--disable-gpu',
    ...(microphone ? [...fake, `--use-file-for-fake-audio-capture=${microphone}`] : []),
  ];
}

async function end(child: ChildProcess, signal: NodeJS.Signals) {
  if (child.exitCode !== null || child.signalCode !== null) return;
  child.kill(signal);
  await once(child, 'exit');
}

export async function startServer({ home, paths, env }: Launch) {
  const server = spawn(process.execPath, [join(ROOT, 'bin/espalier.js'), 'serve', '--no-open', ...paths], {
    cwd: join(home, '..'),
    env: { ...process.env, ...env, ESPALIER_HOME: home },
  });
  let log = '';
  server.stderr.on('data', (data) => (log += data));
  for await (const url of createInterface(server.stdout)) {
    return { server, url, stop: (signal: NodeJS.Signals = 'SIGTERM') => end(server, signal) };
  }
  throw new Error(`espalier serve printed no address: ${log}`);
}

export async function startBrowserHost(launch: Launch): Promise<Host> {
  const [{ server, url, stop }, browser] = await Promise.all([
    startServer(launch),
    findChromium().then((options) => chromium.launch({ ...options, args: flags(launch) })),
  ]);
  const page = await (await browser.newContext({ viewport: SIZE, locale: 'en-GB' })).newPage();
  await page.goto(url);
  return {
    page,
    process: server,
    async menu(actionId) {
      const item = page.locator(`[role=menuitem][data-item="${actionId}"]`);
      await page.locator('[data-menu]').first().click();
      for (const button of await page.locator('[data-menu]').all()) {
        await button.hover();
        await expect(button).toHaveAttribute('aria-expanded', 'true');
        if (await item.isVisible()) return item.click();
      }
      throw new Error(`No menu has ${actionId}`);
    },
    async choosePath(path, trigger) {
      await trigger();
      const name = page.getByRole('textbox', { name: 'Name or path' });
      await name.fill(path);
      await name.press('Enter');
      const replace = page.getByRole('button', { name: 'Replace', exact: true });
      await expect(async () => {
        if (await replace.isVisible()) await replace.click();
        expect(await name.isVisible()).toBe(false);
      }).toPass({ intervals: [50], timeout: 20_000 });
    },
    async stop(signal) {
      await stop(signal);
      await browser.close();
    },
  };
}

export async function startDesktopHost(launch: Launch): Promise<Host> {
  const electron = await _electron.launch({
    args: [ROOT, '--lang=en-GB', ...flags(launch), ...launch.paths],
    env: { ...process.env, ...launch.env, ESPALIER_HOME: launch.home },
    colorScheme: null,
  });
  const child = electron.process();
  return {
    page: await electron.firstWindow(),
    process: child,
    electron,
    async menu(actionId) {
      const click = () =>
        electron.evaluate(({ Menu }, id) => {
          const item = Menu.getApplicationMenu()?.getMenuItemById(id);
          if (item?.enabled) item.click();
          return item?.enabled;
        }, actionId);
      await expect.poll(click, { message: `an enabled menu item ${actionId}` }).toBe(true);
    },
    async choosePath(path, trigger) {
      await electron.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: chosen });
      }, path);
      await trigger();
    },
    stop: (signal) => (signal ? end(child, signal) : electron.close()),
  };
}
