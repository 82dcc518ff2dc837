import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exportBrat, importBrat, importText, normalise, readConllu, writeConllu } from '#core';
import { exported } from '#core/testing/brat.js';
import { conllu } from '#core/testing/conllu.js';
import { awkwardTreebank, columns, RICH } from '#core/testing/formats.js';

const SECOND =
  '# sent_id = wall-2\n1\t𐰀𐰀\t_\t_\t_\t_\t2\tN<\t_\t_\n2\tget up\t_\tVERB\t_\t_\t0\troot\t_\t_\n\n';
const BOTH = RICH + SECOND;

const back = (text, options, change) =>
  writeConllu(
    importBrat(exported(text, options, change), { reference: readConllu(text), ...options }).output,
  );
const alone = (text, annotations) => importBrat([{ name: 'a.ann', text, annotations }]);

describe('export', () => {
  test('writes documents, configuration and metadata, with offsets in code points', () => {
    const { output, dropped } = exportBrat(readConllu(BOTH), {
      name: 'wall',
      sentencesPerDocument: 1,
      referencePath: 'wall.conllu',
    });
    expect([...output.keys()].join(' ')).toBe(
      'wall-doc-001.txt wall-doc-001.ann wall-doc-002.txt wall-doc-002.ann annotation.conf visual.conf tools.conf metadata.json',
    );
    expect(output.get('wall-doc-002.txt')).toBe('ROOT 𐰀𐰀 get up\n');
    expect(output.get('wall-doc-002.ann')).toBe(
      'T1\tROOT 0 4\tROOT\nT2\t_ 5 7\t𐰀𐰀\nT3\tVERB 8 14\tget up\nR1\tN_lt_ Arg1:T3 Arg2:T2\nR2\troot Arg1:T1 Arg2:T3\n',
    );
    expect(output.get('annotation.conf')).toContain('nsubj_colon_outer\tArg1:<ENTITY>, Arg2:<ENTITY>');
    expect(output.get('visual.conf')).toContain('nsubj_colon_outer | nsubj:outer');
    expect(JSON.parse(output.get('metadata.json'))).toEqual({
      conllu_filename: 'wall.conllu',
      sents_per_doc: 1,
      output_root: true,
    });
    expect(dropped).toContain('lemma');
  });
});

test('labels with signs that brat gives a meaning leave its configuration whole', () => {
  const text = conllu('1 a _ <x> _ Case=Acc,Nom|Number[psor]=<y> 2 a|b\n2 b _ - _ _ 0 <ENTITY>');
  const files = exportBrat(readConllu(text), { name: 'a', hasFeatures: true }).output;
  expect(files.get('visual.conf')).not.toMatch(/<.*>/);
  expect(files.get('visual.conf')).toContain('_lt_x_gt_ | ‹x›\n');
  expect(files.get('visual.conf')).toContain('a_u007C_b | a¦b\n');
  const configuration = files.get('annotation.conf');
  expect(configuration.replaceAll(':<ENTITY>', '')).not.toMatch(/<|^-+$/m);
  expect(configuration).toContain('Case\tArg:<ENTITY>, Value:Acc_u002C_Nom|_\n');
  const fields = 'UPOS FEATS DEPREL';
  expect(columns(importBrat(exported(text, { hasFeatures: true })).output, fields)).toEqual(
    columns(readConllu(text), fields),
  );
});

