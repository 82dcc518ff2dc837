import { readFileSync } from 'node:fs';
import { dataPath } from './corpora/data.js';
import { expect, SAMPLE, test } from './support/app.js';
import { Search } from './support/search.js';
import { Tree } from './support/tree.js';

const CASES = [
  {
    title: 'the sample',
    source: SAMPLE,
    hits: 8,
    hit: 1,
    words: ['6', '7'],
    edit: { word: 6, from: 7, to: 4 },
  },
  {
    title: 'en_ewt-dev @corpora',
    source: dataPath('treebanks', 'en_ewt-dev.conllu'),
    hits: 951,
    hit: 0,
    words: ['13', '14'],
    edit: { word: 13, from: 14, to: 11 },
  },
];

for (const { title, source, hits, hit, words, edit } of CASES) {
  test(`open, search, re-attach with the mouse, undo, redo and save: ${title}`, async ({ app }) => {
    const path = app.copy(source);
    const page = await app.start();
    await app.choosePath(path, () => app.menu('files.open'));

    const [search, tree] = [new Search(app), new Tree(page)];
    await expect(tree.word(1)).toBeVisible();
    await search.find('ADJ+NOUN');
    await expect(search.count).toContainText(new RegExp(`^${hits} hits`));
    await search.open(hit);
    await expect.poll(() => tree.marked('hit')).toEqual(words);

    await tree.attach(edit.word, edit.to);
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(tree.label(edit.word)).toHaveAttribute('data-head', `${edit.from}`);
    await expect(app.savedState).toHaveText('Saved');
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expect(tree.label(edit.word)).toHaveAttribute('data-head', `${edit.to}`);
    await app.save();

    const [before, after] = [source, path].map((file) => readFileSync(file, 'utf8').split('\n'));
    const changed = before.findIndex((line, at) => line !== after[at]);
    const reattached = before[changed].replace(
      `\t${edit.from}\tamod\t${edit.from}:`,
      `\t${edit.to}\tamod\t${edit.to}:`,
    );
    expect(reattached).toMatch(new RegExp(`^${edit.word}\t`));
    expect(after.join('\n')).toBe(before.with(changed, reattached).join('\n'));
  });
}
