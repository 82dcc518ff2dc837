import { describe, expect, test } from 'vitest';
import { readConllu } from '#core/conllu';
import { conllu } from '#core/testing/conllu.js';
import { checkEdit, checkRefusal, columnsAfter, edited } from './testing/check-edit.js';
import { BARE, CONTRACTED, ENHANCED, GAPPED, PLAIN, TIMED, UNSPACED } from './testing/sentences.js';

const textAfter = (before, commands) => readConllu(edited(before, commands)).sentence(0).text;
const graph = (before, commands) => columnsAfter(before, commands, 'ID', 'FORM', 'HEAD', 'DEPREL', 'DEPS');
const surface = (before, commands) => columnsAfter(before, commands, 'ID', 'FORM', 'MISC');

describe('split', () => {
  test('the first part keeps the annotation, and times divide by length', () => {
    expect(
      columnsAfter(
        TIMED,
        'split 2 into "flow" "er" "s"',
        'FORM',
        'LEMMA',
        'UPOS',
        'HEAD',
        'DEPREL',
        'MISC',
      ).slice(1, 4),
    ).toEqual([
      'flow flower NOUN 5 nsubj AlignBegin=400|AlignEnd=800|Gloss=fleurs|SpaceAfter=No',
      'er _ X 2 dep AlignBegin=800|AlignEnd=1000|SpaceAfter=No',
      's _ X 2 dep AlignBegin=1000|AlignEnd=1100',
    ]);
  });

  test('the text stays, with a space that was inside the form', () => {
    expect(textAfter(PLAIN, 'split 4 into "mi" "ce"')).toBe('Owls hunt small mice.');
    expect(textAfter(PLAIN, 'form 4 "field mice"; split 4 into "field" "mice"')).toBe(
      'Owls hunt small field mice.',
    );
  });

  test('new words get a twin, and empty nodes and references follow', () => {
    expect(graph(GAPPED, 'split 5 into "A" "l"').slice(4)).toEqual([
      '5 A 2 conj 6.1:nsubj',
      '6 l 5 dep 5:dep',
      '6.1 grows _ _ 2:conj',
      '7 pears 5 orphan 6.1:obj',
    ]);
    expect(edited(GAPPED, 'split 1 into "B" "o"')).toContain('CopyOf=3');
    expect(edited(ENHANCED, 'split 1 into "A" "nn"')).toContain('CxnElt=3:Motion.Source');
  });

  test('inside a multiword token the range grows', () => {
    expect(surface(CONTRACTED, 'split 6 into "l" "e"').slice(5, 9)).toEqual([
      '5-7 du SpaceAfter=No',
      '5 de _',
      '6 l _',
      '7 e _',
    ]);
  });

  test('one part, or an empty one, is refused', () => {
    checkRefusal(PLAIN, 'split 1 into "Owls"', /two parts/);
    checkRefusal(PLAIN, 'split 1 into "Owls" ""', /empty/);
  });
});

