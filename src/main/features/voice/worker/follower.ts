import type { Lexeme, SpeechLanguage } from '#core/features/speech';
import { type Repertoire, textOf } from '#core/features/voice';
import { SpeechDecoder } from '#main/features/speech/contract.js';
import { Lexicon, saidOf } from './lexicon.js';

/** Follows speech as it arrives, and gives the words so far. They are for show: `Recogniser` has the last word. */
export class Follower {
  readonly #lexicon: Lexicon;
  readonly #lexemes = new Map<string, Lexeme>();
  #prepared: Repertoire | undefined;

  private constructor(private readonly decoder: SpeechDecoder) {
    this.#lexicon = new Lexicon(decoder);
  }

  static async open(language: SpeechLanguage): Promise<Follower> {
    return new Follower(await SpeechDecoder.open(language));
  }

  /** Loads the grammar, which is best done before the user speaks. It ends the utterance that is being followed. */
  prepare(repertoire: Repertoire): void {
    this.decoder.endStream();
    if (repertoire === this.#prepared) return;
    this.#lexicon.usePronunciations(repertoire.scene.custom.pronunciations);
    const { stateCount, arcs } = this.#lexicon.networkOf(repertoire.grammar);
    const named = arcs.map((arc) => ({ ...arc, word: arc.word && this.#nameOf(arc.word) }));
    this.decoder.setNetwork({ stateCount, arcs: named });
    this.#prepared = repertoire;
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
