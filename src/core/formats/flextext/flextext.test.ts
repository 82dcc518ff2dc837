import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { importText } from '#core';
import { expectWellFormed, sketch } from '#core/testing/field-files.js';
import { escapeXml } from '../svg/markup.js';

const item = (type: string, text: string, lang = 'en') =>
  `<item type="${type}" lang="${lang}">${text}</item>`;
const morph = (text: string, gloss: string) =>
  `<morph>${item('txt', text, 'tr')}${item('cf', text, 'tr')}${item('gls', gloss)}</morph>`;
const text = (phrases: string, more = '') =>
  `<interlinear-text>${more}<paragraphs><paragraph><phrases>${phrases}</phrases></paragraph></paragraphs></interlinear-text>`;
const document = (texts: string) => `<?xml version="1.0"?>\n<document version="2">${texts}</document>`;

const PHRASE = `<phrase speaker="A" begin-time-offset="100" end-time-offset="900" media-file="m">${item('segnum', '1')}<words>
  <word>${item('txt', 'Eve', 'tr')}${item('txt', 'ɛvɛ', 'tr-fonipa')}<morphemes analysisStatus="guess">${morph('ev', 'home')}${morph('=e', 'DAT')}</morphemes>
  ${item('gls', 'to home')}${item('gls', 'a casa', 'es')}${item('pos', 'n')}</word><word>${item('punct', '!', 'tr')}</word></words>
  ${item('gls', '<run lang="en">Go </run><run lang="en">home!</run>')}${item('gls', '¡A casa!', 'es')}${item('note', 'shouted')}</phrase>`;
const FILE = document(
  text(PHRASE, `${item('title', 'Home')}<media-files><media guid="m" location="a.wav"/></media-files>`) +
    text(`<word>${item('segnum', '1')}${item('txt', 'O geldi.', 'tr')}<words/></word>`),
);

test('texts, phrases, words and morphs go to UD’s places, and the rest is named', () => {
  const { output, dropped, notes } = importText(FILE);
  expect(sketch(output)).toEqual([
    [
      ...['# newdoc id = text1', '# title_en = Home', '# newpar', '# sent_id = text1-1', '# text = Eve !'],
      ...[
        '# sound_url = a.wav',
        '# speaker = A',
        '# text_en = Go home!',
        '# text_es = ¡A casa!',
        '# note = shouted',
      ],
      'Eve ev n <100|Gloss=to home|MSeg=ev=e|MGloss=home=DAT',
      '! 900>',
    ],
    [
      '# newdoc id = text2',
      '# newpar',
      '# sent_id = text2-1',
      '# text = O geldi.',
      'O',
      'geldi SpaceAfter=No',
      '.',
    ],
  ]);
  expect(dropped).toEqual([
    'tier "word-txt-tr-fonipa"',
    'tier "word-gls-es"',
    '1 of the 2 labels of tier "morph-cf-tr"',
  ]);
  expect(notes.map((note) => note.text)).toEqual([expect.stringContaining('FLEx guessed')]);
});

test('another writing system and another language of glosses can be chosen', () => {
  const { output } = importText(FILE, 'flextext', {
    tier: 'word-txt-tr-fonipa',
    roles: { 'word-gls-es': 'gloss' },
  });
  expect(sketch(output)[0].at(-2)).toMatch(/^ɛvɛ .*Gloss=a casa/);
});

test.each([
  [FILE.slice(0, -40), 'damaged or cut short'],
  [FILE.replace('"100"', '"soon"'), 'Line 2: soon stands where a number is due'],
  ['<document/>', 'not a FLEx text'],
  [document(text('')), 'there is no sentence'],
])('a bad file is refused with its cause', (xml, cause) =>
  expect(() => importText(xml, 'flextext')).toThrow(cause),
);

test('any forms and glosses give well-formed CoNLL-U with every word', async () => {
  const label = fc
    .string({ unit: fc.constantFrom(...'aİ \t\n|=-_#&<e\u0301😀'), maxLength: 5 })
    .map(escapeXml);
  await fc.assert(
    fc.property(fc.array(fc.tuple(label, label, label), { minLength: 1, maxLength: 5 }), (words) => {
      const body = words.map(
        ([form, part, gloss]) =>
          `<word>${item('txt', `w${form}`)}${item('pos', gloss)}${item('gls', gloss)}<morphemes>${morph(part, gloss)}${morph(gloss, part)}</morphemes></word>`,
      );
      const { output } = importText(document(text(`<phrase><words>${body.join('')}</words></phrase>`)));
      expect(output.sentence(0).words).toHaveLength(words.length);
      expectWellFormed(output);
    }),
    { seed: 5 },
  );
});
