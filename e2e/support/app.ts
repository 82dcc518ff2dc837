import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { type Host, type Launch, ROOT, startBrowserHost, startDesktopHost } from './hosts.js';

export interface HostOptions {
  hostKind: 'browser' | 'desktop';
}

export const SAMPLE = join(ROOT, 'resources', 'sample.conllu');

/** Espalier as a user has it, with a scratch folder and a store of its own. */
export class App {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'espalier-e2e-')));
  readonly home = join(this.folder, 'home');
  readonly pageErrors: string[] = [];
  host: Host;

  constructor(readonly hostKind: HostOptions['hostKind'] = 'browser') {}

  get page() {
    return this.host.page;
  }

  /** Writes a file into the scratch folder, and returns its path. */
  write(name: string, content: string | Uint8Array) {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
    return path;
  }

  copy(source: string, name = basename(source)) {
    return this.write(name, readFileSync(source));
  }

  /** Starts with these files open, and waits for the window. */
  async start(
    paths: string[] = [],
    options: Pick<Launch, 'microphone' | 'env'> & { settings?: object } = {},
  ) {
    if (options.settings) this.write('home/settings.json', JSON.stringify(options.settings));
    const start = this.hostKind === 'desktop' ? startDesktopHost : startBrowserHost;
    this.host = await start({ ...options, home: this.home, paths });
    this.page.setDefaultTimeout(45_000);
    this.page.on('pageerror', (error) => this.pageErrors.push(String(error)));
    await this.page.locator(paths.length > 0 ? '[data-region=tree]' : 'main').waitFor();
    return this.page;
  }

  async stop(signal?: 'SIGKILL') {
    await this.host?.stop(signal);
    this.host = undefined;
  }

  menu(actionId: string) {
    return this.host.menu(actionId);
  }

  choosePath(path: string, trigger: () => Promise<unknown>) {
    return this.host.choosePath(path, trigger);
  }

  async showPane(id: string) {
    await this.page.locator(`[data-pane=${id}]`).click();
    return this.page.locator(`[data-region=${id}]`);
  }

  /** Goes to a sentence by its number, id or `:line`. */
  async goTo(place: string | number) {
    const field = this.page.getByRole('textbox', { name: 'Go to a sentence' });
    await field.fill(String(place));
    await field.press('Enter');
    await expect(field).toHaveValue('');
    if (typeof place === 'number') {
      await expect(this.page.getByTestId('sentence-place')).toHaveText(
        new RegExp(`^${place.toLocaleString('en')} /`),
      );
    }
  }

  get savedState() {
    return this.page.getByTestId('saved-state');
  }

  /** Saves an edit that has been made, and waits until the file has it. */
  async save() {
    await expect(this.savedState).toContainText('unsaved');
    await this.page.keyboard.press('ControlOrMeta+s');
    await expect(this.savedState).toHaveText('Saved');
  }

  async dispose() {
    await this.stop('SIGKILL');
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** A title with `@corpora` needs the public test data; `@browser` or `@desktop` keeps a test to one host. */
export const test = base.extend<HostOptions & { app: App }>({
  hostKind: ['browser', { option: true }],
  app: async ({ hostKind }, use, info) => {
    const app = new App(hostKind);
    await use(app);
    if (info.status !== info.expectedStatus) {
      await app.host?.page
        .screenshot({ path: info.outputPath('failure.png'), timeout: 5000 })
        .catch(() => undefined);
    }
    await app.dispose();
    expect(app.pageErrors).toEqual([]);
  },
});

export { expect };
