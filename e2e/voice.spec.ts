import { readFileSync } from 'node:fs';
import { ENTITY_DECLARATION, withEntities } from '#core/testing/validation.js';
import { recording, wavOf } from '#main/features/voice/testing/clips.js';
import { dataPath } from './corpora/data.js';
import { type App, expect, SAMPLE, test } from './support/app.js';
import { Tree } from './support/tree.js';

/** Opens "The dog barks at a grey heron." with a microphone that plays these clips and pauses, once. */
async function start(app: App, ...script: (string | number)[]) {
  const microphone = `${app.write('speech.wav', wavOf(await recording(...script)))}%noloop`;
  const path = app.copy(SAMPLE);
  const page = await app.start([path], { microphone });
  await app.goTo(2);
  const pane = await app.showPane('voice');
  const tree = new Tree(page);
  const type = async (words: string) => {
    await pane.getByRole('textbox').fill(words);
    await pane.getByRole('textbox').press('Enter');
  };
  const control = page.getByTestId('voice-status').locator('[data-phase]');
  return { page, path, pane, tree, type, control, log: pane.getByRole('listitem') };
}

test('hands-free speech edits the file, and other speech does not', async ({ app }) => {
  const clips = ['attach seven to three as object', 'the kettle is nearly boiling', 'tag grey as noun'];
  clips.push('actually make that verb', 'delete five', 'yes', 'stop listening');
  const { page, path, log, control } = await start(app, 0.5, ...clips.flatMap((clip) => [clip, 1]));
  await page.keyboard.press('ControlOrMeta+Shift+V');
  await expect(log.first()).toContainText('stop listening', { timeout: 90_000 });
  await expect(control).toHaveAttribute('data-phase', 'idle');
  const outcomes = await log.evaluateAll((rows) => rows.map((row) => row.dataset.outcome).reverse());
  expect(outcomes).toEqual(['done', 'unrecognised', 'done', 'done', 'asked', 'done', 'done']);

  await app.save();
  const saved = readFileSync(path, 'utf8');
  expect(saved).toContain('# text = The dog barks at grey heron.');
  expect(saved).toMatch(/^5\tgrey\tgrey\tVERB\t/m);
  expect(saved).toMatch(/^6\theron\theron\tNOUN\t_\tNumber=Sing\t3\tobj\t/m);
});

test('a spoken command is saved in en_ewt-dev @corpora', async ({ app }) => {
  const speech = wavOf(await recording(0.5, 'attach seven to three as object', 1));
  const path = app.copy(dataPath('treebanks', 'en_ewt-dev.conllu'));
  const page = await app.start([path], { microphone: `${app.write('speech.wav', speech)}%noloop` });
  await app.goTo(2);
  await page.keyboard.press('ControlOrMeta+Shift+V');
  await expect(new Tree(page).label(7)).toHaveAttribute('data-head', '3', { timeout: 90_000 });
  await app.save();
  expect(readFileSync(path, 'utf8').split('\n\n')[1]).toMatch(/^7\t.*\t3\tobj\t/m);
});

test('a held key takes one utterance, and one step undoes it', async ({ app }) => {
  const { page, pane, tree, log, control } = await start(app, 0.5, 'form two gardener');
  await tree.select(1);
  await page.keyboard.down('v');
  await expect(control).toHaveAttribute('data-phase', 'listening');
  await expect(page.getByTestId('voice-status')).toContainText('form two gardener…', { timeout: 60_000 });
  await expect(log).toHaveCount(0);
  await page.keyboard.up('v');
  await expect.poll(() => tree.words()).toContain('gardener');
  await expect(control).toHaveAttribute('data-phase', 'idle');
  await pane.getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => tree.words()).toContain('dog');
});

test('a start without a result ends in one error that says why', async ({ app }) => {
  const { page, tree, log, control } = await start(app, 1);
  await tree.select(1);
  await page.keyboard.down('v');
  await expect(control).toHaveAttribute('data-phase', 'listening');
  await page.waitForTimeout(400);
  await page.keyboard.up('v');
  await expect(log).toHaveText([/No speech was heard/], { timeout: 60_000 });

  await app.menu('voice.talk');
  await expect(control).toHaveAttribute('data-phase', 'listening');
  await app.menu('voice.stop');
  await expect(log).toHaveText([/Listening was stopped/, /No speech/]);

  for (const [name, text] of [
    ['NotAllowedError', 'not allowed'],
    ['NotFoundError', 'No microphone was found'],
  ]) {
    await page.evaluate((name) => {
      navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException('', name));
    }, name);
    await app.menu('voice.talk');
    await expect(log.first()).toContainText(text);
    await expect(control).toHaveAttribute('data-phase', 'idle');
  }
  await expect(log).toHaveCount(4);
});

test('questions, corrections, searches and the user’s own phrases', async ({ app }) => {
  const { page, pane, tree, type, log } = await start(app, 1);
  await type('relation seven object');
  await type('relation two subject');
  await type('actually make that vocative');
  // The second command changed nothing, so its correction must not undo the first.
  await expect.poll(() => tree.arcs()).toEqual(expect.arrayContaining(['7 obj 3', '2 vocative 3']));

  await type('previous sentence');
  await type('tag the as pronoun');
  await expect.poll(() => tree.marked('question')).toEqual(['1', '9']);
  await type('second');
  await expect(log.first()).toContainText('tag 9 PRON');
  await expect.poll(() => tree.marked('question')).toEqual([]);
  await type('attach four to three');
  await expect(log.first()).toHaveAttribute('data-outcome', 'refused');

  await type('menu voice settings');
  await page.getByRole('textbox', { name: 'You say' }).fill('Plúral {word}');
  await page.getByRole('textbox', { name: 'It means' }).fill('feature {word} Number=Plur');
  await page.keyboard.press('Enter');
  await type('plural pear');
  await expect(log.first()).toContainText('feature 7 Number=Plur');
  await pane.getByRole('button', { name: 'What can I say?' }).click();
  await expect(page.getByRole('group', { name: 'Your phrases' })).toContainText('feature 2 Number=Plur');

  await type('search adjective noun');
  await expect.poll(() => tree.marked('hit')).toHaveLength(2);
});

test('a mention is made for an entity, and the entity is followed to its next one', async ({ app }) => {
  const later = withEntities('_ (e1-person-1)', 's3');
  const text = ENTITY_DECLARATION + withEntities('(e1-person-1) _') + withEntities('_ _', 's2') + later;
  const path = app.write('a.conllu', text);
  const page = await app.start([path]);
  await app.goTo(2);
  const pane = await app.showPane('voice');
  const say = async (words: string) => {
    await pane.getByRole('textbox').fill(words);
    await pane.getByRole('textbox').press('Enter');
    await expect(pane.getByRole('listitem').first()).toContainText(words);
    await expect(pane.getByRole('listitem').first()).toHaveAttribute('data-outcome', 'done');
  };
  await say('mark mention two of entity one');
  await say('select two next mention');
  await expect(page.getByTestId('sentence-place')).toHaveText(/^3 \//);
  await app.save();
  expect(readFileSync(path, 'utf8')).toContain(later.replace('s3', 's2'));
});
