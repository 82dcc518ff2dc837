import { expect, test } from 'vitest';
import { conllu } from '#core/testing/conllu.js';
import { checkEdit, checkRefusal, columnsAfter, commentsAfter, edited } from './testing/check-edit.js';
import { BARE, CONTRACTED, ENHANCED, GAPPED, PLAIN, TIMED } from './testing/sentences.js';

test('each half of a split sentence is a tree, in both graphs', () => {
  expect(columnsAfter(ENHANCED, 'split sentence before 5', 'ID', 'HEAD', 'DEPREL', 'DEPS')).toEqual([
    ...['1 2 nsubj 2:nsubj', '2 0 root 0:root', '3 4 case 4:case', '4 2 obl 2:obl:from'],
    ...['1 2 cc 2:cc', '2 0 root 0:root', '3 2 punct 2:punct'],
  ]);
  expect(columnsAfter(ENHANCED, 'split sentence before 2', 'HEAD', 'DEPS').slice(0, 2)).toEqual([
    '0 0:root',
    '0 0:root',
  ]);
  expect(columnsAfter(GAPPED, 'split sentence before 5', 'ID', 'DEPS', 'MISC').slice(3)).toEqual([
    '4 2:punct _',
    '1 1.1:nsubj _',
    '1.1 0:root _',
    '2 1.1:obj _',
  ]);
  expect(columnsAfter(BARE, 'split sentence before 2', 'HEAD')).toEqual(['_', '_', '_']);
});

test('the second half gets a new id and the setting, but no translation and no new document', () => {
  const before = `# newdoc\n# genre = talk\n# note = check\n# text_fr = x\n${TIMED}# genre = talk\n${PLAIN.replace('plain', 'timed-2')}`;
  expect(commentsAfter(before, 'split sentence before 3').slice(0, 2)).toEqual([
    [
      'newdoc',
      'genre = talk',
      'note = check',
      'text_fr = x',
      'sent_id = timed',
      'sound_url = take.wav',
      'text = sun flowers',
    ],
    ['genre = talk', 'sent_id = timed-3', 'sound_url = take.wav', 'text = turn'],
  ]);
});

test('a sentence is cut between tokens', () => {
  expect(columnsAfter(CONTRACTED, 'split sentence before 5', 'ID').slice(5, 8)).toEqual(['1-2', '1', '2']);
  checkRefusal(CONTRACTED, 'split sentence before 6', /5-6/);
  checkRefusal(CONTRACTED, 'split sentence before 1', /first word/);
});

test('a joined root becomes parataxis, and words without DEPS get twins', () => {
  const joined = columnsAfter(PLAIN + GAPPED, 'join sentence', 'ID', 'HEAD', 'DEPREL', 'DEPS', 'MISC');
  expect(joined).toMatchObject({
    1: '2 0 root 0:root _',
    6: '7 2 parataxis 2:parataxis _',
    10: '10.1 _ _ 7:conj CopyOf=7',
  });
  expect(columnsAfter(PLAIN + TIMED, 'join sentence', 'DEPS')).toEqual(Array(8).fill('_'));
});

test('joining puts texts and translations together, and keeps other comments', () => {
  expect(
    commentsAfter(`# text_fr = a\n${PLAIN}# newpar\n# text_fr = b\n# note = n\n${TIMED}`, 'join sentence'),
  ).toEqual([
    [
      'text_fr = a b',
      'sent_id = plain',
      'text = Owls hunt small mice. sun flowers turn',
      'note = n',
      'sound_url = take.wav',
    ],
  ]);
  checkRefusal(PLAIN, 'join sentence', /last sentence/);
  checkRefusal(TIMED + TIMED.replace('take', 'other'), 'join sentence', /different recordings/);
});

test.each([TIMED, TIMED.replaceAll('\n', '\r\n'), TIMED.trimEnd()])('joining undoes a split (%#)', (text) => {
  const before = text
    .replace('3\tnsubj', '0\troot')
    .replace('0\troot\t_\tAlignBegin=12', '2\tparataxis\t_\tAlignBegin=12');
  checkEdit(before, 'split sentence before 3; join sentence', before);
});

test('a document or paragraph that loses its first sentence starts at the next', () => {
  const opening = '# newdoc id = d\n# newpar id = p\n';
  checkEdit(opening + PLAIN + TIMED, 'delete sentence', opening + TIMED);
  checkEdit(`${opening}${PLAIN}# newdoc\n${TIMED}`, 'delete sentence', `# newdoc\n${TIMED}`);
  expect(commentsAfter(BARE + opening + PLAIN + TIMED, 'join sentence')[1].slice(0, 2)).toEqual([
    'newdoc id = d',
    'newpar id = p',
  ]);
  expect(commentsAfter(opening + PLAIN, 'add sentence "Hi" before').map(([first]) => first)).toEqual([
    'newdoc id = d',
    'sent_id = plain',
  ]);
});

test('a sentence is added as bare words, also to a file that is empty or ends abruptly', () => {
  const added = conllu(`
    # sent_id = plain-2
    # text = It's 3.5, isn't it...
    1 It's
    2 3.5 _ _ _ _ _ _ _ SpaceAfter=No
    3 ,
    4 isn't
    5 it _ _ _ _ _ _ _ SpaceAfter=No
    6 ...`);
  const command = `add sentence "It's 3.5,  isn't it..."`;
  checkEdit(PLAIN.trimEnd(), command, PLAIN + added);
  checkEdit('', command, added.replace('plain-2', '1'));
  expect(edited(PLAIN, 'delete sentence')).toBe('');
  checkRefusal('', 'root 1', /no sentence/);
});
