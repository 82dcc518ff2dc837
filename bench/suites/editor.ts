import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { readConllu, Sentence, Word, writeSentence } from '#core';
import { dataPath } from '../../e2e/corpora/data.js';
import { App, expect } from '../../e2e/support/app.js';
import { Tree } from '../../e2e/support/tree.js';
import { type Bench, percentile, repeatedTreebank } from '../measure.js';

const SENTENCE_COUNT = 200;
const ANNOTATED_COUNT = 25;
const TARGET_MS = 50;
/** Between keys, as a quick annotator leaves. */
const PAUSE_MS = 150;
const PATIENTLY = { timeout: 300_000 };

export async function run(bench: Bench) {
  await inApp(repeatedTreebank(bench, 5), (tree) => measureLatency(bench, tree));
  await measureKeystrokes(bench);
}

async function inApp(path: string, work: (tree: Tree) => Promise<void>) {
  const app = new App();
  try {
    const tree = new Tree(await app.start([path]));
    await tree.word(1).waitFor();
    await expect(tree.page.getByText(/^0 of [\d,]+ done$/)).toBeVisible(PATIENTLY);
    // Opening starts a check of the whole file, which is measured by its own suite.
    const problems = await app.showPane('problems');
    await expect(problems.getByRole('progressbar')).toHaveCount(0, PATIENTLY);
    await tree.page.keyboard.press('ControlOrMeta+j');
    await tree.page.keyboard.press('Escape');
    await work(tree);
  } finally {
    await app.dispose();
  }
}

/** From the key going down until the end of the first frame that shows word 1 with, or without, its arc. */
async function keyToPaintMs(page: Page, key: string, hasArc: boolean): Promise<number> {
  await page.waitForTimeout(PAUSE_MS);
  await page.evaluate(`{
    const { cy } = document.querySelector('[data-testid=tree-pane] [data-cytoscape]')._cyreg;
    const pressed = new Promise((done) => addEventListener('keydown', done, { capture: true, once: true }));
    window.painted = pressed.then(async ({ timeStamp }) => {
      do await cy.promiseOn('render');
      while (cy.edges('.basic[dependent = "1"]').nonempty() !== ${hasArc});
      await scheduler.postTask(() => {}, { priority: 'user-blocking' });
      return performance.now() - timeStamp;
    });
    undefined;
  }`);
  await page.keyboard.press(key);
  return page.evaluate('window.painted');
}

/** Detaches the first word of each sentence, and goes on to the next. */
async function measureLatency({ report }: Bench, { page }: Tree) {
  const times = { 'Edit to paint': [] as number[], 'Next sentence to paint': [] as number[] };
  for (let done = 0; done < SENTENCE_COUNT; done++) {
    await page.keyboard.press('Home');
    times['Edit to paint'].push(await keyToPaintMs(page, 'Backspace', false));
    times['Next sentence to paint'].push(await keyToPaintMs(page, 'PageDown', true));
  }
  for (const [name, values] of Object.entries(times)) {
    report({ name: `${name}, a million words open, median`, value: percentile(values, 50), unit: 'ms' });
    report({
      name: `${name}, 95th percentile`,
      value: percentile(values, 95),
      unit: 'ms',
      atMost: TARGET_MS,
    });
  }
}

/** Annotates bare copies of sentences of en_ewt-dev, in one file with en_ewt-train, as their annotators did. */
async function measureKeystrokes({ report, scratch }: Bench) {
  const read = (name: string) => readFileSync(dataPath('treebanks', name), 'utf8');
  const development = [...readConllu(read('en_ewt-dev.conllu'))];
  const gold = development.filter(
    (_, index) => index % Math.ceil(development.length / ANNOTATED_COUNT) === 0,
  );
  const bare = gold.map(({ words }) => {
    const sentence = new Sentence();
    sentence.setRows(words.map(({ form }) => new Word(form)));
    return writeSentence(sentence);
  });

  const path = join(scratch, 'bare.conllu');
  writeFileSync(path, bare.join('') + read('en_ewt-train.conllu'));
  let keystrokes = 0;
  await inApp(path, async (tree) => {
    const press = (key: string) => tree.page.keyboard.press(key).then(() => keystrokes++);
    for (const { words } of gold) {
      await press('Enter');
      const answers = [
        ...words.map(({ upos }) => upos),
        ...words.flatMap(({ head, deprel }) => (head.id === '0' ? [head.id] : [head.id, deprel])),
      ];
      for (const answer of answers) await give(tree, answer, press);
      await expect(tree.picker).toBeHidden();
      await press('PageDown');
    }
  });
  const wordCount = gold.reduce((sum, { words }) => sum + words.length, 0);
  report({
    name: `Keystrokes for tag, head and relation, ${wordCount} words`,
    value: keystrokes / wordCount,
    unit: 'a word',
  });
}

/** Types letters of the answer until it is highlighted or one arrow away, and accepts it. */
async function give(tree: Tree, answer: string, press: (key: string) => Promise<unknown>) {
  const highlighted = tree.picker.locator('[aria-selected=true]');
  for (const letter of answer.toLowerCase()) {
    const choices = await tree.choices();
    const place = choices.indexOf(await highlighted.getAttribute('data-value'));
    if (choices[place] === answer) break;
    await press(choices[place + 1] === answer ? 'ArrowDown' : letter);
  }
  await expect(highlighted).toHaveAttribute('data-value', answer);
  await press('Space');
}
