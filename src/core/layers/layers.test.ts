import { describe, expect, test } from 'vitest';
import { runCommands } from '#core/commands';
import { readConllu, writeConllu } from '#core/conllu';
import { checkRefusal, columnsAfter, commentsAfter, edited } from '#core/edits/testing/check-edit.js';
import { parseRules, Rewriter } from '#core/features/search';
import { STANDARD_COLUMNS } from '#core/model';
import { readSpans } from './span-layers.js';
import { cupt, sentence } from './testing/sentences.js';

const misc = (file: string, commands: string) => columnsAfter(file, commands, 'MISC').join(' ');
const warnings = (file: string, commands: string) =>
  runCommands(readConllu(file), commands).warnings.map(({ text }) => text);
const GRP = '# newdoc\n# global.Entity = GRP-etype-minspan-identity\n';

describe('mentions', () => {
  const NESTED = sentence('s', 'a Entity=(e1-x-3(e2-y-1)', 'b', 'c Entity=e1)', 'd');

  test('are read by the declaration of an earlier sentence', () => {
    const file =
      GRP +
      sentence('s', 'a') +
      sentence('t', 'a Entity=(7[1/2]-place-2-A)', 'b', 'c Entity=(7[2/2]-place-2-A)');
    const [{ nodes, head, ...span }] = readSpans(readConllu(file).sentence(1));
    expect([nodes.map(({ id }) => id), head.id]).toEqual([['1', '3'], '3']);
    expect(span).toMatchObject({ kind: 'mention', id: '7', label: 'place', fields: { identity: 'A' } });
  });

  test.each([
    ['delete 2', 'Entity=(e1-x-2(e2-y-1) Entity=e1) _'],
    ['delete 3', 'Entity=(e1-x-1(e2-y-1) Entity=e1) _'],
    ['insert "n" after 1', 'Entity=(e1-x-4(e2-y-1) _ _ Entity=e1) _'],
    ['insert "n" after 3', 'Entity=(e1-x-3(e2-y-1) _ Entity=e1) _ _'],
    ['empty after 2', 'Entity=(e1-x-4(e2-y-1) _ _ Entity=e1) _'],
    ['split 1 into "a" "a"', 'Entity=(e1-x-4(e2-y-1|SpaceAfter=No Entity=e2) _ Entity=e1) _'],
    ['merge 2 3', 'Entity=(e1-x-2(e2-y-1) Entity=e1) _'],
  ])('follow %s without a warning', (command, cells) => {
    expect([misc(NESTED, command), warnings(NESTED, command)]).toEqual([cells, []]);
  });

  test.each([
    ['delete 1', 'Entity=(e1-x-2 Entity=e1) _', /e2 y has no word left/],
    ['merge 3 4', 'Entity=(e1-x-3(e2-y-1) _ Entity=e1)', /e1 x covered a part/],
    ['split sentence before 2', 'Entity=(e2-y-1) Entity=(e1-x-2 Entity=e1) _', /ran across the cut/],
    ['misc 3 Entity=', 'Entity=(e1-x-3(e2-y-1) _ _ _', /incomplete/],
  ])('tell what %s does to them', (command, cells, warning) => {
    expect([misc(NESTED, command), warnings(NESTED, command)]).toEqual([
      cells,
      [expect.stringMatching(warning)],
    ]);
  });

  test('become whole when their gap goes, and take their links along', () => {
    const file = sentence(
      's',
      'a Bridge=e9<e1:part|Entity=(e1[1/2]-x-2',
      'b Entity=e1[1/2])',
      'c',
      'd Entity=(e1[2/2]-x-2)',
    );
    expect(misc(file, 'delete 3; delete 1')).toBe('Bridge=e9<e1:part|Entity=(e1-x-1 Entity=e1)');
  });

  test('that cannot be read are left, with a warning', () => {
    const file = sentence('s', 'a Entity=(e1-x-1)?', 'b');
    expect(misc(file, 'delete 2')).toBe('Entity=(e1-x-1)?');
    expect(warnings(file, 'delete 2')).toEqual([expect.stringMatching(/cannot be read/)]);
  });

  test('tell of a link to an entity that is gone', () => {
    const file = sentence('s', 'a Entity=(e1-x-1)') + sentence('t', 'b Bridge=e1<e2|Entity=(e2-x-1)');
    expect(warnings(file, 'delete sentence')).toEqual([expect.stringMatching(/e1 has no mention left.* t /)]);
  });

  test('keep their declaration when its sentence goes, and are not joined into another document', () => {
    const file = `${GRP}${sentence('s', 'a Entity=(1-x-1)')}# newdoc\n${sentence('t', 'b Entity=(1-y-1)')}`;
    expect(edited(file, 'delete sentence')).toBe(GRP + sentence('t', 'b Entity=(1-y-1)'));
    checkRefusal(file, 'join sentence', /another document/);
  });
});

