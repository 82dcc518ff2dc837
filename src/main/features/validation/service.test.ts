import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sentence, UD_LIST_TEXTS, withCell } from '#core/testing/validation.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const plain = (id) => sentence('Dogs NOUN 2 nsubj Case=Nom|Number=Plur; bark VERB 0 root', id);
const unsorted = (id) => withCell(plain(id), 1, 'FEATS', 'Number=Plur|Case=Nom');

async function open(text: string, files = {}) {
  const folder = scratchFolder({ 'a.conllu': text, ...files });
  const app = new TestWorkbench();
  const document = await app.open(join(folder, 'a.conllu'));
  const counts = async () => {
    const { groups, isChecking } = await app.call('validation.overview');
    return isChecking ? 'checking' : Object.fromEntries(groups.map(({ code, count }) => [code, count]));
  };
  const expectCounts = (expected) => expect.poll(counts, { timeout: 20_000 }).toEqual(expected);
  const texts = () => Array.from({ length: document.length }, (_, index) => document.textAt(index)).join('');
  return { app, folder, document, expectCounts, texts };
}

test('the counts follow edits, deletions and undo, also for the rules between sentences', async () => {
  const { app, document, expectCounts } = await open(plain('a') + unsorted('b') + plain('a'));
  await expectCounts({ 'unsorted-features': 1, 'non-unique-sent-id': 1 });
  await app.run(document.id, 0, 'delete sentence');
  await app.run(document.id, 1, 'relation 1 punct');
  await expectCounts({ 'unsorted-features': 1, 'rel-upos-punct': 1 });
  expect(await app.call('validation.slice', null, 1, 5)).toMatchObject([
    { code: 'rel-upos-punct', index: 1, tokenId: '1' },
  ]);
  await app.call('editing.undo');
  await app.call('editing.undo');
  await expectCounts({ 'unsorted-features': 1, 'non-unique-sent-id': 1 });
  expect(await app.call('validation.placeOf', null, document.keyAt(2))).toEqual({
    offset: 1,
    count: 1,
    length: 2,
  });
});

test('a fix for all covers more than a page of sentences, and is one step of undo', async () => {
  const ids = Array.from({ length: 1200 }, (_, index) => `s${index}`);
  const { app, expectCounts, texts } = await open(ids.map(unsorted).join(''));
  expect(await app.call('validation.fixAll', 'Sort', 'unsorted-features', 'features')).toBe(1200);
  expect(texts()).toBe(ids.map(plain).join(''));
  await expectCounts({});
  await app.call('editing.undo');
  await expectCounts({ 'unsorted-features': 1200 });
});

test('new ids clash neither with old ones nor with each other', async () => {
  const nameless = plain('x').replace('# sent_id = x\n', '');
  const { app, expectCounts, texts } = await open(nameless + plain('a-1') + plain('a-1') + plain('a-1'));
  await app.call('validation.fixAll', 'Ids', 'missing-sent-id', 'id');
  await app.call('validation.fixAll', 'Ids', 'non-unique-sent-id', 'id');
  expect(texts()).toBe(['a-1-2', 'a-1', 'a-1-3', 'a-1-4'].map(plain).join(''));
  await expectCounts({});
});

test('a fix for all leaves the problems that another fix suits better', async () => {
  const spaced = withCell(plain('a'), 1, 'MISC', 'SpaceAfter=No');
  const { app, texts } = await open(spaced + plain('b').replace('Dogs bark', 'Cats bark'));
  await app.call('validation.fixAll', 'Text', 'text-form-mismatch', 'text');
  expect(texts()).toBe(spaced + plain('b'));
});

test('project settings are followed as they change, and broken ones stop nothing', async () => {
  const { app, folder, document, expectCounts } = await open(unsorted('a'), { 'espalier.json': '{' });
  await expectCounts({ 'unsorted-features': 1 });
  expect((await app.call('validation.standard', document.id)).failure.text).toContain('is not JSON');
  writeFileSync(
    join(folder, 'espalier.json'),
    '{"rules": {"unsorted-*": "off"}, "labels": {"upos": ["NOUN"]}}',
  );
  await expectCounts({ 'unlisted-upos': 1 });
  expect(await app.call('validation.standard', document.id)).toMatchObject({
    failure: undefined,
    labels: { upos: ['NOUN'] },
  });
});

test('UD’s lists and a language bring levels 4 and 5, and the labels for the pickers', async () => {
  const { app, document, expectCounts } = await open(plain('a'));
  const lists = scratchFolder(UD_LIST_TEXTS);
  await expect(app.call('validation.chooseLists', lists)).rejects.toThrow('out of reach');
  await app.call('validation.chooseLists', app.workbench.access.grant(lists));
  expect(await app.call('validation.standard', document.id)).toMatchObject({ level: 3, lacking: 'language' });
  await app.call('validation.setLanguage', document.id, 'xa');
  await expectCounts({ 'feature-not-permitted': 1 });
  const { level, labels } = await app.call('validation.standard', document.id);
  expect([level, labels.features.VERB]).toEqual([5, { Number: ['Sing'] }]);
});
