import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { conllu } from '#core/testing/conllu.js';
import { dataPath } from './corpora/data.js';
import { type App, expect, test } from './support/app.js';
import { Tree } from './support/tree.js';

const STORY = [
  `# newdoc id = pond
   # global.Entity = eid-etype-head-other
   # sent_id = pond-1
   1 A a DET _ _ 3 det _ Entity=(e1-animal-3
   2 grey grey ADJ _ _ 3 amod
   3 heron heron NOUN _ _ 4 nsubj _ Entity=e1)
   4 waits wait VERB _ _ 0 root _ MSeg=wait-s`,
  `# sent_id = pond-2
   1 It it PRON _ _ 2 nsubj
   2 gives give VERB _ _ 0 root
   3 the the DET _ _ 5 det
   4 old old ADJ _ _ 5 amod
   5 pond pond NOUN _ _ 2 obj
   6 up up ADP _ _ 2 compound:prt`,
  `# newdoc id = other
   # sent_id = other-1
   1 Rain rain NOUN _ _ 0 root`,
]
  .map((text) => conllu(text))
  .join('');

const CUPT = `# global.columns = ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC PARSEME:MWE\n${conllu(
  `1 Give _ VERB _ _ 0 root _ _ *
   2 it _ PRON _ _ 1 obj _ _ *
   3 up _ ADP _ _ 1 compound:prt _ _ *`,
  11,
)}`;

async function open(app: App, path: string, sentence = 1) {
  const tree = new Tree(await app.start([path]));
  await tree.word(1).waitFor();
  if (sentence > 1) await app.goTo(sentence);
  return tree;
}

const bar = (page: Page, label: string) => page.locator(`[data-span][data-label="${label}"]`).first();
const selected = (page: Page) => page.locator('[data-span][data-marked]').first();

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
}

/** The last cell of each line that differs, by the line's form. */
function changedCells(before: string, after: string) {
  const [old, now] = [before, after].map((text) => text.split('\n').map((line) => line.split('\t')));
  expect(now.map((cells) => cells.slice(0, -1))).toEqual(old.map((cells) => cells.slice(0, -1)));
  return now.flatMap((cells, at) => (cells.at(-1) === old[at].at(-1) ? [] : `${cells[1]} ${cells.at(-1)}`));
}

test('makes, links, follows, retypes, resizes and removes mentions by keys', async ({ app }) => {
  const path = app.write('story.conllu', STORY);
  const tree = await open(app, path, 2);
  const { page } = app;
  await tree.select(5);
  await press(page, 'Mod+Shift+ArrowDown', 'c');
  await page.keyboard.type('obj ');
  await expect(selected(page)).toHaveAttribute('data-label', 'object e2');
  await expect(selected(page)).toHaveAttribute('data-words', '3 4 5');
  await page.keyboard.type('tpla ');
  await press(page, 'Mod+Shift+ArrowRight');
  await expect(bar(page, 'place e2')).toHaveAttribute('data-words', '3 4 5 6');
  await press(page, 'Mod+Shift+ArrowLeft', 'Alt+Shift+ArrowRight');
  await expect(bar(page, 'place e2')).toHaveAttribute('data-words', '4 5');

  await press(page, 'Home', 'Shift+C');
  await page.keyboard.type('heron ');
  await expect(selected(page)).toHaveAttribute('data-label', 'animal e1');
  await press(page, 'y');
  await expect(selected(page)).toHaveAttribute('data-words', '1 2 3');
  await press(page, 'y');
  await expect(selected(page)).toHaveAttribute('data-words', '1');

  await press(page, 'End', 'ArrowLeft', 'Alt+ArrowDown');
  await expect(selected(page)).toHaveAttribute('data-label', 'place e2');
  await press(page, 'Delete');
  await expect(bar(page, 'place e2')).toHaveCount(0);
  await app.save();
  expect(changedCells(STORY, readFileSync(path, 'utf8'))).toEqual(['It Entity=(e1-animal-1)']);
});

