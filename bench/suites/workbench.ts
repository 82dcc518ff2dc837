import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { dataPath } from '../../e2e/corpora/data.js';
import { App } from '../../e2e/support/app.js';
import { Tree } from '../../e2e/support/tree.js';
import { type Bench, percentile, timeMs } from '../measure.js';

const OPENINGS = 5;
const WARM_UP_CHANGES = 1000;
const CHANGES = 5000;
const MB = 2 ** 20;

export async function run(bench: Bench) {
  const path = join(bench.scratch, 'en_ewt-train.conllu');
  copyFileSync(dataPath('treebanks', 'en_ewt-train.conllu'), path);
  const openings = [];
  for (let round = 0; round < OPENINGS; round++)
    openings.push(await withApp((app) => timeOpening(app, path)));
  const median = (key: 'treeMs' | 'loadedMs') =>
    percentile(
      openings.map((opening) => opening[key]),
      50,
    );
  bench.report({
    name: 'en_ewt-train: from choosing it to its first tree',
    value: median('treeMs'),
    unit: 'ms',
    atMost: 1000,
  });
  bench.report({ name: 'en_ewt-train: until all of it is stored', value: median('loadedMs'), unit: 'ms' });
  await withApp((app) => measureMemory(bench, app, path));
}

async function withApp<Result>(work: (app: App) => Promise<Result>) {
  const app = new App();
  try {
    return await work(app);
  } finally {
    await app.dispose();
  }
}

async function timeOpening(app: App, path: string) {
  const own = app.copy(path);
  const page = await app.start();
  await app.menu('files.open');
  await page.getByRole('textbox', { name: 'Name or path' }).fill(own);
  const treeMs = await timeMs(async () => {
    await page.keyboard.press('Enter');
    await new Tree(page).word(1).waitFor({ state: 'attached' });
    await page.evaluate('new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))');
  });
  return {
    treeMs,
    loadedMs: treeMs + (await timeMs(() => page.getByTestId('loading').waitFor({ state: 'detached' }))),
  };
}

async function measureMemory({ report }: Bench, app: App, path: string) {
  const page = await app.start([path]);
  await page.getByTestId('loading').waitFor({ state: 'detached' });
  const devtools = await page.context().newCDPSession(page);
  const sampleAfter = async (changes: number) => {
    await page.evaluate(`(async () => {
      for (let change = 0; change < ${changes}; change++) {
        const place = document.querySelector('[data-testid=sentence-place]');
        const shown = new Promise((resolve) => {
          const observer = new MutationObserver(() => resolve(observer.disconnect()));
          observer.observe(place, { characterData: true, childList: true, subtree: true });
        });
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'PageDown', bubbles: true }));
        await shown;
        await new Promise(requestAnimationFrame);
      }
    })()`);
    await devtools.send('HeapProfiler.collectGarbage');
    const status = readFileSync(`/proc/${app.host.process.pid}/status`, 'utf8');
    return {
      pageMb: (await devtools.send('Runtime.getHeapUsage')).usedSize / MB,
      mainMb: Number(/VmRSS:\s*(\d+)/.exec(status)[1]) / 1024,
    };
  };
  const before = await sampleAfter(WARM_UP_CHANGES);
  const after = await sampleAfter(CHANGES);
  report({ name: 'page heap after warming up', value: before.pageMb, unit: 'MB' });
  report({
    name: `page heap: growth over ${CHANGES} sentence changes`,
    value: after.pageMb - before.pageMb,
    unit: 'MB',
    atMost: 5,
  });
  report({
    name: `main process: growth over ${CHANGES} sentence changes`,
    value: after.mainMb - before.mainMb,
    unit: 'MB',
    atMost: 25,
  });
}
