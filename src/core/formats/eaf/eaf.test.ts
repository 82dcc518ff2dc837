import { expect, test } from 'vitest';
import { readConllu, writeConllu } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { eafFormat } from './format.js';

const aligned = (id: string, from: string, to: string, text: string) =>
  `<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID="${id}" TIME_SLOT_REF1="${from}" TIME_SLOT_REF2="${to}">
  <ANNOTATION_VALUE>${text}</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>`;
const symbolic = (id: string, previous: string, text: string) =>
  `<ANNOTATION><REF_ANNOTATION ANNOTATION_ID="${id}" ANNOTATION_REF="s" PREVIOUS_ANNOTATION="${previous}">
  <ANNOTATION_VALUE>${text}</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>`;
const withWords = (words: string) => `<?xml version="1.0"?><ANNOTATION_DOCUMENT VERSION="3.0"><TIME_ORDER>
  <TIME_SLOT TIME_SLOT_ID="a" TIME_VALUE="100"/><TIME_SLOT TIME_SLOT_ID="b"/><TIME_SLOT TIME_SLOT_ID="c" TIME_VALUE="900"/>
  </TIME_ORDER><TIER TIER_ID="words@A" PARENT_REF="ref@A">${words}</TIER>
  <TIER TIER_ID="ref@A" PARTICIPANT="Ann">${aligned('s', 'a', 'c', 'th&#233; 007')}</TIER></ANNOTATION_DOCUMENT>`;

test.each([
  ['slots without a time', aligned('1', 'a', 'b', 'th&#xE9;') + aligned('2', 'b', 'c', '007')],
  ['symbolic subdivisions', symbolic('2', '1', '007') + symbolic('1', '', 'thé')],
])('%s give words, and no invented times', (_, words) => {
  const sentence = eafFormat.read(withWords(words)).output.sentence(0);
  expect(sentence.meta('speaker')).toBe('Ann');
  expect(sentence.words.map(({ form, misc }) => `${form} ${misc}`)).toEqual([
    'thé AlignBegin=100',
    '007 AlignEnd=900',
  ]);
});

test('markup in words, overlapping speakers and the recording survive', () => {
  const sentence = (id: number, speaker: string, form: string) =>
    conllu(`# sent_id = ${id}\n# text = ${form}\n# sound_url = talks/a.wav\n# speaker = ${speaker}
      1 ${form} _ _ _ _ _ _ _ AlignBegin=${id}00|AlignEnd=900`);
  const text = sentence(1, 'A&"B', '<b>&amp;') + sentence(2, 'C', '&#233;');
  const { output } = eafFormat.write(readConllu(text), {});
  expect(eafFormat.detect(output)).toBe(true);
  expect(writeConllu(eafFormat.read(output).output)).toBe(text);
});

test.each([
  [withWords('').slice(0, -30), 'damaged or cut short'],
  [withWords(aligned('1', 'a', 'z', 'x')), 'the time slot "z"'],
  ['<html/>', 'not an ELAN file'],
])('bad XML is refused with its cause', (xml, text) => expect(() => eafFormat.read(xml)).toThrow(text));