test('makes an expression with a gap by mouse, drags its edge, and hides its layer', async ({ app }) => {
  const path = app.write('give.cupt', CUPT);
  const tree = await open(app, path);
  const { page } = app;
  for (const id of [1, 3]) await tree.click(id, { modifiers: ['ControlOrMeta'] });
  await page.getByRole('button', { name: 'Expression' }).click();
  await tree.picker.getByRole('option', { name: 'VPC.full' }).click();
  await expect(selected(page)).toHaveAttribute('data-words', '1 3');
  await app.save();
  expect(changedCells(CUPT, readFileSync(path, 'utf8'))).toEqual(['Give 1:VPC.full', 'up 1']);

  await tree.click(2, { modifiers: ['ControlOrMeta'] });
  await expect(page.locator('[data-marked]')).toHaveAttribute('data-token', '2');
  await expect(app.savedState).toHaveText('Saved');
  await bar(page, '1:VPC.full').click();
  await tree.click(2, { modifiers: ['ControlOrMeta', 'Shift'] });
  await expect(selected(page)).toHaveAttribute('data-words', '1 2 3');
  await tree.drag(page.locator('[data-edge=last]'), 2);
  await expect(selected(page)).toHaveAttribute('data-words', '1 2');
  expect(await tree.arcs()).toEqual(['1 root 0', '2 obj 1', '3 compound:prt 1']);

  await page.keyboard.down('ControlOrMeta');
  await tree.drag(3, 2);
  await page.keyboard.up('ControlOrMeta');
  await page.keyboard.press('Shift+F');
  await page.keyboard.type('vid ');
  await expect(bar(page, '2:VID')).toHaveAttribute('data-words', '2 3');

  await press(page, 'Shift+L');
  await page.getByRole('checkbox', { name: 'Multiword expressions' }).uncheck();
  await expect(page.locator('[data-span]')).toHaveCount(0);
});

test('shows the document, and types glosses in their rows', async ({ app }) => {
  const path = app.write('story.conllu', STORY);
  const tree = await open(app, path, 2);
  const { page } = app;
  await app.menu('layers.document');
  const text = page.getByTestId('running-text');
  await expect(text).toHaveText(/^\[A grey heron\]e1 waits\s*It gives the old pond up\s*$/);
  await text.getByText('grey').click();
  await expect(selected(page)).toHaveAttribute('data-label', 'animal e1');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('animal · 1 mention');

  await tree.word(3).locator('[data-row="misc:MSeg"]').dblclick();
  await expect(tree.picker.getByRole('combobox')).toHaveValue('heron');
  await page.keyboard.type('her-on\n');
  await press(page, 'Shift+B');
  await page.keyboard.type('bird-SG');
  await press(page, 'Tab');
  await page.keyboard.type('wait-3SG\n');
  await expect(tree.word(4)).toHaveAccessibleName(/wait, -s, wait, -3SG/);
  await app.save();
  expect(changedCells(STORY, readFileSync(path, 'utf8'))).toEqual([
    'heron Entity=e1)|MSeg=her-on|MGloss=bird-SG',
    'waits MSeg=wait-s|MGloss=wait-3SG',
  ]);
});

test('makes and links a mention in GUM, and changes only its cells @corpora', async ({ app }) => {
  const path = app.copy(dataPath('field-files', 'GUM_bio_byron.conllu'));
  const before = readFileSync(path, 'utf8');
  const tree = await open(app, path, 2);
  const { page } = app;
  await tree.select(4);
  await press(page, 'Mod+Shift+ArrowRight', 'c');
  await page.keyboard.type('abs ');
  await expect(selected(page)).toHaveAttribute('data-label', 'abstract 128');
  await press(page, 'Shift+C');
  await page.keyboard.type('Byron ');
  await expect(selected(page)).toHaveAttribute('data-label', 'person 3');
  await app.save();
  expect(changedCells(before, readFileSync(path, 'utf8'))).toEqual([
    expect.stringMatching(/^early Entity=\(3-person-[^()|]*$/),
    'formal Entity=3)|MSeg=form-al',
  ]);
});
