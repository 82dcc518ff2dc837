import { UserError } from '#core/common';
import { findFaults, type Sentence } from '#core/model';
import { Alignment } from './alignment.js';
import { charactersOf, withoutSpaces } from './layout.js';
import { type Comparison, Tally } from './tally.js';

const EXCERPT_TOKENS = 5;

/** One treebank, read as far as the other has been. */
class Reader {
  sentences: Sentence[] = [];
  characters = '';
  readonly #rest: Iterator<Sentence>;

  constructor(
    sentences: Iterable<Sentence>,
    readonly name: string,
  ) {
    this.#rest = sentences[Symbol.iterator]();
  }

  /** Adds the next sentence, and returns its characters; undefined at the end of the treebank. */
  advance(): string | undefined {
    let next = this.#rest.next();
    while (!next.done && next.value.rows.length === 0) next = this.#rest.next();
    if (next.done) return undefined;
    this.#refuseBroken(next.value);
    const added = charactersOf(next.value);
    this.sentences.push(next.value);
    this.characters += added;
    return added;
  }

  take(): Sentence[] {
    this.characters = '';
    return this.sentences.splice(0);
  }

  /** The place and the tokens at an offset into `characters`. */
  describe(offset: number): string {
    let end = 0;
    for (const sentence of this.sentences) {
      const tokens = sentence.surfaceTokens;
      const place = tokens.findIndex(({ form }) => (end += withoutSpaces(form).length) > offset);
      const token = tokens[place];
      if (!token) continue;
      const excerpt = tokens.slice(place, place + EXCERPT_TOKENS).map(({ form }) => form);
      return `${this.name}:${sentence.lineOf(token)} "${excerpt.join(' ')}"`;
    }
    return this.name;
  }

  #refuseBroken(sentence: Sentence): void {
    // Empty nodes and the edges from them are not scored, so their faults do no harm.
    const fault = findFaults(sentence).find(({ kind, tokenId = '' }) =>
      kind === 'head' ? sentence.token(tokenId)?.head?.kind === 'unresolved' : !tokenId.includes('.'),
    );
    if (!fault) return;
    throw new UserError('{{path}}:{{line}}: {{reason}}', {
      path: this.name,
      line: fault.line,
      reason: fault.message.text,
    });
  }
}

/** Reads both treebanks up to the next sentence break that they share. */
function nextPassage(gold: Reader, system: Reader): Alignment | undefined {
  do {
    const [behind, ahead] =
      gold.characters.length <= system.characters.length ? [gold, system] : [system, gold];
    const offset = behind.characters.length;
    const added = behind.advance();
    if (added === undefined) {
      if (ahead.characters.length === offset && ahead.advance() === undefined) return undefined;
      throw new UserError('The texts differ: {{ended}} ends, but {{rest}} goes on.', {
        ended: behind.name,
        rest: ahead.describe(offset),
      });
    }
    const known = ahead.characters.slice(offset, offset + added.length);
    if (!added.startsWith(known)) {
      const slip = offset + known.split('').findIndex((character, at) => character !== added[at]);
      const values = { gold: gold.describe(slip), system: system.describe(slip) };
      const [a, b] = [added.normalize('NFD'), known.normalize('NFD')];
      throw a.startsWith(b) || b.startsWith(a)
        ? new UserError('The texts differ in their Unicode normal form: {{gold}} against {{system}}.', values)
        : new UserError('The texts differ: {{gold}} against {{system}}.', values);
    }
  } while (gold.characters.length !== system.characters.length);
  return new Alignment(gold.take(), system.take());
}

/**
 * Scores one annotation of a text against another, however each cuts it into sentences and words.
 * It throws a `UserError`, which uses `names`, when the texts differ or a sentence is broken.
 */
export function compareTreebanks(
  gold: Iterable<Sentence>,
  system: Iterable<Sentence>,
  names: readonly [gold: string, system: string] = ['gold', 'system'],
): Comparison {
  const readers = [new Reader(gold, names[0]), new Reader(system, names[1])] as const;
  const tally = new Tally();
  for (let passage; (passage = nextPassage(...readers));) tally.add(passage);
  return tally.comparison;
}
