import { existsSync, readFileSync } from 'node:fs';
import { expect, SAMPLE, test } from './support/app.js';
import { Tree } from './support/tree.js';

const OURS = readFileSync(SAMPLE, 'utf8');
const retag = (text: string) => text.replace('grey\tgrey\tADJ', 'grey\tgrey\tNOUN');
const reattach = (text: string) => text.replace('4\tobl\t4:obl:against', '7\tnmod\t7:nmod:against');
const relemmatise = (text: string) =>
  text.replace('Figs\tfig', 'Figs\tFig').replace('shade\tshade', 'shade\tshadow');

async function compare(app) {
  const path = app.copy(SAMPLE);
  const page = await app.start([path]);
  const pane = await app.showPane('compare');
  const other = app.write('second.conllu', relemmatise(retag(reattach(OURS))));
  await app.choosePath(other, () => pane.getByRole('button', { name: 'Compare with a file…' }).click());
  const count = pane.getByTestId('differing-count');
  await expect(count).toHaveText('3 sentences differ');
  return { path, page, pane, count, ours: new Tree(page), theirs: new Tree(page, pane) };
}

test('disagreements are adjudicated by key, as edits that can be undone', async ({ app }) => {
  const { path, page, pane, count, ours, theirs } = await compare(app);
  await expect.poll(() => ours.marked('difference')).toEqual(['11']);
  await expect.poll(() => theirs.marked('difference')).toEqual(['11']);
  expect(await theirs.arcs()).toContain('11 nmod 7');

  await page.keyboard.press('d');
  await expect(pane.getByTestId('readings')).toContainText('DEPREL obl / nmod');
  await page.keyboard.press('o');
  await expect(pane.getByTestId('readings')).toContainText('UPOS ADJ / NOUN');
  await page.keyboard.press('k');
  await page.keyboard.press('Shift+O');
  await expect(count).toHaveText('Nothing left to decide');
  await app.save();
  expect(readFileSync(path, 'utf8')).toBe(relemmatise(reattach(OURS)));

  await page.keyboard.press('ControlOrMeta+z');
  await expect(count).toHaveText('1 sentence differs');
});

test('a cell of the confusion matrix leads to its examples', async ({ app }) => {
  const { page, pane, count, ours } = await compare(app);
  await pane.getByRole('button', { name: 'Scores' }).click();
  await expect(pane.getByRole('row', { name: /^Words/ })).toContainText('100.00');
  await pane.getByRole('button', { name: 'Confusion matrix' }).click();
  await pane.getByRole('button', { name: '1 word: ADJ in mine, NOUN in the other' }).click();
  await expect(count).toHaveText('ADJ / NOUN in 1 sentence');
  await expect(page.getByTestId('sentence-place')).toHaveText(/^2 \//);
  await expect(ours.selected).toHaveAttribute('data-token', '6');
});

test('several annotators are adjudicated from their majority, and their files stay as they are', async ({
  app,
}) => {
  const verb = (text: string) => text.replace('grey\tgrey\tADJ', 'grey\tgrey\tVERB');
  const path = app.write('annotator-a.conllu', reattach(OURS));
  const page = await app.start([path]);
  const pane = await app.showPane('compare');
  const click = (name: string) => pane.getByRole('button', { name }).click();
  await app.choosePath(app.write('annotator-b.conllu', retag(OURS)), () =>
    click('Compare with several annotators…'),
  );
  await app.choosePath(app.write('annotator-c.conllu', verb(OURS)), () => click('Add annotators…'));
  await expect(pane.getByRole('row', { name: /^annotator-b.conllu \/ annotator-c.conllu/ })).toBeVisible();

  await click('Take the majority');
  const [count, readings] = [pane.getByTestId('differing-count'), pane.getByTestId('readings')];
  await expect(count).toHaveText('2 sentences differ');
  await page.keyboard.press('d');
  await expect(readings.getByRole('group', { name: 'DEPREL' }).getByRole('button')).toHaveText([
    'obl annotator-b.conllu, annotator-c.conllu',
    'nmod annotator-a.conllu',
  ]);
  await expect.poll(() => new Tree(page, pane).arcs()).toContain('11 nmod 7');
  await page.keyboard.press('k');
  await expect(readings).toContainText('UPOS tie ADJ annotator-a');
  await click('VERB annotator-c.conllu');
  await page.keyboard.press('o');
  await expect(count).toHaveText('Nothing left to decide');

  const result = path.replace('annotator-a', 'result');
  await app.choosePath(result, () => page.keyboard.press('ControlOrMeta+s'));
  await expect.poll(() => existsSync(result) && readFileSync(result, 'utf8')).toBe(verb(OURS));
  expect(readFileSync(path, 'utf8')).toBe(reattach(OURS));

  await click('End the comparison');
  await click('Go on adjudicating');
  await expect(count).toHaveText('Nothing left to decide');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(count).toHaveText('1 sentence differs');
});

test('the annotators of one file are told apart by user_id, and one can be left out', async ({ app }) => {
  const signed = (text: string, user: number) =>
    text.replaceAll('# text =', `# user_id = user-${user}\n# text =`);
  await app.start([app.write('all.conllu', [OURS, OURS, retag(OURS)].map(signed).join(''))]);
  const pane = await app.showPane('compare');
  await pane.getByRole('button', { name: 'Compare the annotators in this file' }).click();
  const tags = pane.getByRole('row', { name: /^UPOS/ });
  await expect(tags).toContainText(/0\.9\d{3}/);
  await pane.getByRole('checkbox', { name: /^user-2/ }).click();
  await expect(tags).toContainText('1.0000');
});
