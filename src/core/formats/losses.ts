import { Notes } from '#core/common';
import { type Sentence, UNSET } from '#core/model';
import { otherReadings } from './cg3/carried.js';
import type { Conversion } from './format.js';

const hasField =
  (field: 'lemma' | 'upos' | 'xpos' | 'feats' | 'deprel' | 'misc') =>
  (sentence: Sentence): boolean =>
    sentence.words.some((word) => word[field] !== UNSET);

const HAS_PART = {
  comments: (sentence) => sentence.comments.length > 0,
  lemma: hasField('lemma'),
  upos: hasField('upos'),
  xpos: hasField('xpos'),
  feats: hasField('feats'),
  head: (sentence) => sentence.words.some((word) => word.head !== null),
  deprel: hasField('deprel'),
  deps: (sentence) => sentence.hasEnhancedGraph,
  misc: (sentence) => sentence.tokens.some((token) => token.misc !== UNSET),
  readings: (sentence) => sentence.tokens.some((token) => otherReadings(token).length > 0),
  'multiword tokens': (sentence) => sentence.multiwordTokens.length > 0,
  'empty nodes': (sentence) => sentence.emptyNodes.length > 0,
  'extra columns': (sentence) =>
    sentence.tokens.some((token) => token.surplus ?? Object.keys(token.extra).length > 0),
  'malformed lines': (sentence) => sentence.rows.some((row) => row.kind === 'stray'),
} satisfies Record<string, (sentence: Sentence) => boolean>;

/** A kind of thing that CoNLL-U holds and another notation may not. */
export type Part = keyof typeof HAS_PART;

const PARTS = Object.keys(HAS_PART) as Part[];

/** Gathers what a writer drops, while it goes through the sentences. */
export class Losses {
  readonly #found = new Set<string>();
  readonly #unkept: readonly Part[];

  /** `kept` names the parts that the notation holds. */
  constructor(kept: readonly Part[]) {
    this.#unkept = PARTS.filter((part) => !kept.includes(part));
  }

  /** Notes the parts of a sentence that the notation does not hold. */
  inspect(sentence: Sentence): void {
    for (const part of this.#unkept) {
      if (!this.#found.has(part) && HAS_PART[part](sentence)) this.#found.add(part);
    }
  }

  /** Notes a loss that only the writer can tell. */
  add(loss: string): void {
    this.#found.add(loss);
  }

  /** The parts in the order of CoNLL-U, then the other losses. */
  get dropped(): string[] {
    return [...new Set([...PARTS.filter((part) => this.#found.has(part)), ...this.#found])];
  }
}

/** Writes each sentence that has words by itself, in a notation that holds the `kept` parts. */
export function writeSentences(
  sentences: Iterable<Sentence>,
  kept: readonly Part[],
  write: (sentence: Sentence, losses: Losses, notes: Notes) => string,
): Conversion<string> {
  const losses = new Losses(kept);
  const notes = new Notes();
  const texts: string[] = [];
  for (const sentence of sentences) {
    losses.inspect(sentence);
    if (sentence.words.length > 0) texts.push(write(sentence, losses, notes));
    else if (sentence.comments.length > 0) losses.add('comments');
  }
  return { output: texts.join(''), dropped: losses.dropped, notes: notes.all };
}
