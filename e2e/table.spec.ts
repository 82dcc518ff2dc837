import { readFileSync } from 'node:fs';
import { expect, SAMPLE, test } from './support/app.js';
import { Tree } from './support/tree.js';

async function openTable(app, path = app.copy(SAMPLE)) {
  const page = await app.start([path]);
  const pane = await app.showPane('table');
  const cell = (row, column) => pane.locator(`tbody tr:nth-child(${row}) [data-column="${column}"]`);
  return { page, pane, cell, path, tree: new Tree(page) };
}

test('cells are edited with the keys of a spreadsheet, in step with the tree', async ({ app }) => {
  const { page, pane, cell, path, tree } = await openTable(app);
  await tree.select(2);
  await expect(cell(2, 'FORM')).toHaveAttribute('aria-selected', 'true');
  await cell(2, 'LEMMA').click();
  await page.keyboard.type('aged?');
  await page.keyboard.press('Tab');
  await page.keyboard.type('propn\n');
  await expect(cell(2, 'UPOS')).toHaveText('PROPN');
  await expect(cell(3, 'UPOS')).toBeFocused();
  await expect(tree.selected).toHaveAttribute('data-token', '3');

  await cell(3, 'HEAD').click();
  await page.keyboard.type('1\n');
  await expect(page.getByText(/would make a cycle/)).toBeVisible();
  await expect(pane.getByRole('textbox')).toHaveValue('1');
  await page.keyboard.press('Escape');
  await cell(3, 'DEPREL').click();
  await page.keyboard.type('voc');
  await expect(pane.getByRole('textbox')).toHaveValue('vocative');
  await page.keyboard.press('Enter');
  await expect.poll(() => tree.arcs()).toContain('3 vocative 4');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(cell(3, 'DEPREL')).toHaveText('nsubj');
  await app.save();
  expect(readFileSync(path, 'utf8')).toBe(readFileSync(SAMPLE, 'utf8').replace('old\tADJ', 'aged?\tPROPN'));
});

test('a block is copied, pasted, filled and cleared', async ({ app }) => {
  const { page, cell } = await openTable(app);
  await cell(1, 'LEMMA').click();
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowDown', 'ControlOrMeta+c'])
    await page.keyboard.press(key);
  await cell(6, 'LEMMA').click();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(cell(6, 'UPOS')).toHaveText('DET');
  await expect(cell(7, 'LEMMA')).toHaveText('old');

  await cell(8, 'LEMMA').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+d');
  await expect(cell(8, 'LEMMA')).toHaveText('the');
  await page.keyboard.press('Delete');
  await expect(cell(6, 'LEMMA')).toHaveText('_');
  for (let step = 0; step < 3; step++) await page.keyboard.press('ControlOrMeta+z');
  await expect(app.savedState).toHaveText('Saved');
});

test('a CoNLL-U Plus file shows its own columns, and what is being typed is saved', async ({ app }) => {
  const header = '# global.columns = ID FORM NE:TYPE\n';
  const { page, pane, cell, path } = await openTable(
    app,
    app.write('names.conllup', `${header}1\tAda\t_\n2\tsings\t*\n\n`),
  );
  await expect(pane.getByRole('columnheader')).toHaveText(['ID', 'FORM', 'NE:TYPE']);
  await cell(1, 'NE:TYPE').dblclick();
  await page.keyboard.type('person');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(path, 'utf8')).toBe(`${header}1\tAda\tperson\n2\tsings\t*\n\n`);
});
