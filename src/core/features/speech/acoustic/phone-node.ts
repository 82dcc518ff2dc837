import type { Pronunciation } from '../phones.js';
import type { Likelihoods } from './likelihoods.js';
import type { Allophone } from './model.js';

/** One way to say a word. */
export interface Lexeme {
  readonly text: string;
  readonly phones: Pronunciation;
  /** A `sound` is one phone, the same whatever its neighbours. So is a `filler`, which they take for silence. */
  readonly kind: 'word' | 'sound' | 'filler';
}

/** A word that leads to a state of the grammar. Arcs from different states share it. */
export interface Spoken {
  readonly word: Lexeme;
  /** As the model numbers them. */
  readonly phones: readonly number[];
  readonly to: number;
  /** The nodes of the first phone: by its allophone, or by the phone before when it is also the last. */
  readonly firsts: Map<Allophone | number, PhoneNode[]>;
  seconds?: PhoneNode[];
}

/** A state of the grammar, between a word that ends in the phone `left` and those that start with `right`. */
export interface Junction {
  readonly state: number;
  readonly left: number;
  readonly right: number;
  /** What the grammar gives an utterance that ends here. */
  readonly endNats: number;
  entries?: readonly Entry[];
}

export interface Entry {
  readonly node: PhoneNode;
  readonly grammarNats: number;
}

/** The words of a path so far, from the last backwards. The start of the utterance has no word. */
export interface Trail {
  readonly word?: Lexeme;
  readonly endFrame: number;
  /** The score at the end of the word. */
  readonly nats: number;
  /** What the grammar added for the word that follows. */
  readonly grammarNats: number;
  readonly before?: Trail;
}

/** What a phone of a word costs, by its length in frames. The model alone would squeeze a wrong one in anywhere. */
const HASTE_NATS = [0, 0, 0, 9, 5, 3, 2];
const PHONE_NATS = 1;

/** A phone of a word of the grammar. During a search it holds the best path into each of its three states. */
export class PhoneNode {
  /** What follows: more of the word, or junctions after it. The graph fills them in when they are first needed. */
  next: readonly PhoneNode[] | undefined;
  junctions: readonly Junction[] | undefined;
  isInPlay = false;
  entryNats = -Infinity;
  #entryTrail: Trail | undefined;
  // Plain fields, as these are the innermost loop of a search.
  #nats0 = -Infinity;
  #nats1 = -Infinity;
  #nats2 = -Infinity;
  #trail0: Trail | undefined;
  #trail1: Trail | undefined;
  #trail2: Trail | undefined;
  #beginFrame0 = 0;
  #beginFrame1 = 0;
  #beginFrame2 = 0;

  constructor(
    private readonly allophone: Allophone,
    readonly spoken: Spoken,
    /** In its word. */
    readonly place: number,
    /** Of a last phone: the first phones of the following words that it leads into. */
    readonly rights: readonly number[],
  ) {}

  get exitTrail(): Trail | undefined {
    return this.#trail2;
  }

  exitNats(endFrame: number): number {
    const cost =
      this.spoken.word.kind === 'word' ? (HASTE_NATS[endFrame - this.#beginFrame2] ?? PHONE_NATS) : 0;
    return this.#nats2 + (this.allophone.leaveNats[2] ?? 0) - cost;
  }

  /** Offers a path for the next frame. */
  enter(nats: number, trail: Trail | undefined): void {
    this.isInPlay = true;
    if (nats <= this.entryNats) return;
    this.entryNats = nats;
    this.#entryTrail = trail;
  }

  /** Takes its paths a frame further, and gives the score of the best. */
  advance(sound: Likelihoods, frame: number): number {
    const { senones, stayNats, leaveNats } = this.allophone;
    let nats = this.#nats2 + (stayNats[2] ?? 0);
    if (this.#nats1 + (leaveNats[1] ?? 0) > nats) {
      nats = this.#nats1 + (leaveNats[1] ?? 0);
      this.#trail2 = this.#trail1;
      this.#beginFrame2 = this.#beginFrame1;
    }
    if (nats > -Infinity) this.#nats2 = nats + sound.nats(frame, senones[2] ?? 0);
    nats = this.#nats1 + (stayNats[1] ?? 0);
    if (this.#nats0 + (leaveNats[0] ?? 0) > nats) {
      nats = this.#nats0 + (leaveNats[0] ?? 0);
      this.#trail1 = this.#trail0;
      this.#beginFrame1 = this.#beginFrame0;
    }
    if (nats > -Infinity) this.#nats1 = nats + sound.nats(frame, senones[1] ?? 0);
    nats = this.#nats0 + (stayNats[0] ?? 0);
    if (this.entryNats > nats) {
      nats = this.entryNats;
      this.#trail0 = this.#entryTrail;
      this.#beginFrame0 = frame;
    }
    this.#nats0 = nats + sound.nats(frame, senones[0] ?? 0);
    this.entryNats = -Infinity;
    return Math.max(this.#nats0, this.#nats1, this.#nats2);
  }

  /** Whether a path of its own scores so much. If none does, it forgets them. */
  survives(leastNats: number): boolean {
    if (Math.max(this.#nats0, this.#nats1, this.#nats2) >= leastNats) return true;
    this.entryNats = this.#nats0 = this.#nats1 = this.#nats2 = -Infinity;
    this.#entryTrail = this.#trail0 = this.#trail1 = this.#trail2 = undefined;
    return (this.isInPlay = false);
  }
}
