import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detectFormat, exportBrat, FORMATS, importText, readConllu, UserError } from '#core';
import { conllu } from '#core/testing/conllu.js';
import { asConllu, awkwardTreebank, columns, RICH, write } from '#core/testing/formats.js';
import { OTHER_TOOLS } from '#core/testing/other-tools.js';

const TREE = 'FORM HEAD DEPREL';
const trees = (text, from?) => columns(importText(text, from).output, TREE);

describe('detection', () => {
  test.each(['conllu', 'cg3', 'sd', 'brackets', 'text', 'json'])('knows what is written as %s', (format) => {
    const { output } = write(RICH, format);
    expect([detectFormat(output), detectFormat(`\uFEFF\n${output}`.replaceAll('\n', '\r\n'))]).toEqual([
      format,
      format,
    ]);
  });

  test.each([
    ['1\tHi\thi\tI\tUH\t_\t0\tROOT\t0\tROOT\n', '', 'conllx'],
    ['1 Hi hi I UH _ 0 ROOT\n', '', 'conllx'],
    ['[door slams] Who is there (or not, then)?', '', 'text'],
    ['1\tThe first line.\n2\tThe second.', '', 'text'],
    ['#tbt to last year', '', 'text'],
    ['Dogs bark', 'A.SD', 'sd'],
    ['damaged', 'A.CONLLU', 'conllu'],
    ['"<a>"\n\t"a" n\n', 'a.txt', 'cg3'],
    ['', '', 'conllu'],
  ])('takes %j in the file %j for %s', (text, fileName, format) => {
    expect(detectFormat(text, fileName)).toBe(format);
  });
});

describe('SDParse', () => {
  test('numbers only the words that repeat', () => {
    const text = conllu(
      '1 I _ _ _ _ 3 nsubj\n2 can _ _ _ _ 3 aux\n3 can _ _ _ _ 0 root\n4 , _ _ _ _ 3 punct',
    );
    expect(write(text, 'sd')).toMatchObject({
      output: 'I can can ,\nnsubj(can-3, I)\naux(can-3, can-2)\nroot(ROOT, can-3)\npunct(can-3, ,)\n\n',
      dropped: [],
    });
    expect(write(RICH, 'sd').dropped.join()).toBe(
      'comments,lemma,upos,xpos,feats,deps,misc,multiword tokens,empty nodes',
    );
  });

  test("reads tags, further edges, and a parser's output", () => {
    const { output } = importText(
      'Bees/NOUN[Number=Plur] hum/VBP and/or sting\nnsubj(hum,Bees)\nconj(hum, sting)\nnsubj(sting, Bees)\ncc(sting, and/or)',
    );
    expect(columns(output, 'FORM UPOS XPOS FEATS DEPS')).toEqual([
      'Bees/NOUN/_/Number=Plur/2:nsubj|4:nsubj hum/_/VBP/_/0:root and/or/_/_/_/4:cc sting/_/_/_/2:conj',
    ]);
    expect(trees('nsubj(hum-2, Bees-1)\nroot(ROOT-0, hum-2)\n\nroot(ROOT-0, Yes-1)')).toEqual([
      'Bees/2/nsubj hum/0/root',
      'Yes/0/root',
    ]);
  });

  test('finds a word whose accents and apostrophes were typed another way', () => {
    expect(trees("l’ e\u0301té\ndet(été, l')")).toEqual(['l’/2/det e\u0301té/0/root']);
  });

  test("reads UD's own notation: features without a tag, and a line break that takes a number", () => {
    const { output } = importText(
      'as/[ExtPos=ADP] of . \\n Bees/n hum .\nfixed(as, of)\npunct(hum, .-7)\nnsubj(hum, Bees)',
    );
    expect(columns(output, 'FORM XPOS FEATS HEAD')).toEqual([
      'as/_/ExtPos=ADP/_ of/_/_/1 ./_/_/_ Bees/n/_/5 hum/_/_/_ ./_/_/5',
    ]);
  });

  test('says when it has to choose among equal words', () => {
    expect(importText('a a b\ndet(b, a)').notes[0].text).toMatch(/^Line 2: "a" occurs more than once/);
  });

  test('gives any tree back', () => {
    const property = fc.property(awkwardTreebank, (text) => {
      expect(trees(write(text, 'sd').output, 'sd')).toEqual(columns(readConllu(text), TREE));
    });
    return fc.assert(property, { seed: 5, numRuns: 500 });
  });
});