describe('merge', () => {
  test('forms, lemmas and times join, and the rest comes from the upper word', () => {
    expect(edited(TIMED, 'merge 1 2')).toContain(
      conllu(`# text = sunflowers turn
        1 sunflowers sunflower NOUN _ Number=Plur 2 nsubj _ AlignBegin=100|AlignEnd=1100|Gloss=fleurs
        2 turn turn VERB _ _ 0 root _ AlignBegin=1200|AlignEnd=1500`),
    );
    expect(columnsAfter(TIMED, 'merge 1 2 as "sun flowers"', 'LEMMA')[0]).toBe('sun flower');
  });

  test.each([
    [TIMED, 'split 2 into "flow" "er" "s"; merge 2-4'],
    [ENHANCED, 'split 6 into "le" "ft"; select 6; merge'],
    [GAPPED, 'expand 5 into "X" "Y"; merge 6 5'],
    [CONTRACTED, 'split 5 into "d" "e"; merge 5 6'],
  ])('it undoes a split (%#)', (before, commands) => checkEdit(before, commands, before));

  test('dependents of both words follow, with no loop or repeat', () => {
    expect(graph(ENHANCED, 'merge 2 3 4 5 6')).toEqual([
      '1 Ann 2 nsubj 2:nsubj',
      '2 camefromRomeandleft 0 root 0:root',
      '3 . 2 punct 2:punct',
    ]);
  });

  test('a word under the other by way of a third makes no cycle', () => {
    expect(graph(ENHANCED, 'merge 2 3').slice(1, 3)).toEqual([
      '2 camefrom 0 root 0:root',
      '3 Rome 2 obl 2:obl:from',
    ]);
  });

  test('an empty node between the words comes after them', () => {
    expect(graph(GAPPED, 'merge 5 6').slice(4)).toEqual([
      '5 Alpears 2 conj 5.1:nsubj',
      '5.1 grows _ _ 2:conj',
    ]);
  });

  test('it takes neighbours on one side of a token boundary', () => {
    checkRefusal(PLAIN, 'merge 1 3', /not next to each other/);
    checkRefusal(PLAIN, 'merge 5', /two words/);
    checkRefusal(PLAIN, 'merge 2 2', /two words/);
    checkRefusal(CONTRACTED, 'merge 3 4', /2-3/);
  });
});

describe('insert', () => {
  test('the new word is X and dep under its neighbour, after any empty node', () => {
    expect(graph(GAPPED, 'insert "ripe" after 5').slice(5)).toEqual([
      '5.1 grows _ _ 2:conj',
      '6 ripe 5 dep 5:dep',
      '7 pears 5 orphan 5.1:obj',
    ]);
    expect(columnsAfter(PLAIN, 'insert "The" after 0', 'ID', 'UPOS', 'HEAD', 'DEPS')[0]).toBe('1 X 2 _');
  });

  test.each([
    [PLAIN, 'insert "often" after 4', 'Owls hunt small mice often.'],
    [PLAIN, 'insert ")" before 5', 'Owls hunt small mice).'],
    [
      PLAIN,
      'insert "(" before 3; misc 3 SpaceAfter=No; insert "very" after 3',
      'Owls hunt (very small mice.',
    ],
    [UNSPACED, 'insert "了" after 3; insert "那" before 1', '那我们看书了。'],
    [CONTRACTED, 'insert "x" after 6; insert "y" before 2-3', 'Va y au marché du x, oui'],
    [CONTRACTED, 'insert "x" after 2', 'Va au marché du, oui'],
  ])('spacing: %#', (before, commands, text) => expect(textAfter(before, commands)).toBe(text));

  test('an empty node goes before a range line, and may come first', () => {
    expect(columnsAfter(CONTRACTED, 'empty after 1; empty after 0; empty after 2', 'ID').slice(0, 6)).toEqual(
      ['0.1', '1', '1.1', '2-3', '2', '2.1'],
    );
    expect(graph(GAPPED, 'empty after 5; form "b"; empty after 5.1; form "a"').slice(6, 8)).toEqual([
      '5.2 a _ _ _',
      '5.3 b _ _ _',
    ]);
  });
});

