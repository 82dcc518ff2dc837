import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportText, importText, readConllu, readEaf } from '#core';
import { conllu } from '#core/testing/conllu.js';
import { elan, expectWellFormed, sketch } from '#core/testing/field-files.js';

const [ABOUT, PARTS] = ['Symbolic_Association', 'Symbolic_Subdivision'];
const rolesOf = (xml: string, roles?: Record<string, string>) =>
  importText(xml, 'eaf', { roles })
    .tiers.map(({ role }) => role)
    .join(' ');

const story = (names: string) => {
  const [ref, ft, tx, wd, mb, ge, ipa] = names.split(' ');
  return elan(
    [ref, { speaker: 'A' }, ['1000-2500 tale.001']],
    [ft, { parent: ref, is: ABOUT }, ['I came to the house.']],
    [tx, { parent: ref, is: ABOUT }, ['Evime geldim.']],
    [wd, { parent: tx, is: PARTS }, ['evime|geldim']],
    [mb, { parent: wd, is: PARTS }, ['ev|-im|=e', 'gel|di|m']],
    [ge, { parent: mb, is: PARTS }, ['house', 'POSS|1SG', 'DAT', 'come', '', '1SG']],
    [ipa, { parent: tx, is: ABOUT }, ['ɛvimɛ ɟɛldim']],
  );
};
const STORY = story('ref@A ft@A tx@A word@A mb@A ge@A ipa@A');

test.each([STORY, story('A B C D E F G')])(
  'tiers are known by their types and parents, whatever their names',
  (xml) => {
    const { output, dropped } = importText(xml);
    expect(sketch(output)).toEqual([
      [
        '# sent_id = tale.001',
        '# text = Evime geldim.',
        '# speaker = A',
        '# text_en = I came to the house.',
        'Evime <1000|MSeg=ev-im=e|MGloss=house-POSS.1SG=DAT',
        'geldim SpaceAfter=No|MSeg=gel-di-m|MGloss=come-_-1SG',
        '. 2500>',
      ],
    ]);
    expect(dropped).toEqual([expect.stringMatching(/^tier "(ipa@A|G)"$/)]);
  },
);

test('a role that only the labels suggest is told', () => {
  expect(importText(STORY).notes).toEqual([]);
  expect(
    importText(story('A B C D E F G')).notes.map(({ values }) => `${values.name}=${values.role}`),
  ).toEqual(['B=translation:en', 'E=morphemes', 'F=gloss']);
});

test('the user’s choice of roles prevails, and the other tiers follow it', () => {
  const { output, dropped } = importText(STORY, 'eaf', {
    roles: { 'ft@A': 'translation:fr', 'ipa@A': 'note', 'mb@A': 'none' },
  });
  expect(sketch(output)[0].slice(3, 6)).toEqual([
    '# text_fr = I came to the house.',
    '# note_ipa = ɛvimɛ ɟɛldim',
    'Evime <1000',
  ]);
  expect(dropped).toEqual(['tier "mb@A"', 'tier "ge@A"']);
  expect(rolesOf(STORY, { 'ipa@A': 'text' })).toBe('id translation none none none none text');
  expect(importText(STORY, 'eaf', { tier: 'ipa@A' }).output.sentence(0).text).toBe('ɛvimɛ ɟɛldim');
  expect(() => rolesOf(STORY, { nope: 'text' })).toThrow('No tier with labels is named "nope"');
  expect(() => rolesOf(STORY, { 'ge@A': 'glass' })).toThrow('cannot be taken for "glass"');
});

test('a file that came from Toolbox has its words under the reference', () => {
  const xml = elan(
    ['ref', {}, ['0-900 1', '900-1800 1']],
    ['tx', { parent: 'ref', is: PARTS }, ['mika|tolu', 'sena']],
    ['ps', { parent: 'tx', is: ABOUT }, ['n', 'v tr', 'pro']],
  );
  expect(sketch(importText(xml).output)).toEqual([
    ['# sent_id = 1', '# text = mika tolu', '# ref = 1', 'mika n <0', 'tolu v_tr 900>'],
    ['# sent_id = 2', '# text = sena', '# ref = 1', 'sena pro <900|1800>'],
  ]);
});

