import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detectFormat, findFaults, importText, readingsOf } from '#core';
import { conllu } from '#core/testing/conllu.js';
import { asConllu, columns } from '#core/testing/formats.js';
import { OTHER_TOOLS } from '#core/testing/other-tools.js';

const notesOf = (text) => importText(text).notes.map((note) => note.text);

describe.each(Object.entries(OTHER_TOOLS))('%s', (format, text) => {
  test('is told by its content, also as Windows and editors save it', () => {
    const expected = asConllu(text, format);
    for (const saved of [text, `\uFEFF${text.replaceAll('\n', '\r\n')}`, `\n${text.trimEnd()}`]) {
      expect([detectFormat(saved), asConllu(saved)]).toEqual([format, expected]);
    }
  });
});

describe('CoNLL-2009', () => {
  test('gives the gold columns', () => {
    expect(asConllu(OTHER_TOOLS.conll2009)).toBe(
      conllu('1 Bees bee _ NNS num=pl 2 SBJ\n2 hum hum _ VBP _ 0 ROOT'),
    );
  });

  test("gives a parser's columns where there are no others, and says so", () => {
    const text = conllu('1 Bees _ bee _ NNS _ _ -1 2 _ SBJ\n2 hum _ hum _ VBP _ _ -1 0 _ ROOT', 14);
    expect(asConllu(text)).toBe(conllu('1 Bees bee _ NNS _ 2 SBJ\n2 hum hum _ VBP _ 0 ROOT'));
    expect(notesOf(text)[0]).toContain('PLEMMA, PPOS, PHEAD, PDEPREL');
  });
});

test('CoreNLP keeps its named entities in MISC', () => {
  expect(asConllu(OTHER_TOOLS.corenlp)).toBe(
    conllu('1 Oslo Oslo _ NNP _ 2 nsubj _ NER=CITY\n2 sleeps sleep _ VBZ _ 0 ROOT'),
  );
});

test('Perseus keeps an artificial word in the tree and out of the text', () => {
  expect(asConllu(OTHER_TOOLS.perseus)).toBe(
    conllu(`# newdoc id = urn:a\n# sent_id = 7\n# text = apes &\n# subdoc = 1.2
      1 apes apis _ n-p---fn- _ 3 SBJ _ Cite=1.2
      2 &
      3 [0] _ _ _ _ 0 PRED _ Artificial=elliptic|InsertionId=0001e`),
  );
  expect(notesOf(OTHER_TOOLS.perseus.replace('head="5"', 'head="9"'))[0]).toMatch(/^Line 6: the head 9/);
});

test('WebAnno gives features, multiword tokens and enhanced edges', () => {
  expect(asConllu(OTHER_TOOLS.webanno)).toBe(
    conllu(`# sent_id = first\n# text = Geh zum_Tor!
      1 Geh gehen VERB VVIMP Mood=Imp|Number=Sing 0 root 0:root
      2-3 zum _ _ _ _ _ _ _ SpaceAfter=No
      2 zu zu ADP _ _ 4 case 4:case
      3 dem der DET ART Case=Dat 4 det 1:dep|4:det
      4 _Tor Tor NOUN NN _ 1 obl 1:obl SpaceAfter=No
      5 !

      # sent_id = 2\n# text = Ja
      1 Ja`),
  );
});

describe('an Apertium stream', () => {
  const { output } = importText(OTHER_TOOLS.apertium);

  test('gives joined, unknown and passed-over words, and keeps every reading', () => {
    expect([...output].map(({ text }) => text)).toEqual(['Bees won\'t "take off".', 'Zzz a/b']);
    expect(columns(output, 'LEMMA XPOS')).toEqual([
      'bee/n will/vaux not/adv _/_ take off/vblex _/_ ./sent',
      '_/_ a/b/n',
    ]);
    expect(readingsOf(output.sentence(0), '1').map(({ parts }) => parts)).toEqual([
      ['"bee" n pl'],
      ['"bee" vblex p3'],
    ]);
  });

  test("gives a tagger's lemmas for forms, a parser's tree, and a sentence for each line", () => {
    const text = '^bee<n><@nsubj><#1→2>$ ^hum<v><@root><#2→0>$\n^*yes$\n';
    expect(columns(importText(text).output, 'FORM HEAD DEPREL')).toEqual([
      'bee/2/nsubj hum/0/root',
      'yes/_/_',
    ]);
    expect(notesOf(text)[0]).toContain('lemmas stand in');
  });
});

