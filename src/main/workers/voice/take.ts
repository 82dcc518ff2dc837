import { joinSamples, SPEECH_RATE_HZ } from '../../../core/speech/resample.js';
import { textOf } from '../../../core/voice/grammar/said.js';
import type { Hearing } from '../../../core/voice/judge.js';
import { findSound, isMuted } from '../../../core/voice/signal.js';
import type { SpeechEndpointer } from '../speech/endpointer.js';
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
const INTERIM_STEP = samplesIn(700);
/** A guess costs in proportion to the length, and delays the result. */
const LONGEST_GUESSED = samplesIn(6000);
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
  #guessedAt = 0;
  #early: { soundEnd: number; attention: Attention; hearing: Hearing } | undefined;

  constructor(
    private readonly recogniser: Recogniser,
    private readonly endpointer: SpeechEndpointer,
  ) {}

  /** With `endsAtPause`, what follows the first utterance waits for the next call, which may attend to other things. */
  async push(samples: Float32Array, attention: Attention, endsAtPause: boolean): Promise<Progress> {
    if (this.#takeIn(samples, endsAtPause))
      return { hearing: await this.#conclude(attention), isSpeaking: false };
    const isSpeaking = this.#hasSpeech;
    const { length } = this.#samples;
    const sound = isSpeaking && !this.#isOverlong ? findSound(this.#samples) : undefined;
    if (!sound || this.#earlyHearing(attention)) return { isSpeaking };
    if (length - sound.to >= LULL) {
      const hearing = await this.recogniser.hear(this.#samples, attention);
      this.#early = { soundEnd: sound.to, attention, hearing };
      return { isSpeaking, interim: hearing.kind === 'words' ? textOf(hearing.said) : undefined };
    }
    if (length - Math.max(this.#guessedAt, sound.from) < INTERIM_STEP || length > LONGEST_GUESSED)
      return { isSpeaking };
    this.#guessedAt = length;
    return { isSpeaking, interim: this.recogniser.guess(this.#samples, attention) };
  }

  /** Ends the utterance with these samples, whatever pauses it has. */
  async finish(rest: Float32Array, attention: Attention): Promise<Hearing> {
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
    this.#quiet = this.#guessedAt = 0;
    this.#early = undefined;
  }

  async #conclude(attention: Attention): Promise<Hearing> {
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