describe('brackets', () => {
  test('are read and written', () => {
    const text = '[root [nsubj I] have [obj [det the] key]]\n';
    expect(trees(text)).toEqual(['I/2/nsubj have/0/root the/4/det key/2/obj']);
    expect(write(asConllu(text), 'brackets')).toEqual({ output: text, dropped: [], notes: [] });
    expect(trees('[root\n  [nsubj New York]\n  sleeps]\n[root Yes]')).toEqual([
      'New York/2/nsubj sleeps/0/root',
      'Yes/0/root',
    ]);
  });

  test('keep the order of the words of a non-projective tree, and report the loss', () => {
    const { output, dropped, notes } = write(
      conllu('1 men _ _ _ _ 2 nsubj\n2 came _ _ _ _ 0 root\n3 armed _ _ _ _ 1 acl'),
      'brackets',
    );
    expect([output, dropped]).toEqual(['[root [nsubj men] came [acl armed]]\n', ['non-projective arcs']]);
    expect(notes[0].text).toContain('3 armed');
  });

  test('give any tree back, or else say so', () => {
    const property = fc.property(awkwardTreebank, (text) => {
      const { output, dropped } = write(text, 'brackets');
      const [before, after] = [readConllu(text), importText(output, 'brackets').output];
      expect(columns(after, 'FORM DEPREL')).toEqual(columns(before, 'FORM DEPREL'));
      expect(columns(after, 'HEAD').join() !== columns(before, 'HEAD').join()).toBe(
        dropped.includes('non-projective arcs'),
      );
    });
    return fc.assert(property, { seed: 6, numRuns: 500 });
  });
});

describe('plain text', () => {
  test.each([
    ['Dr. Ames left, late. Bees\nhum.', ['Dr. Ames left , late .', 'Bees hum .']],
    ['bees hum\nants dig', ['bees hum', 'ants dig']],
    ['Bees hum in the\nlime tree all\nday long.', ['Bees hum in the lime tree all day long .']],
    ["Bees don't e-mail in Jan. 2020. Ants do.", ["Bees do n't e-mail in Jan. 2020 .", 'Ants do .']],
    ["L'eau dont il parle est dans le seau.", ["L' eau dont il parle est dans le seau ."]],
    ['Er ist am 3. Mai im Haus.', ['Er ist am 3 . Mai im Haus .']],
  ])('%j is cut into sentences and words', (text, expected) => {
    expect(columns(importText(text).output, 'FORM')).toEqual(expected);
  });

  test('is written one sentence a line', () => {
    expect(write(RICH + RICH, 'text').output).toBe("Figs can't climb, vines can.\n".repeat(2));
  });
});

describe('CoNLL-X', () => {
  test('has words alone, and reports the rest', () => {
    const { output, dropped } = write(RICH, 'conllx');
    expect(output.split('\n')[1]).toBe('2\tca\tcan\tAUX\tMD\tVerbForm=Fin\t4\taux\t_\t_');
    expect(dropped).toEqual(['comments', 'deps', 'misc', 'multiword tokens', 'empty nodes']);
  });

  test('does not take projective heads for DEPS', () => {
    const { output, dropped } = importText('1\tHi\thi\tI\tUH\t_\t0\tROOT\t0\tROOT');
    expect([output.texts, dropped]).toEqual([[conllu('1 Hi hi I UH _ 0 ROOT')], ['phead', 'pdeprel']]);
  });
});

describe('JSON', () => {
  test.each([
    ['everything', RICH],
    ['CRLF and no last blank line', (RICH + RICH).trimEnd().replaceAll('\n', '\r\n')],
    ['malformed lines', RICH.replace('\tNNS', '').replace('8\t.', '# late\n8\t.')],
    ['CoNLL-U Plus', conllu('# global.columns = FORM ID MY:SENSE\nbank 1 river', 3)],
    ['nothing', ''],
  ])('keeps %s', (_, text) => {
    expect(asConllu(write(text, 'json').output)).toBe(text);
  });

  test('takes an edited field over the source', () => {
    const json = write(RICH.replaceAll('\n', '\r\n'), 'json').output.replace(
      '"lemma":"fig"',
      '"lemma":"ficus"',
    );
    expect(asConllu(json)).toBe(RICH.replace('\tfig\t', '\tficus\t'));
  });

  test.each([
    ['[{"form": "hello"}]', '1 hello'],
    ['["a", "b"]', '1 a\n2 b'],
    ['[[{"form": "a"}], [{"form": 5, "head": 0, "feats": {"A": "b"}}]]', '1 a\n\n1 5 _ _ _ A=b 0'],
    [
      '{"text": "du", "tokens": [{"id": [1, 2], "text": "du"}, {"text": "de"}, {"text": "le"}]}',
      '# text = du\n1-2 du\n1 de\n2 le',
    ],
  ])('reads %s', (json, expected) => {
    expect(asConllu(json)).toBe(conllu(expected));
  });

  test('reports members that have no place', () => {
    expect(importText('[{"form": "a", "ner": "O"}]').dropped).toEqual(['ner']);
  });
});

