import { expect, test } from 'vitest';
import { quote } from '#core/commands';
import { checkEdit, checkRefusal, columnsAfter, commentsAfter, edited } from './testing/check-edit.js';
import { CONTRACTED, ENHANCED, PLAIN, PLUS, TIMED } from './testing/sentences.js';

test('fields are set as given, and an empty one is _', () => {
  const commands = 'select 1; lemma "a; \\"b\\""; tag propn; xpos NNS; lemma 2 ""';
  expect(columnsAfter(PLAIN, commands, 'LEMMA', 'UPOS', 'XPOS').slice(0, 2)).toEqual([
    'a; "b" PROPN NNS',
    '_ VERB _',
  ]);
});

test('FEATS stay sorted and MISC keeps its order', () => {
  expect(columnsAfter(PLAIN, 'select 1; feature NumType=Card; feature Case=Nom,Acc', 'FEATS')[0]).toBe(
    'Case=Acc,Nom|Number=Plur|NumType=Card',
  );
  expect(columnsAfter(PLAIN, 'feature 1 Number=', 'FEATS')[0]).toBe('_');
  expect(columnsAfter(TIMED, 'misc 1 AlignBegin=90; misc 1 Gloss="a b=c"', 'MISC')[0]).toBe(
    'AlignBegin=90|AlignEnd=400|Loud|Gloss=a b=c',
  );
  expect(columnsAfter(TIMED, 'misc 1 Loud=', 'MISC')[0]).toBe('AlignBegin=100|AlignEnd=400');
});

test.each([
  [`form 1 ${quote('a\tb')}`, /tab/],
  [`lemma 1 ${quote('a\nb')}`, /line break/],
  [`meta note ${quote('a\rb')}`, /line break/],
  ['form 1 " "', /empty/],
  ['misc 1 Gloss=a|b', /separates items/],
  ['feature 1 Case="a b"', /space/],
  ['meta "a=b" "c"', /cannot be a key/],
  ['meta global.columns "ID"', /whole file/],
  ['set 1 ID "7"', /cannot be set/],
  ['set 1 DEPS "nsubj"', /not an enhanced edge/],
  ['set 1 DEPS "9:nsubj"', /no word 9/],
  ['set 2 HEAD "1"', /cycle/],
])('%s is refused', (command, reason) => checkRefusal(PLAIN, command, reason));

test('set takes a whole field', () => {
  const commands = 'select 1; set feats "B=1|A=2"; set HEAD "4"; set DEPS "6:x|2:y"; set MISC "Unsure"';
  expect(columnsAfter(ENHANCED, commands, 'FEATS', 'HEAD', 'DEPS', 'MISC')[0]).toBe(
    'A=2|B=1 4 2:y|6:x Unsure',
  );
});

test('a multiword token takes a form but no annotation, which can still be emptied', () => {
  checkEdit(CONTRACTED, 'form 2-3 "aux"', CONTRACTED.replace('Va au', 'Va aux').replace('\tau\t', '\taux\t'));
  checkRefusal(CONTRACTED, 'tag 2-3 ADP', /multiword token/);
  checkEdit(CONTRACTED.replace('au\t_\t_', 'au\t_\tADP'), 'tag 2-3 _', CONTRACTED);
});

test('a CoNLL-U Plus file is edited in the columns that it has', () => {
  checkEdit(PLUS, 'set 3 NE:TYPE "manner"', PLUS.replace('advmod\t_\t*', 'advmod\t_\tmanner'));
  checkRefusal(PLUS, 'lemma 1 "ada"', /no LEMMA column/);
  checkRefusal(PLUS, 'link 1 to 2 as nsubj', /no DEPS column/);
  expect(columnsAfter(PLUS, 'expand 1 into "A" "da"', 'ID', 'NE:TYPE')).toEqual([
    '1-2 *',
    '1 person',
    '2 _',
    '3 *',
    '4 *',
  ]);
});

test('# text follows only if it agreed, and keeps its own white space', () => {
  expect(commentsAfter(PLAIN, 'form 1 "Cats"; misc 4 SpaceAfter=')[0][1]).toBe(
    'text = Cats hunt small mice .',
  );
  expect(edited(PLAIN.replace('= Owls', '= Hawks'), 'form 3 "big"')).toContain(
    '# text = Hawks hunt small mice.\n',
  );
  expect(edited(PLAIN.replace('s hunt small m', 's\u00a0hunt small  m'), 'form 3 "big"')).toContain(
    '= Owls\u00a0hunt big  mice.\n',
  );
  expect(edited(PLAIN.replace(/# text.*\n/, ''), 'form 3 "big"')).not.toContain('# text');
});

test('metadata is set in place, added last, and removed by an empty value', () => {
  expect(
    commentsAfter(
      TIMED,
      'meta sent_id "a"; meta sound_url ""; meta text_fr "x = y"; meta newpar; meta "newdoc id" "d"',
    ),
  ).toEqual([['newdoc id = d', 'newpar', 'sent_id = a', 'text = sun flowers turn', 'text_fr = x = y']]);
  expect(
    commentsAfter(
      PLAIN,
      'comment 3 "note = a"; comment 4 "note = b"; comment 4 "note = c"; comment 1 ""',
    )[0].slice(1),
  ).toEqual(['note = a', 'note = c']);
  checkRefusal(PLAIN, 'comment 5 "x"', /no comment 5/);
  checkRefusal(PLAIN + TIMED, 'meta sent_id "timed"', /already has the id/);
});

test('line ends and the lack of a last one survive', () => {
  const odd = (text) => text.replaceAll('\n', '\r\n').trimEnd();
  const commands = 'meta note "x"; insert "now" after 5; lemma 1 "x"';
  checkEdit(odd(PLAIN), commands, odd(edited(PLAIN, commands)));
});
