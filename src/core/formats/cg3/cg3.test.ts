import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chooseReading, importText, readConllu, readingsOf, readSentence, writeSentence } from '#core';
import { runCommands } from '#core/commands';
import { asConllu, awkwardTreebank, columns, RICH, write } from '#core/testing/formats.js';
import { saveCg3Sentence } from './save.js';

const AMBIGUOUS = `# a remark
<s>
"<Bees>" static
    "bee" n pl   @nsubj #1->2 SELECT:4
;   "bee" v p3 #1->2 REMOVE:9
: |
"<won't>"
    "will" vaux #2->0 @root
        "not" adv @advmod #3->2
    "wont" n sg #2->0
"<.>"
    "." sent #4->4

`;

const read = (cg3) => importText(cg3, 'cg3').output;
const edited = (cg3, commands) => {
  const result = runCommands(read(cg3), commands);
  expect(result.ok).toBe(true);
  return saveCg3Sentence(result.treebank.texts[0], cg3);
};

describe('reading', () => {
  test('gives words, a multiword token for sub-readings, and no head to an unattached word', () => {
    const treebank = read(AMBIGUOUS);
    expect(columns(treebank, 'FORM XPOS FEATS HEAD DEPREL')).toEqual([
      'Bees/n/pl/2/nsubj will/vaux/_/0/root not/adv/_/2/advmod ./sent/_/_/_',
    ]);
    expect(treebank.sentence(0).token('2-3').form).toBe("won't");
  });

  test('keeps every reading, with its place and whether it was removed', () => {
    expect(readingsOf(read(AMBIGUOUS).sentence(0), '1')).toEqual([
      { number: 1, isRemoved: false, isShown: true, parts: ['"bee" n pl @nsubj SELECT:4'] },
      { number: 2, isRemoved: true, isShown: false, parts: ['"bee" v p3 REMOVE:9'] },
    ]);
  });

  test('loses nothing on the way through CoNLL-U', () => {
    const { output, dropped } = write(asConllu(AMBIGUOUS), 'cg3');
    expect(dropped).toEqual([]);
    expect(output).toBe(`# a remark
<s>
"<Bees>" static
\t"bee" n pl @nsubj #1->2 SELECT:4
;\t"bee" v p3 REMOVE:9 #1->2
: |
"<won't>"
\t"will" vaux @root #2->0
\t\t"not" adv @advmod #3->2
\t"wont" n sg #2->0
"<.>"
\t"." sent

`);
  });

  test.each([
    ['numbering that starts again', '"<a>"\n\t"a" #1->0\n"<b>"\n\t"b" #1->0\n', ['a/0', 'b/0']],
    [
      'numbers that run on',
      '"<a>"\n\t"a" #1->0\n\n"<b>"\n\t"b" #2->3\n"<c>"\n\t"c" #3→0',
      ['a/0', 'b/2 c/0'],
    ],
    ['full stops alone', '"<a>"\n"<.>"\n"<b>"\n', ['a/_ ./_', 'b/_']],
    ['a removed sub-reading', '"<a>"\n\t"a" #1->0\n;\t\t"b" #2->1\n', ['a/0']],
    ['no lemmas', '"<a>"\n\tN @x #1->2\n"<b>"\n\tV #2->0\n', ['a/2 b/0']],
    [
      'marks as cohorts',
      '"<s>"\n"<a>"\n\t"a"\n"</s>"\n"<s id="2">"\n\n"<s>"\n\t"s"\n\n"</s>"\n',
      ['a/_', 's/_'],
    ],
    ['marks as text', '<s>\n"<a>"\n\t"a"\n</s>\n<s>\n"<b>"\n\t"b"\n</s>\n', ['a/_', 'b/_']],
    ['lost indentation', '"<a>"\n"a" #1->0\n"<b>"\n"b" #2->\n', ['a/0 b/_']],
  ])('finds sentences and heads with %s', (_, cg3, expected) => {
    expect(columns(read(cg3), 'FORM HEAD')).toEqual(expected);
  });

  test.each([
    ['"<>"\n\t""\n;\t"" sent\n', [false, true]],
    ['"<a>"\n;\t"a" n\n;\t"a" v\n', [true, true]],
  ])('tells an empty reading from none in %j', (cg3, removed) => {
    const again = write(asConllu(cg3), 'cg3').output;
    expect(readingsOf(read(again).sentence(0), '1').map(({ isRemoved }) => isRemoved)).toEqual(removed);
  });

  test('tells of a head that is not there', () => {
    expect(importText('"<a>"\n\t"a" #1->7\n').notes[0].text).toMatch(/^Line 2: the head 7/);
  });
});

