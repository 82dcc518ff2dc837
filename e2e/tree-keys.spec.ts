import { readFileSync } from 'node:fs';
import { conllu } from '#core/testing/conllu.js';
import { expect, SAMPLE, test } from './support/app.js';
import { Tree } from './support/tree.js';

const BARE = conllu(`
  # sent_id = bare
  1 The
  2 wasps
  3 ate
  4 a
  5 ripe
  6 fig
  7 on
  8 the
  9 wall
  10 .
`);
const ANNOTATED = conllu(`
  # sent_id = bare
  1 The _ DET _ _ 2 det
  2 wasps _ NOUN _ _ 3 nsubj
  3 ate _ VERB _ _ 0 root
  4 a _ DET _ _ 6 det
  5 ripe _ ADJ _ _ 6 amod
  6 fig _ NOUN _ _ 3 obj
  7 on _ ADP _ _ 9 case
  8 the _ DET _ _ 9 det
  9 wall _ NOUN _ _ 3 obl
  10 . _ PUNCT _ _ 3 punct
`);

async function press(tree: Tree, keys: string) {
  for (const key of keys.split(' ')) await tree.page.keyboard.press(key);
}

async function open(app, text: string) {
  const path = app.write('keys.conllu', text + readFileSync(SAMPLE, 'utf8'));
  const tree = new Tree(await app.start([path]));
  await tree.word(1).waitFor();
  return { tree, saved: () => app.save().then(() => readFileSync(path, 'utf8')) };
}

test('annotates a sentence from bare words by keys alone, typed without waiting', async ({ app }) => {
  const { tree, saved } = await open(app, BARE);
  // Each answer is its letters and a space. No letters take the choice that is offered.
  const tags = ['d', 'n', 'v', 'd', 'adj', 'n', 'adp', 'd', 'n', ''];
  // The head that is offered is right for every word here, and the root has no relation to give.
  const relations = ['', 'ns', undefined, '', '', 'obj', '', '', 'obl', ''];
  const answers = [
    ...tags,
    ...relations.flatMap((relation) => (relation === undefined ? [''] : ['', relation])),
  ];

  await press(tree, 'Enter');
  await tree.page.keyboard.type(answers.map((answer) => `${answer} `).join(''));
  await press(tree, 'PageDown');
  await expect(tree.page.getByTestId('sentence-id')).toHaveText('orchard-1');
  await expect(tree.picker).toBeHidden();
  expect(await saved()).toContain(ANNOTATED);
});

test('stays at a question whose answer is refused, and can go back and skip', async ({ app }) => {
  const { tree } = await open(app, BARE);
  await press(tree, 'Enter');
  await tree.page.keyboard.type('v ');
  await expect(tree.word(1)).toHaveAccessibleName('1 The, VERB');
  await tree.page.keyboard.type('nuon ');
  await expect(tree.page.getByText('No choice matches "nuon".')).toBeVisible();
  await expect(tree.picker.getByRole('combobox')).toHaveAccessibleName('Tag: wasps');

  await press(tree, 'Shift+Tab d Space Shift+Enter v Space x Space ControlOrMeta+z Escape');
  await expect(tree.page.getByText(/^Undone: tag/)).toBeVisible();
  await expect(tree.word(3)).toHaveAccessibleName(/^3 ate, VERB/);
  await expect(tree.word(4)).toHaveAccessibleName(/^4 a, _/);
  await expect(tree.word(1)).toHaveAccessibleName('1 The, DET');
  await expect(tree.word(2)).toHaveAccessibleName('2 wasps, _');
  await expect(tree.root.getByRole('listbox')).toBeFocused();
});

test('moves through words and along the tree, mirrored for right-to-left text', async ({ app }) => {
  const { tree } = await open(app, ANNOTATED + conllu('1 הכלב _ _ _ _ 2 nsubj\n2 נבח _ _ _ _ 0 root'));
  const moves = [
    ['ArrowUp', '3'],
    ['ArrowDown', '2'],
    ['Shift+ArrowRight', '6'],
    ['ArrowLeft', '5'],
    ['End ArrowRight', '10'],
    ['PageDown Home ArrowLeft', '2'],
  ];
  for (const [keys, id] of moves) {
    await press(tree, keys);
    await expect(tree.selected).toHaveAttribute('data-token', id);
  }
  expect((await tree.word(1).boundingBox()).x).toBeGreaterThan((await tree.word(2).boundingBox()).x);
});

