import type { Outline } from '../pairing.js';

/** For ids, in which 2 comes before 10. */
export const BY_NUMBER = new Intl.Collator('en', { numeric: true });

const NO_LETTER = /[^\p{L}\p{N}]/gu;

export function charactersIn(parts: readonly Pick<Outline, 'characters'>[]): string {
  return parts.map(({ characters }) => characters).join('');
}

/** Digits count as letters. */
export function letterCount(parts: readonly Pick<Outline, 'characters'>[]): number {
  return charactersIn(parts).replace(NO_LETTER, '').length;
}

/** Whether a text is the start or the end of another, which has more than punctuation besides. */
export function isPartOf(part: string, whole: string): boolean {
  const isAtEdge = whole.startsWith(part) || whole.endsWith(part);
  return isAtEdge && whole.replace(part, '').replace(NO_LETTER, '') !== '';
}

/** Dice's coefficient over pairs of characters, from 0 to 1. */
export function likeness(first: string, second: string): number {
  const pairsOf = (text: string): Set<string> =>
    new Set(Array.from({ length: text.length - 1 }, (_, at) => text.slice(at, at + 2)));
  const [a, b] = [pairsOf(` ${first} `), pairsOf(` ${second} `)];
  return (2 * [...a].filter((pair) => b.has(pair)).length) / (a.size + b.size);
}

/** The characters of some sentences as one text, with the offsets at which they start. */
export class JoinedText {
  readonly characters: string;
  readonly #starts = [0];

  constructor(parts: readonly Outline[]) {
    this.characters = charactersIn(parts);
    parts.forEach(({ characters }, place) => this.#starts.push(this.startOf(place) + characters.length));
  }

  /** For the place after the last sentence, the end of the text. */
  startOf(place: number): number {
    return this.#starts[place] ?? this.characters.length;
  }

  /** The last sentence that starts at or before an offset. */
  placeAt(offset: number): number {
    let [low, high] = [0, this.#starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle;
    }
    return low;
  }

  isBreak(offset: number): boolean {
    return this.startOf(this.placeAt(offset)) === offset;
  }
}
