import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { detectFormat, importText } from '#core';
import { sketch } from '#core/testing/field-files.js';

const table = (rows: string[], separator = '\t') =>
  rows.map((row) => `${row.replaceAll('|', separator)}\r\n`).join('');
const TWO_SPEAKERS = [
  ['# sent_id = 1', '# text = bells ring', '# speaker = A', 'bells <200', 'ring 1400>'],
  ['# sent_id = 2', '# text = I hear', '# speaker = B', 'I <61600', 'hear 62500>'],
];

test.each([
  table([
    'A||00:00:00.200|0.2|00:00:01.400|1.4|00:00:01.200|1.2|bells ring',
    'B||00:01:01.600|61.6|00:01:02.500|62.5|00:00:00.900|0.9|I hear',
  ]),
  table(['tx|A|200|1400|bells ring', 'tx|B|61600|62500|I hear']),
  table(['A|0,2|1,4|"bells ring"', '', 'B|61,6|62,5|"I hear"'], ';'),
  table(['Begin Time - ss.msec|Duration - ss.msec|A|B', '0.2|1.2|bells ring|', '61.6|0.9||I hear'], ','),
])('%j has two speakers', (text) => {
  expect(detectFormat(text, 'export.txt')).toBe('elan-table');
  expect(sketch(importText(text).output)).toEqual(TWO_SPEAKERS);
});

test('a column for each tier gives words, glosses and translations, and the rest is named', () => {
  const { output, dropped } = importText(
    table([
      '"#file:///a.wav -- offset: 0, duration: 00:00:09.000 / 9.000 / 9000, ms per sample: 40.0"',
      '',
      'Begin Time - msec|End Time - msec|text|words|gloss|translation|gesture|File',
      '0|500|mika tolu|mika|dog|The dog ran.|point|a.eaf',
      '500|900|mika tolu|tolu|run|The dog ran.||a.eaf',
    ]),
  );
  expect(sketch(output)).toEqual([
    [
      '# sent_id = 1',
      '# text = mika tolu',
      '# sound_url = file:///a.wav',
      '# text_en = The dog ran.',
      'mika <0|500>|Gloss=dog',
      'tolu <500|900>|Gloss=run',
    ],
  ]);
  expect(dropped).toEqual(['tier "gesture"', 'further columns']);
});

test('a damaged row is refused with its line, and other tables are not taken for ELAN’s', () => {
  expect(() => importText(table(['A|0.2|1.4|a b', 'A|1.5|1.9|c d', 'A|2.5|later|e f']))).toThrow('Line 3');
  for (const rows of [
    ['1|Owls|2|3|nsubj'],
    ['Owls|NNS|0|4|nsubj', 'hunt|VBP|5|9|root'],
    ['name|age|height|town', 'A|31|17|Ely'],
  ]) {
    expect(detectFormat(table(rows))).not.toBe('elan-table');
  }
});

test('times come out the same in every choice of notations', async () => {
  const clock = (ms: number) => new Date(ms).toISOString().slice(11, 23);
  const notations = fc.subarray([clock, (ms: number) => (ms / 1000).toFixed(3), String], { minLength: 1 });
  const spans = fc.array(fc.tuple(fc.integer({ min: 0, max: 90_000 }), fc.integer({ min: 100, max: 9000 })), {
    minLength: 1,
    maxLength: 5,
  });
  await fc.assert(
    fc.property(notations, spans, fc.boolean(), (writers, all, hasDuration) => {
      let endMs = 0;
      const times = all.map(([pauseMs, lengthMs]) => [
        endMs + pauseMs,
        (endMs += pauseMs + lengthMs),
        ...(hasDuration ? [lengthMs] : []),
      ]);
      const rows = times.map((row) =>
        ['A', '', ...row.flatMap((ms) => writers.map((write) => write(ms))), 'a b'].join('|'),
      );
      expect(sketch(importText(table(rows)).output).map((lines) => lines.slice(-2))).toEqual(
        times.map(([begin, end]) => [`a <${begin}`, `b ${end}>`]),
      );
    }),
    { seed: 2 },
  );
});
