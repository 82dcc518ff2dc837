import * as fc from 'fast-check';
import type { Sentence, Word } from '#core/model';

const TAGS = ['NOUN', 'VERB', 'ADJ'];
const LEMMAS = ['a', 'ab', 'b', '_'];
const RELATIONS = ['obj', 'obl', 'obl:to'];
const FEATS = ['_', 'Case=Nom', 'Case=Acc|Number=Sing', 'Number=Plur'];

const pick = <Value>(values: readonly Value[]) => fc.constantFrom(...values);

/** CoNLL-U with any heads at all, multiword tokens, empty nodes, and lines that only the full reader can take. */
export const sentenceText = fc
  .record({
    words: fc.array(fc.tuple(pick(LEMMAS), pick(TAGS), pick(FEATS), fc.nat(8), pick(RELATIONS), fc.nat(11)), {
      minLength: 1,
      maxLength: 7,
    }),
    speaker: pick(['', '# speaker = x\n', '# speaker = y\n']),
    lineEnd: pick(['\n', '\n', '\r\n']),
  })
  .map(({ words, speaker, lineEnd }) => {
    const lines = words.flatMap(([lemma, upos, feats, head, deprel, oddity], place) => {
      const line = [
        place + 1,
        `w${lemma}`,
        lemma,
        upos,
        '_',
        feats,
        head === 8 ? '_' : head,
        deprel,
        '_',
        '_',
      ].join('\t');
      if (oddity === 0) return [`${place + 1}-${place + 2}\tww\t_\t_\t_\t_\t_\t_\t_\t_`, line];
      if (oddity === 1) return [line, `${place + 1}.1\te\ta\tNOUN\t_\t_\t_\t_\t1:obj\t_`];
      return oddity === 2 ? [line, 'a stray line'] : [line];
    });
    return `${speaker}${lines.join('\n')}\n\n`.replaceAll('\n', lineEnd);
  });

/** A query, and a way to count its hits that shares nothing with the index. */
export interface NaiveQuery {
  text: string;
  count: (sentence: Sentence) => number;
}

type WordTest = [text: string, test: (word: Word) => boolean];

const condition: fc.Arbitrary<WordTest> = pick<WordTest>([
  ['', () => true],
  [':lemma=a|b', ({ lemma }) => lemma === 'a' || lemma === 'b'],
  [':lemma=!<a', ({ lemma }) => !lemma.startsWith('a')],
  [':deprel=obl:to', ({ deprel }) => deprel === 'obl:to'],
  [':head=0', ({ head }) => head?.id === '0'],
  [':feats=(Number=!Sing)', (word) => word.feats !== '_' && word.feature('Number') !== 'Sing'],
  [
    ':feats=any(Case=Nom,Number=Plur)',
    (word) => word.feature('Case') === 'Nom' || word.feature('Number') === 'Plur',
  ],
]);

/** The words become letters, and JavaScript's own regular expressions do the matching. */
const sequence: fc.Arbitrary<NaiveQuery> = fc
  .array(
    fc.tuple(pick(['', '', '!']), pick([...TAGS, '*']), condition, pick(['', '', '{2}', '{0,2}', '{1,}'])),
    { minLength: 1, maxLength: 4 },
  )
  .map((tokens) => ({
    text: tokens.map(([not, tag, [text], range]) => not + tag + text + range).join('+'),
    count: ({ words }) => {
      const letters = words.map((_, place) => String.fromCharCode(97 + place));
      const classes = tokens.map(([not, tag, [, test], range]) => {
        const fits = (word: Word) => ((tag === '*' || word.upos === tag) && test(word)) !== Boolean(not);
        return `[${letters.filter((_, place) => fits(words[place])).join('')}]${range}`;
      });
      return (letters.join('').match(new RegExp(classes.join(''), 'g')) ?? []).filter(Boolean).length;
    },
  }));

/** Nodes are positions; the anchor is 0. */
type Claim = (x: number, y: number, sentence: Sentence) => boolean;

