import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readConllu, Treebank, writeConllu } from '#core/conllu';
import { validateConllu } from '#core/features/validation';
import {
  checkEnriched,
  enrichedToSentences,
  looksEnriched,
  parseEnriched,
  STAGES,
  writeEnriched,
} from '#core/formats';
import { publishedSchema } from '#core/formats/enriched/document.js';
import { conllu } from '#core/testing/conllu.js';
import { trainModel } from '../learn/learn.js';
import { inventedTreebank } from '../testing/invented-language.js';
import { runPipeline } from './run.js';
import { titleList } from './titles.js';

const TEXT = "\uFEFFThe cafe\u0301 in New York doesn't open.\r\n\r\n🍐 Pears  ripen\r\nlate.";
const model = trainModel(readConllu(inventedTreebank(40)));
const whole = await runPipeline(TEXT);
const toConllu = (document) => writeConllu(Treebank.of(enrichedToSentences(document)));
const textsOf = ({ text }, layer) => layer.map(({ span }) => text.slice(span.start, span.end));

test('every annotation is anchored in the canonical text, and names its source', () => {
  expect(whole.text).toBe("The café in New York doesn't open.\n\n🍐 Pears  ripen\nlate.");
  expect(textsOf(whole, whole.expressions)).toEqual(['New York']);
  expect(textsOf(whole, whole.chunks).slice(0, 4)).toEqual(['The café', 'in', 'New York', "doesn't open"]);
  expect(textsOf(whole, whole.heads).slice(0, 4)).toEqual(['café', 'in', 'New', 'open']);
  expect(whole.relations[1]).toMatchObject({
    deprel: 'nsubj',
    source: 'rule:subject',
    headSpan: { start: 29, end: 33 },
  });
  expect(whole.tags[0].source).toBe('model:wink-eng-lite-web-model');
});

describe.each([
  ['English', TEXT, {}],
  ['a model', 'Tatal tatus kod totum tetit.', { model }],
])('with %s', (_, text, options) => {
  test.each(STAGES)(
    'stopping at %s and resuming gives the same bytes, and rewrites nothing',
    async (target) => {
      const partial = parseEnriched(writeEnriched(await runPipeline(text, { ...options, target })));
      const before = structuredClone(partial);
      const resumed = await runPipeline(partial, options);
      expect(partial).toEqual({ ...before, stage: target });
      expect(resumed).toMatchObject({
        ...before,
        stage: 'relations',
        notes: expect.arrayContaining(before.notes),
      });
      expect(writeEnriched(resumed)).toBe(writeEnriched(await runPipeline(text, options)));
    },
  );
});

test('a later stage builds on corrections to an earlier one', async () => {
  const tagged = await runPipeline('They saw her duck.', { target: 'tags' });
  const relationOfLast = async (upos: string) => {
    tagged.tags[3].upos = upos;
    return (await runPipeline(tagged)).relations[3].deprel;
  };
  expect([await relationOfLast('NOUN'), await relationOfLast('ADV')]).toEqual(['obj', 'advmod']);
});

test('what was enriched before has no effect, however often', async () => {
  const first = writeEnriched(await runPipeline('She zorbs the zorbs.'));
  for (let run = 0; run < 20; run++) await runPipeline('A zorb will zorb.', { target: 'tags' });
  expect(writeEnriched(await runPipeline('She zorbs the zorbs.'))).toBe(first);
}, 60_000);

test('another language stops at its tokens, and says so', async () => {
  const notes = [];
  const document = await runPipeline("L'eau coule.", {
    language: 'fr',
    onNote: ({ text }) => notes.push(text),
  });
  expect([document.stage, textsOf(document, document.tokens)]).toEqual([
    'tokens',
    ["L'", 'eau', 'coule', '.'],
  ]);
  expect(notes).toEqual(['Stopped after the stage "tokens": the language "fr" needs a trained model.']);
});

test('a model brings its contractions, tags, chunks and tree', async () => {
  const document = await runPipeline('tatal tatus Kod totum tetit.', { model });
  expect(document.language).toBe('und');
  expect(textsOf(document, document.heads)).toEqual(['tatus', 'Kod', 'totum', 'tetit']);
  expect(document.relations[0].source).toMatch(/^model:[0-9a-f]{8}$/);
  expect(toConllu(document)).toBe(
    conllu(`
      # newpar
      # sent_id = s1
      # text = tatal tatus Kod totum tetit.
      1 tatal tat ADJ _ _ 2 amod
      2 tatus tat NOUN _ Case=Nom 6 nsubj
      3-4 Kod
      3 Ko ko ADP _ _ 5 case
      4 da da DET _ _ 5 det
      5 totum tot NOUN _ Case=Acc 6 obl
      6 tetit tet VERB _ Tense=Pres 0 root _ SpaceAfter=No
      7 . . PUNCT _ _ 6 punct`),
  );
});

