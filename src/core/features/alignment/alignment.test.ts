import { describe, expect, test } from 'vitest';
import { readSentence } from '#core/conllu';
import { readTranscript, spokenGroups } from '#core/formats';
import { recordingName, type Sentence, setTimes, wordSpan } from '#core/model';
import { conllu } from '#core/testing/conllu.js';
import { findCorrections, moveBoundary } from './boundary.js';
import { importTimes } from './import-times.js';
import { readLexicon } from './lexicon.js';
import { applyAlignment, EMPTY_RECORD, phonesOfSentence } from './record.js';
import { judgeAlignment } from './review.js';

/** From `tea:0-100 pots`. */
function timed(words: string) {
  const lines = words.split(' ').map((word, at) => {
    const [, form, begin, end] = /^([^:]+)(?::(\d+)-(\d+))?$/.exec(word);
    return `${at + 1} ${form} _ _ _ _ _ _ _ ${begin ? `AlignBegin=${begin}|AlignEnd=${end}` : '_'}`;
  });
  return readSentence(conllu(lines.join('\n')));
}

function shown(sentence: Sentence) {
  const spans = sentence.words.map((word) => wordSpan(sentence, word));
  return sentence.words
    .map(({ form }, at) => (spans[at] ? `${form}:${spans[at].beginMs}-${spans[at].endMs}` : form))
    .join(' ');
}

test.each([
  ['SpaceAfter=No', 'AlignBegin=1|AlignEnd=3|SpaceAfter=No'],
  ['A=b|AlignEnd=9|C|AlignBegin=8', 'A=b|AlignBegin=1|AlignEnd=3|C'],
])('times are written side by side into %s', (misc, expected) => {
  const [word] = timed('tea').words;
  word.misc = misc;
  setTimes(word, { beginMs: 1, endMs: 2.6 });
  expect(word.misc).toBe(expected);
});

test('a recording is named by the end of its path or URL', () => {
  const urls = [
    'http://host.test/a/b%20c.mp3?x=/y',
    'C:\\talks\\b c.mp3',
    'http://host.test/..%2F..%2Fb c.mp3',
  ];
  expect(urls.map(recordingName)).toEqual(['b c.mp3', 'b c.mp3', 'b c.mp3']);
});

test('a line of a transcript ends a sentence, and an event is one word', () => {
  const sentences = readTranscript("so i'm <laugh> here\r\n\r\nYes. [Inaudible], no");
  expect(sentences.map(({ words }) => words.map(({ form }) => form).join('|'))).toEqual([
    "so|i'm|<laugh>|here",
    'Yes|.',
    '[Inaudible]|,|no',
  ]);
});

test('clitics are said with their host, and a fused token as itself', () => {
  const sentence = readSentence(
    conllu(`1 ca\n2 n't\n3 gon _ _ _ _ _ _ _ SpaceAfter=No\n4 na\n5-6 du\n5 de\n6 le`),
  );
  expect(spokenGroups(sentence).map((units) => units.map(({ text }) => text))).toEqual([
    ['ca', "n't"],
    ['gon', 'na'],
    ['du'],
  ]);
});

test('a lexicon has tabs or spaces, variants and comments', () => {
  expect(readLexicon('# mine\nTea T IY\r\ntea(2)\tt eɪ\n', 'en')).toEqual([['tea', ['T IY', 't eɪ']]]);
  for (const saved of ['tea T IY # a drink', 'Word;IPA\n;\n"tea";"T IY";', 'tea,T IY', 'tea\t0.9\tT IY\t\t'])
    expect(readLexicon(saved, 'en')).toEqual([['tea', ['T IY']]]);
  expect(() => readLexicon('tea\tti\tdrink', 'en')).toThrow('Line 1 has more columns');
  expect(() => readLexicon('tea T IY\npot', 'en')).toThrow('Line 2');
  expect(() => readLexicon('tea T QQ', 'en')).toThrow('"QQ"');
});

