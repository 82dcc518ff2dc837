import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readConllu } from '#core';
import { columns } from '#core/testing/formats.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { dataPath } from './data.js';

const textOf = (path: string) => readFileSync(dataPath(path), 'utf8');
const convert = (path: string, ...flags: string[]) =>
  espalier(['convert', dataPath(path), '--to', 'conllu', ...flags]);
const fieldsOf = ({ stdout }: { stdout: string }, names = 'FORM') => columns(readConllu(stdout), names);
const codesOf = (path: string) =>
  JSON.parse(espalier(['validate', dataPath(path), '--json']).stdout).map(({ code, sentence }) => ({
    code,
    sentence,
  }));

describe("other tools' files", () => {
  test.each([
    [
      'field-cases/conll-2009.conll',
      'FORM LEMMA XPOS HEAD DEPREL',
      ['The/the/DT/2/NMOD owls/owl/NNS/3/SBJ hunt/hunt/VBP/0/ROOT ./././3/P'],
      'predicates, semantic roles',
    ],
    [
      'field-cases/corenlp.conll',
      'FORM LEMMA XPOS HEAD DEPREL',
      ['Owls/owl/NNS/2/nsubj hunt/hunt/VBP/0/ROOT'],
    ],
    ['field-cases/cg3-compound.cg3', 'ID FORM HEAD', ['1/Sunflowers/2 2/grow/0 3/./2']],
    ['field-cases/cg3-sentence-marks.cg3', 'FORM', ['Koer magab .', 'Sajab']],
    [
      'field-cases/sd-features-only.sd',
      'FORM UPOS XPOS FEATS HEAD DEPREL',
      ['Owls/_/_/_/_/_ hunt/_/_/_/_/_ because/_/_/ExtPos=ADP/_/_ of/_/_/_/3/fixed hunger/_/_/_/_/_'],
    ],
    ['field-cases/sd-line-break.sd', 'FORM HEAD', ['Uilen/2 jagen/_ ./2 Owls/5 hunt/_ ./5']],
    ['field-cases/foreign.apertium.txt', 'FORM LEMMA', ['Owls/owl hunt/hunt ./.']],
    [
      'reported/webanno.tsv',
      'FORM LEMMA UPOS XPOS HEAD DEPREL',
      ['Owls/owl/NOUN/NNS/2/nsubj hunt/hunt/VERB/VBP/0/root mice/mouse/NOUN/NNS/2/obj ././PUNCT/./2/punct'],
    ],
  ])('%s gives its %s', (path, names, expected, dropped?: string) => {
    const result = convert(path);
    expect([result.status, fieldsOf(result, names)]).toEqual([0, expected]);
    expect(result.stderr).toBe(dropped ? `Dropped: ${dropped}\n` : '');
  });

  test.each([
    ['field-cases/extra-columns.conllu', 'conllu'],
    ['field-cases/two-annotators.conllu', 'conllu'],
    ['field-cases/cg3-compound.cg3', 'cg3'],
    ['field-cases/cg3-sentence-marks.cg3', 'cg3'],
    ['field-files/GUM_bio_byron.conllu', 'conllu'],
    ['field-files/volta_ao_normal.cupt', 'conllu'],
  ])('%s comes back with the same bytes as %s', (path, to) => {
    expect(espalier(['convert', dataPath(path), '--to', to])).toMatchObject({
      status: 0,
      stdout: textOf(path),
    });
  });

  test.each([
    ['field-files/GUM_bio_byron.conllu', [25, 746, 5]],
    ['field-files/volta_ao_normal.cupt', [3, 105, 10]],
    ['field-cases/extra-columns.conllu', [1, 4, 0]],
    ['field-cases/cg3-compound.cg3', [1, 3, 0]],
    ['field-files/caesar.tb.xml', [71, 1556, 0]],
  ])('%s has its sentences, words and multiword tokens', (path, counts) => {
    const sentences = [...readConllu(convert(path).stdout)];
    const total = (part: 'words' | 'multiwordTokens') =>
      sentences.flatMap((sentence) => [...sentence[part]]).length;
    expect([sentences.length, total('words'), total('multiwordTokens')]).toEqual(counts);
  });

  test('Perseus keeps its trees, marks its artificial words, and names its header as dropped', () => {
    const result = convert('field-files/caesar.tb.xml');
    const sentences = [...readConllu(result.stdout)];
    expect(fieldsOf(result, 'FORM LEMMA XPOS DEPREL HEAD')[0]).toMatch(/^Cum\/cum\/c-{8}\/AuxC\/21 /);
    const marked = sentences.flatMap(({ words }, at) =>
      words.some((word) => word.miscValue('Artificial')) ? at + 1 : [],
    );
    expect(marked).toEqual([4, 10, 19]);
    expect(sentences[9].text.split(' ')).toHaveLength(sentences[9].words.length - 1);
    expect(sentences.every(({ words }) => words.filter(({ head }) => head?.id === '0').length > 1)).toBe(
      true,
    );
    expect(result.stderr).toBe('Dropped: file metadata, <header>\n');
  });

  test('an edit among extra columns changes one cell', () => {
    const path = 'field-cases/extra-columns.conllu';
    expect(espalier(['edit', dataPath(path), 'lemma 1 "x"']).stdout).toBe(
      textOf(path).replace('\tthe\t', '\tx\t'),
    );
  });

  test('two trees of one sentence share an id, which UD does not allow', () => {
    expect(codesOf('field-cases/two-annotators.conllu')).toContainEqual({
      code: 'non-unique-sent-id',
      sentence: 's1',
    });
  });

  test('the faults of a PARSEME file are found', () => {
    const [, second, third] = [...readConllu(textOf('field-files/volta_ao_normal.cupt'))].map(
      ({ id }) => id ?? null,
    );
    const found = codesOf('field-files/volta_ao_normal.cupt');
    expect(found).toContainEqual({ code: 'missing-empty-line', sentence: third });
    const spacing = found.filter(({ code }) => code === 'text-form-mismatch');
    expect(new Set(spacing.map(({ sentence }) => sentence))).toEqual(new Set([second, third]));
  });

  test.each([
    ['convert', 'FILE', '--to', 'conllu', '-o', 'out'],
    ['enrich', 'FILE', '-o', 'out'],
    ['annotate', 'FILE', '-o', 'out'],
    ['edit', 'FILE', 'root 1', '-o', 'out'],
    ['search', 'pattern { X [] }', 'FILE'],
    ['validate', 'FILE'],
    ['compare', 'FILE', 'FILE'],
    ['train', 'FILE', '-o', 'out'],
  ])('%s refuses phrase structure by name', (...args) => {
    const cwd = scratchFolder();
    const result = espalier(
      args.map((arg) => (arg === 'FILE' ? dataPath('field-cases/foreign.mrg') : arg)),
      { cwd },
    );
    expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Penn Treebank') });
    expect(() => readFileSync(join(cwd, 'out'))).toThrow('ENOENT');
  });
});