const wordAt = (node: number, { words }: Sentence): Word | undefined => words[node - 1];
const headOf = (node: number, sentence: Sentence) => {
  const head = wordAt(node, sentence)?.head;
  return head && head.kind !== 'unresolved' ? Number(head.id) : undefined;
};
const edge =
  (fits: (deprel: string) => boolean): Claim =>
  (x, y, sentence) =>
    headOf(y, sentence) === x && fits(wordAt(y, sentence).deprel);
const lemmaOf = (node: number, sentence: Sentence) =>
  wordAt(node, sentence)?.lemma.replace('_', '') || undefined;

const CLAUSES: [string, Claim][] = [
  ['@ [upos=NOUN|ADJ]', (x, _, s) => ['NOUN', 'ADJ'].includes(wordAt(x, s)?.upos)],
  ['@ [Case<>Nom]|[!upos]', (x, _, s) => x === 0 || wordAt(x, s).feature('Case') === 'Acc'],
  ['@.lemma = re"a.*"', (x, _, s) => lemmaOf(x, s)?.startsWith('a') ?? false],
  ['@ -> #', edge(() => true)],
  ['@ -[1=obl]-> #', edge((deprel) => deprel.startsWith('obl'))],
  ['@ -[^obl]-> #', edge((deprel) => deprel !== 'obl')],
  [
    '@ -[obj]-> *',
    (x, _, s) => s.words.some((word, place) => word.deprel === 'obj' && headOf(place + 1, s) === x),
  ],
  ['@ < #', (x, y) => x + 1 === y],
  ['@ << #', (x, y) => x < y],
  ['length(@,#) <= 2', (x, y) => Math.abs(x - y) <= 2],
  [
    '@.lemma <> #.lemma',
    (x, y, s) => Boolean(lemmaOf(x, s) && lemmaOf(y, s)) && lemmaOf(x, s) !== lemmaOf(y, s),
  ],
  ['meta.speaker = x', (_, __, s) => s.meta('speaker') === 'x'],
  [
    '@ ->> #',
    (x, y, s) => {
      for (
        let steps = 0, node = headOf(y, s);
        node !== undefined && steps < 9;
        steps++, node = headOf(node, s)
      ) {
        if (node === x) return true;
      }
      return false;
    },
  ],
];

const NAMES = ['A', 'B', 'C$', 'D'];
const clauses = (nameCount: number) =>
  fc.array(fc.tuple(pick(CLAUSES), fc.nat(nameCount - 1), fc.nat(nameCount - 1)), {
    minLength: 1,
    maxLength: 3,
  });

/** Every assignment of nodes to A, B and C$ is tried, and for the filter, to D. */
const request: fc.Arbitrary<NaiveQuery> = fc
  .tuple(clauses(3), clauses(4), pick(['with', 'without', 'without', null]))
  .map(([pattern, filter, keyword]) => {
    const spell = (list: typeof pattern) =>
      list.map(([[text], x, y]) => text.replace('@', () => NAMES[x]).replace('#', () => NAMES[y])).join('; ');
    return {
      text: `pattern { A []; B []; C$ []; ${spell(pattern)} }${keyword ? ` ${keyword} { D []; ${spell(filter)} }` : ''}`,
      count: (sentence) => {
        const nodes = [...Array(sentence.words.length + 1).keys()];
        const holds = (list: typeof pattern, values: number[]) =>
          list.every(([[, claim], x, y]) => claim(values[x], values[y], sentence));
        return nodes
          .flatMap((a) => nodes.flatMap((b) => nodes.map((c) => [a, b, c])))
          .filter(([a, b, c]) => {
            if (a === b || !holds(pattern, [a, b, c])) return false;
            return (
              !keyword ||
              nodes.some((d) => d !== a && d !== b && holds(filter, [a, b, c, d])) === (keyword === 'with')
            );
          }).length;
      },
    };
  });

export const naiveQuery = fc.oneof(sequence, request);