test('a file that came from FLEx has its sentences below the title and the paragraphs', () => {
  const xml = elan(
    ['interlinear-text-title-en', {}, ['0-2000 The dog']],
    ['A_paragraph', { parent: 'interlinear-text-title-en', is: 'Included_In', speaker: '***' }, ['0-2000']],
    ['A_phrase-segnum-en', { parent: 'A_paragraph', is: 'Included_In' }, ['0-900 1', '900-2000 2']],
    ['A_phrase-gls-tpi', { parent: 'A_phrase-segnum-en', is: ABOUT }, ['dok i ran', 'em slip']],
    [
      'A_word-txt-qaa',
      { parent: 'A_phrase-segnum-en', is: 'Time_Subdivision' },
      ['0-?a mika', '900-2000 sena', '?a-900 tolu'],
    ],
    ['A_word-gls-en', { parent: 'A_word-txt-qaa', is: ABOUT }, ['dog', '3SG', 'run']],
  );
  expect(sketch(importText(xml).output)).toEqual([
    [
      '# sent_id = 1',
      '# text = mika tolu',
      '# text_tpi = dok i ran',
      'mika <0|Gloss=dog',
      'tolu 900>|Gloss=run',
    ],
    ['# sent_id = 2', '# text = sena', '# text_tpi = em slip', 'sena <900|2000>|Gloss=3SG'],
  ]);
});

test('a language code in a tier’s name is not taken for its role', () => {
  const xml = elan(
    ['A_phrase-txt-id', {}, ['0-900 anjing lari']],
    ['A_word-txt-id', { parent: 'A_phrase-txt-id', is: PARTS }, ['anjing|lari']],
  );
  expect(rolesOf(xml)).toBe('text words');
});

test('lines of morphemes and glosses are dealt out to the words, or named where they do not fit', () => {
  const xml = elan(
    ['tx', {}, ['0-900 eve geldim!', '900-1800 o geldi']],
    ['mb', { parent: 'tx', is: ABOUT }, ['ev-e gel -di -m', 'o gel-di']],
    ['gloss', { parent: 'tx', is: ABOUT }, ['home-DAT come -PST -1SG', '3SG come-PST']],
    ['pos', { parent: 'tx', is: ABOUT }, ['NOUN VERB', 'VERB']],
  );
  const { output, dropped } = importText(xml);
  expect(sketch(output)[0].slice(2)).toEqual([
    'eve NOUN <0|MSeg=ev-e|MGloss=home-DAT',
    'geldim VERB SpaceAfter=No|MSeg=gel-di-m|MGloss=come-PST-1SG',
    '! 900>',
  ]);
  expect(dropped).toEqual(['1 of the 2 labels of tier "pos"']);
});

test('every speaker is read, with or without words, and tiers of remarks are not', () => {
  const xml = elan(
    ['T1', { type: 'u' }, ['0-2000 turn left here']],
    ['T2', { parent: 'T1', is: 'Time_Subdivision' }, ['0-500 turn', '500-900 left', '900-2000 here']],
    ['MOT', { type: 'u' }, ['800-1200 oh yes']],
    ['T4', { type: 'g' }, ['0-1900 points to the mill']],
    ['T5', { parent: 'T1', is: ABOUT }, ['en']],
  );
  expect(rolesOf(xml)).toBe('text words text none none');
  expect([...importText(xml).output].map((sentence) => sentence.meta('speaker'))).toEqual(['T1', 'MOT']);
});

test('a text that its words do not spell is kept', () => {
  const xml = elan(
    ['utterance', {}, ['0-900 gonna go']],
    ['words', { parent: 'utterance', is: PARTS }, ['going|to|go']],
  );
  expect(sketch(importText(xml).output)[0].slice(1, 3)).toEqual([
    '# text = going to go',
    '# original_text = gonna go',
  ]);
});

test('times count from the recording’s beginning, and the rest of the header is named', () => {
  const header = `<HEADER><MEDIA_DESCRIPTOR MEDIA_URL="file:///a.mp4" MIME_TYPE="video/mp4" TIME_ORIGIN="7"/>
    <MEDIA_DESCRIPTOR MEDIA_URL="file:///a.wav" MIME_TYPE="audio/x-wav" TIME_ORIGIN="5000"/></HEADER><LICENSE/>`;
  const xml = elan(['A', {}, ['1000-2000 bees hum']]).replace('<HEADER/>', header);
  expect(readEaf(xml).tiers[0].intervals).toMatchObject([{ beginMs: 6000, endMs: 7000 }]);
  expect(importText(xml).dropped).toEqual(['other recordings', 'licence']);
});

