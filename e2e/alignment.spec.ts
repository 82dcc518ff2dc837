import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type App, expect, test } from './support/app.js';
import { ROOT } from './support/hosts.js';
import { Tree } from './support/tree.js';

const RECORDING = join(ROOT, 'resources', 'sample-speech.wav');
const TREEBANK = join(ROOT, 'resources', 'sample-speech.conllu');

function timesOf(path: string, form: string) {
  const times = new RegExp(`^\\d+\\t${form}\\t.*\\tAlignBegin=(\\d+)\\|AlignEnd=(\\d+)`, 'm').exec(
    readFileSync(path, 'utf8'),
  );
  return times && [Number(times[1]), Number(times[2])];
}

async function alignedSample(app: App) {
  app.copy(RECORDING);
  const path = app.copy(TREEBANK);
  await app.start([path]);
  const pane = await app.showPane('audio');
  await pane.getByRole('button', { name: 'Align all' }).click();
  await expect(pane.locator('[data-word]')).toHaveCount(8, { timeout: 40_000 });
  return { path, pane, page: app.page };
}

test('aligns the sample, drags a boundary, saves, and keeps the correction on realigning', async ({
  app,
}) => {
  const { path, pane, page } = await alignedSample(app);
  await expect(pane.getByTestId('audio-tile').locator('canvas').first()).toBeAttached();
  await expect(pane.getByTestId('phone-tier')).toContainText('BRAENCH');
  await app.save();
  const aligned = readFileSync(path, 'utf8');
  const [beginMs, endMs] = timesOf(path, 'gardener');
  expect(aligned.replace(/\tAlignBegin=\d+\|AlignEnd=\d+(\||$)/gm, (_, bar) => (bar ? '\t' : '\t_'))).toBe(
    readFileSync(TREEBANK, 'utf8'),
  );

  const word = await pane.locator('[data-word="2"]').boundingBox();
  await page.mouse.move(word.x + word.width, word.y - 30);
  await page.mouse.down();
  await page.mouse.move(word.x + word.width * 0.75, word.y - 30, { steps: 5 });
  await page.mouse.up();
  await app.save();
  const [, draggedMs] = timesOf(path, 'gardener');
  expect(Math.abs(draggedMs - (endMs - (endMs - beginMs) / 4))).toBeLessThan(15);
  expect(timesOf(path, 'ties')[0]).toBe(draggedMs);

  await page.keyboard.press('ControlOrMeta+z');
  await app.save();
  expect(readFileSync(path, 'utf8')).toBe(aligned);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await pane.getByRole('button', { name: 'Align', exact: true }).click();
  await expect(page.getByText('1 sentence aligned.')).toBeVisible({ timeout: 20_000 });
  await app.save();
  expect(timesOf(path, 'gardener')[1]).toBe(draggedMs);
});

test('shares the selection, lights the word that sounds, and is reviewed from the keyboard', async ({
  app,
}) => {
  const { path, pane, page } = await alignedSample(app);
  const tree = new Tree(page);
  await app.save();
  const [beginMs, endMs] = timesOf(path, 'branches');
  await pane.getByRole('button', { name: 'Loop' }).click();
  await pane.locator('[data-word="5"]').click();
  await expect.poll(() => tree.marked('playing')).toEqual(['5']);
  await page.keyboard.press('Tab');
  await expect(pane.getByTestId('playhead')).toHaveCount(0);
  await page.keyboard.press('l');
  for (const key of ['Shift+ArrowRight', 'Shift+ArrowRight', 'ControlOrMeta+ArrowLeft'])
    await page.keyboard.press(key);
  await expect(pane.getByTestId('audio-selection')).toContainText(`(${endMs - beginMs - 30} ms)`);
  await tree.select('3');
  await expect(pane.locator('[data-word][data-selected]')).toHaveText('ties');

  const guess = pane.getByRole('option').filter({ hasText: 'greengages' });
  await guess.click();
  await expect(pane.getByTestId('audio-selection')).toContainText('guessed pronunciation');
  await page.keyboard.press('a');
  await expect(guess).toHaveCount(0);

  await pane.getByRole('button', { name: 'Pronunciations' }).click();
  const field = pane.getByRole('textbox', { name: 'Pronunciation of greengages' });
  await field.fill('ɡɹinɡeɪdʒɪz');
  await field.press('Enter');
  await expect(pane.locator('[data-source=own]')).toContainText('greengages');
});

test('lists wrong times without a recording, and takes one that the user attaches', async ({ app }) => {
  const path = app.write(
    'talk.conllu',
    '1\tThe\t_\t_\t_\t_\t_\t_\t_\tAlignBegin=200\n2\tgardener\t_\t_\t_\t_\t_\t_\t_\tAlignBegin=700|AlignEnd=300\n\n',
  );
  await app.start([path]);
  const pane = await app.showPane('audio');
  await expect(pane.getByRole('option').filter({ hasText: 'gardener' })).toContainText(
    'ends before it begins',
  );
  await app.choosePath(app.copy(RECORDING), () =>
    pane.getByRole('button', { name: 'Attach a recording…' }).click(),
  );
  await expect(pane).toContainText('sample-speech.wav · 0:08');
  await expect(app.savedState).toHaveText('Saved');
});
