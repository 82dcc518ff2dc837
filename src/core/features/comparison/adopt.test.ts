import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readConllu, readSentence, writeSentence } from '#core/conllu';
import { findFaults, STANDARD_COLUMNS } from '#core/model';
import { sentence, withCell, withLine } from '#core/testing/validation.js';
import { adopt } from './adopt.js';
import { Alignment } from './alignment.js';
import { ASPECTS, findDifferences } from './differences.js';

const parse = (text) => [...readConllu(text)];

function take(ours, theirs, id?, aspects = ASPECTS) {
  const place = id && { sentence: 0, id: String(id) };
  const freeId = (wanted) => `${wanted}-free`;
  const adopted = adopt(parse(ours), parse(theirs), { aspects, place, columns: STANDARD_COLUMNS, freeId });
  return adopted.ok ? adopted.sentences.map(writeSentence).join('') : adopted.reason.text;
}

const differences = (ours, theirs) =>
  findDifferences(new Alignment(parse(ours), parse(theirs))).map(
    ({ aspect, ours, theirs }) => `${aspect} ${ours?.value ?? '-'}/${theirs?.value ?? '-'}`,
  );

const OURS = sentence('Time NOUN 2 nsubj; flies VERB 0 root; fast ADV 2 advmod');
const THEIRS = sentence('Time VERB 0 root; flies NOUN 1 obj; fast ADV 1 advmod', 'other');
const JOINED = sentence('Timeflies VERB 0 root; fast ADJ 1 xcomp', 'other');

describe('differences', () => {
  test('are listed by word, with heads by their forms', () => {
    expect(differences(OURS, withCell(withCell(OURS, 3, 'HEAD', '1'), 1, 'UPOS', 'PROPN'))).toEqual([
      'UPOS NOUN/PROPN',
      'HEAD flies (2)/Time (1)',
    ]);
  });

  test('leave out the order of features, and DEPS where one side has none', () => {
    const ours = withCell(withCell(OURS, 1, 'FEATS', 'A=B|C=D'), 2, 'DEPS', '0:root');
    expect(differences(ours, withCell(OURS, 1, 'FEATS', 'C=D|A=B'))).toEqual([]);
  });

  test('name the words that only one side has, and other multiword tokens', () => {
    expect(differences(OURS, JOINED).filter((found) => found.startsWith('TOKENS'))).toEqual([
      'TOKENS Time/-',
      'TOKENS flies/-',
      'TOKENS -/Timeflies',
    ]);
    expect(differences(OURS, withLine(OURS, 1, '1-2 Timeflies'))).toEqual([
      'TOKENS Time/Timeflies',
      'TOKENS flies/Timeflies',
    ]);
  });

  test('see a corrected form as the same word', () => {
    expect(differences(OURS, withCell(OURS, 2, 'FORM', 'flew'))).toEqual(['FORM flies/flew']);
  });
});

describe('taking a word', () => {
  test('changes its line alone, in the chosen columns', () => {
    expect(take(OURS, THEIRS, 3)).toBe(withCell(OURS, 3, 'HEAD', '1'));
    expect(take(OURS, THEIRS, 2, ['UPOS'])).toBe(withCell(OURS, 2, 'UPOS', 'NOUN'));
  });

  test('takes the arc that would close a cycle or be a second root too, but not that word’s tag', () => {
    expect(take(OURS, THEIRS, 2)).toBe(sentence('Time NOUN 0 root; flies NOUN 1 obj; fast ADV 2 advmod'));
    expect(take(OURS, THEIRS, 1)).toBe(sentence('Time VERB 0 root; flies VERB 1 obj; fast ADV 2 advmod'));
  });

  test('lets our enhanced twin and our text follow', () => {
    const enhanced = (head) =>
      sentence(
        `Time NOUN 2 nsubj _ 2:nsubj; flies VERB 0 root _ 0:root; fast ADV ${head} advmod _ ${head}:advmod`,
      );
    expect(take(enhanced(2), THEIRS, 3)).toBe(enhanced(1));
    expect(take(OURS, withCell(OURS, 2, 'FORM', 'flew'), 2)).toContain('# text = Time flew fast\n');
  });

  test('is refused where the word or its head has no counterpart', () => {
    for (const id of [1, 3]) expect(take(OURS, JOINED, id)).toContain('Take the whole sentence.');
  });

  test('never breaks the tree, and word by word arrives at theirs', async () => {
    const tree = (size) =>
      fc
        .tuple(
          fc.shuffledSubarray([...Array(size).keys()], { minLength: size }),
          fc.array(fc.nat(), { minLength: size }),
        )
        .map(([order, picks]) => {
          const heads = order.map((_, word) =>
            word === order[0] ? 0 : order[picks[word] % order.indexOf(word)] + 1,
          );
          return sentence(heads.map((head, word) => `w${word} X ${head} ${head ? 'dep' : 'root'}`).join(';'));
        });
    await fc.assert(
      fc.property(tree(7), tree(7), (start, theirs) => {
        let ours = start;
        for (let id = 1; id <= 7; id++) {
          ours = take(ours, theirs, id);
          expect(findFaults(readSentence(ours))).toEqual([]);
          expect(ours.match(/\t0\troot/g)).toHaveLength(1);
        }
        expect(ours).toBe(theirs);
      }),
      { seed: 8, numRuns: 200 },
    );
  });
});

describe('taking a sentence', () => {
  test('keeps our comments and line ends', () => {
    expect(take(OURS, THEIRS)).toBe(THEIRS.replace('other', 's1'));
    const windows = (text) => text.replaceAll('\n', '\r\n');
    expect(take(windows(`# note = mine\n${OURS}`), JOINED)).toBe(
      windows(`# note = mine\n${JOINED.replace('other', 's1')}`),
    );
  });

  test('with other words keeps what is not compared, and our enhanced graph', () => {
    const ours = sentence(
      'Sail VERB 0 root _ 0:root Begin=1; by ADP 3 case _ 3:case; sea NOUN 1 obl _ 1:obl:by; side NOUN 3 dep _ 3:dep; today NOUN 1 obl _ 1:obl:at',
    );
    const theirs = sentence(
      'Sail NOUN 0 root _ _ Score=1; by ADP 3 case; seaside NOUN 1 obl; today NOUN 1 obl',
    );
    expect(take(ours, theirs, undefined, ['TOKENS', 'HEAD', 'DEPREL'])).toBe(
      sentence(
        'Sail VERB 0 root _ 0:root Begin=1; by ADP 3 case _ 3:case; seaside NOUN 1 obl _ 1:obl; today NOUN 1 obl _ 1:obl:at',
      ),
    );
  });

  test('takes their sentence breaks', () => {
    const split = (first, second) =>
      sentence('Time NOUN 2 nsubj; flies VERB 0 root', first) + sentence('fast ADV 0 root', second);
    expect(take(OURS, split('a', 'b'))).toBe(split('s1', 'b-free'));
    expect(take(split('s1', 's2'), OURS)).toBe(OURS);
  });
});
