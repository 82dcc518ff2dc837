import type { Lexeme, Network, SpeechLanguage } from '#core/features/speech';
import { textOf } from '#core/features/voice';
import { SpeechDecoder } from '#main/features/speech/contract.js';
import { saidOf } from './lexicon.js';

/** Follows speech as it arrives, and gives the words so far. They are for show: `Recogniser` has the last word. */
export class Follower {
  readonly #lexemes = new Map<string, Lexeme>();
  #prepared: Network<Lexeme> | undefined;

  private constructor(private readonly decoder: SpeechDecoder) {}

  static async open(language: SpeechLanguage): Promise<Follower> {
    return new Follower(await SpeechDecoder.open(language));
  }

  /** Loads the grammar that `Recogniser` has prepared, which is best done before the user speaks. It ends the utterance that is being followed. */
  prepare(network: Network<Lexeme>): void {
    this.decoder.endStream();
    if (network === this.#prepared) return;
    const { stateCount, arcs } = network;
    const named = arcs.map((arc) => ({ ...arc, word: arc.word && this.#nameOf(arc.word) }));
    this.decoder.setNetwork({ stateCount, arcs: named });
    this.#prepared = network;
  }

  /** Takes more of the utterance, or the start of one after `prepare`. */
  follow(samples: Float32Array): string {
    return textOf(saidOf(this.decoder.stream(samples).flatMap((name) => this.#lexemes.get(name) ?? [])));
  }

  /** Each pronunciation is a word of its own, as the library's search for a word's variants is slow. */
  #nameOf(lexeme: Lexeme): string {
    const name = this.decoder.coinWord([lexeme.phones], lexeme.text);
    this.#lexemes.set(name, lexeme);
    return name;
  }
}
