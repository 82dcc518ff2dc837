import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  type BratDocument,
  exportBrat,
  exportText,
  findFaults,
  importBrat,
  importText,
  openBrat,
  readConllu,
  readingsOf,
  saveBrat,
  Treebank,
  writeConllu,
} from '#core';
import { runCommands } from '#core/commands';
import { columns } from '#core/testing/formats.js';
import { findBratPlace, readDocuments } from '#main/files/brat-folder.js';
import { readTreebankFile, writeFileSentence } from '#main/files/treebank-file.js';
import { espalier } from '#main/testing/cli.js';
import { dataPath, treebankNames } from './data.js';

const DETAILS = { hasFeatures: true, hasLemmas: true };

const textOf = (...parts: string[]) => readFileSync(dataPath(...parts), 'utf8');
const firstDifference = (a: readonly string[], b: readonly string[]) => {
  const place = a.findIndex((text, at) => text !== b[at]);
  return a.length === b.length && place < 0 ? undefined : [a[place], b[place], a.length, b.length];
};
const cgConv = (input: string, ...flags: string[]) =>
  spawnSync('cg-conv', ['--in-cg', ...flags], { input, encoding: 'utf8', maxBuffer: 1 << 30 });

describe.each(treebankNames())('%s', (name) => {
  const text = textOf('treebanks', name);
  const treebank = readConllu(text);
  const through = (format: string, source = treebank) => importText(exportText(source, format).output).output;
  const expectSame = (result: Treebank, fields: string, source = treebank) =>
    expect(firstDifference(columns(result, fields), columns(source, fields))).toBeUndefined();

  test('comes back byte for byte through convert, without a note', () => {
    const { stdout, stderr } = espalier(['convert', dataPath('treebanks', name), '--to', 'conllu']);
    expect([stdout === text, stderr]).toEqual([true, '']);
  });

  test('comes back byte for byte through brat and JSON', () => {
    const files = exportBrat(treebank, { name: 'a', sentencesPerDocument: 50, ...DETAILS }).output;
    const documents = [...files]
      .filter(([file]) => file.endsWith('.ann'))
      .map(([file, annotations]) => ({
        name: file,
        annotations,
        text: files.get(file.replace('.ann', '.txt')),
      }));
    expect(
      firstDifference(
        importBrat(documents, { reference: treebank, base: treebank, ...DETAILS }).output.texts,
        treebank.texts,
      ),
    ).toBeUndefined();
    expect(writeConllu(through('json')) === text).toBe(true);
  });

  const part = new Treebank(treebank.texts.slice(0, 2000));

  test('keeps its annotation through CG3, which cg-conv reads', () => {
    const fields = 'FORM LEMMA UPOS XPOS FEATS HEAD DEPREL';
    const { output } = exportText(part, 'cg3');
    expectSame(importText(output).output, fields, part);
    const { stdout, stderr } = cgConv(output);
    expect(stderr.replace(/^Warning: Hard limit.*\n/gm, '')).toBe('');
    expect(stdout.match(/^\t+"/gm).length).toBe([...part].flatMap(({ words }) => words).length);
  });

  test('keeps its trees through SDParse and CoNLL-X, and its words through brackets', () => {
    expectSame(through('sd', part), 'FORM HEAD DEPREL', part);
    expectSame(through('conllx', part), 'FORM LEMMA UPOS XPOS FEATS HEAD DEPREL', part);
    expectSame(through('brackets', part), 'FORM DEPREL', part);
  });
});

describe('brat', () => {
  const entities = (folder: string) =>
    readdirSync(dataPath('brat', folder))
      .filter((name) => name.endsWith('.ann'))
      .flatMap((name) => textOf('brat', folder, name).split('\n'));

  test("conllu_tools' export is read onto its reference", async () => {
    const { treebank } = await readTreebankFile(dataPath('brat', 'conllu-tools-latin'));
    const reference = readConllu(textOf('brat', 'conllu-tools-latin', 'brat_test.conllu'));
    expect(firstDifference(treebank.texts, reference.texts)).toBeUndefined();
  });

  test('our export of that reference is the same as theirs', () => {
    const reference = readConllu(textOf('brat', 'conllu-tools-latin', 'brat_test.conllu'));
    const files = [...exportBrat(reference, { name: 'brat_test', sentencesPerDocument: 10 }).output];
    const documents = files.filter(([name]) => name.includes('-doc-'));
    expect(documents).toHaveLength(10);
    for (const [name, text] of documents) expect(text).toBe(textOf('brat', 'conllu-tools-latin', name));
  });

  test.each(['tdt-finnish', 'conllx-portuguese'])('%s keeps every word and arc', async (folder) => {
    const { treebank, file } = await readTreebankFile(dataPath('brat', folder));
    const lines = entities(folder);
    const words = [...treebank].flatMap((sentence) => sentence.words);
    const arcs = words.flatMap((word) => (word.deps.length > 0 ? word.deps : word.head ? [word] : []));
    const isRooted = folder !== 'tdt-finnish';
    expect(words.length).toBe(lines.filter((line) => /^T\d+\t(?!ROOT )/.test(line)).length);
    expect(arcs.filter(({ head }) => isRooted || head.kind !== 'root').length).toBe(
      lines.filter((line) => line.startsWith('R')).length,
    );
    expect([...treebank].flatMap(findFaults)).toEqual([]);
    expect(file.dropped).toEqual([]);
  });

  test('Turku attributes and lemma notes become features and lemmas', async () => {
    const { treebank } = await readTreebankFile(dataPath('brat', 'tdt-finnish', 'b105.ann'));
    expect(treebank.sentence(0).words[0]).toMatchObject({
      lemma: 'Delilah',
      feats: 'CASE=Nom|NUM=Sg|OTHER=UNK|SUBCAT=Prop',
    });
  });

  test.each(['tdt-finnish', 'conllx-portuguese', 'conllu-tools-latin'])(
    '%s is saved line for line',
    async (folder) => {
      const documents = await readDocuments(await findBratPlace(dataPath('brat', folder)), undefined, []);
      const { output } = openBrat(documents);
      expect(saveBrat(documents, output).output).toEqual(documents);

      const edited = [...output].map((sentence) => {
        sentence.words[0].upos = 'NEW';
        return sentence;
      });
      const linesOf = (list: BratDocument[]) => list.flatMap(({ annotations }) => annotations.split('\n'));
      const [before, after] = [linesOf(documents), linesOf(saveBrat(documents, Treebank.of(edited)).output)];
      const changed = after.filter((line, place) => line !== before[place]);
      expect(changed).toEqual(edited.map(() => expect.stringMatching(/^T\d+\tNEW /)));
    },
  );

  test('the notes of conllu.py give lemma and XPOS', async () => {
    const { treebank } = await readTreebankFile(dataPath('field-cases', 'brat-lemma-notes.ann'));
    expect(columns(treebank, 'LEMMA XPOS MISC')).toEqual(['bee/NNS/_ like/VBP/_ clover/NN/_ ././_']);
  });

  test('CRLF counts as two', async () => {
    const { treebank, file } = await readTreebankFile(dataPath('edge-cases', 'brat-crlf.ann'));
    expect(columns(treebank, 'FORM UPOS HEAD')[1]).toBe('Herons/NOUN/2 wait/VERB/0 ./_/_');
    expect(file.notes).toHaveLength(1);
  });
});

describe('CG3', () => {
  test.each(readdirSync(dataPath('cg3')))('%s keeps every reading, and an edit changes one line', (name) => {
    const text = textOf('cg3', name);
    const { output, origins, notes } = importText(text);
    const readings = [...output].flatMap((sentence) =>
      sentence.surfaceTokens.flatMap(({ id }) => readingsOf(sentence, id)),
    );
    expect(readings.length).toBe(text.match(/^;?\t"/gm).length);
    expect(readings.filter(({ isRemoved }) => isRemoved).length).toBe(text.match(/^;\t"/gm)?.length ?? 0);
    expect([origins.join('') === text, notes]).toEqual([true, []]);
    expect(importText(exportText(output, 'cg3').output).output.texts).toEqual(output.texts);

    output.texts.forEach((sentence, place) => {
      const [edited] = runCommands(new Treebank([sentence]), 'xpos 1 "changed"').treebank.texts;
      const lines = writeFileSentence('cg3', { text: edited, origin: origins[place] }).split('\n');
      const before = origins[place].split('\n');
      expect([lines.length, lines.filter((line, at) => line !== before[at]).length]).toEqual([
        before.length,
        1,
      ]);
    });
  });

  test('blanks and ambiguity', () => {
    const { output } = importText(textOf('edge-cases', 'cg3-blanks-and-ambiguity.cg3'));
    const [sentence] = output;
    expect(sentence.words.map(({ id }) => readingsOf(sentence, id).length)).toEqual([2, 2, 1]);
    expect(exportText(output, 'cg3').output.match(/^:.*/gm)).toEqual([': ', ':\\n']);
  });

  test('a sub-reading', () => {
    const { output } = importText(textOf('edge-cases', 'cg3-subreading.cg3'));
    expect(output.sentence(0).token('2-3').form).toBe('cannot');
    expect(columns(output, 'UPOS HEAD')).toEqual(['NOUN/4 AUX/4 PART/4 VERB/0 PUNCT/4']);
  });
});