describe('any words come through', () => {
  const piece = fc.constantFrom(...'ab1"\\/[]^$|_;*<>&#+@é𐰀', '->');
  const form = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
  const writers = {
    perseus(forms) {
      const quoted = forms.map((own) => own.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`));
      const words = quoted.map(
        (own, at) => `<word id="${at + 4}" form="${own}" lemma="${own}" head="${at && 4}"/>`,
      );
      return `<treebank><sentence>${words.join('')}</sentence></treebank>`;
    },
    webanno(forms) {
      const rows = forms.map((own, at) => {
        const cell = own.replace(/[\\[\]|_;*]|->/g, '\\$&');
        return `1-${at + 1}\t${at * 20}-${at * 20 + own.length}\t${cell}\t${cell}\t*\t1-1\t\n`;
      });
      return `#FORMAT=WebAnno TSV 3.2\n#T_SP=a.Lemma|value\n#T_RL=a.Dependency|DependencyType|BT_a.POS\n\n\n${rows.join('')}`;
    },
    apertium: (forms) =>
      forms
        .map((own) => own.replace(/[\\/[\]^$*<>#+@]/g, '\\$&'))
        .map((own, at) => `^${own}/${own}<n><#${at + 1}→${at && 1}>$`)
        .join(' '),
  };

  test.each(Object.keys(writers))('%s', (format) => {
    const property = fc.property(fc.array(form, { minLength: 1, maxLength: 5 }), (forms) => {
      const { output } = importText(writers[format](forms), format);
      expect(columns(output, 'FORM LEMMA HEAD')).toEqual([
        forms.map((own, at) => `${own}/${own}/${at && 1}`).join(' '),
      ]);
      expect(findFaults(output.sentence(0))).toEqual([]);
    });
    return fc.assert(property, { seed: 17, numRuns: 200 });
  });
});

test.each([
  ['conll2009', `${OTHER_TOOLS.conll2009}1\ta\ta\n`, 'Line 4 does not have the columns of CoNLL-2009'],
  ['corenlp', `${OTHER_TOOLS.corenlp}1\ta\ta\n`, 'Line 4 does not have the columns of CoreNLP'],
  [
    undefined,
    `${OTHER_TOOLS.conll2009.repeat(2)}1\ta\ta\n`,
    'Line 7 does not have the columns of CoNLL-2009',
  ],
  ['webanno', OTHER_TOOLS.webanno.replace('2-1\t16', '2-Jan\t16'), 'Line 21 does not have the columns'],
  ['webanno', OTHER_TOOLS.webanno.repeat(2), 'Line 23: another document'],
  ['perseus', OTHER_TOOLS.perseus.slice(0, -30), 'damaged or cut short'],
  ['perseus', '<treebank/>', 'no <sentence>'],
  ['apertium', '^a/a<n>$\n^b/b<n>', 'Line 2: "^" is out of place'],
  ['apertium', '^nom<SN>{^a<n>$}$', 'chunks'],
])('as %s, bad input is refused with its place (%#)', (format, text, expected) => {
  expect(() => importText(text, format)).toThrow(expected);
});

test.each([
  ['conll2009', `${OTHER_TOOLS.conll2009.split('\n')[1]}\n`.repeat(20_001)],
  ['corenlp', '2\ta\ta\tX\tO\t0\tdep\n'.repeat(20_001)],
  ['perseus', `<treebank><sentence>${'<word/>'.repeat(20_001)}</sentence></treebank>`],
  ['webanno', '1-1\t0-1\ta\n'.repeat(20_001)],
  ['apertium', '^a/a<n>$ '.repeat(20_001)],
  ['pretokenized', 'a '.repeat(20_001)],
])('as %s, a sentence past the limit is refused', (format, text) => {
  expect(() => importText(text, format)).toThrow('limit of 20000');
});
