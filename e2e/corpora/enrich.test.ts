import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  checkEnriched,
  enrichedToSentences,
  readConllu,
  runPipeline,
  Treebank,
  validateConllu,
  writeConllu,
  writeEnriched,
} from '#core';
import { dataPath, treebankNames } from './data.js';

const MOST_SENTENCES = 2000;

test.each(treebankNames().filter((name) => !name.includes('-train')))(
  'the text of %s becomes a sound document and valid CoNLL-U',
  async (name) => {
    const { texts } = readConllu(readFileSync(dataPath('treebanks', name), 'utf8'));
    const text = [...new Treebank(texts.slice(0, MOST_SENTENCES))]
      .map((sentence) => sentence.text)
      .join('\n');
    const language = name.split('_')[0];
    const document = await runPipeline(text, { language });
    expect(checkEnriched(writeEnriched(document))).toEqual([]);
    expect(document.tokens.map(({ form }) => form).join('')).toBe(text.normalize().replace(/\s/g, ''));
    // Without a model another language has no trees, which level 2 asks for.
    const conllu = writeConllu(Treebank.of(enrichedToSentences(document)));
    const findings = validateConllu(conllu, { level: language === 'en' ? 3 : 1 });
    expect(
      findings.filter(({ severity }) => severity === 'error').map(({ message }) => message.text),
    ).toEqual([]);
  },
  120_000,
);
