import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { detectFormat, importText } from '#core';
import { expectWellFormed, sketch } from '#core/testing/field-files.js';

const TEXT = String.raw`\_sh v3.0  400  Text

\id Tale
\ref tale 1
\ELANBegin 00:01:01.500
\ELANEnd 63.25
\ELANParticipant A
\tx Eve,      o   geldim
\mb ev   -e   o   gel     -di  -m
\ge home -DAT     come in -PST ***
\ps n    -sfx pro v       -sfx -sfx

\tx ya.
\mb ya
\ge PTCL

\ft I came
home.
\dt 01/Jan/2020
`;

test.each([
  ['as Toolbox saves it', TEXT],
  ['with Windows’ line ends and a byte-order mark', `\uFEFF${TEXT.replaceAll('\n', '\r\n')}`],
  ['without its first line', TEXT.replace(/.*/, '')],
])('a wrapped record is read by its columns, %s', (_, text) => {
  const { output, dropped } = importText(text);
  expect(sketch(output)).toEqual([
    [
      ...['# sent_id = tale_1', '# text = Eve, o geldim ya.', '# speaker = A', '# text_en = I came home.'],
      'Eve <61500|SpaceAfter=No|MSeg=ev-e|MGloss=home-DAT|MPos=n-sfx',
      ',',
      'o MSeg=o|MPos=pro',
      'geldim MSeg=gel-di-m|MGloss=come in-PST-_|MPos=v-sfx-sfx',
      'ya SpaceAfter=No|MSeg=ya|MGloss=PTCL',
      '. 63250>',
    ],
  ]);
  expect(dropped).toEqual(['tier "id"', 'tier "dt"']);
});

const record = (...lines: string[]) => `\\ref 1\n${lines.map((line) => `\\${line}`).join('\n')}\n`;
const glossesOf = (text: string) =>
  importText(text)
    .output.sentence(0)
    .words.map((word) => word.miscValue('MGloss') ?? word.miscValue('Gloss'));

test('spoilt columns are matched by count and by hyphens, and touching glosses are parted', () => {
  expect(glossesOf(record('tx eve geldim', 'mb ev -e gel -dim', 'ge home -DAT come -PST'))).toEqual([
    'home-DAT',
    'come-PST',
  ]);
  expect(glossesOf(record('tx a   b   c   d', 'ge one fourtwo six'))).toEqual(['one', 'four', 'two', 'six']);
});

test('a line that cannot be matched is left out, with its place', () => {
  const { output, dropped, notes } = importText(record('tx mika tolu sena', 'ge thedogran off'));
  expect(sketch(output)[0].slice(2)).toEqual(['mika', 'tolu', 'sena']);
  expect([dropped, notes[0].text]).toEqual([
    ['tier "ge"'],
    expect.stringMatching(/^Line 3: \\ge does not line up/),
  ]);
});

test('unusual markers can be named, and a dictionary is refused', () => {
  const text = record('or mika tolu', 'xx dog run');
  expect(importText(text).notes[0].text).toContain('\\or was taken');
  expect(sketch(importText(text, 'toolbox', { tier: 'or', roles: { xx: 'gloss' } }).output)[0][3]).toBe(
    'tolu Gloss=run',
  );
  expect(() => importText('\\lx mika\n\\ps n\n\\ge dog\n')).toThrow('Toolbox dictionary');
  expect(detectFormat('\\section{One}\n\\label{a}\n')).not.toBe('toolbox');
  expect(importText('\\tx a b\n\\ft one\n\\tx c\n\\tx d\n\\ft two\n').output.length).toBe(2);
});

test('columns hold whether they are counted in bytes or in characters', async () => {
  const piece = fc.string({ unit: fc.constantFrom(...'aŋʼ語'), minLength: 1, maxLength: 4 });
  const words = fc.array(fc.array(fc.tuple(piece, piece), { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 5,
  });
  await fc.assert(
    fc.property(words, fc.boolean(), (all, isInBytes) => {
      const widthOf = (text: string) => (isInBytes ? new TextEncoder().encode(text).length : text.length);
      const pad = (text: string, width: number) => text + ' '.repeat(width - widthOf(text));
      const line = (side: number) => all.flatMap((word) => word.map((pair) => pad(pair[side], 13))).join('');
      const forms = all.map((word) => pad(word.map(([form]) => form).join(''), 13 * word.length)).join('');
      const text = record(`tx ${forms}`, `mb ${line(0)}`, `ge ${line(1)}`);
      expect(glossesOf(text)).toEqual(all.map((word) => word.map(([, gloss]) => gloss).join('-')));
      expectWellFormed(importText(text).output);
    }),
    { seed: 9 },
  );
});
