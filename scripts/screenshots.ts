// Takes the pictures of docs/images from the built program and its own samples.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { App, expect, SAMPLE } from '../e2e/support/app.js';
import { ROOT } from '../e2e/support/hosts.js';
import { Search } from '../e2e/support/search.js';
import { Tree } from '../e2e/support/tree.js';

const FOLDER = join(ROOT, 'docs', 'images');
const SETTLE_MS = 1500;

async function shoot(name: string, theme: string, arrange: (app: App) => Promise<unknown>) {
  const app = new App();
  try {
    const page = await app.start([], { settings: { 'appearance.theme': theme } });
    await arrange(app);
    await page.mouse.move(0, 0);
    await page.waitForTimeout(SETTLE_MS);
    await page.screenshot({ path: join(FOLDER, `${name}.png`) });
  } finally {
    await app.dispose();
  }
}

async function openSample(app: App) {
  await app.choosePath(app.copy(SAMPLE), () => app.menu('files.open'));
  await expect(new Tree(app.page).word(1)).toBeVisible();
}

mkdirSync(FOLDER, { recursive: true });

await shoot('workbench', 'light', async (app) => {
  await openSample(app);
  const search = new Search(app);
  await search.find('ADJ+NOUN');
  await search.open(1);
});

await shoot('tutorial', 'dark', async (app) => {
  await openSample(app);
  await app.goTo(4);
  await app.showPane('source');
  await new Tree(app.page).select(6);
});