test('picks a head by number or by moving, and sets fields', async ({ app }) => {
  const { tree, saved } = await open(app, ANNOTATED);
  await press(tree, 'End ArrowLeft 6 Enter r n m Enter End h ArrowRight ArrowRight Enter Home ArrowRight');
  await press(tree, 'f p l Space c a s e = n Enter l w a s p Enter m');
  await tree.page.keyboard.type('Gloss=guêpe; "x"\n');
  await press(tree, 't p r o p Tab a u x Enter');
  await expect(tree.word(3)).toHaveAccessibleName(/AUX/);

  const text = await saved();
  expect(text).toContain('2\twasps\twasp\tPROPN\t_\tCase=Nom|Number=Plur\t3\tnsubj\t_\tGloss=guêpe; "x"\n');
  expect(text).toContain('9\twall\t_\tNOUN\t_\t_\t6\tnmod\t');
  expect(text).toContain('10\t.\t_\tPUNCT\t_\t_\t5\tpunct\t');
});

test('changes words, tokens, the enhanced graph and sentences by keys', async ({ app }) => {
  const { tree } = await open(app, ANNOTATED);
  const words = () => expect.poll(async () => (await tree.words()).join(' '));

  await press(tree, 'Home ArrowRight s');
  await tree.page.keyboard.type('was ps\n');
  await words().toBe('The was ps ate a ripe fig on the wall .');
  await press(tree, 'Home ArrowRight j Home Delete Home Shift+I');
  await tree.page.keyboard.type('Two\n');
  await words().toBe('Two wasps ate a ripe fig on the wall .');

  await press(tree, 'Home g');
  await expect(tree.word('1-2')).toBeVisible();
  await press(tree, 'Home Shift+G');
  await expect(tree.word('1-2')).toBeHidden();

  await press(tree, 'Home ArrowRight e 6 Enter n m Enter');
  await expect.poll(() => tree.arcs('enhanced')).toEqual(['2 nmod 6']);
  await press(tree, 'Shift+E Enter n');
  await expect(tree.word('2.1')).toBeVisible();
  expect(await tree.arcs('enhanced')).not.toContain('2 nmod 6');

  await press(tree, 'ControlOrMeta+z End ArrowLeft ArrowLeft ArrowLeft Shift+S ControlOrMeta+Home');
  await words().toBe('Two wasps ate a ripe fig');
  await press(tree, 'Shift+J');
  await words().toBe('Two wasps ate a ripe fig on the wall .');
});

test('opens a picker from the palette', async ({ app }) => {
  const { tree } = await open(app, ANNOTATED);
  await press(tree, 'End ControlOrMeta+k');
  await tree.page.keyboard.type('Insert word after');
  await tree.page.getByRole('option', { name: /Insert word after/ }).click();
  await expect(tree.picker.getByRole('combobox')).toBeFocused();
  await tree.page.keyboard.type('Yum\n');
  await expect(tree.word(11)).toHaveAccessibleName(/^11 Yum/);
});

test('ranks choices by what the treebank has for the word', async ({ app }) => {
  const uses = (upos: string, count: number) => conllu(`1 watch _ ${upos} _ Mood=Imp 0 root`).repeat(count);
  const { tree } = await open(app, conllu('1 watch') + uses('INTJ', 1) + uses('VERB', 2));
  await expect(async () => {
    await press(tree, 'Escape t');
    expect((await tree.choices()).slice(0, 3)).toEqual(['VERB', 'INTJ', 'NOUN']);
  }).toPass();

  await press(tree, 'Enter f');
  await expect(tree.word(1)).toHaveAccessibleName(/VERB/);
  const features = await tree.choices();
  expect(features[0]).toBe('Mood=Imp');
  expect(features).not.toContain('Degree=Cmp');
});
