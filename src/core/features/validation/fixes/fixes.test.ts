import { expect, test } from 'vitest';
import { STANDARD_COLUMNS } from '#core/model';
import { sentence, withCell, withLine } from '#core/testing/validation.js';
import { SentenceChecker } from '../sentence-checker.js';
import { mend } from './fixes.js';

const PLAIN = sentence('Dogs NOUN 2 nsubj Case=Acc,Nom|Number=Plur; chase VERB 0 root; cats NOUN 2 obj');
const JOINED = withCell(PLAIN, 2, 'MISC', 'SpaceAfter=No').replace('chase cats', 'chasecats');
const MULTIWORD = withLine(PLAIN, 1, '1-2 Dogschase').replace('Dogs chase', 'Dogschase');
const LINKED = sentence(
  'Dogs NOUN 2 nsubj _ 2:nsubj|2:obj|3:nsubj; try VERB 0 root _ 0:root; it VERB 2 xcomp _ 2:xcomp',
);
const cell = (id, column, value) => withCell(PLAIN, id, column, value);

const context = { columns: STANDARD_COLUMNS, freeId: (wanted) => wanted ?? 's1' };

/** Mends the first finding with this code, as the Problems pane would. */
function mended(text, code) {
  const finding = new SentenceChecker().check(text).findings.find((found) => found.code === code);
  expect(finding).toBeDefined();
  return mend(text, code, { ...context, line: finding.line })?.text;
}

test.each([
  ['unicode-normalization', PLAIN.replaceAll('cats', 'cafe\u0301s'), PLAIN.replaceAll('cats', 'cafés')],
  ['empty-column', cell(2, 'XPOS', ''), PLAIN],
  ['trailing-whitespace', cell(2, 'LEMMA', 'chase '), PLAIN],
  ['invalid-whitespace', cell(2, 'UPOS', ' VERB'), PLAIN],
  ['number-of-columns', PLAIN.replace(/^2\t.*/m, (line) => line.replaceAll('\t', '  ')), PLAIN],
  ['pseudo-empty-line', PLAIN.replace('\n\n', '\n\t\n'), PLAIN],
  ['missing-empty-line', PLAIN.trimEnd(), PLAIN],
  ['empty-sentence', `${PLAIN}\n\n`, PLAIN],
  ['misplaced-comment', PLAIN.replace('\n2\t', '\n# late\n2\t'), PLAIN.replace('\n1\t', '\n# late\n1\t')],
  ['word-id-sequence', PLAIN.replaceAll('2\t', '5\t').replace('\n3\t', '\n7\t'), PLAIN],
  ['unsorted-features', cell(1, 'FEATS', 'Number=Plur|Case=Nom,Acc'), PLAIN],
  ['repeated-feature', cell(1, 'FEATS', 'Case=Acc,Nom|Number=Plur|Number=Plur'), PLAIN],
  ['unsorted-deps', withCell(LINKED, 1, 'DEPS', '3:nsubj|2:obj|2:nsubj|2:obj'), LINKED],
  ['empty-misc', cell(1, 'MISC', 'A= b||Unsure'), cell(1, 'MISC', 'A=b|Unsure')],
  ['missing-spaceafter', withCell(JOINED, 2, 'MISC', '_'), JOINED],
  ['text-form-mismatch', cell(1, 'MISC', 'SpaceAfter=No'), PLAIN],
  ['spaceafter-value', cell(1, 'MISC', 'SpaceAfter=Yes'), PLAIN],
  ['spaceafter-value', withCell(JOINED, 2, 'MISC', 'SpaceAfter=no'), JOINED],
  ['nospaceafter-yes', withCell(JOINED, 2, 'MISC', 'NoSpaceAfter=Yes'), JOINED],
  [
    'spaceafter-mwt-node',
    withCell(MULTIWORD, 2, 'MISC', 'SpaceAfter=No').replace('chase cats', 'chasecats'),
    withCell(MULTIWORD, '1-2', 'MISC', 'SpaceAfter=No').replace('chase cats', 'chasecats'),
  ],
  ['text-form-mismatch', PLAIN.replace('chase cats', 'chased cars'), PLAIN],
  [
    'missing-text',
    `${PLAIN.replace(/# text.*/, '# text_fr = x')}`,
    PLAIN.replace('cats\n', 'cats\n# text_fr = x\n'),
  ],
  ['text-trailing-whitespace', PLAIN.replace('cats\n', 'cats \n'), PLAIN],
  ['missing-sent-id', PLAIN.replace('# sent_id = s1', '# newpar'), `# newpar\n${PLAIN}`],
  ['invalid-sent-id', PLAIN.replace('s1', 's 1 '), PLAIN.replace('s1', 's-1')],
])('%s', (code, text, expected) => {
  expect(mended(text, code)).toBe(expected);
  const [windows, expectedOnWindows] = [text, expected].map((lines) => lines.replaceAll('\n', '\r\n'));
  expect(mended(windows, code)).toBe(expectedOnWindows);
});

test.each([
  ['two values of a feature', 'repeated-feature', cell(1, 'FEATS', 'Case=Nom|Case=Acc')],
  ['two words with one number', 'word-id-sequence', cell(3, 'ID', '2')],
  ['two sentences without a line between', 'misplaced-comment', PLAIN.slice(0, -1) + PLAIN],
  ['a wrong head', 'non-tree', cell(2, 'HEAD', '3')],
])('%s is left to a person', (_name, code, text) => {
  expect(mended(text, code)).toBeUndefined();
});

test('a fix for one finding leaves the other lines alone, and a fix for all does not', () => {
  const unsorted = 'Number=Plur|Case=Acc';
  const text = withCell(cell(1, 'FEATS', unsorted), 3, 'FEATS', unsorted);
  expect(mended(text, 'unsorted-features')).toBe(withCell(text, 1, 'FEATS', 'Case=Acc|Number=Plur'));
  expect(mend(text, 'unsorted-features', context).text).toBe(
    text.replaceAll(unsorted, 'Case=Acc|Number=Plur'),
  );
});
