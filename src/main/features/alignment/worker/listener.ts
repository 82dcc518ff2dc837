import { sumBy } from '#core/common';
import { evidence, FIT } from '#core/features/alignment';
import { mayHoldSpeech } from '#core/features/speech';
import { lengthMs, type TimeSpan } from '#core/model';
import type { BeamWidth, HeardWord, SpeechDecoder } from '#main/features/speech/contract.js';
import type { Recording } from '../recording.js';
import { LEAST_PHONE_MS, shifted, speechOf } from './hearing.js';
import { type Cue, phoneCount, type Placed } from './script.js';

/** Words in order of time, and how much the silence after the last sounds like speech. */
export interface Path {
  readonly words: Placed[];
  readonly tailEvidence: number;
}

/** A few phones that stand in for speech that the transcript lacks. They fit it better than wrong words do. */
const BABBLE = {
  en: 'AH IY AA UW EH AY S T N L R K M F'.split(' '),
  fr: 'ee ii aa ou ai on ss tt nn ll rr kk mm ff'.split(' '),
};
/** The weight of a phone of babble, low enough that it takes nothing from the right words. */
const BABBLE_WEIGHT = '/0.000000001/';
const NO_PATH: Path = { words: [], tailEvidence: 0 };

/** The ways to listen for cues in a stretch of a recording. Each is one pass of the decoder. */
export class Listener {
  constructor(
    private readonly decoder: SpeechDecoder,
    private readonly recording: Recording,
  ) {}

  mayHoldSpeech(span: TimeSpan): boolean {
    return mayHoldSpeech(speechOf(this.recording, span));
  }

  /** All the cues and nothing else, with ever wider beams until there is a way. */
  all(cues: readonly Cue[], span: TimeSpan): Path {
    if (!hasRoom(cues, span)) return NO_PATH;
    return this.#widening((width) => {
      this.decoder.setWords(this.#names(cues, 0), width);
      return this.#hear([cues], span);
    });
  }

  /** As many of the first cues as the stretch holds. */
  beginning(cues: readonly Cue[], span: TimeSpan): Path {
    this.decoder.setWords(this.#names(cues, 0), 'wide');
    return this.#hear([cues], span, true);
  }

  /** The phrases in order, with other speech round them. Of several, any may be missing. */
  among(wanted: readonly (readonly Cue[])[], span: TimeSpan): Path {
    const phrases = wanted.filter((cues) => hasRoom(cues, span));
    if (phrases.length === 0) return NO_PATH;
    const parts = phrases.map((cues, place) => this.#names(cues, place).join(' '));
    const sequence = parts.map((part) => (wanted.length > 1 ? `[${part}]` : part)).join(' <babble>* ');
    return this.#widening((width) => {
      this.#setRule(`<babble>* ${sequence} <babble>*`, width);
      return this.#hear(phrases, span);
    });
  }

  /** Any of the phrases, in any order, with other speech round them. The stretch may end within one. */
  anyOf(phrases: readonly (readonly Cue[])[], span: TimeSpan): Path {
    const parts = phrases.map((cues, place) => this.#names(cues, place).join(' '));
    this.#setRule(`(<babble> | ${parts.join(' | ')})*`, 'wide');
    return this.#hear(phrases, span, true);
  }

  #widening(listen: (width: BeamWidth) => Path): Path {
    const path = listen('wide');
    return path.words.length > 0 ? path : listen('widest');
  }

  /** The first word of a phrase is a word apart, by which the phrase is known when it is heard. */
  #names(cues: readonly Cue[], phrase: number): string[] {
    return cues.map(({ variants }, place) => this.decoder.coinWord(variants, place === 0 ? `${phrase}` : ''));
  }

  #setRule(rule: string, width: BeamWidth): void {
    const babble = BABBLE[this.decoder.language].map((phone) => this.decoder.coinWord([[phone]], 'babble'));
    // Weights are shares of their sum, so an alternative that is never worth taking holds the rest.
    const rules = `public <all> = ${rule}; <babble> = ${BABBLE_WEIGHT} (${babble.join(' | ')}) | /1/ <NULL>;`;
    this.decoder.setGrammar(`#JSGF V1.0; grammar align; ${rules}`, width);
  }

  #hear(phrases: readonly (readonly Cue[])[], span: TimeSpan, isOpenEnded = false): Path {
    const samples = speechOf(this.recording, span);
    if (!mayHoldSpeech(samples)) return NO_PATH;
    const heard = this.decoder.decode(samples, { isOpenEnded }).map((word) => shifted(word, span.beginMs));
    const starts = new Map(phrases.map((cues, place) => [this.#names(cues.slice(0, 1), place)[0], cues]));
    const words: Placed[] = [];
    let due: Cue[] = [];
    heard.forEach((word, at) => {
      if (word.isFiller) return;
      if (due.length === 0) due = [...(starts.get(word.name) ?? [])];
      const cue = due.shift();
      if (cue) words.push(place(cue, word, fillersFrom(heard, at, -1), fillersFrom(heard, at, 1)));
    });
    return { words, tailEvidence: speechIn(fillersFrom(heard, heard.length, -1)) };
  }
}

function hasRoom(cues: readonly Cue[], span: TimeSpan): boolean {
  return phoneCount(cues) * LEAST_PHONE_MS <= lengthMs(span);
}

/** The silences next to a word, from the nearest outwards. */
function fillersFrom(heard: readonly HeardWord[], at: number, step: 1 | -1): HeardWord[] {
  const next = heard[at + step];
  return next?.isFiller ? [next, ...fillersFrom(heard, at + step, step)] : [];
}

function speechIn(fillers: readonly HeardWord[]): number {
  return sumBy(fillers, (filler) => Math.min(0, evidence(filler, FIT.usual)));
}

function place(cue: Cue, word: HeardWord, before: readonly HeardWord[], after: readonly HeardWord[]): Placed {
  const { beginMs, endMs, logScore } = word;
  const room = { beginMs: before.at(-1)?.beginMs ?? beginMs, endMs: after.at(-1)?.endMs ?? endMs };
  return { cue, beginMs, endMs, logScore, room, pauseEvidence: speechIn(before) };
}
