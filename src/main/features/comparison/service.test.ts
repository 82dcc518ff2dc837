import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { ASPECTS } from '#core/features/comparison';
import { sentence, withCell } from '#core/testing/validation.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';

const ALL = { aspects: ASPECTS, mixup: null };
const [A, B, C] = ['Dogs', 'Cats', 'Rats'].map((noun) =>
  sentence(`${noun} NOUN 2 nsubj; bite VERB 0 root`, noun),
);
const RETAGGED = withCell(B, 1, 'UPOS', 'PROPN');

async function open(ours: string, theirs: string) {
  const folder = scratchFolder({ 'ours.conllu': ours, 'theirs.conllu': theirs });
  const app = new TestWorkbench();
  const document = await app.open(join(folder, 'ours.conllu'));
  const compare = () =>
    app.call('comparison.openFile', document.id, app.workbench.access.grant(join(folder, 'theirs.conllu')));
  await compare();
  const take = (place, side, id?) =>
    app.call('comparison.take', 'Take', ALL, place, side, id ? { sentence: 0, id } : null);
  const texts = () => Array.from({ length: document.length }, (_, index) => document.textAt(index)).join('');
  return { app, folder, document, compare, take, texts, totals: () => app.call('comparison.totals', ALL) };
}

test('taking their word is an ordinary edit, which the list, the matrix and the scores follow', async () => {
  const { app, document, take, texts, totals } = await open(A + B + C, A + RETAGGED + C);
  const mixup = { labelling: 'UPOS', first: 'NOUN', second: 'PROPN' };
  expect(await app.call('comparison.confusion', 'UPOS')).toContainEqual({
    first: 'NOUN',
    second: 'PROPN',
    count: 1,
  });
  expect(await app.call('comparison.rows', { ...ALL, mixup }, 0, 9)).toMatchObject([
    { start: 1, aspects: ['UPOS'] },
  ]);

  await take({ key: document.keyAt(1) }, 'theirs', '1');
  expect(texts()).toBe(A + RETAGGED + C);
  expect(await totals()).toMatchObject({ openCount: 0, scores: { UPOS: { correct: 6, gold: 6 } } });
  await app.call('editing.undo');
  expect(await totals()).toMatchObject({ openCount: 1, scores: { UPOS: { correct: 5, gold: 6 } } });
});

test('taking ours again restores it, and is remembered after a restart until it is reopened', async () => {
  const { app, document, compare, take, texts, totals } = await open(A + B, A + RETAGGED);
  await take({ key: document.keyAt(1) }, 'theirs');
  await take({ key: document.keyAt(1) }, 'ours', '1');
  expect(texts()).toBe(A + B);
  await app.restart();
  await compare();
  expect(await totals()).toMatchObject({ openCount: 0, keptCount: 1 });
  await app.call('comparison.reopen');
  expect(await totals()).toMatchObject({ openCount: 1, keptCount: 0 });
});

test('keeping the rest of a sentence leaves the word that was taken before', async () => {
  const { document, take, texts, totals } = await open(B, withCell(RETAGGED, 2, 'LEMMA', 'byte'));
  await take({ key: document.keyAt(0) }, 'theirs', '1');
  await take({ key: document.keyAt(0) }, 'ours');
  expect(texts()).toBe(RETAGGED);
  expect(await totals()).toMatchObject({ openCount: 0, keptCount: 1 });
});

test('sentences that only one side has are added and removed, also at an unfinished end', async () => {
  const { app, document, take, texts, totals } = await open(A + B.trimEnd(), B + C);
  expect(await app.call('comparison.rows', ALL, 0, 9)).toMatchObject([
    { onlyIn: 'ours' },
    { onlyIn: 'theirs', passage: 2 },
  ]);
  await take({ passage: 2 }, 'theirs');
  await take({ key: document.keyAt(0) }, 'theirs');
  expect(texts()).toBe(B + C);
  expect(await totals()).toMatchObject({ openCount: 0, unscoredCount: 0 });
});

