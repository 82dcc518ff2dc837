import { expect, test } from 'vitest';
import { runCommands } from '#core/commands';
import { readConllu, readSentence, writeConllu, writeSentence } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { acceptingCommands } from './accept.js';
import { trainModel } from './learn/learn.js';
import { annotateSentence, suggest } from './suggest.js';
import { inventedTreebank } from './testing/invented-language.js';

const model = trainModel(readConllu(inventedTreebank(40)));
const PARTIAL = conllu(`
  # text = tatus totum tetit .
  1 tatus mine _ _ _ _ nsubj:own _ Gloss=x
  2 totum _ PROPN _ _ 1 flat
  3 tetit
  4 .`);
const FILLED = conllu(`
  # text = tatus totum tetit .
  1 tatus mine NOUN _ Case=Nom 3 nsubj:own _ Gloss=x
  2 totum totum PROPN _ _ 1 flat
  3 tetit tet VERB _ Tense=Pres 0 root
  4 . . PUNCT _ _ 3 punct`);

test('annotating fills the empty fields and no others', () => {
  const sentence = readSentence(PARTIAL);
  expect(annotateSentence(model, sentence)).toBe(13);
  expect(writeSentence(sentence)).toBe(FILLED);
  expect(suggest(model, sentence)).toEqual([]);
});

test('suggesting changes nothing, and accepting gives what annotating does', () => {
  const sentence = readSentence(PARTIAL);
  const suggestions = suggest(model, sentence);
  expect(writeSentence(sentence)).toBe(PARTIAL);
  const result = runCommands(readConllu(PARTIAL), acceptingCommands(suggestions));
  expect(result.ok && writeConllu(result.treebank)).toBe(FILLED);
});

test('a malformed sentence, and a column that the file lacks, get no suggestions', () => {
  expect(suggest(model, readSentence(conllu('1 tatus _ _ _ _ 7\n2 tetit')))).toEqual([]);
  const fields = suggest(model, readSentence('1\ttatus\t_\n\n', ['ID', 'FORM', 'UPOS'])).map(
    ({ field }) => field,
  );
  expect(fields).toEqual(['upos']);
});
