import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import {
  ENTITY_DECLARATION,
  sentence,
  UD_LIST_TEXTS,
  withCell,
  withEntities,
} from '#core/testing/validation.js';
import { expect, SAMPLE, test } from './support/app.js';
import { Tree } from './support/tree.js';

const CLEAN = readFileSync(SAMPLE, 'utf8');
const unsort = (text: string) => text.replaceAll('Definite=Def|PronType=Art', 'PronType=Art|Definite=Def');

test('a problem is reached from the pane and mended, then all of its kind, and the file is as it should be', async ({
  app,
}) => {
  const total = CLEAN.split('Definite=Def|PronType=Art').length - 1;
  const path = app.write('damaged.conllu', unsort(CLEAN));
  const page = await app.start([path]);
  const [tree, count] = [new Tree(page), page.getByTestId('problem-count')];
  await expect(count).toHaveText(`${total} errors`);

  const pane = await app.showPane('problems');
  await pane
    .getByRole('option', { name: /unsorted-features/ })
    .first()
    .click();
  await pane.getByRole('listbox', { name: 'Problems' }).getByRole('option').nth(2).click();
  await expect(page.getByTestId('sentence-place')).toHaveText(/^2 \//);
  await expect(tree.selected).toHaveAttribute('data-token', '1');
  await expect.poll(() => tree.marked('error')).toEqual(['1']);

  await pane.getByRole('button', { name: 'Fix', exact: true }).click();
  await expect(count).toHaveText(`${total - 1} errors`);
  await expect.poll(() => tree.marked('error')).toEqual([]);
  await page.keyboard.press('F8');
  await expect(page.getByTestId('sentence-place')).toHaveText(/^4 \//);

  await pane.getByRole('button', { name: 'Fix all: Sort the features' }).click();
  await expect(count).toHaveText('No problems');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(count).toHaveText(`${total - 1} errors`);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(count).toHaveText('No problems');
  await app.save();
  expect(readFileSync(path, 'utf8')).toBe(CLEAN);
});

test('an edit is checked at once and explained at its word, and saving is not held up', async ({ app }) => {
  const path = app.copy(SAMPLE);
  const page = await app.start([path]);
  const tree = new Tree(page);
  await tree.attach(2, 1);
  await expect.poll(() => tree.marked('error')).toEqual(['2']);
  await expect(page.getByRole('group', { name: 'Problems' })).toContainText(
    '"The" (1) is det and takes no amod.',
  );
  await app.save();
  expect(readFileSync(path, 'utf8')).toContain('\t1\tamod\t');
});

test('UD’s lists are chosen in the pane, and bring level 5', async ({ app }) => {
  const [list] = Object.entries(UD_LIST_TEXTS).map(([name, text]) => app.write(`lists/${name}`, text));
  const text = withCell(sentence('Dogs NOUN 2 nsubj; bark VERB 0 root'), 2, 'FEATS', 'Number=Plur');
  const page = await app.start([app.write('xa_test-ud-dev.conllu', text)]);
  const pane = await app.showPane('problems');
  await expect(pane).toContainText('No problems up to level 3');
  await pane.getByRole('button', { name: 'Level 3' }).click();
  await app.choosePath(dirname(list), () =>
    page.getByRole('button', { name: 'Choose their folder…' }).click(),
  );
  await expect(pane.getByRole('button', { name: 'Level 5 · xa' })).toBeVisible();
  await expect(pane).toContainText('VERB cannot have Number=Plur');
});

test('a file that declares its entities has their problems listed, and they follow edits', async ({
  app,
}) => {
  const text = ENTITY_DECLARATION + withEntities('(e1-person-1) _') + withEntities('_ (e1-place-1)', 's2');
  const page = await app.start([app.write('a.conllu', text)]);
  const [tree, count] = [new Tree(page), page.getByTestId('problem-count')];
  await expect(count).toHaveText('1 error');
  const pane = await app.showPane('problems');
  await pane
    .getByRole('listbox', { name: 'Problems' })
    .getByRole('option', { name: /"place" here/ })
    .click();
  await expect.poll(() => tree.marked('error')).toEqual(['2']);
  await app.goTo(1);
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('misc 1 Entity="(e1-place-1)"');
  await page.keyboard.press('Enter');
  await expect(count).toHaveText('No problems');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(count).toHaveText('1 error');
});
