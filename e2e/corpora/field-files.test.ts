import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importText, readConllu, readEaf, readTextGrid, type Sentence, type Word } from '#core';
import { expectWellFormed, sketch } from '#core/testing/field-files.js';
import { espalier } from '#main/testing/cli.js';
import { scratchFolder } from '#main/testing/scratch.js';
import { dataPath } from './data.js';

function convert(name: string, to = 'conllu') {
  const { status, stdout, stderr } = espalier(['convert', dataPath(name), '--to', to]);
  expect(status).toBe(0);
  return { stdout, dropped: /^Dropped: (.*)/m.exec(stderr)?.[1] };
}

function read(name: string) {
  const { stdout, dropped } = convert(name);
  const treebank = readConllu(stdout);
  expectWellFormed(treebank);
  const sentences = [...treebank];
  const lines = sketch(treebank).map((own) =>
    own.filter((line) => !/^# (sent_id|text) =/.test(line)).join('; '),
  );
  return { sentences, words: sentences.flatMap(({ words }) => words), lines, dropped };
}

const count = (words: Word[], ...keys: string[]) =>
  words.filter((word) => keys.every((key) => word.miscValue(key))).length;
const pieces = (words: Word[], key: string, signs: RegExp) =>
  words.flatMap((word) => word.miscValue(key)?.split(signs).filter(Boolean) ?? []);
const formsOf = ({ words }: Sentence) => words.map(({ form }) => form).join(' ');

test.each(
  Object.entries({
    'field-cases/elan-from-flex.eaf': [
      '# speaker = A; # text_en = The dog ran.; mika <1000|Gloss=perro; tolu 3000>|Gloss=correr',
      '# speaker = A; # text_en = It slept there.; sena <3000|Gloss=3SG; paru 4200>|Gloss=dormir',
    ],
    'field-cases/elan-ref-tier.eaf': [
      '# sound_url = story.wav; # speaker = A; # text_en = The cats are sleeping.; kediler <1000; uyuyor 2500>',
      '# sound_url = story.wav; # speaker = B; # text_en = Yes, I know.; evet <3000; biliyorum 4200>',
    ],
    'field-cases/elan-one-word-tier.eaf': [
      '# speaker = A; turn <0|500>; left <500|1000>',
      '# speaker = B; at <1200; the; mill 2000>',
    ],
    'field-cases/elan-symbolic-times.eaf': [
      '# speaker = A; mika <1000; tolu 2500>',
      '# speaker = A; sena <3000; paru 4200>',
    ],
    'field-cases/elan-glosses.eaf': [
      '# speaker = A; # text_en = The dog ran.; mika mik NOUN <1000|Gloss=dog; tolu tol VERB 2500>|Gloss=run.PST',
    ],
    'field-cases/elan-time-origin.eaf': ['# sound_url = talk.wav; # speaker = A; bees <6000; hum 7000>'],
    'field-cases/praat-trigraphs.TextGrid': ['café <0|1000>; ʃɪp <1000|2000>'],
    'field-cases/foreign.toolbox.txt': ['# text_en = The dog ran.; mika Gloss=dog; tolu Gloss=run'],
    'reported/elan-export.txt': [
      '# speaker = Ana; the <200; bells; ring 1400>',
      '# speaker = Ben; I <1600; hear; them 2500>',
    ],
    'reported/apostrophes.TextGrid': ["ts'ak' <0; 'ama; tl'u' 1500>", 'sa7a <1500; ka:ni; ma: 3000>'],
  }),
)('%s is read whole', (name, lines) => expect(read(name)).toMatchObject({ lines, dropped: undefined }));

test('foreign.cha has its speaker and its tree', () => {
  expect(read('field-cases/foreign.cha')).toMatchObject({
    lines: ['# speaker = CHI; owls owl n 2 SUBJ MGloss=owl-PL; hunt hunt v 0 ROOT; . 2 PUNCT'],
    dropped: '@Participants',
  });
});

test.each(['eaf', 'textgrid'])('elan-round-trip.conllu comes back from %s', (format) => {
  const [lines] = sketch(importText(convert('field-cases/elan-round-trip.conllu', format).stdout).output);
  expect(lines.slice(2)).toEqual([
    'go <0|300>',
    expect.stringMatching(/^\|\|( |$)/),
    'run <300|700>',
    expect.stringMatching(/^\/\/( |$)/),
  ]);
});

test('apalai.flextext has its texts, glosses, tags and morphs', () => {
  const { sentences, words, dropped } = read('field-files/apalai.flextext');
  expect(sentences.flatMap((sentence, place) => (sentence.meta('newdoc id') ? place : []))).toEqual([0, 60]);
  expect(sentences.filter((sentence) => sentence.meta('text_en'))).toHaveLength(61);
  // Three of the file's 300 glosses are empty elements.
  expect([words.length, count(words, 'Gloss'), words.filter(({ xpos }) => xpos !== '_').length]).toEqual([
    404, 297, 257,
  ]);
  expect(pieces(words, 'MSeg', /[-=]/)).toHaveLength(533);
  expect(formsOf(sentences[0])).toBe('Sero kaikuxi a ahno ekahmatopõpyry .');
  expect(sentences[0].meta('text_en')).toBe('This is about a jaguar who followed people.');
  expect(dropped).toContain('tier "morph-hn-apy"');
});

test('example.eaf has both speakers, and names its other tiers', () => {
  const { sentences, words, lines, dropped } = read('field-files/example.eaf');
  const spoken = (speaker: string) => sentences.filter((sentence) => sentence.meta('speaker') === speaker);
  expect([sentences.length, spoken('W').length, spoken('K').length]).toEqual([22, 15, 7]);
  expect(lines[0]).toMatch(/speaker = K; so <280; from; here SpaceAfter=No; \. 1250>$/);
  expect(
    count(
      spoken('W').flatMap((sentence) => sentence.words),
      'AlignBegin',
      'AlignEnd',
    ),
  ).toBe(95);
  expect(words.filter(({ xpos }) => xpos !== '_')).toHaveLength(96);
  expect(dropped.match(/(?<=tier ")[^"]+/g)).toEqual([
    'W-IPA',
    'W-RGU',
    'W-RGph',
    'W-RGMe',
    'K-RGU',
    'K-RGph',
    'K-RGMe',
  ]);
});

test('turkish.eaf has its morphs, glosses and translations', () => {
  const { sentences, words, lines, dropped } = read('field-files/turkish.eaf');
  expect(sentences.filter((sentence) => sentence.meta('text_en'))).toHaveLength(9);
  expect([words.length, pieces(words, 'MSeg', /-/).length, pieces(words, 'MGloss', /[-.]/).length]).toEqual([
    60, 126, 136,
  ]);
  expect([count(words, 'AlignBegin'), count(words, 'AlignEnd')]).toEqual([9, 9]);
  expect(formsOf(sentences[0])).toBe('dün akşam koşa koşa eve geldim');
  expect(lines[0]).toMatch(
    /I came home running; dün <40\|.*; geldim 3590>\|MSeg=gel-di-m\|MGloss=come-PAST-1SG$/,
  );
  expect(dropped).toBeUndefined();
});

const namesIn = (text: string) =>
  (text.startsWith('<') ? readEaf(text).tiers : readTextGrid(text)).map(({ name }) => name);

test.each(['textgrid', 'eaf'])('tier-order.TextGrid keeps its order as %s, also when aligned', (to) => {
  expect(namesIn(convert('reported/tier-order.TextGrid', to).stdout)).toEqual([
    'Interviewer - sentences',
    'Guest - sentences',
  ]);
  const { stdout } = espalier([
    'align',
    dataPath('reported/gardener.flac'),
    dataPath('reported/tier-order.TextGrid'),
    '--to',
    to,
  ]);
  expect([...new Set(namesIn(stdout).map((name) => name.replace(/ .*/, '')))]).toEqual([
    'Interviewer',
    'Guest',
  ]);
});

test('other-tiers.TextGrid keeps its tier when it is aligned in place, and so does an ELAN file', () => {
  const [audio, grid] = [dataPath('reported/gardener.flac'), join(scratchFolder(), 'a.TextGrid')];
  writeFileSync(grid, readFileSync(dataPath('reported/other-tiers.TextGrid')));
  expect(espalier(['align', audio, grid, '-o', grid]).status).toBe(0);
  expect(readTextGrid(readFileSync(grid, 'utf8')).at(-1)).toMatchObject({
    name: 'mood',
    intervals: [{ text: 'statement' }],
  });
  const eaf = `${grid}.eaf`;
  espalier(['align', audio, grid, '-o', eaf]);
  expect(namesIn(readFileSync(eaf, 'utf8'))).toEqual(['words', 'phones', 'sentences', 'mood']);
  expect(espalier(['align', audio, eaf]).stderr).toMatch(/Dropped: .*tier "mood"/);
  expect(convert('reported/other-tiers.TextGrid', 'textgrid').dropped).toBe('tier "mood"');
});