describe('titles', () => {
  const text = 'The Bank of England sells operating systems.';

  test('are expressions, in the singular too, and hold a chunk together', async () => {
    const document = await runPipeline(text, {
      titles: titleList(['Bank_of_England', 'operating system', 'Of England']),
    });
    expect(textsOf(document, document.expressions)).toEqual(['Bank of England', 'operating systems']);
    expect(document.expressions[0]).toMatchObject({ kind: 'title', source: 'titles:list' });
    expect(textsOf(document, document.chunks).at(-1)).toBe('operating systems');
    expect(document.notes).toEqual([]);
  });

  test('that fail are done without, and the document says so', async () => {
    const failed = await runPipeline(text, {
      titles: { name: 'x', find: () => Promise.reject(new Error('No luck.')) },
    });
    const without = await runPipeline(text);
    expect({ ...failed, notes: [] }).toEqual({ ...without, notes: [] });
    expect(failed.notes).toEqual([
      { stage: 'expressions', message: expect.stringMatching(/title list failed.*No luck/) },
    ]);
    expect(without.notes[0].message).toMatch(/No title list/);
  });
});

test('any text gives a sound document and valid CoNLL-U', async () => {
  const words =
    "the a dog dogs is was has n't 's to of that and but , . ( ) \" - who very big running not I there 5 $ % because as well such course let alone due each other up if , \n \n\n".split(
      ' ',
    );
  const piece = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...words) },
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const texts = await fc.sample(fc.array(piece, { maxLength: 25, size: 'max' }), { seed: 1, numRuns: 600 });
  const text = texts.map((pieces) => pieces.join(' ')).join('\n\n');
  for (const options of [{}, { model }]) {
    const document = await runPipeline(text, options);
    expect(checkEnriched(writeEnriched(document))).toEqual([]);
    const findings = validateConllu(toConllu(document), { level: 'model' in options ? 2 : 3 });
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  }
}, 60_000);

test('a token of endless contractions stays whole', async () => {
  expect((await runPipeline(`a${"'s".repeat(20_000)}`, { target: 'tokens' })).tokens).toHaveLength(1);
});

test('an empty text gives an empty document', async () => {
  expect(await runPipeline(' \n')).toMatchObject({ stage: 'relations', sentences: [], relations: [] });
});

test('a wrong stage or language is refused', async () => {
  await expect(runPipeline('a', { target: 'parse' as never })).rejects.toThrow(
    'Choose from: canonical, tokens',
  );
  await expect(runPipeline('a', { language: 'in French' })).rejects.toThrow('not a language code');
  await expect(runPipeline({ ...whole, stage: 'tags' })).rejects.toThrow(
    'At /expressions of the enriched document',
  );
});

describe('checking', () => {
  test.each<[string, (document: typeof whole) => unknown, string, string]>([
    ['schema', (d) => delete d.tags[1].source, '/tags/1/source does not follow', '{"token":"t2"'],
    ['version', (d) => Object.assign(d, { version: 2 }), 'needs a newer Espalier', '"version"'],
    ['stage', (d) => delete d.heads, 'needs "heads"', '"stage"'],
    ['text', (d) => (d.text += '\r'), 'canonical', '"text"'],
    ['id', (d) => (d.chunks[1].id = 'c1'), 'used twice', '"type":"PP"'],
    ['span', (d) => (d.tokens[0].form = 'A'), 'its span holds "The"', '{"id":"t1"'],
    ['span', (d) => (d.sentences[1].span.end = 900), 'not within', '{"id":"s2"'],
    ['reference', (d) => (d.relations[0].head = 't99'), 'Nothing has the id "t99"', '{"dependent":"t1"'],
    ['reference', (d) => d.heads.pop(), 'has 0 entries in "heads"', '"heads"'],
    [
      'tree',
      (d) => Object.assign(d.relations[1], { head: 't1', headSpan: d.tokens[0].span }),
      'one tree',
      '{"dependent":"t1"',
    ],
  ])('finds a fault of %s on its line', (code, damage, text, line) => {
    const document = JSON.parse(writeEnriched(whole));
    damage(document);
    const json = writeEnriched(document);
    const problems = checkEnriched(json);
    expect(problems).toMatchObject([
      { code: `enriched-${code}`, message: { text: expect.stringContaining(text) } },
    ]);
    expect(json.split('\n')[problems[0].line - 1]).toContain(line);
    expect(() => parseEnriched(json)).toThrow(`Line ${problems[0].line} `);
  });

  test('knows a document that is cut short, and no other JSON', () => {
    const cut = writeEnriched(whole).slice(0, 300);
    expect([looksEnriched(cut), looksEnriched('{"format": "other"}')]).toEqual([true, false]);
    expect(checkEnriched(cut)).toMatchObject([{ code: 'enriched-json' }]);
  });
});

test('the published schema is the one in use', async () => {
  const { default: published } = await import('#resources/enriched.schema.json');
  expect(published).toEqual(JSON.parse(JSON.stringify(publishedSchema())));
});
