import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readConllu, validateConllu } from '#core';
import { dataPath } from './corpora/data.js';
import { type App, expect, test } from './support/app.js';
import { Tree } from './support/tree.js';

async function choose(app: App, path: string) {
  const sheet = (await app.start()).getByRole('dialog');
  await app.menu('exchange.import');
  await app.choosePath(path, () => sheet.getByRole('button', { name: 'File…' }).click());
  return sheet;
}

test('the roles of tiers are shown and can be changed, also after a choice that is refused', async ({
  app,
}) => {
  const lines = ['ref tale.1', 'tx mika tolu', 'xx dog  run', 'ft Perro corrió.'];
  const sheet = await choose(app, app.write('tale.txt', lines.map((line) => `\\${line}\n`).join('')));
  const dropped = sheet.getByRole('group', { name: 'What is dropped' });
  await expect(sheet.getByLabel('Role of tx')).toHaveValue('text');
  await expect(dropped).toContainText('tier “xx”');

  await sheet.getByLabel('Role of tx').selectOption('id');
  await sheet.getByLabel('Role of xx').selectOption('none');
  await expect(sheet.getByRole('group', { name: 'Cannot be converted' })).toContainText('No tier was taken');
  await sheet.getByRole('button', { name: 'Guess again' }).click();
  await sheet.getByLabel('Role of xx').selectOption('gloss');
  await sheet.getByLabel('Language of ft').fill('es');
  await sheet.getByLabel('Language of ft').press('Enter');
  await expect(sheet.getByRole('group', { name: 'One sentence' })).toContainText('text_es');
  await expect(dropped).toContainText('Nothing');

  await sheet.getByRole('button', { name: 'Open as a new treebank' }).click();
  await expect(new Tree(app.page).word(2)).toBeVisible();
  const path = join(app.folder, 'tale.conllu');
  await app.choosePath(path, () => app.menu('files.saveAs'));
  await expect(app.savedState).toHaveText('Saved');
  expect(readFileSync(path, 'utf8')).toMatch(
    /# text_es = Perro corrió\.\n1\tmika\t.*Gloss=dog\n2\ttolu\t.*Gloss=run\n/,
  );
});

test('turkish.eaf is imported with its glosses, annotated and saved as valid CoNLL-U @corpora', async ({
  app,
}) => {
  const sheet = await choose(app, app.copy(dataPath('field-files', 'turkish.eaf')));
  const { page } = app;
  for (const [tier, role] of Object.entries({
    Spch: 'text',
    Word: 'words',
    Morph: 'morphemes',
    Gloss: 'gloss',
    Trans: 'translation',
  })) {
    await expect(sheet.getByLabel(`Role of P-${tier}`)).toHaveValue(role);
  }
  await expect(sheet.getByRole('group', { name: 'The first of 9 sentences' })).toContainText(
    /come-PAST-1SG.*I came home running/,
  );
  await sheet.getByRole('button', { name: 'Open as a new treebank' }).click();

  const tree = new Tree(page);
  await expect(page.getByRole('group', { name: 'The sentence', exact: true })).toContainText(
    'yesterday evening I came home running',
  );
  // A figure has the rows that are on screen.
  const figure = join(app.folder, 'tree.svg');
  await app.choosePath(figure, () => app.menu('tree.exportSvg'));
  await expect(page.getByText(`Figure saved as ${figure}`)).toBeVisible();
  expect(readFileSync(figure, 'utf8')).toMatch(
    new RegExp(['geldim', 'gel', '-di', '-m', 'come', '-PAST', '-1SG'].map((text) => `>${text}<`).join('.*')),
  );

  const arcs = ['1 nmod 2', '2 obl 6', '3 advcl 6', '4 compound 3', '5 obl 6'];
  const commands = [
    ...['NOUN', 'NOUN', 'VERB', 'VERB', 'NOUN', 'VERB'].map((tag, place) => `tag ${place + 1} ${tag}`),
    'root 6',
    ...arcs.map((arc) => arc.replace(/(\d) (\w+) (\d)/, 'attach $1 to $3 as $2')),
  ];
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Command palette' }).fill(commands.join('; '));
  await page.keyboard.press('Enter');
  await expect.poll(() => tree.arcs()).toEqual(expect.arrayContaining(arcs));

  const path = join(app.folder, 'turkish.conllu');
  await app.choosePath(path, () => page.keyboard.press('ControlOrMeta+s'));
  await expect(app.savedState).toHaveText('Saved');
  const saved = readFileSync(path, 'utf8');
  const { texts } = readConllu(saved);
  expect(texts).toHaveLength(9);
  expect(texts[0]).toContain(
    '6\tgeldim\t_\tVERB\t_\t_\t0\troot\t_\tAlignEnd=3590|MSeg=gel-di-m|MGloss=come-PAST-1SG\n',
  );
  expect(validateConllu(texts[0], { level: 3 })).toEqual([]);
  expect(validateConllu(saved, { level: 1 }).filter(({ severity }) => severity === 'error')).toEqual([]);
});
