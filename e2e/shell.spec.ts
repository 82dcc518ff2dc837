import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, SAMPLE, test } from './support/app.js';

test('the first start offers the sample, and a sentence is found by number, id and line', async ({ app }) => {
  const page = await app.start();
  await page.getByRole('button', { name: 'Try the sample treebank' }).click();
  await expect(page.getByTestId('sentence-text')).toHaveText(/^The old gardener/);
  for (const [place, id] of [
    [3, 3],
    ['orchard-7', 7],
    [':20', 2],
  ]) {
    await app.goTo(place);
    await expect(page.getByTestId('sentence-id')).toHaveText(`orchard-${id}`);
  }
  await page.keyboard.press('PageDown');
  await expect(page.getByRole('option', { selected: true, name: /Figs don't ripen/ })).toBeVisible();
});

test('a file is opened from the menu, edited in the inspector, saved under another name and reopened', async ({
  app,
}) => {
  const path = app.copy(SAMPLE);
  const page = await app.start();
  await app.choosePath(path, () => app.menu('files.open'));
  const translation = page.getByRole('textbox', { name: 'text_fr' });
  await translation.fill('Un <b>poirier</b>');
  await translation.press('Enter');
  await expect(app.savedState).toHaveText('1 unsaved sentence');

  const other = join(app.folder, 'verger d’été.conllu');
  await app.choosePath(other, () => app.menu('files.saveAs'));
  await expect(app.savedState).toHaveText('Saved');
  expect(readFileSync(other, 'utf8')).toBe(
    readFileSync(path, 'utf8').replace(/Le vieux.*/, 'Un <b>poirier</b>'),
  );

  await app.menu('files.close');
  await page.getByRole('button', { name: /^verger d’été/ }).click();
  await expect(page.getByRole('region', { name: 'Editor' }).getByText('Un <b>poirier</b>')).toBeVisible();
});

test('an edit and its undo survive a kill', async ({ app }) => {
  const path = app.copy(SAMPLE);
  let page = await app.start([path]);
  await page.getByRole('textbox', { name: 'sent_id' }).fill('renamed');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('sentence-id')).toHaveText('renamed');
  await app.stop('SIGKILL');
  expect(readFileSync(path, 'utf8')).toBe(readFileSync(SAMPLE, 'utf8'));

  page = await app.start();
  await expect(page.getByTestId('sentence-id')).toHaveText('renamed');
  await app.menu('edit.undo');
  await expect(page.getByTestId('sentence-id')).toHaveText('orchard-1');
  await expect(app.savedState).toHaveText('Saved');
});

test('a sentence that also changed on disk is put to the user', async ({ app }) => {
  const path = app.copy(SAMPLE);
  const page = await app.start([path]);
  await page.getByRole('textbox', { name: 'text_fr' }).fill('La mienne');
  await page.keyboard.press('Enter');
  await expect(app.savedState).toContainText('unsaved');
  const theirs = readFileSync(path, 'utf8')
    .replace(/Le vieux.*/, 'La leur')
    .replace('Le chien', 'Un chien');
  writeFileSync(path, theirs);

  await expect(app.savedState).toHaveText('1 conflict with the file');
  await expect(page.getByRole('region', { name: 'Unsaved changes' })).toContainText('La leur');
  await page.getByRole('button', { name: 'Keep mine' }).click();
  await app.save();
  expect(readFileSync(path, 'utf8')).toBe(theirs.replace('La leur', 'La mienne'));
});

test('statuses and notes filter the list, count as progress and stay out of the file', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByTestId('sentence-id')).toHaveText('orchard-2');
  await page.keyboard.press('ControlOrMeta+d');
  await page.getByRole('textbox', { name: 'Note', exact: true }).fill('Is "at" a particle?');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('contentinfo')).toContainText('1 of 10 done · 1 doubtful');

  const rows = page.getByRole('listbox', { name: 'Sentences' }).getByRole('option');
  for (const [filter, texts] of [
    ['Done', [/gardener/]],
    ['With a note', [/dog barks/]],
  ] as const) {
    await page.getByRole('combobox', { name: 'Sentences to show' }).selectOption(filter);
    await expect(rows).toHaveText([...texts]);
  }
  await page.getByRole('combobox', { name: 'Sentences to show' }).selectOption('To do');
  await expect(rows).toHaveCount(8);
  await expect(app.savedState).toHaveText('Saved');
});

test('no two actions share a key, and the key sheet says so when the settings make them', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)], { settings: { keys: { 'files.save': ['Mod+K'] } } });
  await page.keyboard.press('?');
  await expect(page.getByRole('listitem').filter({ hasText: 'Shares its key' })).toHaveText([
    /^SaveShares its key with: .*palette/,
    /palette…Shares its key with: Save/,
  ]);
});

test('a key is rebound in the key sheet, and the language changes without a restart', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  await page.keyboard.press('?');
  await page.getByRole('button', { name: 'Change the key of: Next sentence', exact: true }).click();
  await page.keyboard.press('F9');
  await page.keyboard.press('Escape');
  await page.keyboard.press('PageDown');
  await page.keyboard.press('F9');
  await expect(page.getByTestId('sentence-id')).toHaveText('orchard-2');

  await app.menu('preferences.settings');
  await page.getByRole('combobox', { name: 'Language' }).first().selectOption('Français');
  await expect(app.savedState).toHaveText('Enregistré');
});
