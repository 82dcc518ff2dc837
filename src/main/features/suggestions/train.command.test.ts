import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inventedTreebank, stripped } from '#core/features/suggestions/testing/invented-language.js';
import { conllu } from '#core/testing/conllu.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';

const GOLD = inventedTreebank(40);
const asWindowsSavesIt = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;

test('a model trained on a file fills the same sentences in again, and keeps every other byte', () => {
  const cwd = scratchFolder({
    'gold.conllu': GOLD + conllu('1 unfinished'),
    'bare.conllu': asWindowsSavesIt(stripped(GOLD)),
  });
  const trained = espalier(['train', 'gold.conllu', '-o', 'a.model'], { cwd });
  expect(trained).toMatchObject({ status: 0, stdout: '' });
  expect(trained.stderr).toMatch(/Finished sentences: 40 .* left out: 1\.[^]*Training: 100%/);
  const again = espalier(['train', '-', '-o', '-', '--seed', '1'], { input: GOLD });
  expect(again.bytes.equals(readFileSync(join(cwd, 'a.model')))).toBe(true);
  expect(espalier(['annotate', 'bare.conllu', '--model', 'a.model'], { cwd })).toMatchObject({
    status: 0,
    stdout: asWindowsSavesIt(GOLD),
  });
});

test('without a model the English rules annotate, and a malformed sentence is reported and left', () => {
  const broken = conllu('1 Figs _ _ _ _ 9');
  const { status, stdout, stderr } = espalier(['annotate', '-'], {
    input: conllu('1 Dogs\n2 barked') + broken,
  });
  expect(stdout).toBe(conllu('1 Dogs dog NOUN _ _ 2 nsubj\n2 barked bark VERB _ _ 0 root') + broken);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^-:4: The head "9"/)]);
});

test('plain text is cut into the words that the annotator knows', () => {
  const { status, stdout } = espalier(['annotate', '-'], { input: "Figs don't ripen.\nBees hum.\n" });
  expect(stdout).toMatch(
    /^# sent_id = 1\n[^]*^2-3\tdon't\t.*\n2\tdo\tdo\tAUX.*\n3\tn't\tnot\tPART[^]*^# sent_id = 2$/m,
  );
  expect(status).toBe(0);
});

test.each([
  ['train bare.conllu -o a.model', 'nothing to learn from'],
  ['train gold.conllu -o gold.conllu', 'one of the treebanks'],
  ['train gold.conllu -o missing/a.model', 'no such file or folder'],
  ['annotate bare.conllu --model gold.conllu', 'gold.conllu is not a model'],
])('espalier %s is refused', (call, reason) => {
  const cwd = scratchFolder({ 'gold.conllu': GOLD, 'bare.conllu': stripped(GOLD) });
  const { status, stderr } = espalier(call.split(' '), { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(reason)]);
  expect(stderr).not.toContain('Training');
});