test('a compound is one word, whose parts follow it through edits, CoNLL-U and the choice of a reading', () => {
  const cg3 =
    '"<sunflower>"\n\t"flower" N #1->2\n\t\t"sun" N Cmp #1->2\n\t"sunflower" N #1->2\n"<grows>"\n\t"grow" V #2->0\n\n';
  expect(columns(read(cg3), 'FORM HEAD')).toEqual(['sunflower/2 grows/0']);
  expect(write(asConllu(cg3), 'cg3')).toMatchObject({ output: cg3, dropped: [] });
  expect(edited(cg3, 'root 1')).toContain('\t\t"sun" N Cmp #1->0\n');
  const sentence = read(cg3).sentence(0);
  for (const number of [2, 1]) chooseReading(sentence, '1', number);
  expect(saveCg3Sentence(writeSentence(sentence), cg3)).toBe(cg3.replace('\t"sunflower"', ';$&'));
});

describe('writing', () => {
  const FIELDS = 'FORM LEMMA UPOS XPOS FEATS HEAD DEPREL';

  test('says what it drops, and keeps the forms within a multiword token', () => {
    const { output, dropped } = write(RICH, 'cg3');
    expect(dropped).toEqual(['deps', 'misc', 'empty nodes']);
    expect(output).toContain('"<can\'t>"\n\t"can" AUX MD VerbForm=Fin "<ca>" @aux #2->4\n\t\t"not" PART');
    expect(columns(read(output), FIELDS)).toEqual(columns(readConllu(RICH), FIELDS));
  });

  test('other formats say that they drop the readings', () => {
    expect(write(asConllu(AMBIGUOUS), 'conllx').dropped).toContain('readings');
  });

  test('leaves a removed sub-reading under the reading that it belongs to', () => {
    const cg3 = '"<a>"\n\t"a" n\n;\t\t"b" cop\n;\t"a" v\n\n';
    expect(write(asConllu(cg3), 'cg3').output).toBe(cg3);
  });

  test('gives any lemma, tag, feature and relation back', () => {
    const property = fc.property(awkwardTreebank, (text) => {
      expect(columns(read(write(text, 'cg3').output), FIELDS)).toEqual(columns(readConllu(text), FIELDS));
    });
    return fc.assert(property, { seed: 3, numRuns: 500 });
  });
});

describe('saving', () => {
  test.each([
    ['lemma 2 "shall"', '"will" vaux #2->0 @root', '"shall" vaux "<will>" @root #2->0'],
    ['attach 4 to 2 as punct', '"." sent #4->4', '"." sent @punct #4->2'],
    ['misc 4 Gloss=stop', '"." sent #4->4', '"." sent <misc:Gloss=stop>'],
    ['meta sent_id "7"', '# a remark\n', '# a remark\n# sent_id = 7\n'],
  ])('after %s changes one line, in the style of the file', (command, before, after) => {
    for (const end of ['\n', '\r\n']) {
      const styled = (text) => text.replaceAll('\n', end);
      expect(edited(styled(AMBIGUOUS), command)).toBe(styled(AMBIGUOUS.replace(before, after)));
    }
  });

  test('keeps the numbers of a stream that counts on from sentence to sentence', () => {
    const cg3 = '"<a>"\n\t"a" #7->8\n"<b>"\n\t"b" #8->0\n"<c>"\n\t"c" #9->8';
    expect(edited(cg3, 'attach 3 to 1')).toBe(cg3.replace('#9->8', '#9->7'));
  });

  test('renumbers only the lines that a new word moves', () => {
    const saved = edited(AMBIGUOUS, 'insert "sting" after 3');
    expect(saved).toContain(AMBIGUOUS.slice(0, AMBIGUOUS.indexOf('"<.>"')));
    expect(columns(read(saved), 'FORM')).toEqual(['Bees will not sting .']);
    expect(saved).not.toContain('#4->4');
  });

  test('sets a new sentence off from the last of the file', () => {
    const text = read('"<b>"\n\t"b" n').texts[0];
    expect(saveCg3Sentence(text, undefined, '"<a>"\r\n\t"a" n')).toBe('\r\n\r\n"<b>"\r\n\t"b" n\r\n\r\n');
  });

  test('refuses what CG3 cannot hold', () => {
    expect(() => saveCg3Sentence(RICH)).toThrow(/empty node.*as CoNLL-U/);
  });
});

describe('choosing a reading', () => {
  const choose = (cg3, id, number) => {
    const sentence = readSentence(read(cg3).texts[0]);
    chooseReading(sentence, id, number);
    return saveCg3Sentence(writeSentence(sentence), cg3);
  };

  test('removes the others and keeps their order', () => {
    const cg3 = '"<a>"\n\t"a" n\n\t"a"  v\n\t"a" adj\n';
    expect(choose(cg3, '1', 2)).toBe('"<a>"\n;\t"a" n\n\t"a"  v\n;\t"a" adj\n');
    expect(choose(cg3, '1', 1)).toBe('"<a>"\n\t"a" n\n;\t"a"  v\n;\t"a" adj\n');
  });

  test('dissolves and restores a multiword token, and keeps the tree', () => {
    const single = choose(AMBIGUOUS, '3', 2);
    expect(columns(read(single), 'FORM LEMMA HEAD')).toEqual(["Bees/bee/2 won't/wont/0 ././_"]);
    expect(columns(read(choose(single, '2', 1)), 'LEMMA DEPREL')).toEqual([
      'bee/nsubj will/root not/advmod ./_',
    ]);
  });
});
