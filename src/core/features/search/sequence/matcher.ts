import { message, viewOf } from '#core/common';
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
  /** The nodes at which a hit might start, in order, and then the segment's size. */
  #starts = new Int32Array(0);
  /** The place among them where the last sentence left off. */
  #place = 0;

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
    const starts = this.#starts;
    const end = this.segment.ends[sentence]!;
    if (sentence <= this.#sentence) this.#place = 0;
    this.#sentence = sentence;
    for (let from = this.segment.starts[sentence]! + 1; starts[this.#place]! < end; this.#place++) {
      const word = starts[this.#place]!;
      if (word < from || !this.#fitsFrom(0, word, end)) continue;
      from = this.#bounds[this.#steps.length]!;
      if (from > word && visit()) return;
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

  /** Rules out most words by what the first two of a hit must be, four words at a time. */
  #findStarts(size: number): void {
    if (this.#starts.length <= size) this.#starts = new Int32Array(size * 2 + 1);
    const starts = this.#starts;
    const [first, second] = [this.#steps[0]!, this.#steps[1]];
    const isPair = first.min === 1 && first.max === 1 && second !== undefined && second.min > 0;
    const [here, after, shift] = isPair ? [first.fits, second.fits, 1] : [first.fits, first.fits, 0];
    const anywhere = first.min === 0 ? 0x01010101 : 0;
    const [hereView, afterView] = [viewOf(here), viewOf(after)];
    let count = 0;
    let node = 0;
    for (; node + 4 + shift <= size; node += 4) {
      let four = (hereView.getInt32(node, true) & afterView.getInt32(node + shift, true)) | anywhere;
      for (; four !== 0; four &= four - 1) starts[count++] = node + ((31 - Math.clz32(four & -four)) >> 3);
    }
    for (; node < size; node++) starts[count++] = node;
    starts[count] = size;
    this.#place = 0;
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
