import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { expect, SAMPLE, test } from './support/app.js';
import { ROOT } from './support/hosts.js';

async function rename(page: Page, id: string) {
  await page.getByRole('textbox', { name: 'sent_id' }).fill(id);
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('sentence-id')).toHaveText(id);
}

test('markup in a form, a comment or a file name stays text, and no script can be injected', async ({
  app,
}) => {
  const markup = '<img src=x onerror=window.ran=1>';
  const text = `# sent_id = ${markup}\n# text_en = ${markup}\n1\t${markup}\t<b>\tX\t_\t_\t0\troot\t_\tGloss=${markup}\n\n`;
  const page = await app.start([
    app.write(`${process.platform === 'win32' ? '&amp;' : markup}.conllu`, text),
  ]);
  await expect(page.getByTestId('sentence-text')).toHaveText(markup);
  for (const tab of await page.locator('[data-pane]').all()) {
    await tab.click();
    await expect(page.getByRole('tabpanel')).not.toBeEmpty();
    await expect(page.locator('img[src=x], b:empty')).toHaveCount(0);
  }
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = 1' })),
  );
  expect(await page.evaluate(() => 'ran' in window)).toBe(false);
});

test('a deleted file keeps its edits, and Save as is offered', async ({ app }) => {
  const path = app.copy(SAMPLE);
  const page = await app.start([path]);
  await rename(page, 'kept');
  rmSync(path);
  await page.keyboard.press('ControlOrMeta+s');
  const notice = page.getByRole('alert').filter({ hasText: 'Your edits are kept' });
  await app.choosePath(path, () => notice.getByRole('button', { name: 'Save as…' }).click());
  await expect(app.savedState).toHaveText('Saved');
  expect(readFileSync(path, 'utf8')).toBe(readFileSync(SAMPLE, 'utf8').replace('orchard-1', 'kept'));
});

test('quitting with unsaved edits keeps them', async ({ app }) => {
  await rename(await app.start([app.copy(SAMPLE)]), 'kept');
  await app.stop();
  const page = await app.start();
  await expect(page.getByTestId('sentence-id')).toHaveText('kept');
  await expect(app.savedState).toHaveText('1 unsaved sentence');
});

test('a file that is dropped on the window opens', async ({ app }) => {
  const page = await app.start();
  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [app.copy(SAMPLE, 'dropped.conllu')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devtools.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  }
  await expect(page).toHaveTitle('dropped.conllu – Espalier');
});

test('two windows on one file stay in step @browser', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await rename(other, 'shared');
  await expect(page.getByTestId('sentence-id')).toHaveText('shared');
});

test('a dropped connection is announced, and made again @browser', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  const url = new URL(page.url());
  const serverPort = Number(url.port);
  const sockets = new Set<Socket>();
  let isDown = false;
  const tunnel = createServer((near) => {
    if (isDown) return near.destroy();
    const far = connect(serverPort, '127.0.0.1');
    for (const socket of [near, far]) sockets.add(socket.on('error', () => {}));
    near.pipe(far).pipe(near);
  });
  await once(tunnel.listen(0, '127.0.0.1').unref(), 'listening');
  url.port = String((tunnel.address() as AddressInfo).port);
  await page.goto(url.href);
  await rename(page, 'before');

  isDown = true;
  for (const socket of sockets) socket.destroy();
  const notice = page.getByRole('alert').filter({ hasText: 'Reconnecting' });
  await expect(notice).toBeVisible();
  isDown = false;
  await expect(notice).toBeHidden();
  await rename(page, 'after');
  tunnel.close();
});

test('the page is sandboxed, and can neither leave nor open a window @desktop', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  const url = page.url();
  expect(
    await page.evaluate(() => [typeof require, typeof process, Object.keys(window['espalier'])]),
  ).toEqual(['undefined', 'undefined', ['call', 'onEvent']]);
  const reply = await page.evaluate((path) => window['espalier'].call('documents.open', [[path]]), SAMPLE);
  expect(reply.error.text).toContain('has not been opened');
  expect(await page.evaluate(() => window.open('about:blank'))).toBeNull();

  const outcome = app.host.electron.evaluate(
    ({ BrowserWindow }) =>
      new Promise((resolve) => {
        const { webContents } = BrowserWindow.getAllWindows()[0];
        const { sandbox, contextIsolation } = webContents['getLastWebPreferences']();
        webContents.once('will-navigate', (event) =>
          resolve([sandbox, contextIsolation, event.defaultPrevented]),
        );
        void webContents.executeJavaScript('location.href = "espalier://elsewhere/"');
      }),
  );
  expect(await outcome).toEqual([true, true, true]);
  expect(page.url()).toBe(url);
});

test('a second start hands its file to the first, and the window is remembered @desktop', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  const second = spawnSync(
    process.execPath,
    [join(ROOT, 'bin/espalier.js'), app.copy(SAMPLE, 'second.conllu')],
    {
      env: { ...process.env, ESPALIER_HOME: app.home },
      timeout: 60_000,
    },
  );
  expect([second.status, second.stdout.toString()]).toEqual([0, '']);
  await expect(page).toHaveTitle('second.conllu – Espalier');

  const bounds = { x: 40, y: 60, width: 1100, height: 700 };
  await app.host.electron.evaluate(
    ({ BrowserWindow }, to) => BrowserWindow.getAllWindows()[0].setBounds(to),
    bounds,
  );
  await app.stop();
  await app.start();
  expect(
    await app.host.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds()),
  ).toEqual(bounds);
});

test('a crashed page comes back with its edits @desktop', async ({ app }) => {
  await rename(await app.start([app.copy(SAMPLE)]), 'kept');
  const shown = await app.host.electron.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    await new Promise((resolve) => webContents.once('did-finish-load', resolve));
    return webContents.executeJavaScript(`new Promise((resolve) => setInterval(() => {
      if (document.querySelector('[role=alert]')) resolve(document.body.innerText);
    }, 50))`);
  });
  expect(shown).toContain('The window crashed and was restored');
  expect(shown).toContain('1 unsaved sentence');
});
