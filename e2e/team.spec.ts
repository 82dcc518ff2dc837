import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readConllu, runCommands, writeConllu } from '#core';
import { App, expect, SAMPLE, test } from './support/app.js';
import { Tree } from './support/tree.js';

const BASE = readFileSync(SAMPLE, 'utf8');
const after = (commands: string) => writeConllu(runCommands(readConllu(BASE), commands).treebank);

/** An annotator who has never set git up, and clones the server in a window of their own. */
async function annotator(app: App, server: string, name: string) {
  const env = { GIT_CONFIG_GLOBAL: app.write('gitconfig', ''), GIT_CONFIG_NOSYSTEM: '1' };
  const page = await app.start([], { env });
  await page.getByRole('button', { name: 'Clone a team’s repository' }).click();
  await page.getByRole('textbox', { name: 'Address' }).fill(server);
  const parent = join(app.folder, 'work');
  mkdirSync(parent);
  await app.choosePath(parent, () => page.getByRole('button', { name: 'Choose a folder and clone' }).click());
  await expect(page.getByRole('dialog')).toBeHidden();
  await app.menu('team.show');
  const sheet = page.getByRole('dialog', { name: 'Team' });
  const press = (label: string) => sheet.getByRole('button', { name: label, exact: true }).click();
  await expect(sheet.getByTestId('branch')).toHaveText('main');
  await sheet.getByRole('textbox', { name: 'Name' }).fill(name);
  await sheet.getByRole('textbox', { name: 'E-mail' }).fill(`${name}@example.org`);
  await press('Use in this repository');
  await expect(sheet.getByRole('textbox', { name: 'Name' })).toBeHidden();
  return {
    ...{ page, sheet, press },
    file: () => readFileSync(join(parent, 'orchard', 'sample.conllu'), 'utf8'),
    async edit(commands: string) {
      await app.menu('palette.open');
      await page.getByRole('combobox', { name: 'Command palette' }).fill(commands);
      await page.keyboard.press('Enter');
      await expect(app.savedState).toContainText('unsaved');
    },
    async commit(message: string) {
      await sheet.getByRole('textbox', { name: 'Commit message' }).fill(message);
      await press('Save and commit');
      await expect(sheet.getByTestId('standing')).toHaveText('1 commit to push');
    },
  };
}

test('two annotators edit one sentence, pull, settle the one true conflict and push, with nothing lost', async ({
  app,
  hostKind,
}) => {
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=maintainer', '-c', 'user.email=m@example.org', ...args], {
      cwd: join(app.folder, 'start'),
      encoding: 'utf8',
      stdio: 'pipe',
    });
  app.copy(SAMPLE, 'start/sample.conllu');
  const server = join(app.folder, 'orchard.git');
  for (const args of [
    ['init', '-b', 'main'],
    ['add', '.'],
    ['commit', '-m', 'Start'],
    ['clone', '--bare', '.', server],
  ])
    git(...args);

  const other = new App(hostKind);
  try {
    const first = await annotator(other, server, 'annotator-a');
    const second = await annotator(app, server, 'annotator-b');
    await first.edit('lemma 3 "grower"; relation 2 compound; meta note "Ask again"');
    await first.commit('Mend the gardener');
    await first.press('Push');
    await expect(first.sheet.getByTestId('standing')).toContainText('Nothing to push');

    const { page, sheet, press } = second;
    await second.edit('tag 3 PROPN; relation 2 nmod');
    await expect(sheet.getByRole('group', { name: '1 changed sentence' })).toContainText('PROPN');
    await press('Show as trees');
    await expect(new Tree(page, page.locator('[data-region=compare]')).label(2)).toHaveAttribute(
      'data-deprel',
      'amod',
    );
    await second.commit('Retag');
    await press('Push');
    await expect(sheet.getByRole('alert')).toContainText('Pull, then push again');
    await press('Pull');
    await expect(sheet).toContainText('1 sentence in conflict');
    const pane = page.locator('[data-region=changes]');
    await expect(pane.getByTestId('readings')).toHaveText('2 old DEPREL nmod / compound (was amod)');
    await expect(new Tree(page, pane).label(2)).toHaveAttribute('data-deprel', 'compound');
    await expect(new Tree(page).label(2)).toHaveAttribute('data-deprel', 'nmod');
    await page.keyboard.press('o');
    await press('Save and finish the merge');
    await expect(sheet.getByTestId('standing')).toHaveText('2 commits to push');
    await press('Push');
    await expect(sheet.getByTestId('standing')).toContainText('Nothing to push');

    const merged = after('lemma 3 "grower"; relation 2 compound; meta note "Ask again"; tag 3 PROPN');
    expect(git('--git-dir', server, 'show', 'main:sample.conllu')).toBe(merged);
    await first.press('Pull');
    await expect(first.sheet.getByTestId('last-change')).toContainText('annotator-b');
    expect([first.file(), second.file()]).toEqual([merged, merged]);
    expect(other.pageErrors).toEqual([]);
  } finally {
    await other.dispose();
  }
});

test('conflict markers are settled word by word with the keys of the Compare pane, even rebound', async ({
  app,
}) => {
  const [ours, theirs] = ['X', 'SYM'].map((tag) =>
    after(`tag 1 ${tag}; tag 3 ${tag}; next; next; tag 1 ${tag}; tag 2 ${tag}`),
  );
  const path = app.write(
    'marked.conllu',
    `<<<<<<< HEAD\n${ours}||||||| base\n${BASE}=======\n${theirs}>>>>>>> other\n`,
  );
  const page = await app.start([path], { settings: { keys: { 'compare.takeWord': ['C'] } } });
  await expect(app.savedState).toHaveText('2 conflicts with the file');
  await expect(page.getByTestId('readings')).toContainText('1 The UPOS');
  for (const key of ['d', 'd', 'c', 'k', 'Shift+O']) await page.keyboard.press(key);
  await app.save();
  expect(readFileSync(path, 'utf8')).toBe(after('tag 1 X; tag 3 SYM; next; next; tag 1 SYM; tag 2 SYM'));
});