test('the last commit is the other side, and a file without one is told so', async () => {
  const { app, folder, document, totals } = await open(A + B, '');
  const git = (...args) =>
    execFileSync('git', ['-C', folder, '-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args]);
  git('init', '--quiet');
  await expect(app.call('comparison.openCommit', document.id)).rejects.toThrow(
    'Git has no committed version of',
  );
  expect(await app.call('comparison.session')).toBeNull();

  git('add', 'ours.conllu');
  git('-c', 'commit.gpgsign=false', 'commit', '--quiet', '--message', 'Add two sentences');
  // A filter that the repository names is not run.
  writeFileSync(join(folder, '.gitattributes'), '* filter=broken diff=broken\n');
  for (const key of ['filter.broken.smudge', 'diff.broken.textconv']) git('config', key, 'false');
  await app.run(document.id, 1, 'tag 1 PROPN');
  await app.call('comparison.openCommit', document.id);
  expect(await totals()).toMatchObject({ openCount: 1, unscoredCount: 0 });
});

test('cancelling at any moment, also while its worker is in SQLite, leaves the process alive', async () => {
  const { app, compare, totals } = await open(A.repeat(3000), A.repeat(3000));
  const before = await totals();
  for (let waitMs = 20; waitMs < 200; waitMs += 6) {
    await app.call('comparison.close');
    const opening = compare();
    await setTimeout(waitMs);
    await app.call('comparison.close');
    await opening;
  }
  await compare();
  expect(await totals()).toEqual(before);
});

test('a file that the user has not chosen is out of reach', async () => {
  const { app, document } = await open(A, A);
  const other = join(scratchFolder({ 'other.conllu': A }), 'other.conllu');
  await expect(app.call('comparison.openFile', document.id, other)).rejects.toThrow('out of reach');
});

describe('several annotators', () => {
  const RELATED = withCell(B, 1, 'DEPREL', 'obj');

  async function poll(...texts: string[]) {
    const folder = scratchFolder(Object.fromEntries(texts.map((text, at) => [`${at}.conllu`, text])));
    const [first, ...others] = texts.map((_, at) => join(folder, `${at}.conllu`));
    const app = new TestWorkbench();
    const { id } = await app.open(first);
    await app.call(
      'comparison.openAnnotators',
      id,
      [first, ...others].map((path) => app.workbench.access.grant(path)),
      [],
    );
    await app.call('comparison.takeMajority', 'Take the majority');
    const { documentId } = await app.call('comparison.session');
    const textOf = (id) => {
      const document = app.workbench.documents.get(id);
      return Array.from({ length: document.length }, (_, index) => document.textAt(index)).join('');
    };
    const take = (passage, side, id?, annotator?) =>
      app.call('comparison.take', 'Take', ALL, { passage }, side, id ? { sentence: 0, id } : null, annotator);
    const openCount = async () => (await app.call('comparison.totals', ALL)).openCount;
    return {
      app,
      first,
      documentId,
      take,
      openCount,
      own: () => textOf(id),
      result: () => textOf(documentId),
    };
  }

  test('the majority is one step of undo, in a treebank of its own', async () => {
    const { app, first, own, result } = await poll(
      withCell(A, 2, 'UPOS', 'X') + RETAGGED,
      A + B + C,
      A + RELATED,
    );
    expect(result()).toBe(A + B + C);
    expect((await app.call('comparison.agreement')).annotators).toHaveLength(3);
    await app.call('editing.undo');
    expect(result()).toBe(own() + C);
    expect(own()).toBe(readFileSync(first, 'utf8'));
    await app.call('comparison.takeMajority', 'Take the majority');
    expect(result()).toBe(A + B + C);
  });

  test('a place stays open until it is decided, also after a restart, and undo opens it again', async () => {
    const { app, documentId, take, openCount, result } = await poll(
      A + RETAGGED,
      A + B,
      withCell(A, 2, 'LEMMA', 'x') + B,
    );
    const { ballots } = await app.call('comparison.view', ALL, { passage: 1 });
    expect(ballots.dissents[0].votes).toEqual([
      { value: 'NOUN', annotators: ['1.conllu', '2.conllu'] },
      { value: 'PROPN', annotators: ['0.conllu'] },
    ]);
    await take(1, 'theirs', '1', 0);
    expect([result(), await openCount()]).toEqual([A + RETAGGED, 1]);
    await take(0, 'ours');
    await app.restart();
    await app.call('comparison.resume', documentId);
    expect(await openCount()).toBe(0);
    await app.call('editing.undo');
    expect([result(), await openCount()]).toEqual([A + B, 1]);
  });

  test('keeping brings back a word that was just taken, but keeping the rest of the sentence does not', async () => {
    const { take, result } = await poll(B, B, RETAGGED);
    await take(0, 'theirs', '1', 2);
    await take(0, 'ours');
    expect(result()).toBe(RETAGGED);
    await take(0, 'ours', '1');
    expect(result()).toBe(B);
  });

  test('taking an annotator’s sentence takes their words, but not their blanks, nor a part for the whole', async () => {
    const joined = sentence(
      'Dogs NOUN 2 nsubj; bite VERB 0 root; Cats NOUN 4 nsubj; bite VERB 2 conj',
      'Dogs',
    );
    const { take, result, openCount } = await poll(A + B, A + B, withCell(joined, 1, 'LEMMA', '_'), A);
    await expect(take(0, 'theirs', null, 3)).rejects.toThrow('has not done all of this text');
    await take(0, 'theirs', null, 2);
    expect([result(), await openCount()]).toEqual([joined, 0]);
  });
});