describe('the commands on spans', () => {
  const FILE =
    GRP +
    sentence('s', 'a Entity=(1-x-1-A-B)', 'b', 'c') +
    sentence('t', 'd Entity=(2-y-1)', 'e Entity=(1-x-1-A-B)');
  const REST = 'Entity=(2-y-1) Entity=(1-x-1-A-B)';

  test.each([
    ['mark mention 2-3 as z', `Entity=(1-x-1-A-B) Entity=(3-z-1 Entity=3) ${REST}`],
    ['mark mention 3 of 1', `Entity=(1-x-1-A-B) _ Entity=(1-x-1-A-B) ${REST}`],
    ['refer 1 to 2', `Entity=(2-y-1) _ _ ${REST}`],
    ['select 1; refer to new', `Entity=(3-x-1) _ _ ${REST}`],
    ['retype mention 1 as q', 'Entity=(1-q-1-A-B) _ _ Entity=(2-y-1) Entity=(1-q-1-A-B)'],
    ['resize mention 1 to 1 3', `Entity=(1[1/2]-x-1-A-B) _ Entity=(1[2/2]-x-1-A-B) ${REST}`],
    ['unmark mention 1', `_ _ _ ${REST}`],
    ['mark name 2-3 as PER; retype name 3 as LOC', `Entity=(1-x-1-A-B) NER=B-LOC NER=I-LOC ${REST}`],
  ])('%s', (command, cells) => expect(misc(FILE, command)).toBe(cells));

  test.each([
    ['mark mention 2 of 9', /no entity 9/],
    ['mark mention 1 of 1', /already/],
    ['mark mention 2 as a-b', /cannot hold "-"/],
    ['mark mention 1-2 of 2; mark mention 2-3 of 2; mark mention 1; unmark mention 1', /Two spans fit/],
    ['unmark mention 2', /no such span/],
    ['mark name 1-2 as A; mark name 2-3 as B', /in common/],
    ['mark thing 1', /neither a layer/],
  ])('refuse %s', (command, reason) => checkRefusal(FILE, command, reason));

  test('the first mention declares its fields, and an eid is free in the whole file', () => {
    const file = `# newdoc\n${sentence('s', 'a')}# newdoc\n${sentence('t', 'b Entity=(e1-x-1)')}`;
    expect(commentsAfter(file, 'mark mention 1')[0]).toEqual([
      'newdoc',
      'global.Entity = eid-etype-head-other',
      'sent_id = s',
    ]);
    expect(misc(file, 'mark mention 1')).toBe('Entity=(e2--1) Entity=(e1-x-1)');
  });
});

test.each([
  ['delete 1', '* 1:VID;2:IRV 2'],
  ['insert "n" after 3', '1:VID * 1;2:IRV * 2'],
  ['split 2 into "b" "b"', '1:VID * * 1;2:IRV 2'],
  ['unmark expression 1', '* * 1:IRV 1'],
  ['mark expression 2 4 as LVC.full', '1:VID 3:LVC.full 1;2:IRV 2;3'],
])('expressions: %s', (command, cells) => {
  const file = cupt(sentence('s', 'a', 'b', 'c', 'd'), '1:VID', '*', '1;2:IRV', '2');
  expect(columnsAfter(file, command, 'PARSEME:MWE').join(' ')).toBe(cells);
});

test.each([
  [['a NER=B-P', 'b NER=I-P', 'c NER=O'], 'delete 1; insert "n" after 2', 'NER=B-P NER=O NER=O'],
  [['a NE=B-P', 'b NE=E-P', 'c'], 'delete 2', 'NE=S-P _'],
  [['a NE=PER', 'b'], 'delete 2', 'NE=PER'],
  [['a XML=<q><b>', 'b XML=</b>', 'c XML=</q>'], 'delete 1; delete 2', 'XML=<q><b></b></q>'],
  [
    ['a Discourse=x:1->2:0', 'b', 'c Discourse=ROOT:2:0'],
    'delete 1',
    'Discourse=x:1->2:0 Discourse=ROOT:2:0',
  ],
  [['ab TokenRange=3:5'], 'expand 1 into "a" "b"', 'TokenRange=3:5 _ _'],
  [
    ['ab TokenRange=3:5'],
    'expand 1 into "a" "b"; ungroup 1-2',
    'TokenRange=3:4|SpaceAfter=No TokenRange=4:5',
  ],
  [['a TokenRange=3:4', 'b TokenRange=5:6'], 'merge 1 2', 'TokenRange=3:6'],
  [
    ['а Translit=a|LTranslit=x', 'б Translit=b|LTranslit=y'],
    'merge 1 2 as "а б"',
    'Translit=a b|LTranslit=x y',
  ],
  [
    ['я-ж Translit=ja-zh'],
    'split 1 into "я" "-" "ж"',
    'Translit=ja|SpaceAfter=No Translit=-|SpaceAfter=No Translit=zh',
  ],
  [
    ['abc MSeg=a-b=c|MGloss=X-Y=Z'],
    'split 1 into "ab" "c"',
    'MSeg=a-b|MGloss=X-Y|SpaceAfter=No MSeg=c|MGloss=Z',
  ],
  [['a', 'b NewPar=Yes', 'c'], 'delete 2', '_ NewPar=Yes'],
  [['a', 'b CxnElt=1:A', 'c CxnElt=1:B'], 'merge 2 3', '_ CxnElt=1:A,1:B'],
])('%s: %s', (words, command, cells) => {
  const file = sentence('s', ...words);
  expect([misc(file, command), warnings(file, command)]).toEqual([cells, []]);
});

