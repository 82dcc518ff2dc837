import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { importText, validateConllu, writeConllu } from '#core';
import { expectWellFormed, sketch } from '#core/testing/field-files.js';

const chat = (...lines: string[]) => `@UTF8\n@Begin\n${lines.join('\n').replaceAll('•', '\u0015')}\n@End\n`;
const wordsOf = (line: string) => importText(chat(`*CHI:\t${line}`)).output.sentence(0).text;

const OLDER = chat(
  '@Languages:\teng',
  '@Media:\ttalk, audio',
  "*MOT:\t&-um <I do> [/] I don't untie bird+houses . •100_900•",
  '%mor:\tpro:sub|I mod|do~neg|not un#v|tie=undo',
  '\tn|+n|bird+n|house-PL .',
  '%gra:\t1|4|SUBJ 2|4|AUX 3|2|NEG 4|0|ROOT 5|4|OBJ 6|4|PUNCT',
  '%com:\tlaughing',
  '%pho:\tai',
  '*CHI:\t0 .',
);

test.each([OLDER, OLDER.replaceAll('\n', '\r\n').replaceAll('\t', '    ')])(
  '%mor and %gra give lemmas, tags and the tree',
  (text) => {
    const { output, dropped } = importText(text);
    expect(sketch(output)).toEqual([
      [
        '# sent_id = 1',
        "# text = I don't untie bird+houses .",
        "# original_text = &-um <I do> [/] I don't untie bird+houses .",
        ...['# sound_url = talk', '# speaker = MOT', '# note = laughing'],
        'I I pro:sub 4 SUBJ <100',
        "2-3 don't",
        'do do mod 4 AUX',
        "n't not neg 2 NEG",
        'untie untie v 0 ROOT Gloss=undo|MGloss=un-tie',
        'bird+houses bird+house n 4 OBJ MGloss=bird+house-PL',
        '. 4 PUNCT 900>',
      ],
    ]);
    expect(dropped).toEqual([
      '@Languages',
      'words that %mor passes over',
      'tier "%pho"',
      'utterances without words',
    ]);
  },
);

test('UD’s tags and relations in CHAT’s spelling give a valid treebank, with the times of %wor', () => {
  const { output } = importText(
    chat(
      '*PAR:\tyes , my owls hunt .',
      '%mor:\tintj|yes cm|cm pron|my-Prs noun|owl-Plur verb|hunt',
      '%gra:\t1|5|DISCOURSE 2|1|PUNCT 3|4|NMOD-POSS 4|5|NSUBJ 5|0|ROOT',
      '%wor:\tyes •0_200• , my •300_400• owls •400_700• hunt •700_900• .',
    ),
  );
  expect(sketch(output)[0].slice(5)).toEqual([
    'my my PRON 4 nmod:poss <300|400>|MGloss=my-Prs',
    'owls owl NOUN 5 nsubj <400|700>|MGloss=owl-Plur',
    'hunt hunt VERB 0 root <700|900>',
    '. PUNCT 5 punct',
  ]);
  expect(validateConllu(writeConllu(output), { level: 2 })).toEqual([]);
});

test.each([
  ['+< (be)cause (.) &=laughs no:: [!] +...', 'because no +...'],
  ['goed [: went] [* m] 0to bed@c , xxx ?', 'went bed , xxx ?'],
  ['&+fr <a b> [//] ⌈ c ⌉ [>] hola@s:spa. [+ bch]', 'fr a b c hola .'],
])('without %%mor, %j keeps what was spoken', (line, text) => expect(wordsOf(line)).toBe(text));

test('tiers that do not fit their words are left out, with their lines', () => {
  const { output, notes, dropped } = importText(
    chat('*CHI:\ta b .', '%mor:\tn|a .', '*CHI:\ta .', '%mor:\tn|a .', '%gra:\t1|7|ROOT 2|1|PUNCT'),
  );
  expect(sketch(output).map((lines) => lines.slice(3))).toEqual([
    ['a', 'b', '.'],
    ['a a n', '.'],
  ]);
  expect(notes.map(({ text }) => text.slice(0, 12))).toEqual(['Line 4: %mor', 'Line 7: %gra']);
  expect(dropped).toEqual(['lines of tier "%mor" that do not fit', 'lines of tier "%gra" that do not fit']);
});

test.each([
  [chat('*CHI:\ta .', 'b c'), 'Line 4: a line of CHAT begins'],
  [chat(), 'no utterance with words'],
  [chat(`*CHI:\t${'a '.repeat(50_001)}`), 'more than 100000 characters'],
])('a bad file is refused with its cause', (text, cause) => expect(() => importText(text)).toThrow(cause));

test('any run of codes gives well-formed CoNLL-U', async () => {
  const line = (pieces: string) =>
    fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 5 }).map((all) => all.join(' '));
  await fc.assert(
    fc.property(
      line("a it's < > [/] [: ] &-um 0v , . +... • •1_2• (.) @ #"),
      line('n|a n|a~v|b ~ | n| #|= cm|cm . +|+'),
      (main, mor) => {
        const { output } = importText(chat(`*CHI:\t${main} word`, `%mor:\t${mor}`, '*MOT:\tyes .'));
        expectWellFormed(output);
      },
    ),
    { seed: 13, numRuns: 300 },
  );
});