describe('files as people save them', () => {
  test.each([
    ['no-blank-line.conllu', 'two-sentences', 'Line 7: the IDs start again'],
    ['text-over-two-lines.conllu', 'two-sentences', 'Line 3 was read as the rest'],
    ['sheet-header.tsv', 'two-sentences', 'titles of the columns'],
    ['sheet-dates.csv', 'sheet-dates', 'Line 3: an ID'],
    ['cg3-no-lemma.cg3', 'cg3-no-lemma', ''],
  ])('%s gives %s', (name, expected, note) => {
    const { status, stdout, stderr } = convert(`reported/${name}`);
    expect([status, stdout.replaceAll('\r', '').trimEnd()]).toEqual([
      0,
      textOf(`reported/${expected}.expected.conllu`).trimEnd(),
    ]);
    expect(stderr).toContain(note);
  });

  test.each(['no-blank-line.conllu', 'text-over-two-lines.conllu'])(
    '%s has its text and its hits',
    (name) => {
      const path = dataPath('reported', name);
      expect(espalier(['convert', path, '--to', 'text']).stdout).toBe(
        'Owls hunt at night\nMice often hide\n',
      );
      expect(espalier(['search', 'pattern { V -[nsubj]-> S }', path, '--count']).stdout).toBe('2\n');
      expect(espalier(['search', 'pattern { V [upos=VERB]; V -[nsubj]-> S }', path, '--count']).stdout).toBe(
        '2\n',
      );
    },
  );

  test.each([
    'joined-with-bom.conllu',
    'no-blank-line.conllu',
    'text-over-two-lines.conllu',
    'sheet-header.tsv',
  ])('an edit of %s changes one cell', (name) => {
    const { stdout } = espalier(['edit', dataPath('reported', name), '--sentence', 's2', 'lemma 2 "oft"']);
    expect(stdout).toBe(textOf(`reported/${name}`).replace('often\toften', 'often\toft'));
  });
});

describe('brat without a reference', () => {
  test('sentences follow the trees', () => {
    expect(convert('reported/brat-paragraph.ann').stdout).toBe(
      textOf('reported/brat-paragraph.expected.conllu'),
    );
  });

  test("conllu.py's notes give lemmas and tags", () => {
    expect(fieldsOf(convert('field-cases/brat-lemma-notes.ann'), 'LEMMA XPOS MISC')).toEqual([
      'bee/NNS/_ like/VBP/_ clover/NN/_ ././_',
    ]);
  });

  test('every document in or under a folder is read or named', () => {
    const result = convert('reported/brat-no-ann');
    expect([fieldsOf(result), result.stderr]).toEqual([
      ['Otters dive'],
      expect.stringContaining('waiting.txt'),
    ]);
    const left = [...'abcdefg'].map((name) => `${name}.txt`).concat('in/deep/h.ann', 'in/i.txt');
    const folder = scratchFolder(Object.fromEntries([...left, 'z.ann', 'z.txt'].map((name) => [name, ''])));
    const { stderr } = espalier(['convert', folder, '--to', 'conllu']);
    expect(left.filter((name) => !stderr.includes(name.replace(/.*\//, '')))).toEqual([]);
  });
});

describe('plain text', () => {
  test.each([
    [
      'field-cases/abbreviations.txt',
      [],
      ['She moved here in Jan. 2019 .', 'She paid too much .', 'He agreed .'],
    ],
    ['field-cases/pretokenised.txt', ['--pretokenized'], ["She 's sent a well-known e-mail ."]],
    ['reported/domains.txt', [], ['See shop1.com and garden2.co.uk today .']],
    ['reported/zero-width.txt', ['--lang', 'th'], ['ฉัน กิน ข้าว']],
    [
      'reported/heading.txt',
      [],
      [
        'Notes on the orchard',
        'The trees were planted in the spring of a very dry year , behind the old barn .',
        'They grew well .',
      ],
    ],
  ])('%s is cut alike by convert, enrich and annotate', (path, flags, expected) => {
    const input = espalier(['enrich', dataPath(path), ...flags]).stdout;
    const results = [
      convert(path, ...flags),
      espalier(['convert', '-', '--to', 'conllu'], { input }),
      espalier(['annotate', dataPath(path), ...flags]),
    ];
    expect(results.map((result) => fieldsOf(result))).toEqual([expected, expected, expected]);
  });
});
