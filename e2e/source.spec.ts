import { readFileSync } from 'node:fs';
import { conllu } from '#core/testing/conllu.js';
import { expect, test } from './support/app.js';
import { Tree } from './support/tree.js';

const FILE = conllu(`
  # sent_id = a
  # text = Owls hunt mice
  1 Owls owl NOUN _ Number=Plur 2 nsubj 2:nsubj
  2 hunt hunt VERB _ _ 0 root 0:root
  3 mice mouse NOUN _ _ 2 obj 2:obj Gloss=souris

  # sent_id = b
  # text = Hush
  1 Hush hush INTJ _ _ 0 root 0:root`).replaceAll('\n', '\r\n');

async function openSource(app, path = app.write('owls.conllu', FILE)) {
  const page = await app.start([path]);
  const pane = await app.showPane('source');
  const lines = pane.locator('.view-lines');
  await lines.waitFor();
  /** Selects a word of the text, so that typing replaces it. */
  const pick = (word) =>
    lines
      .getByText(word)
      .last()
      .dblclick({ position: { x: 9, y: 8 } });
  return { page, pane, lines, pick, path, tree: new Tree(page) };
}

test('typing redraws the tree, with completion, one selection and one undo', async ({ app }) => {
  const { page, pane, lines, pick, path, tree } = await openSource(app);
  const left = async (word) => (await lines.getByText(word, { exact: true }).boundingBox()).x;
  // Monaco replaces a line's elements as it decorates them, and one that is gone has no box.
  await expect(async () => expect(await left('mouse')).toBeCloseTo(await left('owl'), 0)).toPass({
    timeout: 20_000,
  });

  await pick(/^VERB/);
  await expect(tree.selected).toHaveAttribute('data-token', '2');
  await page.keyboard.type('PROP');
  await expect(pane.locator('.suggest-widget')).toContainText('PROPN');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(path, 'utf8')).toBe(FILE.replace('VERB', 'PROPN'));

  await pick(/^Owls/);
  await page.keyboard.insertText('Cats');
  await expect.poll(() => tree.words()).toEqual(['Cats', 'hunt', 'mice']);
  await expect(pane.locator('.squiggly-error').first()).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => tree.words()).toEqual(['Owls', 'hunt', 'mice']);
  await expect(lines).not.toContainText('Cats');
});

test('text that does not parse outlives a move and a kill, and is applied once mended', async ({ app }) => {
  const first = await openSource(app);
  await first.lines.click();
  await first.page.keyboard.press('ControlOrMeta+End');
  await first.page.keyboard.insertText('\n4\tnightly');
  await expect(first.pane.getByRole('status')).toHaveText(/Not applied yet.*2 tab-separated fields/);
  await app.goTo(2);
  await expect(first.page.getByText(/sentence 1 is not applied yet/)).toBeVisible();
  await expect(app.savedState).toHaveText('Saved');
  await app.stop('SIGKILL');

  const { page, pane, lines, tree } = await openSource(app, first.path);
  await app.goTo(1);
  await expect(lines).toContainText('nightly');
  await lines.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('\t_\tADV\t_\t_\t2\tadvmod\t_\t_');
  await expect.poll(() => tree.arcs()).toContain('4 advmod 2');
  await expect(pane.getByRole('status')).not.toContainText('Not applied');
});

test('pasted sentences with spaces for tabs wait for a word from the user', async ({ app }) => {
  const { page, pane, lines, path } = await openSource(app);
  await lines.click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('\n\n1  Go  go  VERB  _  _  0  root  _  _');
  await pane.getByRole('button', { name: 'Apply anyway' }).click();
  await app.save();
  expect(readFileSync(path, 'utf8')).toBe(
    FILE.replace('# sent_id = b', '1\tGo\tgo\tVERB\t_\t_\t0\troot\t_\t_\r\n\r\n$&'),
  );
});

test('other notations change nothing by being shown, and keep what they hide', async ({ app }) => {
  const { page, pane, lines, pick, path } = await openSource(app);
  for (const [notation, shown] of [
    ['CG3', '"<Owls>"'],
    ['SDParse', 'nsubj(hunt,'],
    ['Brackets', '[nsubj'],
  ]) {
    await pane.getByRole('combobox', { name: 'Notation' }).selectOption(notation);
    await expect(lines).toContainText(shown);
  }
  await expect(app.savedState).toHaveText('Saved');
  await pick(/^obj/);
  await page.keyboard.insertText('iobj');
  await app.save();
  expect(readFileSync(path, 'utf8')).toBe(FILE.replace('\tobj\t2:obj', '\tiobj\t2:iobj'));
});

test('keys that are typed while the editor is still loading reach it', async ({ app }) => {
  const path = app.write('owls.conllu', FILE);
  const page = await app.start([path]);
  await page.keyboard.press('ControlOrMeta+u');
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('-gri');
  await expect(page.locator('.monaco-editor.focused')).toBeVisible();
  await page.keyboard.type('se');
  await page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => readFileSync(path, 'utf8')).toBe(FILE.replace('souris', 'souris-grise'));
});
