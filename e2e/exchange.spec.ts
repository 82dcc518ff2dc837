import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, SAMPLE, test } from './support/app.js';
import { Tree } from './support/tree.js';

const read = (path: string) => readFileSync(path, 'utf8');

test('a treebank goes to brat, has an arc changed there, and comes back', async ({ app }) => {
  const path = app.copy(SAMPLE);
  const page = await app.start([path]);
  const sheet = page.getByRole('dialog');
  const folder = join(app.folder, 'brat');

  await app.menu('exchange.export');
  await sheet.getByLabel('Per document').fill('1');
  await expect(sheet.getByRole('group', { name: 'What is dropped' })).toContainText('lemmas');
  await app.choosePath(folder, () => sheet.getByRole('button', { name: 'Export…' }).click());
  await expect(sheet).toBeHidden();

  // "The dog barks at a grey heron.": grey goes from heron to dog.
  const annotations = join(folder, 'sample-doc-002.ann');
  writeFileSync(annotations, read(annotations).replace('amod Arg1:T8 Arg2:T7', 'acl Arg1:T3 Arg2:T7'));

  await app.menu('exchange.import');
  await app.choosePath(folder, () => sheet.getByRole('button', { name: 'brat folder…' }).click());
  await expect(sheet.getByRole('group', { name: 'The first of 10 sentences' })).toBeVisible();
  await sheet.getByLabel('Reference').selectOption('open');
  await sheet.getByRole('button', { name: 'Change one sentence' }).click();
  await app.goTo(2);
  await expect.poll(() => new Tree(page).arcs()).toContain('6 acl 2');
  await app.save();

  const before = read(SAMPLE).split('\n');
  expect(
    read(path)
      .split('\n')
      .filter((line, place) => line !== before[place]),
  ).toEqual([expect.stringMatching(/^6\tgrey\tgrey\t.*\t2\tacl\t/)]);
});

test('work in brat is not replaced unasked, and a conflict with the source is shown', async ({ app }) => {
  const path = app.copy(SAMPLE);
  const page = await app.start([path]);
  const sheet = page.getByRole('dialog');
  const folder = join(app.folder, 'brat');
  const annotations = join(folder, 'sample.ann');
  const exportAgain = () =>
    app.choosePath(folder, () => sheet.getByRole('button', { name: 'Into an existing folder…' }).click());

  await app.menu('exchange.export');
  await sheet.getByLabel('Lemmas and XPOS, as notes').check();
  await app.choosePath(folder, () => sheet.getByRole('button', { name: 'Export…' }).click());
  await expect(sheet).toBeHidden();
  const annotated = read(annotations)
    .replace('LEMMA=heron', 'LEMMA=egret')
    .replace('LEMMA=dog', 'LEMMA=hound');
  writeFileSync(annotations, annotated);
  writeFileSync(
    path,
    read(path).replace('\theron\tNOUN', '\tcrane\tNOUN').replace('\tgrey\tADJ', '\tgray\tADJ'),
  );
  await expect(page.getByText('changed on disk')).toBeVisible();

  await app.menu('exchange.export');
  await exportAgain();
  await expect(sheet.getByRole('alert')).toContainText('would be lost: sample.ann');
  await sheet.getByRole('button', { name: 'Keep it' }).click();
  expect(read(annotations)).toBe(annotated);

  await app.menu('exchange.import');
  await app.choosePath(folder, () => sheet.getByRole('button', { name: 'brat folder…' }).click());
  await expect(sheet.getByRole('list', { name: 'One conflict' })).toContainText(
    'LEMMA is "crane" in the source and "egret" in brat',
  );
  await sheet.getByRole('button', { name: 'Merge, then settle' }).click();
  await expect(page.locator('[data-region=changes]')).toContainText('egret');
  await page.getByRole('button', { name: 'Take the imported' }).click();
  await expect(page.locator('[data-conflicts=false]')).toBeVisible();
  await app.save();
  for (const lemma of ['egret', 'hound', 'gray']) expect(read(path)).toContain(`\t${lemma}\t`);

  await app.menu('exchange.export');
  await exportAgain();
  await sheet.getByRole('button', { name: 'Replace it and lose its changes' }).click();
  await expect(sheet).toBeHidden();
  expect(read(annotations)).not.toContain('LEMMA');
});

