import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { conllu } from '#core/testing/conllu.js';
import { expect, test } from './support/app.js';
import { Search } from './support/search.js';
import { Tree } from './support/tree.js';

const phrase = (id: number, adjective: string, noun: string, tag = 'NOUN') =>
  conllu(`
    # sent_id = s${id}
    1 the the DET _ _ 3 det
    2 ${adjective} ${adjective} ADJ _ _ 3 amod
    3 ${noun} ${noun} ${tag} _ Number=Sing 0 root`);

const TEXT =
  phrase(1, 'old', 'wall') +
  phrase(2, 'old', 'pear') +
  phrase(3, 'ripe', 'pear') +
  phrase(4, 'old', 'pear', 'PROPN');

test('hits are counted, opened, stepped through and kept current by edits', async ({ app }) => {
  const page = await app.start([app.write('a.conllu', TEXT)]);
  const [search, tree] = [new Search(app), new Tree(page)];
  await search.find('ADJ+NOUN');
  await expect(search.count).toHaveText('3 hits in 3 sentences');
  await expect(search.explanation).toHaveText('A word tagged ADJ, then a word tagged NOUN.');
  await search.open(1);
  await expect.poll(() => tree.marked('hit')).toEqual(['2', '3']);

  const upos = page.locator('[data-region=inspector]').getByLabel('UPOS');
  await upos.fill('X');
  await upos.press('Enter');
  await expect(search.count).toHaveText('2 hits in 2 sentences');
  await expect.poll(() => tree.marked('hit')).toEqual([]);
  // The hit that took the place of the mended one is not skipped.
  await page.keyboard.press('F3');
  await expect(page.getByTestId('sentence-place')).toHaveText(/^3 \//);
  await page.keyboard.press('F3');
  await expect(page.getByTestId('sentence-place')).toHaveText(/^1 \//);
});

test('a query is completed from the corpus, and its faults are marked', async ({ app }) => {
  const page = await app.start([app.write('a.conllu', TEXT)]);
  const search = new Search(app);
  await search.type('pattern { X [upos=] }');
  await expect(search.explanation).toContainText('Expected a value');
  await expect(search.pane.locator('.squiggly-error')).toBeVisible();
  await search.type('NOUM');
  await expect(search.explanation).toContainText('No word is tagged NOUM');

  await search.type('ADJ:lemma');
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('=r');
  await expect(page.locator('.suggest-widget.visible .focused')).toContainText('ripe');
  await page.keyboard.press('Enter');
  await expect(search.count).toHaveText('1 hit in 1 sentence');
  await page.keyboard.press('Enter');
  await expect(page.getByTestId('sentence-place')).toHaveText(/^3 \//);
});

test('clusters lead to their hits, which can be exported', async ({ app }) => {
  const page = await app.start([app.write('a.conllu', TEXT)]);
  const search = new Search(app);
  await search.find('pattern { N -[amod]-> A }');
  await search.pane.getByLabel('Cluster by').fill('A.lemma');
  await expect(search.pane.getByRole('listbox', { name: 'Clusters' }).getByRole('option')).toHaveText([
    /^old3/,
    /^ripe1/,
  ]);
  await search.pane.getByLabel('and by').fill('N.lemma');
  await search.pane.getByRole('row', { name: /^old/ }).getByRole('button', { name: '2' }).click();
  await expect(search.hits).toHaveText(['the old pear2', 'the old pear4']);

  const path = join(app.folder, 'hits.conllu');
  await search.pane.getByRole('button', { name: 'Export' }).click();
  await app.choosePath(path, () => page.getByRole('menuitem', { name: /sentences as CoNLL-U/ }).click());
  await expect(page.getByText('Exported to')).toBeVisible();
  expect(readFileSync(path, 'utf8')).toBe(phrase(2, 'old', 'pear') + phrase(4, 'old', 'pear', 'PROPN'));
});

test('a rule is previewed, applied to the ticked hits, and undone in one step', async ({ app }) => {
  const path = app.write('a.conllu', TEXT);
  const page = await app.start([path]);
  const search = new Search(app);
  await search.find('pattern { X [lemma=old] } commands { X.lemma = aged }');
  await expect(search.hits.first().locator('ins')).toHaveText('aged');
  await search.open(1);
  await page.keyboard.press('Space');
  await search.pane.getByRole('button', { name: 'Apply to 2 hits' }).click();
  await expect(search.count).toContainText('1 hit in');
  await app.save();
  expect(
    readFileSync(path, 'utf8')
      .match(/old\t\w+/g)
      ?.filter((cells) => !cells.endsWith('ADJ')),
  ).toEqual(['old\taged', 'old\told', 'old\taged']);
  await app.menu('edit.undo');
  await expect(search.count).toContainText('3 hits');
});

test('queries come from a word, from the overview, and from those saved before a restart', async ({
  app,
}) => {
  let page = await app.start([app.write('a.conllu', TEXT)]);
  const search = new Search(app);
  await new Tree(page).select('2');
  await page.keyboard.press('Shift+Q');
  await expect(search.count).toHaveText('3 hits in 3 sentences');
  await search.pane.getByRole('button', { name: 'Saved and recent queries' }).click();
  await search.pane.getByLabel('Name this query').fill('Modifiers');
  await page.keyboard.press('Enter');

  const overview = await app.showPane('overview');
  await expect(overview.getByTestId('overview-size')).toHaveText(
    '4 sentences · 12 words · 5 forms · 5 lemmas',
  );
  await overview.getByRole('button', { name: 'Lexicon' }).click();
  await expect(overview.getByRole('option', { name: /^pear/ })).toHaveText('pearpear NOUN 2pear PROPN 1');
  await overview.getByRole('option', { name: /^pear/ }).click();
  await search.pane.getByRole('option', { name: /PROPN/ }).click();
  await expect(search.hits).toHaveText(['the old pear4']);

  await app.stop();
  page = await app.start();
  await page.locator('[data-region=tree]').waitFor();
  await page.keyboard.press('ControlOrMeta+f');
  await search.pane.getByRole('button', { name: /^Modifiers/ }).click();
  await expect(search.count).toHaveText('3 hits in 3 sentences');
});

test('the window and the next query do not wait for a search that would never end', async ({ app }) => {
  const words = Array.from({ length: 120 }, (_, place) => `${place + 1} w w NOUN _ _ ${place} dep`);
  const page = await app.start([app.write('a.conllu', TEXT + conllu(words.join('\n')))]);
  const search = new Search(app);
  await search.find('ADJ');
  await search.type('pattern { A []; B []; C []; D []; E []; F []; G [] }');
  await expect(search.count).toHaveAttribute('aria-busy', 'true');
  await app.goTo(3);
  await expect(page.getByTestId('sentence-place')).toHaveText(/^3 \//);
  await search.find('PROPN');
  await expect(search.count).toHaveText('1 hit in 1 sentence');
});

test('an extra column and the types of mentions are completed, found and offered as keys', async ({
  app,
}) => {
  const lines = ['1 Ely Entity=(e1-place-1) *', '2 rests _ 1:VID'].map((line) => line.replaceAll(' ', '\t'));
  const text = `# global.columns = ID FORM MISC PARSEME:MWE\n${lines.join('\n')}\n\n`;
  const page = await app.start([app.write('a.conllup', text)]);
  const search = new Search(app);
  await search.find('*:PARSEME:MWE=1:VID');
  await expect(search.hits).toContainText(['rests']);
  await search.type('*:PARSEME:NE=x');
  await expect(search.explanation).toContainText('neither a column of these files');

  await search.type('*:mention');
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('=p');
  await expect(page.locator('.suggest-widget.visible .focused')).toContainText('place');
  await page.keyboard.press('Enter');
  await expect(search.count).toHaveText('1 hit in 1 sentence');
  await search.pane.locator('input[list]').focus();
  await expect(search.pane.locator('datalist option[value="PARSEME:MWE"]')).toBeAttached();
});
