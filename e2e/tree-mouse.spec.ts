import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { conllu } from '#core/testing/conllu.js';
import { type App, expect, SAMPLE, test } from './support/app.js';
import { Tree } from './support/tree.js';

/** At "The dog barks at a grey heron." */
async function openSample(app: App, settings?: object) {
  const tree = new Tree(await app.start([app.copy(SAMPLE)], { settings }));
  await tree.word(1).waitFor();
  await app.goTo(2);
  return tree;
}

test('attaches by dragging and by two clicks, head first', async ({ app }) => {
  const tree = await openSample(app);
  await tree.attach(6, 2);
  await tree.click(2);
  await tree.click(5);
  await expect.poll(() => tree.arcs()).toEqual(expect.arrayContaining(['5 det 2', '6 amod 2']));

  await tree.drag(tree.label(4), 3);
  await expect(tree.label(4)).toHaveAttribute('data-head', '3');
  await tree.drag(7, 0);
  await expect(tree.label(7)).toHaveAttribute('data-head', '0');
});

test('follows the click order, forgets a first click on Escape, and refuses a cycle', async ({ app }) => {
  const tree = await openSample(app, { 'tree.clickOrder': 'dependent-first' });
  const before = await tree.arcs();
  await tree.select(1);
  await tree.select(6);
  await tree.drag(3, 1);
  await expect(tree.page.getByText(/cycle|itself/)).toBeVisible();
  expect(await tree.arcs()).toEqual(before);

  await tree.click(6);
  await tree.click(2);
  await expect.poll(() => tree.arcs()).toContain('6 amod 2');
});

test('picks a relation and a tag from lists that leave the words in sight', async ({ app }) => {
  const tree = await openSample(app);
  await tree.label(7).click();
  await tree.page.keyboard.type('ob');
  expect(await tree.choices()).toEqual(expect.arrayContaining(['obj', 'obl']));
  expect(await tree.choices()).not.toContain('nsubj');
  const [picker, word] = [await tree.picker.boundingBox(), await tree.word(7).boundingBox()];
  expect(picker.y).toBeGreaterThan(word.y + word.height);
  await tree.picker.locator('[data-value=obj]').click();

  await tree.word(6).locator('[data-row=upos]').click();
  await tree.picker.locator('[data-value=NOUN]').click();
  await expect(tree.word(6)).toHaveAccessibleName('6 grey, grey, NOUN, amod of 7 heron');
  expect(await tree.arcs()).toContain('7 obj 3');
});

test('adds and relabels an enhanced edge, and edits from a double click and the menu', async ({ app }) => {
  const tree = await openSample(app);
  await tree.page.keyboard.down('Shift');
  await tree.drag(7, 2);
  await tree.page.keyboard.up('Shift');
  await tree.page.keyboard.type('nmod:of\n');
  await tree.label(2, 'enhanced').click();
  await tree.page.keyboard.type('appos\n');
  await expect.poll(() => tree.arcs('enhanced')).toEqual(['2 appos 7', '7 obl:at 3']);

  await tree.click(2, { clickCount: 2 });
  await tree.page.keyboard.type('<b>&\n');
  await tree.click(6, { button: 'right' });
  await tree.page.getByRole('menuitem', { name: 'Delete word' }).click();
  await expect.poll(() => tree.words()).toEqual(['The', '<b>&', 'barks', 'at', 'a', 'heron', '.']);
});

test('keeps a long sentence readable, and reaches any word of it', async ({ app }) => {
  const lines = Array.from(
    { length: 60 },
    (_, at) => `${at + 1} word${at + 1} _ X _ _ ${at} ${at ? 'dep' : 'root'}`,
  );
  const tree = new Tree(await app.start([app.write('long.conllu', conllu(lines.join('\n')))]));
  await expect(tree.word(60)).toBeInViewport({ ratio: 0.99 });
  await expect(tree.word(1)).toBeInViewport({ ratio: 0.99 });
  await tree.page.getByRole('button', { name: 'Wrap long sentences' }).click();
  await expect(tree.page.getByRole('button', { name: '80%' })).toBeVisible();
  await expect(tree.word(60)).not.toBeInViewport();

  const pane = await tree.root.boundingBox();
  await tree.word(2).hover();
  await tree.page.mouse.down();
  await tree.page.mouse.move(pane.x + pane.width + 30, pane.y + 100, { steps: 3 });
  await expect(tree.word(60)).toBeInViewport({ ratio: 0.99 });
  await tree.word(60).hover();
  await tree.page.mouse.up();
  await expect(tree.label(60)).toHaveAttribute('data-head', '2');

  await tree.page.keyboard.press('Escape');
  await tree.page.keyboard.press('Home');
  await expect(tree.word(1)).toBeInViewport({ ratio: 0.99 });
  await tree.page.keyboard.press('z');
  await expect(tree.word(60)).toBeInViewport({ ratio: 0.99 });
});

test('changes rows, layout and direction without touching the file', async ({ app }) => {
  const tree = await openSample(app);
  await app.menu('tree.viewOptions');
  await tree.page.getByRole('checkbox', { name: 'Number (feature)' }).check();
  await tree.page.getByRole('checkbox', { name: 'Lemma' }).uncheck();
  await expect(tree.word(2)).toHaveAccessibleName('2 dog, NOUN, Sing, nsubj of 3 barks');

  await tree.page.getByRole('combobox', { name: 'Enhanced' }).selectOption('none');
  await tree.page.getByRole('combobox', { name: 'Layout' }).selectOption('top-down');
  await tree.page.getByRole('combobox', { name: 'Direction' }).selectOption('rtl');
  const [dependent, head] = [await tree.word(2).boundingBox(), await tree.word(3).boundingBox()];
  expect(dependent.x).toBeGreaterThan(head.x);
  expect(dependent.y).toBeGreaterThan(head.y);
  expect(await tree.arcs('enhanced')).toEqual([]);
  await expect(app.savedState).toHaveText('Saved');
});

test('exports the tree as SVG, PNG and TikZ', async ({ app }) => {
  await openSample(app, { 'tree.monochrome': true });
  const exported = async (action: string, name: string) => {
    const path = join(app.folder, name);
    await app.choosePath(path, () => app.menu(action));
    await expect(app.page.getByText(`Figure saved as ${path}`)).toBeVisible();
    return readFileSync(path);
  };
  const svg = String(await exported('tree.exportSvg', 'tree.svg'));
  expect(svg).toContain('fill="#000000">heron</text>');
  expect(String(await exported('tree.exportTikz', 'tree.tex'))).toContain('{3}{2}{nsubj}');

  const png = await exported('tree.exportPng', 'tree.png');
  expect(String(png.subarray(1, 4))).toBe('PNG');
  expect(png.readUInt32BE(16) / Number(/width="(\d+)"/.exec(svg)[1])).toBeCloseTo(3, 0);
});
