import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findFaults, readConllu, readSentence, ROOT, Word, writeConllu, writeSentence } from '#core';
import { conllu } from '#core/testing/conllu.js';
import { SentenceSplitter, splitSentences } from './splitter.js';

const GAPPED = conllu(`
  # newdoc id = orchard
  # newpar id = p1
  # sent_id = s1
  # a remark
  # text = Pears don't, plums do.
  1 Pears pear NOUN _ Number=Plur 2 nsubj 2:nsubj Unsure|Gloss=pear=PL
  2-3 don't _ _ _ _ _ _ _ SpaceAfter=No
  2 do do AUX _ _ 0 root 0:root
  3 n't not PART _ _ 2 advmod 2:advmod
  4 , , PUNCT _ _ 6 punct 6:punct
  5 plums plum NOUN _ _ 6 nsubj 5.1:nsubj|6:nsubj
  5.1 ripen ripen VERB _ _ _ _ 2:conj
  6 do do AUX _ _ 2 conj 2:conj SpaceAfter=No
  7 . . PUNCT _ _ 2 punct 2:punct`);

describe('a sentence', () => {
  const sentence = readSentence(GAPPED);

  test('gives its id, text and metadata', () => {
    expect(sentence.id).toBe('s1');
    expect(sentence.spelledText).toBe(sentence.text);
    expect(sentence.metadata.get('a remark')).toBeNull();
    expect(sentence.meta('absent')).toBeUndefined();
  });

  test('gives tokens by ID and by position', () => {
    expect(sentence.token('2-3')).toMatchObject({ words: [{ form: 'do' }, { form: "n't" }] });
    expect(sentence.tokenAt(6)).toBe(sentence.token('5.1'));
    expect(sentence.token('5.10')).toBeUndefined();
    expect(sentence.token(2).head).toBe(ROOT);
    expect(sentence.token(1).miscValue('Gloss')).toBe('pear=PL');
    expect(sentence.descendants(sentence.words[5]).map((word) => word.id)).toEqual(['4', '5']);
  });

  test('carries heads, ranges and empty nodes along when it is numbered anew', () => {
    const changed = readSentence(GAPPED);
    changed.setRows([new Word('Ripe'), ...changed.rows]);
    expect(changed.tokens.map((token) => token.id).join(' ')).toBe('1 2 3-4 3 4 5 6 6.1 7 8');
    expect(writeSentence(changed)).toContain('6\tplums\tplum\tNOUN\t_\t_\t7\tnsubj\t6.1:nsubj|7:nsubj\t_');
  });

  test('keeps features sorted and MISC in its order', () => {
    const [word] = readSentence(GAPPED).words;
    word.setFeature('NumType', 'Card');
    word.setFeature('Case', 'Nom');
    word.setMisc('Area', 'a');
    word.setMisc('Gloss', 'fruit');
    expect([word.feats, word.misc]).toEqual([
      'Case=Nom|Number=Plur|NumType=Card',
      'Unsure|Gloss=fruit|Area=a',
    ]);
  });
});

describe('a treebank', () => {
  test('hands document and paragraph ids down to later sentences', () => {
    const text = GAPPED + conllu('1 Yes\n\n# newpar\n1 No\n\n# newdoc id = barn\n1 Maybe');
    expect([...readConllu(text)].map((s) => [s.line, s.documentId, s.paragraphId])).toEqual([
      [1, 'orchard', 'p1'],
      [16, 'orchard', 'p1'],
      [18, 'orchard', undefined],
      [21, 'barn', undefined],
    ]);
  });

  test('reads the columns that CoNLL-U Plus declares, in their order', () => {
    const treebank = readConllu(conllu('# global.columns = FORM ID MY:SENSE\nbank 1 river', 3));
    expect(treebank.sentence(0).words[0]).toMatchObject({ form: 'bank', extra: { 'MY:SENSE': 'river' } });
    expect(treebank.sentence(0).line).toBe(2);
  });

  test.each([
    ['line', '1 a\nx b', 3],
    ['numbering', '1 a\n3 b', 3],
    ['range', '1-3 ab\n1 a\n2 b', 2],
    ['head', '1 a\n2 b _ _ _ _ 9 dep', 3],
    ['cycle', '1 a _ _ _ _ 1 dep', 2],
  ])('flags a fault of %s with its line, and reads on', (kind, rows, line) => {
    const [broken, sound] = readConllu(conllu(`# sent_id = bad\n${rows}`) + GAPPED);
    expect(findFaults(broken)).toMatchObject([{ kind, line }]);
    expect(findFaults(sound)).toEqual([]);
  });

  const pieces = [
    '\n',
    '\n',
    '\r\n',
    '\r',
    ' ',
    '\t',
    '# a = b',
    '# global.columns = ID FORM',
    '1\tx',
    '2\tx',
    'é',
    'ID\tFORM\t',
  ];
  const anyText = fc
    .array(fc.constantFrom(...pieces, ...GAPPED.split('\n')), { maxLength: 40 })
    .map((parts) => parts.join(''));

  test('gives any text back as it was, also when each sentence is parsed', () => {
    const property = fc.property(anyText, (text) => {
      const treebank = readConllu(text);
      expect(writeConllu(treebank)).toBe(text);
      expect([...treebank].map(writeSentence)).toEqual(treebank.texts);
    });
    return fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('is cut in the same places whatever the size of its chunks', () => {
    const property = fc.property(anyText, fc.integer({ min: 1, max: 9 }), (text, size) => {
      const splitter = new SentenceSplitter();
      const chunks = text.match(new RegExp(`[^]{1,${size}}`, 'g')) ?? [];
      const texts = [...chunks.flatMap((chunk) => splitter.push(chunk)), ...splitter.end()];
      expect({ header: splitter.header, texts }).toEqual(splitSentences(text));
    });
    return fc.assert(property, { seed: 2, numRuns: 2000 });
  });
});
