import { joinSamples, SPEECH_RATE_HZ } from '#core/features/speech';
import { findSound, type Hearing, isMuted, textOf } from '#core/features/voice';
import type { SpeechEndpointer } from '#main/features/speech/contract.js';
import type { Follower } from './follower.js';
import type { Attention, Recogniser } from './recogniser.js';

/** What a stretch of audio has brought. */
export interface Progress {
  /** The words so far, when there is a new guess at them. */
  readonly interim?: string;
  /** The utterance that a pause has ended. */
  readonly hearing?: Hearing;
  readonly isSpeaking: boolean;
}

const samplesIn = (ms: number): number => (ms * SPEECH_RATE_HZ) / 1000;

/** Short enough to notice a "yes". */
export const ENDPOINTING = { windowSeconds: 0.2 };
const BLOCK = samplesIn(100);
/** What is kept from before speech is noticed. */
const LEAD = samplesIn(700);
/** After the endpointer's own window, so much more quiet ends an utterance. */
const PAUSE = samplesIn(400);
/** After so much quiet the utterance is decoded, in case it has ended. */
const LULL = samplesIn(150);
/** Hearing costs in proportion to the length, so a long talk is not heard anew at each of its lulls. */
const LONGEST_HEARD_EARLY = samplesIn(10_000);
/** The follower starts with so much speech, from which it learns the voice, and so much of the quiet before it. */
const FIRST_FOLLOWED = samplesIn(400);
const FOLLOWED_LEAD = samplesIn(200);
const LONGEST_UTTERANCE = samplesIn(30_000);
/** The end of a sound moves a little as more quiet comes after it. */
const SAME_END = samplesIn(60);

/** The audio of one utterance as it arrives. */
export class Take {
  #samples = new Float32Array(0);
  #waiting = new Float32Array(0);
  #quiet = 0;
  #hasSpeech = false;
  #isOverlong = false;
  #followed: { attention: Attention; to: number } | undefined;
  #early: { soundEnd: number; attention: Attention; hearing: Hearing } | undefined;

  constructor(
    private readonly recogniser: Recogniser,
    private readonly endpointer: SpeechEndpointer,
    private readonly follower?: Follower,
  ) {}

  /** With `endsAtPause`, what follows the first utterance waits for the next call, which may attend to other things. */
  push(samples: Float32Array, attention: Attention, endsAtPause: boolean): Progress {
    if (this.#takeIn(samples, endsAtPause)) return { hearing: this.#conclude(attention), isSpeaking: false };
    const isSpeaking = this.#hasSpeech;
    const { length } = this.#samples;
    const sound = isSpeaking && !this.#isOverlong ? findSound(this.#samples) : undefined;
    if (!sound || this.#earlyHearing(attention)) return { isSpeaking };
    if (length - sound.to >= LULL && sound.to - sound.from <= LONGEST_HEARD_EARLY) {
      const hearing = this.recogniser.hear(this.#samples, attention);
      this.#early = { soundEnd: sound.to, attention, hearing };
      return { isSpeaking, interim: hearing.kind === 'words' ? textOf(hearing.said) : undefined };
    }
    if (length - sound.from < FIRST_FOLLOWED) return { isSpeaking };
    return { isSpeaking, interim: this.#follow(Math.max(0, sound.from - FOLLOWED_LEAD), attention) };
  }

  /** Ends the utterance with these samples, whatever pauses it has. */
  finish(rest: Float32Array, attention: Attention): Hearing {
    this.#takeIn(rest, false);
    return this.#conclude(attention);
  }

  /** Forgets all audio. */
  clear(): void {
    this.#waiting = new Float32Array(0);
    this.endpointer.push(new Float32Array(LEAD));
    this.#startOver();
  }

  #startOver(): void {
    this.#samples = new Float32Array(0);
    this.#hasSpeech = this.#isOverlong = false;
    this.#quiet = 0;
    this.#early = this.#followed = undefined;
  }

  #follow(start: number, attention: Attention): string | undefined {
    const from = this.#followed?.attention === attention ? this.#followed.to : undefined;
    if (from === undefined) this.follower?.prepare(this.recogniser.prepare(attention.repertoire).network);
    this.#followed = { attention, to: this.#samples.length };
    return this.follower?.follow(this.#samples.subarray(from ?? start));
  }

  #conclude(attention: Attention): Hearing {
    const [samples, early, isOverlong] = [this.#samples, this.#earlyHearing(attention), this.#isOverlong];
    this.#startOver();
    return isOverlong ? { kind: 'unrecognised' } : (early ?? this.recogniser.hear(samples, attention));
  }

  /** Whether a pause has ended the utterance. */
  #takeIn(samples: Float32Array, endsAtPause: boolean): boolean {
    this.#waiting = samples.length > 0 ? joinSamples([this.#waiting, samples]) : this.#waiting;
    while (this.#waiting.length > 0) {
      this.#add(this.#waiting.subarray(0, BLOCK), endsAtPause);
      this.#waiting = this.#waiting.subarray(BLOCK);
      if (endsAtPause && this.#hasSpeech && this.#quiet >= PAUSE) return true;
    }
    return false;
  }

  #add(samples: Float32Array, dropsLead: boolean): void {
    const isVoiced = this.endpointer.push(samples).length > 0 || this.endpointer.isInSpeech;
    // The endpointer can stay in speech through a dead silence, such as a noise gate leaves.
    const isSpeech = isVoiced && !isMuted(samples);
    this.#quiet = isSpeech ? 0 : this.#quiet + samples.length;
    const kept = this.#hasSpeech || (!dropsLead && this.#samples.length < LONGEST_UTTERANCE / 2) ? 0 : -LEAD;
    this.#hasSpeech ||= isSpeech;
    this.#isOverlong ||= this.#samples.length > LONGEST_UTTERANCE;
    if (!this.#isOverlong) this.#samples = joinSamples([this.#samples.subarray(kept), samples]);
  }

  #earlyHearing(attention: Attention): Hearing | undefined {
    if (this.#early?.attention !== attention) return undefined;
    const soundEnd = findSound(this.#samples)?.to ?? Infinity;
    return Math.abs(soundEnd - this.#early.soundEnd) <= SAME_END ? this.#early.hearing : undefined;
  }
}
