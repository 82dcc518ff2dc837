import type { Endpointer } from 'soundswallower';
import { joinSamples, SPEECH_RATE_HZ } from '#core/features/speech';
import { speechEngine } from './engine.js';

export interface Utterance {
  readonly samples: Float32Array;
  /** From the start of the stream. */
  readonly beginMs: number;
  readonly endMs: number;
}

/** Silence that is longer than any window, and so ends all speech. */
const CLOSING_SECONDS = 3;

/** Cuts a stream of samples at `SPEECH_RATE_HZ`, given in pieces of any length, into stretches of speech. */
export class SpeechEndpointer {
  #waiting = new Float32Array(0);
  #speech: Float32Array[] = [];
  #sampleCount = 0;

  private constructor(private readonly endpointer: Endpointer) {}

  /** Speech begins or ends once it has filled, or left, nine tenths of `windowSeconds`. */
  static async open({ windowSeconds = 0.3 } = {}): Promise<SpeechEndpointer> {
    const engine = await speechEngine();
    return new SpeechEndpointer(
      new engine.Endpointer({ samprate: SPEECH_RATE_HZ, mode: 0, window: windowSeconds }),
    );
  }

  get isInSpeech(): boolean {
    return this.endpointer.get_in_speech();
  }

  /** The utterances that these samples complete. */
  push(samples: Float32Array): Utterance[] {
    this.#sampleCount += samples.length;
    const size = this.endpointer.get_frame_size();
    // A sample beyond full scale would wrap round in the library.
    const input = joinSamples([this.#waiting, samples]).map((sample) => Math.max(-1, Math.min(1, sample)));
    const utterances: Utterance[] = [];
    let at = 0;
    for (; at + size <= input.length; at += size) {
      const speech: Float32Array | null = this.endpointer.process(input.subarray(at, at + size));
      if (speech) this.#speech.push(speech);
      if (!this.isInSpeech) utterances.push(...this.#take());
    }
    this.#waiting = input.slice(at);
    return utterances;
  }

  /** The utterance that the end of the stream cuts short, if any. The endpointer is spent afterwards. */
  end(): Utterance[] {
    // The library's own `end_stream` reads the length of its result from freed memory.
    const streamMs = (1000 * this.#sampleCount) / SPEECH_RATE_HZ;
    return this.push(new Float32Array(CLOSING_SECONDS * SPEECH_RATE_HZ)).map(
      ({ samples, beginMs, endMs }) => ({
        samples: samples.subarray(0, Math.max(0, ((streamMs - beginMs) * SPEECH_RATE_HZ) / 1000)),
        beginMs,
        endMs: Math.min(endMs, Math.round(streamMs)),
      }),
    );
  }

  #take(): Utterance[] {
    if (this.#speech.length === 0) return [];
    const samples = joinSamples(this.#speech.splice(0));
    const beginMs = Math.round(this.endpointer.get_speech_start() * 1000);
    return [{ samples, beginMs, endMs: beginMs + Math.round((samples.length * 1000) / SPEECH_RATE_HZ) }];
  }
}
