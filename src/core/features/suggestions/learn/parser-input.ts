import { attributeValue, UNSET } from '#core/model';
import type { WordFields } from '../fields.js';
import { atom, pair } from './features.js';
import { normalised, shapeOf, type TagAtoms } from './tagger-features.js';

type TaggedWord = TagAtoms & Omit<WordFields, 'head' | 'deprel'>;

/** A tagged word as the parser sees it, as atoms. */
export interface ParserWord {
  readonly word: number;
  readonly lemma: number;
  readonly tag: number;
  /** The tag with its XPOS, case and verb form, or with all its features in a treebank without XPOS. */
  readonly fine: number;
  /** The tag with its rival, where the tagger hesitated. */
  readonly hedged: number;
  /** The tag, with the lemma for a function word and the case for another. */
  readonly kind: number;
  /** The tag with the word's shape. */
  readonly shape: number;
  /** The names of its features, and each name with its value. */
  readonly featureNames: readonly number[];
  readonly featureValues: readonly number[];
}

export const OUTSIDE = specialWord(1);
const ROOT_WORD = specialWord(2);

function specialWord(id: number): ParserWord {
  const atoms = { word: id, lemma: id, tag: id, fine: id, hedged: id, kind: id, shape: id };
  return { ...atoms, featureNames: [], featureValues: [] };
}

const FUNCTION_TAGS = new Set(['ADP', 'AUX', 'CCONJ', 'SCONJ', 'PART', 'PUNCT', 'PRON', 'SYM']);
const COUNTED_TAGS = [['VERB', 'AUX'], ['PUNCT'], ['CCONJ'], ['NOUN', 'PROPN', 'PRON'], ['ADP', 'SCONJ']];
const MARKER_TAGS = new Set(['ADP', 'SCONJ', 'CCONJ', 'PART', 'PUNCT', 'VERB', 'AUX']);

/** A tagged sentence with the root at position 0. */
export class ParserInput {
  readonly words: readonly ParserWord[];
  /** For verbs, punctuation, conjunctions, nominals and adpositions: how many stand before each position. */
  readonly countsBefore: readonly Int32Array[];
  /** The kind of the nearest word before each that may introduce its phrase, and of the nearest after it. */
  readonly markerBefore: Int32Array;
  readonly markerAfter: Int32Array;

  constructor(tagged: readonly TaggedWord[]) {
    this.words = [ROOT_WORD, ...tagged.map(parserWord)];
    this.countsBefore = COUNTED_TAGS.map((tags) => {
      const counts = new Int32Array(tagged.length + 2);
      tagged.forEach(({ upos }, at) => (counts[at + 2] = counts[at + 1]! + (tags.includes(upos) ? 1 : 0)));
      return counts;
    });
    const marker = (position: number, further: number): number =>
      MARKER_TAGS.has(tagged[position - 1]!.upos) ? this.at(position).kind : further;
    const before = (this.markerBefore = new Int32Array(tagged.length + 1));
    const after = (this.markerAfter = new Int32Array(tagged.length + 1));
    for (let at = 2; at <= tagged.length; at++) before[at] = marker(at - 1, before[at - 1]!);
    for (let at = tagged.length - 1; at >= 1; at--) after[at] = marker(at + 1, after[at + 1]!);
  }

  /** The number of words, without the root. */
  get length(): number {
    return this.words.length - 1;
  }

  at(position: number): ParserWord {
    return position >= 0 && position < this.words.length ? this.words[position]! : OUTSIDE;
  }
}

function parserWord(word: TaggedWord): ParserWord {
  const { form, upos, xpos, feats, coarse: tag, hedged } = word;
  const lemma = atom(normalised(word.lemma === UNSET ? form : word.lemma));
  const features = feats === UNSET ? [] : feats.split('|');
  const grammaticalCase = atom(attributeValue(feats, 'Case') ?? '');
  const inflection = pair(grammaticalCase, atom(attributeValue(feats, 'VerbForm') ?? ''));
  return {
    word: atom(normalised(form)),
    lemma,
    tag,
    fine: pair(pair(tag, atom(xpos === UNSET ? feats : xpos)), inflection),
    hedged,
    kind: FUNCTION_TAGS.has(upos) ? pair(tag, lemma) : pair(tag, grammaticalCase),
    shape: pair(tag, atom(shapeOf(form))),
    featureNames: features.map((feature) => atom(feature.replace(/=.*/, ''))),
    featureValues: features.map(atom),
  };
}
