import { writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import * as fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { readSentence } from '#core/conllu';
import { naiveQuery, sentenceText } from '#core/features/search/testing/arbitrary.js';
import { StoreReader } from '#main/store/store-reader.js';
import { scratchFile } from '#main/testing/scratch.js';
import { TestWorkbench } from '#main/testing/workbench.js';
import { DocumentIndex } from './document-index.js';
import { RunningSearch } from './running-search.js';

/** More than two blocks. */
const TEXTS = (await fc.sample(sentenceText, { seed: 1, numRuns: 1100 })).map(
  (text, place) => `# sent_id = ${place}\n${text.replaceAll('\r', '')}`,
);

async function setUp(text = TEXTS.join('')) {
  const bench = new TestWorkbench();
  const path = scratchFile('a.conllu', text);
  const document = await bench.open(path);
  const { store } = bench.workbench;
  await bench.call('search.indexed');
  const reader = new StoreReader(store.path);
  onTestFinished(() => reader.close());
  const keep = async (entries, unusedNames) => {
    for (const [name, bytes] of entries) store.documentData.set(document.id, name, bytes);
    for (const name of unusedNames) store.documentData.delete(document.id, name);
  };
  const stored = () => [...reader.pages(document.id)].flat();
  return { bench, path, document, store, reader, keep, stored };
}

function caughtUp(index: DocumentIndex) {
  while (index.step());
  return index;
}

function found(index: DocumentIndex, query: string) {
  const search = new RunningSearch(
    { query, enhanced: false, documentIds: null, keys: [], cell: [] },
    () => {},
  );
  search.advance([caughtUp(index)], Infinity);
  const sentences = [...search.found([index])].map(({ key, number, firstHit }) => [key, number, firstHit]);
  return { sentences, total: search.summarise([index], true, true).hitCount };
}

test('the index agrees with a naive matcher through edits, undoing, saving and reopening', async () => {
  const { bench, document, reader, keep, stored } = await setUp();
  let index = new DocumentIndex(reader, document.id);
  // Edits gather where blocks meet.
  const place = fc
    .tuple(fc.constantFrom(0, 499, 999, 5000), fc.nat(2))
    .map(([start, offset]) => start + offset);
  const edit = fc.tuple(
    fc.constantFrom('replace', 'insert', 'insert', 'delete', 'undo', 'save', 'reopen'),
    place,
    sentenceText,
  );
  const property = fc.asyncProperty(
    fc.array(edit, { minLength: 1, maxLength: 6 }),
    naiveQuery,
    async (edits, { text: query, count }) => {
      for (const [kind, wanted, text] of edits) {
        const at = Math.min(wanted, document.length - (kind === 'insert' ? 0 : 1));
        if (kind === 'save') await caughtUp(index).save(keep);
        else if (kind === 'reopen') index = new DocumentIndex(reader, document.id);
        else if (kind === 'undo') await bench.workbench.call('editing.undo', []);
        else {
          const change = {
            index: at,
            before: kind === 'insert' ? null : document.textAt(at),
            after: kind === 'delete' ? null : text,
          };
          bench.workbench.editor.apply(kind, document, [change]);
        }
        if (wanted % 2) index.step();
      }
      let total = 0;
      const sentences = stored().flatMap(({ key, text }, at) => {
        const hits = count(readSentence(text));
        total += hits;
        return hits > 0 ? [[key, at + 1, total - hits]] : [];
      });
      expect(found(index, query)).toEqual({ sentences, total });
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 25, endOnFailure: true });
});

test('an edit makes one block anew, and a reopened index none', async () => {
  const { bench, document, reader, keep } = await setUp();
  const index = caughtUp(new DocumentIndex(reader, document.id));
  expect(index.isSaved).toBe(true);
  const before = index.blocks;
  await bench.run(document.id, 0, 'lemma 1 "fresh"');
  expect(caughtUp(index).blocks.filter((block) => !before.includes(block))).toHaveLength(1);
  await index.save(keep);
  const reopened = caughtUp(new DocumentIndex(reader, document.id));
  expect([reopened.isSaved, found(reopened, '*:lemma=fresh').total]).toEqual([true, 1]);
});

test('sentences that change places on disk are found once, where they now are', async () => {
  const { bench, path, document, reader, stored } = await setUp();
  const index = caughtUp(new DocumentIndex(reader, document.id));
  writeFileSync(path, [TEXTS[1050], ...TEXTS.slice(1, 1050), ...TEXTS.slice(1051), TEXTS[0]].join(''));
  await bench.open(path);
  expect(document.textAt(0)).toBe(TEXTS[1050]);
  expect(found(index, 'pattern { }').sentences.map(([key]) => key)).toEqual(stored().map(({ key }) => key));
});

test('whichever blob is damaged, the index is built again', async () => {
  const { document, store, reader } = await setUp(TEXTS.slice(0, 20).join(''));
  const expected = found(new DocumentIndex(reader, document.id), 'NOUN:lemma=a');
  const names = store.documentData.names(document.id, 'search/');
  expect(names.length).toBeGreaterThan(3);
  for (const name of names) {
    const bytes = store.documentData.get(document.id, name);
    store.documentData.set(document.id, name, bytes.slice(0, 5));
    expect(found(new DocumentIndex(reader, document.id), 'NOUN:lemma=a')).toEqual(expected);
    store.documentData.set(document.id, name, bytes);
  }
});

const mentionOf = (type: string) => `1\tw\tw\tX\t_\t_\t0\troot\t_\tEntity=(1-${type}-new)\n\n`;
const MENTIONS = `# global.Entity = GRP-etype-infstat\n${mentionOf('person').repeat(600)}${mentionOf('place')}`;

test('mentions in later blocks follow the declaration, also in a stored index', async () => {
  const { bench, document, reader, keep } = await setUp(MENTIONS);
  await caughtUp(new DocumentIndex(reader, document.id)).save(keep);
  const index = new DocumentIndex(reader, document.id);
  expect(found(index, '*:mention=person').total).toBe(600);
  await bench.run(document.id, 0, 'meta global.Entity "GRP-infstat-etype"');
  expect([found(index, '*:mention=person').total, found(index, '*:mention=new').total]).toEqual([0, 601]);
});

test('an index of the first release, which lacks the layers, is built anew', async () => {
  const { document, reader, store, keep } = await setUp(MENTIONS);
  await caughtUp(new DocumentIndex(reader, document.id)).save(keep);
  const manifest = deserialize(reader.documentData.get(document.id, 'search/manifest'));
  store.documentData.set(document.id, 'search/manifest', serialize({ ...manifest, version: 1 }));
  const index = new DocumentIndex(reader, document.id);
  expect(index.wasEverSaved).toBe(false);
  expect(found(index, '*:mention=place').total).toBe(1);
});
