import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readConllu, writeConllu } from '#core/conllu';
import { isTree, NO_HEAD } from '#core/model';
import { sentence, withCell, withLine } from '#core/testing/validation.js';
import { compareTreebanks } from '../compare.js';
import { compareAnnotators } from './compare-annotators.js';

function compare(...texts: string[]) {
  const found = compareAnnotators(
    texts.map((text, at) => ({ name: 'abcde'[at], treebank: readConllu(text) })),
  );
  return {
    ...found,
    text: writeConllu(found.majority),
    names: found.annotators.map(({ name, sentences }) => `${name} ${sentences}`),
    told: found.notes.map(({ text }) => text),
    places: found.disagreements.map(({ word, aspect, chosen, standing, votes }) =>
      [
        `${word ?? '-'} ${aspect} ${chosen} ${standing}`,
        ...votes.map((vote) => `${vote.value}: ${vote.annotators.join('')}`),
      ].join(', '),
    ),
  };
}

const signed = (user: string, text: string, timestamp = '1700000000000.5') =>
  text.replaceAll('# text', `# user_id = ${user}\n# timestamp = ${timestamp}\n# text`);
const FLIES = sentence('Time NOUN 2 nsubj; flies VERB 0 root; fast ADV 2 advmod');
const [S1, S2, S3, S4] = ['Dogs', 'Owls', 'Rats', 'Geese'].map((noun, at) =>
  sentence(`${noun} NOUN 2 nsubj; ${['bite', 'hunt', 'gnaw', 'honk'][at]} VERB 0 root`, `s${at + 1}`),
);
const withoutIds = (text: string) => text.replace(/# sent_id.*\n/g, '');

describe('the majority', () => {
  test('is taken field by field, and says who chose what', () => {
    const found = compare(
      withCell(FLIES, 1, 'UPOS', 'VERB'),
      withCell(FLIES, 3, 'HEAD', '1'),
      withCell(FLIES, 2, 'LEMMA', 'fly'),
    );
    expect(found.text).toBe(FLIES);
    expect(found.places).toEqual([
      '1 UPOS NOUN majority, NOUN: bc, VERB: a',
      '2 LEMMA flies majority, flies: ab, fly: c',
      '3 HEAD flies (2) majority, flies (2): ac, Time (1): b',
    ]);
  });

  test('leaves a tie to the earliest annotator, and says so', () => {
    const other = sentence('Time VERB 0 root; flies NOUN 1 obj; fast ADJ 2 amod');
    expect(compare(FLIES, other).text).toBe(FLIES);
    expect(compare(other, FLIES).text).toBe(other);
    expect(new Set(compare(FLIES, other).disagreements.map(({ standing }) => standing))).toEqual(
      new Set(['tie']),
    );
  });

  test('is a tree where the heads with most votes make a cycle', () => {
    const trees = [
      'x X 2 dep; y X 3 dep; z X 0 root',
      'x X 0 root; y X 3 dep; z X 1 dep',
      'x X 2 dep; y X 0 root; z X 1 dep',
    ].map((words) => sentence(words));
    const found = compare(...trees);
    expect(found.text).toBe(trees[0]);
    expect(found.places).toContain('3 HEAD 0 minority, 0: a, x (1): bc');
  });

  test('takes features key by key, and hears those first who chose the winning tag or head', () => {
    const featured = (feats) => withCell(FLIES, 1, 'FEATS', feats);
    expect(compare(...['A=2|B=1', 'A=1|B=2', 'A=1|B=1|C=1'].map(featured)).text).toBe(featured('A=1|B=1'));
    const verb = withCell(
      withCell(withCell(FLIES, 3, 'UPOS', 'VERB'), 3, 'FEATS', 'Mood=Imp'),
      3,
      'HEAD',
      '1',
    );
    const [blank, rival] = [withCell(FLIES, 3, 'DEPREL', 'obl'), withCell(verb, 3, 'DEPREL', 'acl')];
    expect(compare(rival, FLIES, blank, FLIES, rival).text).toBe(FLIES);
  });

  test('counts no blank as a vote', () => {
    const raw = sentence('Time _ _ _; flies _ _ _; fast _ _ _');
    const done = withCell(FLIES, 1, 'FEATS', 'Number=Sing');
    expect(compare(raw, raw, done)).toMatchObject({ text: done, places: [], overall: { UAS: { words: 0 } } });
  });

  test('invents no arc, and tells where no whole tree comes of it', () => {
    const cyclic = sentence('x X 2 dep; y X 1 dep');
    const found = compare(cyclic, cyclic);
    expect(found.majority.sentence(0).words.filter(({ head }) => head === null)).toHaveLength(1);
    expect(found.told).toEqual(['a:1: The annotators’ arcs make no whole tree of this sentence.']);
    expect(found.places[0]).toContain('HEAD _ minority');
  });

  test('has several roots only where nobody has just one', () => {
    const [forest, tree] = [sentence('x X 0 root; y X 0 root'), sentence('x X 0 root; y X 1 dep')];
    expect(compare(forest, forest)).toMatchObject({ text: forest, places: [] });
    expect(compare(forest, forest, tree).text).toBe(tree);
  });

  test('has the commonest words, on which those who cut otherwise still vote', () => {
    const joined = sentence('Timeflies VERB 0 root; fast ADJ 1 advmod');
    const adjective = withCell(FLIES, 3, 'UPOS', 'ADJ');
    const found = compare(joined, FLIES, adjective);
    expect(found.text).toBe(adjective);
    expect(found.places).toContain('- TOKENS Time flies majority, Time flies: bc, Timeflies: a');
    expect(found.places).toContain('3 UPOS ADJ majority, ADJ: ac, ADV: b');
    expect(compare(withLine(FLIES, 1, '1-2 Timeflies'), FLIES, FLIES).places).toEqual([
      '- TOKENS Time flies majority, Time flies: bc, Timeflies=Time+flies: a',
    ]);
  });

  test('has the commonest sentence breaks, and all of the text that someone has done in part', () => {
    const joined = sentence('Dogs NOUN 2 nsubj; bite VERB 0 root; Owls NOUN 4 nsubj; hunt VERB 2 parataxis');
    const found = compare(joined + S3, S1 + S2 + S3, S1 + S2);
    expect(found.text).toBe(S1 + S2 + S3);
    expect(found.places[0]).toBe('- TOKENS bite ‖ Owls majority, bite ‖ Owls: bc, bite Owls: a');
    expect(compare(S1, S1, joined).text).toBe(joined);
    expect(compare(S1, joined, S2, S1 + S2).text).toBe(joined);
  });

  test('has enhanced edges that fit its tree, and the text of its words', () => {
    const enhanced = (last) =>
      sentence(`Time NOUN 2 nsubj _ 2:nsubj; flies VERB 0 root _ 0:root; fast ADV ${last}`);
    const [plain, rich] = [enhanced('2 advmod _ 2:advmod'), enhanced('2 advmod _ 1:dep|2:advmod')];
    expect(compare(enhanced('1 amod _ 1:amod'), FLIES, FLIES).text).toBe(plain);
    expect(compare(plain, rich, rich).text).toBe(rich);
    const gapped = (tag) => withLine(plain, 3, `2.1 goes go ${tag} _ _ _ _ 2:conj`);
    expect(compare(gapped('X'), plain, gapped('VERB'), gapped('VERB')).text).toBe(gapped('VERB'));
    const misc = (value) => withCell(FLIES, 1, 'MISC', value);
    expect(compare(misc('Gloss=a'), misc('Gloss=b|SpaceAfter=No'), misc('Gloss=b|SpaceAfter=No')).text).toBe(
      misc('Gloss=b'),
    );
  });

  test('of any trees is a tree, with one root relation, and lists every word that is not unanimous', async () => {
    const tree = fc
      .tuple(
        fc.shuffledSubarray([1, 2, 3, 4, 5], { minLength: 5 }),
        fc.array(fc.nat(), { minLength: 5, maxLength: 5 }),
      )
      .map(([order, picks]) => {
        const heads = [];
        order.forEach((word, at) => (heads[word - 1] = at === 0 ? 0 : order[picks[at] % at]));
        return heads;
      });
    await fc.assert(
      fc.property(fc.array(tree, { minLength: 2, maxLength: 5 }), (trees) => {
        const spell = (heads) =>
          sentence(heads.map((head, at) => `w${at} X ${head} ${head ? 'dep' : 'root'}`).join(';'));
        const { majority, disagreements } = compare(...trees.map(spell));
        const heads = majority.sentence(0).words.map(({ head }) => Number(head.id));
        expect(isTree([NO_HEAD, ...heads])).toBe(true);
        expect(majority.texts).toEqual([spell(heads)]);
        expect(disagreements.filter(({ aspect }) => aspect === 'HEAD').map(({ word }) => word)).toEqual(
          heads.flatMap((head, at) => (trees.every((tree) => tree[at] === head) ? [] : `${at + 1}`)),
        );
      }),
      { seed: 15, numRuns: 150 },
    );
  });
});

describe('sentences', () => {
  test('that only some have done are all kept, in order, and never taken for one another', () => {
    expect(compare(S1 + S3, S1 + S2 + S4, S3 + S4)).toMatchObject({
      text: S1 + S2 + S3 + S4,
      places: [],
      unsharedSentences: 1,
    });
    expect(compare(...[S1 + S2 + S4, S1 + S3 + S4].map(withoutIds)).text).toBe(withoutIds(S1 + S2 + S3 + S4));
  });

  test('come in an order that everyone has, or else in that of the annotator who has done most', () => {
    expect(compare(S1 + S4 + S2, S1 + S4 + S3, S3 + S2).text).toBe(S1 + S4 + S3 + S2);
    expect(compare(S2 + S1, S1 + S2 + S3)).toMatchObject({ text: S1 + S2 + S3, unsharedSentences: 1 });
  });

  test('with one text are told apart by their ids, or else by their places', () => {
    const again = withCell(S2.replace('s2', 's9'), 1, 'UPOS', 'PROPN');
    expect(compare(S1 + S2, S1 + again)).toMatchObject({ text: S1 + S2 + again, places: [] });
    expect(compare(...[S2 + S1 + again, S1 + again].map(withoutIds))).toMatchObject({
      sentences: 3,
      places: [],
    });
  });

  test('are matched by their text where they were numbered anew, and no id comes twice', () => {
    const found = compare(S1 + S2 + S3, S1 + S3.replace('s3', 's2') + S4.replace('s4', 's3'));
    expect(found.text).toBe(S1 + S2 + S3 + S4.replace('s4', 's3-2'));
    expect(found.told).toEqual([
      'b:11: Another sentence has the id s3, so the majority calls this one s3-2.',
    ]);
  });

  test('come once, however some have joined, split and skipped them', async () => {
    const words = 'Albatrosses Barracudas Cormorants Dragonflies Earthworms Flamingoes'.split(' ');
    const spell = (parts: string[][]) =>
      parts
        .map((part) =>
          sentence(part.map((word, at) => `${word} X ${at} ${at ? 'dep' : 'root'}`).join(';'), part[0]),
        )
        .join('');
    const cut = fc
      .array(fc.boolean(), { minLength: 6, maxLength: 6 })
      .map((breaks) =>
        words.reduce(
          (parts, word, at) =>
            at === 0 || breaks[at] ? [...parts, [word]] : parts.with(-1, [...parts.at(-1), word]),
          [],
        ),
      );
    const start = fc.tuple(cut, fc.nat(5)).map(([parts, count]) => parts.slice(0, count + 1));
    const end = fc.tuple(cut, fc.nat(5)).map(([parts, count]) => parts.slice(-1 - count));
    await fc.assert(
      fc.property(fc.tuple(start, cut, end), (cuts) => {
        const { majority } = compare(...cuts.map(spell));
        expect([...majority].flatMap((each) => each.words.map(({ form }) => form))).toEqual(words);
      }),
      { seed: 15, numRuns: 200 },
    );
  });

  test('are matched where someone has corrected a word', () => {
    const found = compare(FLIES.replaceAll('fast', 'fats'), FLIES, FLIES);
    expect(found.text).toBe(FLIES);
    expect(found.places[0]).toBe('3 FORM fast majority, fast: bc, fats: a');
    expect(found.pairs.map(({ unscoredSentences }) => unscoredSentences)).toEqual([1, 1, 0]);
  });

  test('with a line that cannot be read are left out by name', () => {
    const found = compare(FLIES.replace('\n3\t', '\n7\t'), FLIES, FLIES);
    expect(found.text).toBe(FLIES);
    expect(found.told).toEqual(['a:5: The ID is 7 where 3 is due. This tree is left out.']);
  });

  test('get the line ends of the first file, and a blank line', () => {
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    expect(compare(crlf(S1).trimEnd(), S1 + S2).text).toBe(crlf(S1 + S2));
  });
});

describe('annotators', () => {
  const retagged = withCell(S1, 1, 'UPOS', 'PROPN');

  test('in one file are told apart by user_id, and the majority is nobody’s', () => {
    const found = compare(
      signed('x', retagged) + signed('y', S1) + signed('z', S1) + signed('y', S3) + signed('x', S2),
    );
    expect(found).toMatchObject({ names: ['x 2', 'y 2', 'z 1'], text: S1 + S3 + S2 });
    expect(found.places).toEqual(['1 UPOS NOUN majority, NOUN: yz, PROPN: x']);
  });

  test('have one vote each, with their latest tree', () => {
    const found = compare(signed('x', S1, '20') + signed('x', retagged, '3') + signed('y', S1));
    expect(found.places).toEqual([]);
    expect(found.told).toEqual(['a:8: This tree is left out, as x has a later one on line 1.']);
  });

  test('are named by user_id across files, unless that would make two versions one', () => {
    expect(compare(signed('x', S1), signed('x', S2), signed('y', S1 + S2)).names).toEqual(['x 2', 'y 2']);
    expect(compare(signed('x', S1), signed('x', retagged)).names).toEqual(['x (a) 1', 'x (b) 1']);
    expect(compare(signed('x', S1) + signed('y', S2), S1).names).toEqual(['a 2', 'b 1']);
    expect(compare(S1 + signed('y', S1)).names).toEqual(['a 1', 'y 1']);
  });

  test('can be left out, and must be two with a sentence in common', () => {
    const files = [
      { name: 'f', treebank: readConllu(signed('x', retagged) + signed('y', S1) + signed('z', S1)) },
    ];
    expect(compareAnnotators(files, { without: ['x'] }).disagreements).toEqual([]);
    expect(() => compareAnnotators(files, { without: ['w'] })).toThrow(
      'No annotator is called "w". There are: x, y, z.',
    );
    expect(() => compare(S1 + S2)).toThrow('It takes two annotators');
    expect(() => compare(S1, S2)).toThrow('No sentence has been done by two');
    expect(() => compare(S1, S1.replace('\n2\t', '\n7\t'))).toThrow('b:4: The ID is 7 where 2 is due.');
    expect(() => compare(S1, S1, '')).toThrow('c has no sentences');
  });
});

describe('agreement', () => {
  test('of a pair is that of comparing the two on what both have done', () => {
    const other = sentence('Timeflies VERB 0 root; fast ADJ 1 advmod');
    const { pairs } = compare(FLIES + S2, S2 + S3, other + S2 + S3);
    expect(pairs[1]).toMatchObject({
      first: 'a',
      second: 'c',
      ...compareTreebanks(readConllu(FLIES + S2), readConllu(other + S2)),
    });
  });

  test('over all is Krippendorff’s published figure when his units are sentences that some have skipped', () => {
    const texts = ['123321412...', '1233224125.3', '.3332342251.', '12332441251.'].map((line) =>
      [...line]
        .map((label, unit) => (label === '.' ? '' : sentence(`word T${label} 0 root`, `s${unit}`)))
        .join(''),
    );
    expect(compare(...texts).overall.UPOS.alpha).toBeCloseTo(0.743, 3);
  });

  test('on a head is agreement on a word, whatever its number or distance', () => {
    const whole = sentence('see VERB 0 root; icecream NOUN 1 obj; now ADV 1 advmod');
    const split = sentence('see VERB 0 root; ice NOUN 3 compound; cream NOUN 1 obj; now ADV 1 advmod');
    expect(compare(whole, split).overall.UAS).toMatchObject({ words: 2, observed: 1, alpha: 1 });
    expect(compare(whole, withCell(split, 4, 'HEAD', '2')).overall.UAS.observed).toBe(0.5);
  });
});
