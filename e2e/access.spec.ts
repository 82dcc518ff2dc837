import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, SAMPLE, test } from './support/app.js';
import { Tree } from './support/tree.js';

const SHEETS = ['preferences.settings', 'preferences.keys'];

async function expectNoViolations(page: Page, place: string) {
  // Electron cannot open the second page that axe would otherwise use.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
  );
  expect.soft(found, place).toEqual([]);
}

for (const theme of ['light', 'dark']) {
  test(`axe finds no violation in the ${theme} theme`, async ({ app }) => {
    test.slow();
    const page = await app.start([], { settings: { 'appearance.theme': theme } });
    await expectNoViolations(page, 'the welcome screen');

    await app.choosePath(app.copy(SAMPLE), () => app.menu('files.open'));
    await new Tree(page).select(2);
    await page.getByRole('combobox', { name: 'Relation' }).fill('case');
    await page.keyboard.press('Enter');
    await expect(app.savedState).toContainText('unsaved');
    for (const tab of await page.locator('[data-pane]').all()) {
      await tab.click();
      await expect(page.getByRole('tabpanel')).not.toBeEmpty();
      await expectNoViolations(page, `the pane ${await tab.innerText()}`);
    }
    for (const action of SHEETS) {
      await app.menu(action);
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectNoViolations(page, action);
      await page.keyboard.press('Escape');
    }
  });
}

test('F6 leads through every part of the window, and Escape back to the tree', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  await app.showPane('changes');
  const region = () =>
    page.evaluate(() => document.activeElement.closest<HTMLElement>('[data-region]')?.dataset.region);
  const visited = [];
  for (let step = 0; step < 6; step++) {
    await page.keyboard.press('F6');
    visited.push(await region());
  }
  expect(visited).toEqual(expect.arrayContaining(['sentences', 'tree', 'changes', 'inspector', 'status']));
  await page.keyboard.press('Escape');
  expect(await region()).toBe('tree');
});
