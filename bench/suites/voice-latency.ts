import { SPEECH_RATE_HZ } from '#core/features/speech';
import { findSound } from '#core/features/voice';
import { loadSamples } from '#main/features/voice/testing/clips.js';
import { dataPath } from '../../e2e/corpora/data.js';
import { App, expect } from '../../e2e/support/app.js';
import { Tree } from '../../e2e/support/tree.js';
import { type Bench, percentile } from '../measure.js';
import { synthesise } from '../voice/audio.js';

const TRIAL_COUNT = 9;
/** From the end of the last word to the release of the key: as people do it, and at the soonest. */
const REACTIONS_MS = [200, 0];
const PATIENTLY = { timeout: 120_000 };

export async function run(bench: Bench) {
  for (const reactionMs of REACTIONS_MS) {
    const times = await releaseToPaintMs(bench, dataPath('treebanks', 'en_ewt-dev.conllu'), reactionMs);
    const name = `Key release ${reactionMs} ms after the last word to redrawn tree, median`;
    bench.report({ name, value: percentile(times, 50), unit: 'ms', atMost: 300 });
    bench.report({ name: `  worst of ${times.length}`, value: Math.max(...times), unit: 'ms' });
  }
}

/** In the browser host: from the key going up until Cytoscape has drawn the changed tree. The first start is left out. */
async function releaseToPaintMs({ scratch }: Bench, treebank: string, reactionMs: number): Promise<number[]> {
  const clip = synthesise(scratch, 'attach five to three as object', 'rms');
  const spokenMs = (1000 * findSound(await loadSamples(clip))!.to) / SPEECH_RATE_HZ;
  const app = new App();
  const times: number[] = [];
  try {
    const page = await app.start([app.copy(treebank)], { microphone: `${clip}%noloop` });
    const tree = new Tree(page);
    await expect(page.getByText(/^0 of [\d,]+ done$/)).toBeVisible(PATIENTLY);
    // Opening starts a check of the whole file, which would compete for the processor.
    const problems = await app.showPane('problems');
    await expect(problems.getByRole('progressbar')).toHaveCount(0, PATIENTLY);
    await tree.select(5);
    await page.evaluate(`{
      const picture = document.querySelector('[data-testid=tree-pane] [data-cytoscape]');
      const targets = document.querySelector('[data-testid=tree-pane] [role=listbox]');
      addEventListener('keyup', ({ key, timeStamp }) => {
        if (key !== 'v') return;
        window.painted = new Promise((done) =>
          new MutationObserver((_, self) => done(self.disconnect())).observe(targets, { subtree: true, attributeFilter: ['aria-label'] }))
          .then(() => picture._cyreg.cy.promiseOn('render')).then(() => performance.now() - timeStamp);
      }, { capture: true });
    }`);
    while (times.length <= TRIAL_COUNT) {
      await page.keyboard.down('v');
      await page.locator('[data-phase=listening]').first().waitFor();
      await page.waitForTimeout(spokenMs + reactionMs);
      await page.keyboard.up('v');
      await expect.poll(() => tree.arcs(), { ...PATIENTLY, intervals: [1000] }).toContain('5 obj 3');
      times.push(await page.evaluate('window.painted'));
      // Closing the microphone rewinds its file.
      await page.keyboard.press('Shift+F9');
      await page.keyboard.press('ControlOrMeta+z');
      await expect.poll(() => tree.arcs()).not.toContain('5 obj 3');
    }
  } finally {
    await app.dispose();
  }
  return times.slice(1);
}
