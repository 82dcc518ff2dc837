import type { WordFields } from '../fields.js';
import {
  type ChunkType,
  type Expression,
  type HeadedChunk,
  type Link,
  placesOf,
} from '../pipeline/analyser.js';
import { hasTag, isGerund, isPossessiveMark, mayBeParticiple, spelling } from './words.js';

/** A chunk with what has been attached to it so far. */
export interface Phrase {
  /** A predicate with its copula is a `VP`. */
  type: ChunkType;
  readonly head: number;
  readonly word: WordFields;
  first: number;
  last: number;
  /** The noun at its right end, which a further modifier would describe. */
  lastNoun?: number;
  /** The lemma of the preposition or subordinator that introduces it. */
  marker?: string;
  verbForm?: 'finite' | 'infinitive' | 'gerund' | 'participle';
  isPassive?: boolean;
  isRelative?: boolean;
  /** The relations of its dependents, without their subtypes. */
  readonly has: Set<string>;
}

/** A sentence in the course of being parsed: the links made so far, and the phrases that have no head yet. */
export class Parse {
  /** By place. */
  readonly links: (Link | undefined)[];
  phrases: Phrase[];

  constructor(
    readonly words: readonly WordFields[],
    expressions: readonly Expression[],
    chunks: readonly HeadedChunk[],
  ) {
    this.links = words.map(() => undefined);
    this.phrases = chunks.map((chunk) => this.#phraseOf(chunk, expressions));
  }

  /** The phrase so many steps to the right of another; a negative number goes left. */
  beside(phrase: Phrase, steps: number): Phrase | undefined {
    return this.phrases[this.phrases.indexOf(phrase) + steps];
  }

  /** Visits the phrases from left to right, but not those that have been attached meanwhile. */
  *each(): Generator<Phrase> {
    for (const phrase of [...this.phrases]) if (!this.links[phrase.head]) yield phrase;
  }

  /** The punctuation right before a phrase. */
  signsBefore({ first }: Phrase): string {
    let signs = '';
    for (let place = first - 1; hasTag(this.words[place], 'PUNCT'); place--)
      signs = this.words[place]!.form + signs;
    return signs;
  }

  /** Makes one phrase part of another, under its head or under another of its words. */
  attach(dependent: Phrase, host: Phrase, deprel: string, rule: string, head = host.head): void {
    this.link(dependent.head, head, deprel, rule);
    this.phrases.splice(this.phrases.indexOf(dependent), 1);
    if (head === host.head) host.has.add(deprel.replace(/:.*/, ''));
    if (dependent.last > host.last) host.lastNoun = dependent.lastNoun;
    host.first = Math.min(host.first, dependent.first);
    host.last = Math.max(host.last, dependent.last);
  }

  link(place: number, head: number, deprel: string, rule: string): void {
    this.links[place] = { head: head + 1, deprel, source: `rule:${rule}` };
  }

  #phraseOf(chunk: HeadedChunk, expressions: readonly Expression[]): Phrase {
    const { type, head, first, last } = chunk;
    const word = this.words[head]!;
    const phrase: Phrase = { type, head, word, first, last, has: new Set() };
    if (type === 'NP' && !hasTag(word, 'PRON')) phrase.lastNoun = head;
    if (type === 'VP') {
      const opening = this.words[first];
      const auxiliary = this.words.slice(first, head).findLast((one) => hasTag(one, 'AUX'));
      phrase.isPassive = auxiliary?.lemma === 'be' && mayBeParticiple(word);
      phrase.verbForm = opening?.lemma === 'to' ? 'infinitive' : isGerund(opening) ? 'gerund' : 'finite';
    }
    for (const place of placesOf(chunk)) {
      if (place === head || hasTag(this.words[place], 'PUNCT')) continue;
      const whole = expressions.find(
        (one) =>
          one.first >= first &&
          one.first < place &&
          place <= one.last &&
          ['fixed', 'name'].includes(one.kind),
      );
      if (whole && (head <= whole.first || head > whole.last)) {
        this.link(place, whole.first, whole.kind === 'fixed' ? 'fixed' : 'flat', whole.kind);
      } else this.#linkInChunk(place, phrase);
    }
    return phrase;
  }

  #linkInChunk(place: number, phrase: Phrase): void {
    const { words } = this;
    const [word, next] = [words[place]!, words[place + 1]];
    const link = (head: number, deprel: string): void => this.link(place, head, deprel, 'chunk');
    const within = (other: number): boolean => other >= phrase.first && other < phrase.head;
    if (spelling(next) === '-' && place + 2 <= phrase.head)
      return link(
        place + 2,
        hasTag(word, 'NUM')
          ? 'nummod'
          : hasTag(word, 'ADJ')
            ? 'amod'
            : hasTag(word, 'ADV')
              ? 'advmod'
              : 'compound',
      );
    if (hasTag(word, 'ADV', 'CCONJ') && phrase.type === 'NP' && within(place + 1))
      return link(place + 1, defaultRelation(word));
    if (hasTag(word, 'ADJ') && hasTag(words[place - 1], 'CCONJ') && within(place - 2) && within(place))
      return link(place - 2, 'conj');
    if (hasTag(word, 'AUX')) {
      const isLast = !words.slice(place + 1, phrase.head).some((one) => hasTag(one, 'AUX'));
      phrase.has.add('aux');
      return link(phrase.head, phrase.isPassive && isLast ? 'aux:pass' : 'aux');
    }
    if (phrase.type !== 'NP') return link(phrase.head, defaultRelation(word));
    link(
      phrase.head,
      hasTag(word, 'VERB')
        ? 'amod'
        : hasTag(word, 'PRON')
          ? 'nmod:poss'
          : hasTag(word, 'NOUN', 'PROPN')
            ? 'compound'
            : defaultRelation(word),
    );
  }
}

const RELATION_BY_TAG = new Map(
  Object.entries({
    ADJ: 'amod',
    ADP: 'case',
    ADV: 'advmod',
    AUX: 'aux',
    CCONJ: 'cc',
    DET: 'det',
    INTJ: 'discourse',
    NUM: 'nummod',
    PUNCT: 'punct',
    SCONJ: 'mark',
  }),
);

/** The relation that a word most often has, whatever its head. */
export function defaultRelation(word: WordFields): string {
  if (isPossessiveMark(word)) return 'case';
  if (hasTag(word, 'PART')) return word.lemma === 'to' ? 'mark' : 'advmod';
  return RELATION_BY_TAG.get(word.upos) ?? 'dep';
}