describe('import with a reference', () => {
  test('gives the same bytes, whatever the fields and the options', () => {
    const broken = conllu('# no words\n\n1 a _ _ _ _ 9 dep\n2 b _ _ _ _ 2 dep\n3 c _ _ _ _ _ obj');
    const property = fc.property(
      awkwardTreebank,
      fc.boolean(),
      fc.constantFrom(undefined, 1, 2),
      fc.boolean(),
      (trees, hasRoot, sentencesPerDocument, hasDetails) => {
        const text = BOTH.replaceAll('\n', '\r\n') + broken + trees;
        expect(
          back(text, { hasRoot, sentencesPerDocument, hasFeatures: hasDetails, hasLemmas: hasDetails }),
        ).toBe(text);
      },
    );
    return fc.assert(property, { seed: 4, numRuns: 200 });
  });

  test.each([
    ['a tag', 'NOUN 5', 'PROPN 5', 'fig\tNOUN', 'fig\tPROPN'],
    ['an arc', 'nsubj Arg1:T5', 'obl_colon_agent Arg1:T8', '4\tnsubj\t4:nsubj', '7\tobl:agent\t7:obl:agent'],
    ['a deleted arc', /^R1\t.*\n/m, '', '4\tnsubj\t4:nsubj', '_\t_\t_'],
    ['a further arc', /$/, 'R99\tnsubj Arg1:T8 Arg2:T2\n', '4:nsubj\t', '4:nsubj|7:nsubj\t'],
    ['a further arc without DEPS', /$/, 'R99\tobj Arg1:T10 Arg2:T11\n', 'N<\t_', 'N<\t0:obj|2:N<'],
  ])('changes one word for %s', (_, from, to, before, after) => {
    expect(back(BOTH, {}, (ann) => ann.replace(from, to))).toBe(BOTH.replace(before, after));
  });

  test.each([
    ['Number T2 Plur', 'Number T2 Sing', 'NNS\tNumber=Plur\t4', 'NNS\tNumber=Sing\t4'],
    [/^A1\t.*\n/m, '', 'NNS\tNumber=Plur\t4', 'NNS\t_\t4'],
    [/$/, 'A99\tAbbr T2\n', 'Number=Plur\t4', 'Abbr=Yes|Number=Plur\t4'],
    ['LEMMA=fig POSTAG=NNS', 'LEMMA=fig tree POSTAG=NN', 'fig\tNOUN\tNNS', 'fig tree\tNOUN\tNN'],
    ['LEMMA=fig POSTAG=NNS', 'LEMMA=ficus POSTAG=NNS is it?', '\tfig\t', '\tficus\t'],
    [/^#1\t.*\n/m, '', 'fig\tNOUN\tNNS', '_\tNOUN\t_'],
  ])('takes a change of %s in attributes and notes', (from, to, before, after) => {
    const options = { hasFeatures: true, hasLemmas: true };
    expect(back(BOTH, options, (ann) => ann.replace(from, to))).toBe(BOTH.replace(before, after));
  });

  test('takes known features and lemmas that were not exported, and names the rest', () => {
    const more = 'A1\tNumber T2 Sing\nA2\tUnsure T2\n#1\tLemma T2\tficus\n#2\tAnnotatorNotes T3\twhy?\n';
    const { output, dropped } = importBrat(
      exported(RICH, {}, (ann) => ann + more),
      { reference: readConllu(RICH) },
    );
    expect(writeConllu(output)).toBe(
      RICH.replace('fig\tNOUN\tNNS\tNumber=Plur', 'ficus\tNOUN\tNNS\tNumber=Sing'),
    );
    expect(dropped).toEqual(['attributes', 'notes']);
  });

  test('passes over entities for multiword tokens, which conllu_tools writes', () => {
    const reference = conllu('1-2 du\n1 de _ ADP _ _ 2 case\n2 le _ DET _ _ 0 root');
    const annotations = 'T1\tX 0 2\tdu\nT2\tADP 3 5\tde\nT3\tPRON 6 8\tle\nR1\tcase Arg1:T3 Arg2:T2\n';
    const { output } = importBrat([{ name: 'a.ann', text: 'du de le\n', annotations }], {
      reference: readConllu(reference),
    });
    expect(writeConllu(output)).toBe(reference.replace('DET', 'PRON'));
  });

  test('moves the root when there are no ROOT nodes', () => {
    const result = back(SECOND, { hasRoot: false }, (ann) =>
      ann.replace('Arg1:T2 Arg2:T1', 'Arg1:T1 Arg2:T2'),
    );
    expect(columns(readConllu(result), 'HEAD DEPREL')).toEqual(['0/root 1/N<']);
  });

  test.each([
    [
      BOTH.replace('\tvines', '\tivy'),
      'wall.ann, sentence wall-1, token 6: brat has "vines" where the reference has "ivy".',
    ],
    [RICH, 'wall.ann, sentence 2, token 1: brat has "𐰀𐰀" after the last sentence'],
    [BOTH + RICH, 'wall.ann ends before sentence wall-1 of the reference, which begins with "Figs".'],
    [BOTH.replace(/^8\t.*\n/m, ''), 'sentence wall-1, token 8: brat has "." after the last word'],
  ])('names the place of a mismatch', (reference, expected) => {
    expect(() => importBrat(exported(BOTH), { reference: readConllu(reference) })).toThrow(expected);
  });

  test('takes one document for its part of the reference', () => {
    const [, second] = exported(BOTH, { sentencesPerDocument: 1 }, (ann) => ann.replace('VERB 8', 'ADJ 8'));
    const { output } = importBrat([second], { reference: readConllu(BOTH), skippedSentences: 1 });
    expect(writeConllu(output)).toBe(RICH + SECOND.replace('VERB', 'ADJ'));
  });
});

describe('import alone', () => {
  const ANNOTATIONS =
    'T2\tVERB 5 8\thum\nT1\tNOUN 0 4\tBees\nT3\tNOUN 11 15\tAnts\nR1\tnsubj Arg1:T2 Arg2:T1\n';

  test('keeps attributes, notes and the text between entities, and counts CRLF as two', () => {
    const more = 'A1\tNumber T1 Plur\nA2\tTypo T1\n#1\tLemma T1\t bee\n#2\tAnnotatorNotes T2\tor buzz?\n';
    const { output, dropped } = alone('Bees hum.\r\nAnts\r\n', ANNOTATIONS + more);
    expect(columns(output, 'FORM LEMMA FEATS HEAD MISC')).toEqual([
      'Bees/bee/Number=Plur|Typo=Yes/2/_ hum/_/_/0/Note=or buzz?|SpaceAfter=No ./_/_/_/_',
      'Ants/_/_/0/_',
    ]);
    expect(output.sentence(0).text).toBe('Bees hum.');
    expect(dropped).toEqual([]);
  });

  test('reads the notes of conllu.py', () => {
    const more =
      '#1\tAnnotatorNotes T1\tLEMMA=bee POSTAG=NNS MISC=Gloss=a b|SpaceAfter=No\n#2\tAnnotatorNotes T2\tLEMMA=hum\n';
    expect(columns(alone('Bees hum.\r\nAnts\r\n', ANNOTATIONS + more).output, 'LEMMA XPOS MISC')[0]).toBe(
      'bee/NNS/Gloss=a b|SpaceAfter=No hum/_/SpaceAfter=No _/_/_',
    );
  });

  test('reports what has no place', () => {
    const more =
      'E1\tSound:T2\nT4\tX 0 1;5 8\tB hum\nT5\tX 1 3\tee\nR2\tconj Arg1:T1 Arg2:T3\nN1\tRef T1 W:1\tbee\n';
    const { dropped, notes } = alone('Bees hum.\n\nAnts\n', ANNOTATIONS + more);
    expect(dropped.toSorted().join()).toBe(
      'arcs between sentences,discontinuous spans,events,normalisations,overlapping spans',
    );
    expect(notes.map(({ text }) => text)).toContainEqual(expect.stringContaining('a.ann, line 6'));
  });

  test('adjusts to a text whose line ends were converted, and says so', () => {
    const { output, notes } = alone('Bees hum.\nAnts\n', ANNOTATIONS);
    expect(columns(output, 'UPOS')).toEqual(['NOUN VERB _', 'NOUN']);
    expect(notes[1].text).toContain('were adjusted');
  });

  test.each([
    ['T1\tNOUN 0 4\tAnts', 'a.ann, line 1, sentence 1: T1 is "Ants", but the text has "Bees" from 0 to 4.'],
    ['T1\tNOUN 0 4\tBees\nR1\tx Arg1:T1 Arg2:T7', 'a.ann, line 2: there is no T7'],
    ['T1\tNOUN 0 4\tBees\nT1\tNOUN 0 4\tBees', 'line 2: T1 is defined twice'],
    ['hello', 'line 1: this is no brat annotation'],
  ])('refuses %j', (annotations, expected) => {
    expect(() => alone('Bees hum.', annotations)).toThrow(expected);
  });

  test.each([true, false])('rebuilds a pasted .ann file without its text (ROOT: %s)', (hasRoot) => {
    const [{ annotations }] = exported(BOTH, { hasRoot });
    const fields = 'FORM UPOS HEAD DEPREL';
    expect(columns(importText(annotations).output, fields)).toEqual(columns(readConllu(BOTH), fields));
  });
});

test('retagging and normalising report each change', () => {
  const treebank = readConllu(
    conllu(
      '# sent_id = s\n1 is be VERB _ tense=pres|Case=Nom 2 aux:pass\n2 cut cut VERB _ Tense=Past 0 root',
    ),
  );
  const features = {
    Tense: { byupos: { AUX: { Pres: 1 }, VERB: { Past: 1 } } },
    Case: { byupos: { AUX: { Nom: 0 } } },
  };
  const { output, notes } = normalise(treebank, { retagsAuxiliaries: true, features });
  expect(columns(output, 'UPOS FEATS')).toEqual(['AUX/Tense=Pres VERB/Tense=Past']);
  expect(notes.map(({ text }) => text)).toEqual([
    'Sentence s, word 1 "is": VERB became AUX.',
    'Sentence s, word 1 "is": tense=pres|Case=Nom became Tense=Pres.',
  ]);
});
