import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inventedTreebank } from '#core/features/suggestions/testing/invented-language.js';
import { conllu } from '#core/testing/conllu.js';
import { expect, test } from './support/app.js';
import { Tree } from './support/tree.js';

test('pasted text becomes an accepted and saved tree, and what was not accepted stays out of the file', async ({
  app,
}) => {
  const page = await app.start();
  const tree = new Tree(page);
  await page.getByRole('button', { name: 'New treebank from text' }).click();
  await page.getByRole('textbox', { name: 'Text' }).fill("Figs don't ripen. Dogs barked.");
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect
    .poll(() => tree.arcs('suggested'))
    .toEqual(['1 nsubj 4', '2 aux 4', '3 advmod 4', '4 root 0', '5 punct 4']);
  expect(await tree.arcs()).toEqual([]);

  await page.keyboard.press('a');
  await expect.poll(() => tree.arcs()).toEqual(['1 nsubj 4']);
  await expect(tree.selected).toHaveAttribute('data-token', '2');
  await page.keyboard.press('Shift+A');
  await expect.poll(() => tree.arcs('suggested')).toEqual([]);
  await page.keyboard.press('PageDown');
  await expect.poll(() => tree.arcs('suggested')).toHaveLength(3);

  const path = join(app.folder, 'figs.conllu');
  await app.choosePath(path, () => app.menu('files.save'));
  await expect(app.savedState).toHaveText('Saved');
  expect(readFileSync(path, 'utf8')).toBe(
    conllu(`
      # newpar
      # sent_id = s1
      # text = Figs don't ripen.
      1 Figs fig NOUN _ _ 4 nsubj
      2-3 don't
      2 do do AUX _ _ 4 aux
      3 n't not PART _ _ 4 advmod
      4 ripen ripen VERB _ _ 0 root _ SpaceAfter=No
      5 . . PUNCT _ _ 4 punct

      # sent_id = s2
      # text = Dogs barked.
      1 Dogs
      2 barked _ _ _ _ _ _ _ SpaceAfter=No
      3 .`),
  );
});

test('a trained model suggests around a correction, and finds a likely error', async ({ app }) => {
  const bare = conllu('1 tutal\n2 tutus\n3 titum\n4 tatit\n5 .');
  const slip = conllu(
    '1 tatus tat NOUN _ Case=Nom 3 obj\n2 totum tot NOUN _ Case=Acc 3 obj\n3 tetit tet VERB _ Tense=Pres 0 root\n4 . . PUNCT _ _ 3 punct',
  );
  const page = await app.start([app.write('a.conllu', bare + slip + inventedTreebank(40))]);
  const tree = new Tree(page);
  const pane = await app.showPane('suggestions');
  await pane.getByRole('button', { name: 'Train' }).click();
  await expect(pane.getByRole('combobox')).toContainText('Model of 41 sentences', { timeout: 30_000 });
  await expect
    .poll(() => tree.arcs('suggested'))
    .toEqual(['1 amod 2', '2 nsubj 4', '3 obj 4', '4 root 0', '5 punct 4']);
  await expect(pane.getByRole('button', { name: /^nsubj ?\d+%$/ })).toBeVisible();
  await expect(app.savedState).toHaveText('Saved');

  await tree.attach(4, 2);
  await page.keyboard.press('Escape');
  await expect
    .poll(async () => (await tree.arcs('suggested')).filter((arc) => / root 0$/.test(arc)))
    .toEqual([expect.stringMatching(/^[^4]/)]);

  await pane.getByRole('button', { name: 'Find' }).click();
  await pane.getByRole('option', { name: /tatus.*obj.*nsubj/ }).click({ timeout: 30_000 });
  await expect.poll(() => tree.marked('question')).toEqual(['1']);
  await pane.getByRole('button', { name: 'Take the suggestion' }).click();
  await expect(pane.getByRole('option', { name: /tatus.*obj.*nsubj/ })).toHaveCount(0);
  await app.goTo(2);
  await expect.poll(() => tree.arcs()).toContain('1 nsubj 3');
});

test('a new treebank is not made of markup unasked, and takes words that are already cut', async ({
  app,
}) => {
  const page = await app.start();
  await page.getByRole('button', { name: 'New treebank from text' }).click();
  await page.getByRole('textbox', { name: 'Text' }).fill("<p> well-known 's </p>");
  await page.getByLabel('Already cut into words').check();
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('This seems to be HTML');
  await page.getByLabel('Take it as plain text all the same').check();
  await page.keyboard.press('ControlOrMeta+Enter');

  const path = join(app.folder, 'cut.conllu');
  await expect(page.getByRole('dialog')).toBeHidden();
  await app.choosePath(path, () => app.menu('files.save'));
  await expect(app.savedState).toHaveText('Saved');
  expect(readFileSync(path, 'utf8')).toContain(conllu("1 <p>\n2 well-known\n3 's\n4 </p>"));
});
