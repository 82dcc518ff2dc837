import { readFileSync } from 'node:fs';
import { expect, SAMPLE, test } from './support/app.js';
import { Tree } from './support/tree.js';

test('commands are completed, run as one step of undo, and offered again', async ({ app }) => {
  const path = app.copy(SAMPLE);
  const page = await app.start([path]);
  const tree = new Tree(page);
  const field = page.getByRole('combobox', { name: 'Command palette' });
  const chosen = page.getByRole('dialog').getByRole('option', { selected: true });
  await app.goTo(2);

  await page.keyboard.press('ControlOrMeta+k');
  for (const [typed, offered] of [
    ['att', /^attach/],
    ['her', /^7heron/],
    ['', /^to/],
    ['dog', /^2dog/],
    ['a', /^as/],
    ['nmo', /^nmod/],
  ]) {
    await page.keyboard.type(typed);
    await expect(chosen).toHaveText(offered);
    await page.keyboard.press('Tab');
  }
  await expect(field).toHaveValue('attach 7 to 2 as nmod ');
  await page.keyboard.type('; form 6 "<b>"\n');
  await expect(page.getByTestId('sentence-text')).toHaveText('The dog barks at a <b> heron.');
  await expect.poll(() => tree.arcs()).toContain('7 nmod 2');

  await page.keyboard.press('ControlOrMeta+z');
  await expect(app.savedState).toHaveText('Saved');
  await page.keyboard.press('ControlOrMeta+k');
  await expect(chosen).toContainText('attach 7 to 2 as nmod; form 6 "<b>"');
  await page.keyboard.press('Enter');
  await app.save();
  expect(readFileSync(path, 'utf8')).toContain('\t2\tnmod\t2:nmod:at\t');
});

test('a refused command stays in the field with its reason', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  await page.keyboard.press('ControlOrMeta+k');
  const palette = await page.getByRole('dialog').boundingBox();
  const bottomOf = ({ y, height }) => y + height;
  await expect
    .poll(async () => bottomOf(await new Tree(page).root.boundingBox()))
    .toBeLessThanOrEqual(palette.y);
  await page.keyboard.type('attach 3 to 1\n');
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText(/cycle/);
  await expect(page.getByRole('combobox', { name: 'Command palette' })).toHaveValue('attach 3 to 1');
  await expect(app.savedState).toHaveText('Saved');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('any action is found by its name', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('edit table\n');
  await expect(page.getByRole('gridcell', { name: 'The', exact: true })).toBeFocused();
});