describe('delete', () => {
  test('dependents go to the head, and an extra edge from the word goes', () => {
    expect(graph(ENHANCED, 'delete 6')).toMatchObject({
      0: '1 Ann 2 nsubj 2:nsubj',
      4: '5 and 2 cc 2:cc',
      5: '6 . 2 punct 2:punct',
    });
  });

  test('one dependent of the root takes its place', () => {
    expect(graph(PLAIN, 'delete 1; delete 1')).toEqual([
      '1 small 2 amod _',
      '2 mice 0 root _',
      '3 . 2 punct _',
    ]);
    expect(graph(GAPPED, 'delete 2')).toMatchObject({
      0: '1 Bo 0 root 0:root',
      1: '2 figs 1 obj 1:obj',
      4: '4.1 grows _ _ 1:conj',
    });
    expect(edited(GAPPED, 'delete 2')).not.toContain('CopyOf');
  });

  test('the dependents of an empty node fall back on the basic tree', () => {
    expect(columnsAfter(GAPPED, 'delete 5.1', 'DEPS').slice(3)).toEqual(['5:punct', '2:conj', '5:orphan']);
  });

  test.each([
    [PLAIN, 'delete 4', 'Owls hunt small.'],
    [GAPPED, 'delete 4', 'Bo grows figs Al pears'],
    [UNSPACED, 'delete 3', '我们看。'],
    [PLAIN, 'split 2 into "hu" "nt"; delete 2', 'Owls nt small mice.'],
    [CONTRACTED, 'delete 6', 'Va au marché de, oui'],
    [BARE, 'delete 1', 'falls softly'],
  ])('spacing: %#', (before, commands, text) => expect(textAfter(before, commands)).toBe(text));

  test.each([PLAIN, ENHANCED, GAPPED, CONTRACTED, UNSPACED])(
    'it undoes an insertion anywhere (%#)',
    (before) => {
      for (const { id } of readConllu(before).sentence(0).words) {
        checkEdit(before, `insert "${before === UNSPACED ? '了' : 'x'}" after ${id}; delete`, before);
      }
    },
  );

  test('the last word stays', () => checkRefusal(BARE, 'delete 1; delete 1; delete 1', /delete sentence/));
});

describe('multiword tokens', () => {
  test('the token takes the form and the spacing', () => {
    expect(surface(PLAIN, 'expand 4 into "mouse" "s"').slice(3, 6)).toEqual([
      '4-5 mice SpaceAfter=No',
      '4 mouse _',
      '5 s _',
    ]);
    checkEdit(CONTRACTED, 'ungroup 5; group 5-6 as "du"', CONTRACTED);
  });

  test('ungrouped words touch only if they spell the token', () => {
    expect(textAfter(PLAIN, 'expand 4 into "mi" "ce"; ungroup 4-5')).toBe('Owls hunt small mice.');
    expect(textAfter(CONTRACTED, 'ungroup 5-6')).toBe('Va au marché de le, oui');
  });

  test("a token's time goes to its words", () => {
    const commands = 'misc 2-3 AlignBegin=0; misc 2-3 AlignEnd=90; ungroup 2';
    expect(surface(CONTRACTED, commands).slice(1, 3)).toEqual([
      '2 à AlignBegin=0|AlignEnd=30',
      '3 le AlignBegin=30|AlignEnd=90',
    ]);
  });

  test('tokens neither overlap nor nest', () => {
    checkRefusal(CONTRACTED, 'group 3-4', /2-3/);
    checkRefusal(CONTRACTED, 'expand 3 into "l" "e"', /2-3/);
    checkRefusal(CONTRACTED, 'ungroup 1', /not part of/);
    checkRefusal(PLAIN, 'group 4-9', /no word 9/);
  });
});

describe('in a broken sentence', () => {
  test('words are not renumbered under a line that would change its meaning', () => {
    checkRefusal(PLAIN.replace(/^3\t.*/m, '3\tsmall'), 'delete 1', /Line 5 of the sentence/);
    checkRefusal(PLAIN.replace('2\tpunct', '6\tpunct'), 'insert "x" after 1', /head 6 of 5 does not exist/);
    expect(columnsAfter(PLAIN.replace('2\tpunct', '60\tpunct'), 'insert "x" after 1', 'HEAD').at(-1)).toBe(
      '60',
    );
  });

  test('a wrong range can be removed, and wrong numbers mended', () => {
    checkEdit(PLAIN.replace('5\t.', `5-9${'\t_'.repeat(9)}\n5\t.`), 'ungroup 5-9', PLAIN);
    checkEdit(PLAIN.replace('4\tamod', '40\tamod').replace('4\tmice', '40\tmice'), 'renumber', PLAIN);
  });
});
