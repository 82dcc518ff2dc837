import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { readConllu, writeConllu } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { textgridFormat } from './format.js';
import { readTextGrid } from './read.js';
import { writeTextGrid } from './write.js';

const short = (body: string) => `File type = "ooTextFile"\nObject class = "TextGrid"\n\n0 9 <exists> ${body}`;
const read = (body: string, tier?: string) => textgridFormat.read(short(body), { tier });
const word = (id: number, form: string, misc: string) => `${id} ${form} _ _ _ _ _ _ _ ${misc}`;
const at = (beginMs: number, endMs: number) => `AlignBegin=${beginMs}|AlignEnd=${endMs}`;

test('any labels and names survive both forms', async () => {
  const label = fc.string({ unit: fc.constantFrom(...'\\bsa1 "!\n[]<>=é😀') });
  await fc.assert(
    fc.property(label, fc.array(label, { minLength: 1 }), fc.boolean(), (name, texts, isShort) => {
      const spans = (lengthMs: number) =>
        texts.map((text, place) => ({ beginMs: 1001 * place, endMs: 1001 * place + lengthMs, text }));
      const tiers = [
        { name, kind: 'intervals', intervals: spans(1001) },
        { name, kind: 'points', intervals: spans(0) },
      ] as const;
      expect(readTextGrid(writeTextGrid(tiers, { short: isShort }))).toEqual(tiers);
    }),
    { seed: 7 },
  );
});

test.each([
  ['1 "IntervalTier" "w" 0 9 2\n0 1 "a"', 'Line 5: the TextGrid ends'],
  ['1 "IntervalTier" "w" 0 9 1\n0 1,5 "a"', 'Line 5: 1,5 stands where a number is due'],
  ['1 "IntervalTier" "w" 0 9 1 0 1 "a"\n1 2 "b"', 'Line 5: the TextGrid holds more'],
  ['1 "Pitch" "w" 0 9 0', '"Pitch" is not a kind of tier'],
  ['1 "IntervalTier" "w" 0 9 1 0 9 ""', 'No tier has a label'],
])('%j is refused', (body, text) => expect(() => read(body)).toThrow(text));

test('a word tier alone is cut into sentences at pauses, and other tiers are reported', () => {
  const { output, dropped } = read(
    '2 "IntervalTier" "Words" 0 9 4 -0 1 "a" 1 1.2 "sp" 1.2 2 "b" 3 4 "c" "TextTier" "tones" 0 9 1 1 "H"',
  );
  expect([...output].map(({ text }) => text)).toEqual(['a b', 'c']);
  expect(output.sentence(0).words[0].misc).toBe(at(0, 1000));
  expect(dropped).toEqual(['tier "tones"']);
});

test('tiers of utterances give speakers in order of time, and times only where they are known', () => {
  const body = '2 "IntervalTier" "Ann" 0 9 1 3 4 "So we go" "IntervalTier" "Bo" 0 9 1 1 2 "Well then"';
  const sentences = [...read(body).output];
  expect(sentences.map((sentence) => sentence.meta('speaker'))).toEqual(['Bo', 'Ann']);
  expect(sentences[1].words.map(({ misc }) => misc)).toEqual(['AlignBegin=3000', '_', 'AlignEnd=4000']);
  expect(read(body, 'Ann').output.length).toBe(1);
  expect(() => read(body, 'Cy')).toThrow('"Ann", "Bo"');
});

test('zero-length and overlapping words get tiers of their own, and come back', () => {
  const text = conllu(`# sent_id = 1\n# text = Tea, pots "leak"
    ${[
      word(1, 'Tea', `${at(100, 400)}|SpaceAfter=No`),
      word(2, ',', at(400, 400)),
      word(3, 'pots', at(400, 900)),
      word(4, '"', 'SpaceAfter=No'),
      word(5, 'leak', `${at(800, 1200)}|SpaceAfter=No`),
      word(6, '"', '_'),
    ].join('\n')}`);
  const { output, notes } = textgridFormat.write(readConllu(text), {});
  expect(readTextGrid(output).map(({ name }) => name)).toEqual([
    'words',
    'words (overlap 1)',
    'sentences',
    'words (points)',
  ]);
  expect(notes).toHaveLength(1);
  expect(writeConllu(textgridFormat.read(output).output)).toBe(text);
});

test('a treebank without times is refused', () => {
  expect(() => textgridFormat.write(readConllu(conllu('1 tea')), {})).toThrow('Align the treebank');
});

test('trigraphs are read as Praat shows them, and a backslash of the text is not made one', () => {
  const body = String.raw`1 "IntervalTier" "words" 0 9 3 0 1 "caf\e'" 1 2 "\sh\ic\:fp\0v" 2 3 "r\\a""50\% "`;
  expect(read(body).output.sentence(0).text).toBe('café ʃɪːp̥ r\\ä50%');
  expect(
    writeTextGrid([{ name: 'a', kind: 'points', intervals: [{ beginMs: 0, endMs: 0, text: '\\sh' }] }]),
  ).toContain('"\\bssh"');
});

test('apostrophes and length marks belong to their words, and other punctuation does not', () => {
  const { output } = read(`1 "IntervalTier" "A" 0 9 1 0 1 "’ama, ts'ak' ka:ni ma:. (.) ' a=b said: “no”"`);
  expect(
    output
      .sentence(0)
      .words.map(({ form }) => form)
      .join(' '),
  ).toBe("’ama , ts'ak' ka:ni ma: . (.) ' a=b said : “ no ”");
});

test('initials are speakers, though they spell the name of a role', () => {
  const { output } = read(
    '2 "IntervalTier" "MB" 0 9 1 0 1 "so we go" "IntervalTier" "PS-Spch" 0 9 1 1 2 "well then"',
  );
  expect([...output].map((sentence) => sentence.meta('speaker'))).toEqual(['MB', 'PS']);
});

test('tiers without parents find their sentences, words and morphemes by time', () => {
  const tier = (name: string, ...intervals: string[]) =>
    `"IntervalTier" "${name}" 0 9 ${intervals.length} ${intervals.join(' ')}`;
  const tiers = [
    tier('tx@A', '0 2 "eve geldim"'),
    tier('word@A', '0 1 "eve"', '1 2 "geldim"'),
    tier('mb@A', '0 0.5 "ev"', '0.5 1 "-e"'),
    tier('ge@A', '0 0.5 "home"', '0.5 1 "DAT"'),
    tier('tx@B', '1 3 "evet evet"'),
    tier('translation', '0 2 "I came home"', '2 3 "yes yes"'),
  ];
  const { output, dropped } = read(`6 ${tiers.join(' ')}`);
  expect([...output].map((sentence) => `${sentence.meta('speaker')}: ${sentence.meta('text_en')}`)).toEqual([
    'A: I came home',
    'B: yes yes',
  ]);
  expect(output.sentence(0).words[0].misc).toBe(`${at(0, 1000)}|MSeg=ev-e|MGloss=home-DAT`);
  expect(dropped).toEqual([]);
});