test('a paragraph survives joining and splitting', () => {
  const file = `${sentence('s', 'a')}# newpar\n${sentence('t', 'b')}`;
  expect(misc(file, 'join sentence')).toBe('_ NewPar=Yes');
  expect(commentsAfter(file, 'join sentence; split sentence before 2')[1]).toEqual([
    'newpar',
    'sent_id = s-2',
  ]);
});

describe('transliteration', () => {
  const FILE = `# translit = a bv\n${sentence('s', 'а Translit=a', 'бв Translit=bv')}`;

  test('of the sentence follows its words', () => {
    expect(commentsAfter(FILE, 'delete 1')[0]).toContain('translit = bv');
    expect(commentsAfter(FILE, 'split sentence before 2')).toEqual([
      ['translit = a', 'sent_id = s'],
      ['sent_id = s-2', 'translit = bv'],
    ]);
  });

  test.each([
    ['split 2 into "б" "в"', /could not be divided/],
    ['form 1 "о"', /still spells "а"/],
    ['insert "о" after 1', /no longer spells/],
  ])('tells that it cannot follow %s', (command, warning) => {
    expect(warnings(FILE, command)).toEqual([expect.stringMatching(warning)]);
    expect(warnings(FILE, `${command}; undo`)).toEqual([]);
  });

  test('goes through a rewrite rule', () => {
    const rewrite = (commands: string) =>
      new Rewriter(parseRules(`pattern { X [form="а"] } commands { ${commands} }`)).rewrite(
        FILE,
        STANDARD_COLUMNS,
      );
    expect(rewrite('X.form = "о"').warnings).toHaveLength(1);
    expect(rewrite('X.form = "о"; X.Translit = "o"')).toMatchObject({
      text: expect.stringContaining('= o bv'),
      warnings: [],
    });
  });
});

describe('a pointer from another sentence', () => {
  const FILE = sentence('s', 'a', 'b', 'c') + sentence('t', 'd AttachTo=3@s|Rel=obj');

  test.each([
    ['delete 1', 'AttachTo=2@s|Rel=obj'],
    ['merge 2 3', 'AttachTo=2@s|Rel=obj'],
    ['split sentence before 2', 'AttachTo=2@s-2|Rel=obj'],
    ['meta sent_id "u"; add sentence "x" before; next; delete 1', 'AttachTo=2@u|Rel=obj'],
    ['join sentence; delete 1', 'AttachTo=2@s|Rel=obj'],
  ])('follows %s', (command, cell) => {
    expect([misc(FILE, command).split(' ').at(-1), warnings(FILE, command)]).toEqual([cell, []]);
  });

  test.each(['delete 3', 'delete sentence'])('goes with a warning on %s', (command) => {
    expect(misc(FILE, command)).not.toContain('=');
    expect(warnings(FILE, command)).toEqual([expect.stringMatching(/AttachTo=3@s of "d" in sentence t/)]);
  });
});

test("a project's own keys follow", () => {
  const file = sentence('s', 'a Chunk=B-NP|Sense=(k1-x', 'b Chunk=I-NP|Sense=k1)', 'c Ante=2');
  const layers = { Chunk: 'bio', Sense: 'brackets', Ante: 'pointer' };
  const { treebank } = runCommands(readConllu(file), 'delete 1; mark Sense 2 as y', { layers });
  expect(writeConllu(treebank).match(/\S+=\S+$/gm)).toEqual([
    'Chunk=B-NP|Sense=(k1-x)',
    'Ante=1|Sense=(k2-y)',
  ]);
});