test('a brat folder opens, follows the disk, and is saved as brat', async ({ app }) => {
  const annotations = 'T1\tNOUN 0 4\tBees\nA1\tNUM T1 Pl\nT2\tVERB 5 8\thum\nR1\tnsubj Arg1:T2 Arg2:T1\n';
  const path = app.write('hive/a.ann', annotations);
  app.write('hive/a.txt', 'Bees hum\n');
  const page = await app.start();
  await app.choosePath(join(app.folder, 'hive'), () => app.menu('files.openFolder'));
  const tree = new Tree(page);
  await expect.poll(() => tree.arcs()).toContain('1 nsubj 2');
  writeFileSync(path, annotations.replace('nsubj', 'obj'));
  await expect.poll(() => tree.arcs()).toContain('1 obj 2');
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('lemma 1 "bee"\n');
  await app.save();
  expect(read(path)).toBe(`${annotations.replace('nsubj', 'obj')}#1\tAnnotatorNotes T1\tLEMMA=bee\n`);
});

test('pasted text is detected, refused with its line while it is wrong, and inserted', async ({ app }) => {
  const page = await app.start([app.copy(SAMPLE)]);
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Bees hum\nnsubj(hum, Ants)');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  const sheet = page.getByRole('dialog');
  await expect(sheet).toContainText('Line 2: "Ants" is not a word of the sentence.');
  await sheet.getByLabel('Pasted text').fill('Bees hum\nnsubj(hum, Bees)');
  await expect(sheet.getByLabel('Format')).toContainText('Detected: SDParse');
  await sheet.getByRole('button', { name: 'Insert after this sentence' }).click();

  await expect(page.getByTestId('sentence-place')).toHaveText(/^2 \/ 11/);
  await expect.poll(() => new Tree(page).arcs()).toContain('1 nsubj 2');
});

test('a file opens as a new treebank, and exports with its losses shown first', async ({ app }) => {
  const page = await app.start();
  const sheet = page.getByRole('dialog');
  const source = app.write('BEES.TXT', Buffer.from('\uFEFF[root [nsubj Bees] hum]\r\n', 'utf16le'));
  await app.menu('exchange.import');
  await app.choosePath(source, () => sheet.getByRole('button', { name: 'File…' }).click());
  await sheet.getByRole('button', { name: 'Open as a new treebank' }).click();
  await expect(page.getByTestId('sentence-place')).toHaveText(/^1 \/ 1/);

  await app.menu('exchange.export');
  await sheet.getByLabel('Format').selectOption('text');
  await expect(sheet.getByRole('group', { name: 'What is dropped' }).getByRole('listitem')).toHaveText([
    'heads',
    'relations',
  ]);
  const target = join(app.folder, 'out.txt');
  await app.choosePath(target, () => sheet.getByRole('button', { name: 'Export…' }).click());
  await expect(sheet).toBeHidden();
  expect(read(target)).toBe('Bees hum\n');
});

test('a CG3 file opens, has a reading chosen, and is saved as CG3', async ({ app }) => {
  const cg3 = '"<Bees>"\r\n    "bee"  n pl\r\n: \r\n"<hum>"\r\n    "hum" n sg\r\n    "hum" v pres\r\n';
  const path = app.write('bees.cg3', cg3);
  const page = await app.start([path]);
  const tree = new Tree(page);
  await expect.poll(() => tree.marked('question')).toEqual(['2']);
  await tree.select('2');
  const readings = page.getByRole('group', { name: 'Readings' });
  await expect(readings).toContainText('2 left');
  await readings.getByRole('button', { name: '"hum" v pres' }).click();
  await expect(readings).toContainText('one left');
  await expect.poll(() => tree.marked('question')).toEqual([]);
  await app.save();
  expect(read(path)).toBe(cg3.replace('    "hum" n', ';    "hum" n'));
});
