import { type EnhancedEdge, UNIVERSAL_RELATIONS, universalRelation, UNSET, type Word } from '#core/model';
import type { Alignment } from './alignment.js';
import type { Layout, Span } from './layout.js';

/** The metrics of the CoNLL 2018 and IWPT 2020 shared tasks, in the order of their table. */
export const METRICS = [
  'Tokens',
  'Sentences',
  'Words',
  'UPOS',
  'XPOS',
  'UFeats',
  'AllTags',
  'Lemmas',
  'UAS',
  'LAS',
  'CLAS',
  'MLAS',
  'BLEX',
  'ELAS',
  'EULAS',
] as const;

export type Metric = (typeof METRICS)[number];

export interface Counts {
  readonly correct: number;
  readonly gold: number;
  readonly system: number;
  /** The aligned words that the metric looks at; null for one that is not a property of a word. */
  readonly aligned: number | null;
}

/** The four shares are from 0 to 1, and 0 where there is nothing to count. */
export interface Score extends Counts {
  readonly precision: number;
  readonly recall: number;
  readonly f1: number;
  readonly alignedAccuracy: number | null;
}

export function scoreOf(counts: Counts): Score {
  const { correct, gold, system, aligned } = counts;
  const share = (whole: number): number => (whole === 0 ? 0 : correct / whole);
  return {
    precision: share(system),
    recall: share(gold),
    f1: share((gold + system) / 2),
    alignedAccuracy: aligned === null ? null : share(aligned),
    ...counts,
  };
}

const FUNCTION_RELATIONS = new Set('aux case cc clf cop det mark'.split(' '));
const CONTENT_RELATIONS = new Set(
  UNIVERSAL_RELATIONS.filter((relation) => relation !== 'punct' && !FUNCTION_RELATIONS.has(relation)),
);
/** The features that were universal in 2018. The metrics ignore all others. */
const SCORED_FEATURES = new Set(
  (
    'Abbr Animacy Aspect Case Definite Degree Evident Foreign Gender Mood NumType Number Person Polarity Polite ' +
    'Poss PronType Reflex Tense VerbForm Voice'
  ).split(' '),
);

function scoredFeatures({ feats }: Word): string {
  const isScored = (item: string): boolean => SCORED_FEATURES.has(item.split('=', 1)[0] ?? '');
  return feats.split('|').filter(isScored).sort().join('|');
}

const isContentWord = (word: Word): boolean => CONTENT_RELATIONS.has(universalRelation(word.deprel));
const sameRelation = (a: Word, b: Word): boolean =>
  universalRelation(a.deprel) === universalRelation(b.deprel);
const sameFeatures = (a: Word, b: Word): boolean =>
  a.feats === b.feats || scoredFeatures(a) === scoredFeatures(b);
const sameLemma = (gold: Word, system: Word): boolean => gold.lemma === UNSET || gold.lemma === system.lemma;
const sameMorphosyntax = (a: Word, b: Word): boolean =>
  sameRelation(a, b) && a.upos === b.upos && sameFeatures(a, b);

/** The counts of one passage, whose first annotation is the gold one. Those of a treebank are their sums. */
export function countPassage(alignment: Alignment): Record<Metric, Counts> {
  const { first, second, pairs } = alignment;
  const ofWords = (
    isRight: (gold: Word, system: Word) => boolean,
    counts: (word: Word) => boolean = () => true,
  ): Counts => {
    const counted = pairs.filter(([gold]) => counts(gold));
    return {
      correct: counted.filter(([gold, system]) => isRight(gold, system)).length,
      gold: first.words.filter(({ word }) => counts(word)).length,
      system: second.words.filter(({ word }) => counts(word)).length,
      aligned: counted.length,
    };
  };
  const sameHead = (a: Word, b: Word): boolean => alignment.isSameHead(a.head, b.head);
  const sameArc = (a: Word, b: Word): boolean => sameHead(a, b) && sameRelation(a, b);
  const sameFunctionWords = compareFunctionWords(alignment);
  return {
    Tokens: countSpans(first.tokenSpans, second.tokenSpans),
    Sentences: countSpans(first.sentenceSpans, second.sentenceSpans),
    Words: { ...ofWords(() => true), aligned: null },
    UPOS: ofWords((a, b) => a.upos === b.upos),
    XPOS: ofWords((a, b) => a.xpos === b.xpos),
    UFeats: ofWords(sameFeatures),
    AllTags: ofWords((a, b) => a.upos === b.upos && a.xpos === b.xpos && sameFeatures(a, b)),
    Lemmas: ofWords(sameLemma),
    UAS: ofWords(sameHead),
    LAS: ofWords(sameArc),
    CLAS: ofWords(sameArc, isContentWord),
    MLAS: ofWords(
      (a, b) => sameHead(a, b) && sameMorphosyntax(a, b) && sameFunctionWords(a, b),
      isContentWord,
    ),
    BLEX: ofWords((a, b) => sameArc(a, b) && sameLemma(a, b), isContentWord),
    ELAS: countEdges(alignment, (deprel) => deprel),
    // A path through a collapsed empty node is written `conj:and>obj`.
    EULAS: countEdges(alignment, (deprel) => deprel.replace(/:[^>]*/g, '')),
  };
}

function countSpans(gold: readonly Span[], system: readonly Span[]): Counts {
  const ends = new Map(gold.map(({ start, end }) => [start, end]));
  const correct = system.filter(({ start, end }) => ends.get(start) === end && ends.delete(start)).length;
  return { correct, gold: gold.length, system: system.length, aligned: null };
}

function compareFunctionWords(alignment: Alignment): (gold: Word, system: Word) => boolean {
  const byHead = new Map<Word, Word[]>();
  for (const { word } of [...alignment.first.words, ...alignment.second.words]) {
    if (!word.parent || !FUNCTION_RELATIONS.has(universalRelation(word.deprel))) continue;
    byHead.set(word.parent, [...(byHead.get(word.parent) ?? []), word]);
  }
  return (gold, system) => {
    const [expected = [], found = []] = [byHead.get(gold), byHead.get(system)];
    return (
      expected.length === found.length &&
      expected.every((word, place) => {
        const other = found[place] as Word;
        return alignment.counterpart(word) === other && sameMorphosyntax(word, other);
      })
    );
  };
}

/** Edges to and from empty nodes are left out, as they cannot be aligned by their characters. */
function countEdges(alignment: Alignment, labelOf: (deprel: string) => string): Counts {
  const edgesOf = (word: Word): EnhancedEdge[] => word.deps.filter(({ head }) => !head.id.includes('.'));
  const total = ({ words }: Layout): number => words.reduce((sum, { word }) => sum + edgesOf(word).length, 0);
  let correct = 0;
  for (const [gold, system] of alignment.pairs) {
    for (const { head, deprel } of edgesOf(gold)) {
      correct += edgesOf(system).filter(
        (edge) => alignment.isSameHead(head, edge.head) && labelOf(deprel) === labelOf(edge.deprel),
      ).length;
    }
  }
  return { correct, gold: total(alignment.first), system: total(alignment.second), aligned: null };
}
