import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { type App, expect, SAMPLE, test } from './support/app.js';
import { holdCalls } from './support/hold-calls.js';
import { Tree } from './support/tree.js';

const CHOICES = 'usage.values';

/** Playwright would insert a tab as text. */
async function typeWithTabs(page: Page, keys: string) {
  for (const part of keys.split(/(\t)/))
    await (part === '\t' ? page.keyboard.press('Tab') : page.keyboard.type(part));
}

async function openTable(app: App) {
  const path = app.copy(SAMPLE);
  const page = await app.start([path]);
  const pane = await app.showPane('table');
  const cell = (row, column) => pane.locator(`tbody tr:nth-child(${row}) [data-column="${column}"]`);
  return { page, pane, cell, path };
}

test('a cell is completed when its choices come after the keys @browser', async ({ app }) => {
  const { page, pane, cell } = await openTable(app);
  const release = await holdCalls(page, CHOICES);
  await cell(3, 'DEPREL').click();
  await page.keyboard.type('voc');
  await release();
  await expect(pane.getByRole('textbox')).toHaveValue('vocative');
  await page.keyboard.type('x');
  await expect(pane.getByRole('textbox')).toHaveValue('vocx');
});

test('cells that are left before their choices come are completed, filled down and saved in order @browser', async ({
  app,
}) => {
  const { page, cell, path } = await openTable(app);
  const release = await holdCalls(page, CHOICES);
  await cell(1, 'UPOS').click();
  await page.keyboard.type('intj\nprop\n');
  await page.keyboard.press('ControlOrMeta+d');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('au');
  await page.keyboard.press('ControlOrMeta+s');
  await release();
  const tags = () => readFileSync(path, 'utf8').match(/(?<=^\d\t\w+\t\w+\t)\w+/gm);
  await expect.poll(() => tags().slice(0, 4)).toEqual(['INTJ', 'PROPN', 'PROPN', 'AUX']);
});

test('the palette completes at each Tab, and keeps the keys that follow it @browser', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  const release = await holdCalls(page, CHOICES);
  await page.keyboard.press('ControlOrMeta+k');
  await typeWithTabs(page, 'relation 3 voc\t; tag 3 PROP\t; sel');
  await release();
  await expect(page.getByRole('combobox', { name: 'Command palette' })).toHaveValue(
    'relation 3 vocative ; tag 3 PROPN ; sel',
  );
});

test('the palette closes at Enter, and its command goes before the next @browser', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  const release = await holdCalls(page, CHOICES);
  for (const keys of ['relation 3 voc\t\n', 'attach 3 to 7\n']) {
    await page.keyboard.press('ControlOrMeta+k');
    await typeWithTabs(page, keys);
  }
  await release();
  const tree = new Tree(page);
  await expect.poll(() => tree.arcs()).toContain('3 vocative 7');
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => tree.arcs()).toContain('3 vocative 4');
});

test('a picker takes an answer that is typed before its choices come @browser', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  const tree = new Tree(page);
  await tree.select(3);
  const release = await holdCalls(page, CHOICES);
  await page.keyboard.type('rvoc ');
  await release();
  await expect.poll(() => tree.arcs()).toContain('3 vocative 4');
});

test('a name that is entered before the file dialog has listed its folder is looked for there @browser', async ({
  app,
}) => {
  app.write('corpus/other.conllu', '# text = Pears\n1\tPears\t_\t_\t_\t_\t0\troot\t_\t_\n\n');
  const page = await app.start([app.copy(SAMPLE, 'corpus/sample.conllu')]);
  const release = await holdCalls(page, 'chooser.list');
  await app.menu('files.open');
  await page.getByRole('textbox', { name: 'Name or path' }).pressSequentially('other.conllu\n');
  await release();
  await expect(page.getByTestId('sentence-text')).toHaveText('Pears');
});

test('a typed correction waits for the command that it corrects @browser', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  await app.goTo(2);
  const field = (await app.showPane('voice')).getByRole('textbox');
  const release = await holdCalls(page, 'voice.labels');
  for (const words of ['relation seven object', 'relation two subject', 'actually make that vocative']) {
    await field.fill(words);
    await field.press('Enter');
  }
  await release();
  // The second command changed nothing, so its correction must not undo the first.
  await expect.poll(() => new Tree(page).arcs()).toEqual(expect.arrayContaining(['7 obj 3', '2 vocative 3']));
});