test('damage is named', () => {
  expect(importText(STORY.replace('ANNOTATION_REF="a0.0"', 'ANNOTATION_REF="x"')).dropped).toContain(
    'annotations of tier "ft@A" whose parent is missing (1)',
  );
  expect(() => importText(STORY.replace('TIER_ID="ref@A"', '$& PARENT_REF="mb@A"'))).toThrow(
    'depends on itself',
  );
  expect(() => importText(elan(['A', {}, [`0-9 ${'a '.repeat(50_001)}`]]))).toThrow(
    'more than 100000 characters',
  );
  expect(() => importText(STORY.replace('<HEADER/>', '<TIER/>'.repeat(1000)))).toThrow('at most 1000');
});

test.each(['eaf', 'textgrid'])('signs stay whole, and speakers in their order, through %s', (format) => {
  const text = conllu(
    `# speaker = B\n1 go _ _ _ _ _ _ _ AlignBegin=0|AlignEnd=300\n2 ||\n3 run _ _ _ _ _ _ _ AlignBegin=300|AlignEnd=700\n4 //`,
  );
  expect(sketch(importText(exportText(readConllu(text), format).output).output)[0].slice(-4)).toEqual([
    'go <0|300>',
    '||',
    'run <300|700>',
    '//',
  ]);
  const { output, tiers } = importText(elan(['A', {}, ['900-1800 tell me']], ['B', {}, ['0-900 we grew']]));
  const written = exportText(output, format, { sourceTiers: tiers }).output;
  expect(importText(written).tiers.map(({ speaker }) => speaker)).toEqual(['A', 'B']);
});

test.each(['eaf', 'textgrid'])('one speaker in several recordings comes back whole from %s', (format) => {
  const sentence = (name: string, form: string) =>
    conllu(`# sound_url = ${name}.wav\n# speaker = A\n1 ${form} _ _ _ _ _ _ _ AlignBegin=0|AlignEnd=300`);
  const { output } = exportText(readConllu(sentence('a', 'go') + sentence('b', 'run')), format);
  expect([...importText(output).output].map(({ text }) => text)).toEqual(['go', 'run']);
});

test('whatever the tiers and their roles, each label is carried over or its tier is named', async () => {
  const name = fc.constantFrom('T', 'ref', 'tx', 'words', 'mb', 'ge', 'pos', 'ft', 'note', 'lemma');
  const tier = fc.record({
    name,
    parent: fc.nat(6),
    is: fc.constantFrom(ABOUT, PARTS, undefined),
    isPhrasal: fc.boolean(),
  });
  await fc.assert(
    fc.property(fc.array(tier, { minLength: 1, maxLength: 6 }), (sketches) => {
      const labels: string[][] = [];
      let count = 0;
      const label = (isPhrasal: boolean) => `${isPhrasal ? 'é ' : ''}w${(count++).toString(36)}x`;
      const tiers = sketches.map(({ name, parent, is, isPhrasal }, place): Parameters<typeof elan>[0] => {
        const above = is && place > 0 ? parent % place : undefined;
        const own = (labels[above] ?? ['', '']).map(() =>
          is === PARTS && place > 0 ? [label(isPhrasal), label(isPhrasal)] : [label(isPhrasal)],
        );
        labels.push(own.flat());
        if (above === undefined)
          return [`${name} ${place}`, {}, own.map(([text], at) => `${at * 900}-${at * 900 + 800} ${text}`)];
        return [
          `${name} ${place}`,
          { parent: `${sketches[above].name} ${above}`, is },
          own.map((parts) => parts.join('|')),
        ];
      });
      const { output, dropped } = importText(elan(...tiers));
      const text = output.texts.join('');
      const lost = tiers.filter((_, place) =>
        labels[place].some((each) => !text.includes(each.replace('é ', ''))),
      );
      expect(lost.filter(([name]) => !dropped.some((part) => part.endsWith(`"${name}"`)))).toEqual([]);
      expectWellFormed(output);
    }),
    { seed: 11, numRuns: 200 },
  );
});
