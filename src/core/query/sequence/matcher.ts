import { message } from '../../message.js';
import { parseClusterKey, readMetaKey } from '../cluster-key.js';
import { type Mask, maskBuffer } from '../corpus/mask.js';
import { propertyReader } from '../corpus/property.js';
import { metaValue, type Segment } from '../corpus/segment.js';
import type { Vocabularies } from '../corpus/vocabularies.js';
import { type Hit, type KeyReader, type Matcher, NO_VALUE } from '../matcher.js';
import type { Scanner } from '../scanner.js';
import { featureProperty, readFeatureNames } from '../tree/features.js';
import { conditionMask } from './conditions.js';
import { countRange, type TokenPattern } from './pattern.js';

interface Step {
  readonly min: number;
  readonly max: number;
  readonly mask: Mask;
  readonly buffer: Mask;
  fits: Uint8Array;
  /** The words from which the pattern, from this step on, is known to fail. It keeps matching polynomial. */
  failed: Uint8Array;
}

/** Matches as a regular expression over a sentence's words does: leftmost, greedy, and without overlap. */
export class SequenceMatcher implements Matcher {
  segment!: Segment;
  readonly #steps: Step[];
  /** Where each step's words start in the current hit, and lastly where the hit ends. */
  readonly #bounds: Int32Array;
  #sentence = 0;
  /** For each node, the first from there on at which a hit might start. */
  #nextStart = new Int32Array(0);

  constructor(
    private readonly vocabularies: Vocabularies,
    tokens: readonly TokenPattern[],
  ) {
    this.#bounds = new Int32Array(tokens.length + 1);
    this.#steps = tokens.map((token) => ({
      ...countRange(token),
      mask: conditionMask(vocabularies, { conditions: token.conditions ?? [], negate: token.negate }),
      buffer: maskBuffer(),
      fits: new Uint8Array(0),
      failed: new Uint8Array(0),
    }));
  }

  load(segment: Segment): void {
    this.segment = segment;
    for (const step of this.#steps) {
      step.fits = step.mask(segment);
      step.failed = step.buffer(segment).fill(0);
    }
    this.#findStarts(segment.id.length);
  }

  match(sentence: number, visit: () => boolean): void {
    const nextStart = this.#nextStart;
    const end = this.segment.ends[sentence]!;
    this.#sentence = sentence;
    for (let word = nextStart[this.segment.starts[sentence]! + 1]!; word < end; word = nextStart[word + 1]!) {
      if (!this.#fitsFrom(0, word, end)) continue;
      const hitEnd = this.#bounds[this.#steps.length]!;
      if (hitEnd === word) continue;
      if (visit()) return;
      word = hitEnd - 1;
    }
  }

  hit(): Hit {
    return { nodes: this.#words(0, this.#steps.length), named: new Map(), edges: [] };
  }

  clusterKey(key: string): KeyReader {
    return parseClusterKey(key, (scanner) => {
      const meta = readMetaKey(scanner);
      if (meta === undefined) return this.#wordKey(scanner);
      return () => metaValue(this.segment, this.#sentence, meta) ?? NO_VALUE;
    });
  }

  /** `lemma` is about the whole hit, `2.lemma` about the words of its second part. */
  #wordKey(scanner: Scanner): KeyReader {
    const count = this.#steps.length;
    const start = scanner.skip();
    const part = scanner.take(/[\p{L}\p{N}]+\./uy);
    const place = Number(part) - 1;
    if (part && !(place >= 0 && place < count)) {
      const complaint = message('The parts of this sequence are numbered 1 to {{last}}, as in 1.lemma.', {
        last: count,
      });
      scanner.fail(complaint, scanner.since(start));
    }
    const [from, to] = part ? [place, place + 1] : [0, count];
    const property = readFeatureNames(scanner).flatMap(featureProperty);
    const read = propertyReader(this.vocabularies, property);
    return () =>
      this.#words(from, to)
        .map((word) => read(this.segment, word) ?? NO_VALUE)
        .join(' ') || NO_VALUE;
  }

  #words(fromStep: number, toStep: number): number[] {
    const words: number[] = [];
    for (let word = this.#bounds[fromStep]!; word < this.#bounds[toStep]!; word++) words.push(word);
    return words;
  }

  /** Rules out most words by what the first two of a hit must be, in a loop without a branch to mispredict. */
  #findStarts(size: number): void {
    if (this.#nextStart.length <= size) this.#nextStart = new Int32Array(size * 2 + 1);
    const nextStart = this.#nextStart;
    const [first, second] = [this.#steps[0]!, this.#steps[1]];
    const isPair = first.min === 1 && first.max === 1 && second !== undefined && second.min > 0;
    const [here, after, shift] = isPair ? [first.fits, second.fits, 1] : [first.fits, first.fits, 0];
    const anywhere = Number(first.min === 0);
    let next = (nextStart[size - shift] = nextStart[size] = size);
    for (let node = size - shift - 1; node >= 0; node--) {
      const isStart = (here[node]! & after[node + shift]!) | anywhere;
      nextStart[node] = next += (node - next) & -isStart;
    }
  }

  #fitsFrom(place: number, word: number, end: number): boolean {
    this.#bounds[place] = word;
    if (place === this.#steps.length) return true;
    const { min, max, fits, failed } = this.#steps[place]!;
    if (word === end) return min === 0 && this.#fitsFrom(place + 1, word, end);
    if (failed[word] === 1) return false;
    let count = 0;
    while (count < max && word + count < end && fits[word + count] === 1) count++;
    for (; count >= min; count--) if (this.#fitsFrom(place + 1, word + count, end)) return true;
    failed[word] = 1;
    return false;
  }
}