describe('bad input', () => {
  test.each([
    ['sd', 'Bees hum\nnsubj(hum, Ants)', 'Line 2: "Ants" is not a word'],
    ['sd', 'Bees hum\nnsubj(hum, Bees', 'Line 2: a relation is written as'],
    ['sd', 'nsubj(hum, Bees)', 'Line 1: the words of the sentence must come first'],
    ['brackets', '[root a]\n[root [nsubj I] have', 'Line 2: a bracket opens'],
    ['brackets', '[root a]]', 'Line 1: a bracket closes'],
    ['brackets', '[root a [x b] c]', '"c" needs brackets of its own'],
    ['json', '[\n{"form": "a",}]', 'Line 2: this is not valid JSON'],
    ['json', '[{"lemma": "a"}]', 'Sentence 1, token 1 has no "form"'],
    ['json', '[{"form": "a\\tb"}]', '"form" must be text without tabs'],
    ['json', '{"version": 2, "sentences": []}', 'needs a newer Espalier'],
    ['cg3', 'Bees hum', 'this is not CG3'],
    ['text', 'a\0', 'binary'],
  ])('as %s, %j is refused', (format, text, expected) => {
    expect(() => importText(text, format)).toThrow(expected);
  });

  test.each([
    ['brackets', '[a '.repeat(100_000), 'limit of 1000'],
    ['json', '['.repeat(100_000) + ']'.repeat(100_000), 'has no "form"'],
    ['conllu', RICH + conllu('1 a').trim().concat('\n').repeat(20_001), 'Line 14: the sentence is longer'],
    ['conllu', RICH + 'a'.repeat(1_000_001), 'Line 14 is longer'],
    ['cg3', '"<a>"\n'.repeat(20_001), 'limit of 20000'],
    ['sd', 'a(b-1, c-999999999)', 'limit of 20000'],
    ['text', 'a '.repeat(20_001), 'limit of 20000'],
  ])('as %s, input past a limit is refused (%#)', (format, text, expected) => {
    expect(() => importText(text, format)).toThrow(expected);
  });

  const samples = [
    ...['conllu', 'conllx', 'cg3', 'sd', 'brackets', 'text', 'json'].map(
      (format) => write(RICH, format).output,
    ),
    exportBrat(readConllu(RICH), { name: 'a' }).output.get('a.ann'),
    RICH.replaceAll('\t', ';'),
    ...Object.values(OTHER_TOOLS),
  ];
  const scraps = fc.oneof(
    fc.constantFrom(...'\t\n\r "\\[](){}<>#;,-0', '99', '\n\n', '\uFEFF'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const damaged = fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(fc.nat(), fc.nat(12), scraps), { maxLength: 5 }))
    .map(([sample, cuts]) =>
      cuts.reduce(
        (text, [at, length, scrap]) =>
          text.slice(0, at % (text.length + 1)) + scrap + text.slice((at % (text.length + 1)) + length),
        sample,
      ),
    );

  test.each([undefined, ...FORMATS.filter(({ read }) => read).map(({ name }) => name)])(
    'as %s, damaged text gives a treebank that every format can write, or a message',
    (format) => {
      const property = fc.property(damaged, (text) => {
        try {
          const result = asConllu(text, format);
          for (const to of ['cg3', 'sd', 'brackets', 'conllx', 'text']) write(result, to);
          expect(readConllu(asConllu(write(result, 'json').output)).length).toBe(readConllu(result).length);
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
        }
      });
      return fc.assert(property, { seed: 7, numRuns: 250 });
    },
  );
});