describe('moving a boundary', () => {
  test.each([
    ['a:0-100 ,:100-100 b:100-200', 0, 'endMs', 150, 'a:0-150 ,:150-150 b:150-200'],
    ['a:0-100 ,:100-100 b:100-200', 2, 'beginMs', 50, 'a:0-50 ,:50-50 b:50-200'],
    ['a:0-100 b:100-200', 0, 'endMs', 900, 'a:0-190 b:190-200'],
    ['a:50-100 b:100-200', 0, 'endMs', 0, 'a:50-60 b:60-200'],
    ['a:0-100 b:150-200', 0, 'endMs', 900, 'a:0-150 b:150-200'],
    ['a:50-100', 0, 'beginMs', -20, 'a:0-100'],
    ['a:300-100 b:100-400', 0, 'endMs', 350, 'a:300-350 b:350-400'],
    ['a:0-300 b:100-400', 0, 'endMs', 290, 'a:0-290 b:100-400'],
  ] as const)('in %s, word %i, %s to %i', (before, place, edge, toMs, after) => {
    const sentence = timed(before);
    moveBoundary(sentence, sentence.words[place], edge, toMs);
    expect(shown(sentence)).toBe(after);
  });

  test('alone, it opens a pause', () => {
    const sentence = timed('a:0-100 b:100-200');
    moveBoundary(sentence, sentence.words[0], 'endMs', 80, { alone: true });
    expect(shown(sentence)).toBe('a:0-80 b:100-200');
  });

  test('is a correction, unless the words changed too', () => {
    const before = timed('a:0-100 b:100-200');
    expect(findCorrections(before, timed('a:0-80 b:100-200'), EMPTY_RECORD)).toEqual([
      { form: 'a', edge: 'endMs', ms: 80 },
    ]);
    expect(findCorrections(before, timed('ab:0-200'), EMPTY_RECORD)).toEqual([]);
  });
});

describe('review', () => {
  const doubts = (words: string, record = {}) =>
    judgeAlignment(timed(words), { ...EMPTY_RECORD, ...record }, 9000).map((verdict) =>
      verdict.doubts.join('+'),
    );

  test('finds wrong times without a recording, and spares punctuation and shared times', () => {
    expect(
      doubts('a:0-200 ,:200-200 de:200-300 le:200-300 b:250-400 c:600-500 d:700-700 e:700-4000 f:8900-9500'),
    ).toEqual(['', '', '', '', 'overlap', 'reversed', 'duration', 'duration', 'outside']);
  });

  test('doubts a poor score, a guess and a time that the aligner hears elsewhere, until a person corrects it', () => {
    const words = [
      { form: 'a', score: -1.5 },
      { form: 'b', isGuessed: true },
      { form: 'c', span: { beginMs: 900, endMs: 990 } },
    ];
    const text = 'a:0-100 new:100-200 b:200-300 c:300-400';
    expect(doubts(text, { words })).toEqual(['score', '', 'guessed', 'disagreement']);
    expect(doubts(text, { words, corrections: [{ form: 'a', edge: 'endMs', ms: 100 }] })[0]).toBe('');
  });
});

test('imported times find their words by text, however they are cut, and the rest is reported', () => {
  const tier = (name: string, labels: string) => {
    const intervals = labels
      .split(' ')
      .map((text, at) => ({ text, beginMs: 100 * at, endMs: 100 * at + 100 }));
    return { name, kind: 'intervals', intervals } as const;
  };
  const sentence = timed("We do n't , like tea-pots much");
  const { alignments, notes } = importTimes(
    [sentence],
    [tier('words', "WE don't uh like tea pots"), tier('phones', 'w d @ l t p')],
  );
  applyAlignment(sentence, alignments[0]);
  expect(shown(sentence)).toBe(
    "We:0-100 do:100-200 n't:100-200 ,:200-200 like:300-400 tea-pots:400-600 much",
  );
  expect(notes.map(({ text }) => text)).toEqual([
    'Sentence 1: no interval for: much',
    'No word for the interval "uh" at 0.20 s.',
  ]);
  expect(
    phonesOfSentence(sentence, alignments[0])
      .map(({ text }) => text)
      .join(''),
  ).toBe('wdltp');
});
