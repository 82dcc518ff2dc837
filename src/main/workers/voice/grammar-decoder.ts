import { phonesOf, type Pronunciation, type SpeechLanguage } from '../../../core/speech/phones.js';
import { inSequence, pronounce } from '../../../core/speech/pronounce.js';
import { readPhonetic } from '../../../core/voice/check-wordings.js';
import {
  type Expansion,
  oneOf,
  optional,
  repeat,
  seldom,
  sequence,
  words,
} from '../../../core/voice/grammar/expansion.js';
import { buildNetwork } from '../../../core/voice/grammar/network.js';
import { wordKey } from '../../../core/voice/grammar/said.js';
import type { CustomWordings } from '../../../core/voice/scene.js';
import { NOUNS_ONLY, TERM_PRONUNCIATIONS } from '../../../core/voice/wording/pronunciations.js';
import { type HeardWord, SpeechDecoder } from '../speech/decoder.js';

/** What a run of sounds that matched "any word" is reported as. */
export const SOUNDS = '…';
const PHONE_MARK = '\u0000';
const HISS_MARK = '\u0001';
/** Steady noise sounds more like an "f" than like silence, and would turn "crew" into "cruise". */
const HISS_PHONES: Readonly<Record<SpeechLanguage, string>> = { en: 'F', fr: 'ff' };
const HISS_WEIGHT = 1e-2;
const MOST_VARIANTS = 6;
const BEAMS = { beam: 1e-52, pbeam: 1e-52, wbeam: 1e-34 };
/** Free sounds fit anything better than words do. These weights keep them to where a word was dictated. */
const DICTATION_WEIGHT = 1e-10;
const SOUND_WEIGHT = 1e-8;

/** A decoder that takes a grammar of any words, and answers in those words. */
export class GrammarDecoder {
  readonly #names = new Map<string, string[]>();
  readonly #texts = new Map<string, string>();
  #pronunciations: CustomWordings['pronunciations'] = [];

  private constructor(private readonly decoder: SpeechDecoder) {}

  static async open(language: SpeechLanguage, { comparableScores = false } = {}): Promise<GrammarDecoder> {
    return new GrammarDecoder(await SpeechDecoder.open(language, { comparableScores }));
  }

  usePronunciations(pronunciations: CustomWordings['pronunciations']): void {
    if (JSON.stringify(pronunciations) !== JSON.stringify(this.#pronunciations)) this.#names.clear();
    this.#pronunciations = pronunciations;
  }

  /** With `allowsHiss` there may be noise before and after the words, which is reported as a filler. */
  listenFor<Tag>(expansion: Expansion<Tag>, { allowsHiss = true } = {}): void {
    const hiss = optional(words(HISS_MARK), HISS_WEIGHT);
    const whole = allowsHiss ? sequence<Tag>(hiss, expansion, hiss) : expansion;
    const anyWord = sequence(seldom(DICTATION_WEIGHT), this.#sounds(SOUND_WEIGHT));
    const network = buildNetwork(whole, { variants: (text) => this.#namesOf(text), anyWord });
    this.decoder.setNetwork(network, BEAMS);
  }

  decode(samples: Float32Array, { isOpenEnded = false } = {}): HeardWord[] {
    return this.decoder.decode(samples, { isOpenEnded }).map((word) => {
      const name = this.#texts.get(word.name) ?? word.name;
      return { ...word, name, isFiller: word.isFiller || name === HISS_MARK };
    });
  }

  /** The best path through any sounds at all. The decoder then needs a grammar again. */
  decodeSounds(samples: Float32Array): HeardWord[] {
    this.listenFor(this.#sounds(1), { allowsHiss: false });
    return this.decode(samples);
  }

  /** Any sounds at all; each after the first has this weight. */
  #sounds(weight: number): Expansion {
    return repeat(
      oneOf(...phonesOf(this.decoder.language).map((phone) => words(PHONE_MARK + phone))),
      weight,
    );
  }

  /** Each pronunciation is a word of its own, as the library's search for a word's variants is slow. */
  #namesOf(text: string): string[] {
    let names = this.#names.get(text);
    if (!names) {
      const isPhone = text.startsWith(PHONE_MARK);
      const variants = isPhone ? [[text.slice(1)]] : this.#variantsOf(text);
      names = [...new Set(variants.map((phones) => this.decoder.coinWord([phones], text)))];
      this.#names.set(text, names);
      for (const name of names) this.#texts.set(name, isPhone ? SOUNDS : text);
    }
    return names;
  }

  #variantsOf(text: string): Pronunciation[] {
    if (text === HISS_MARK) return [[HISS_PHONES[this.decoder.language]]];
    const key = wordKey(text);
    const own = this.#pronunciations.filter(({ word }) => wordKey(word.trim()) === key);
    const terms = TERM_PRONUNCIATIONS[this.decoder.language].get(text.toLowerCase()) ?? [];
    const { variants, isGuessed } = pronounce(text, this.decoder);
    const isReplaced = isGuessed || NOUNS_ONLY[this.decoder.language].includes(text.toLowerCase());
    const usual = isReplaced && terms.length > 0 ? [] : variants.slice(0, MOST_VARIANTS);
    return [...own.flatMap(({ sounds }) => this.#read(sounds)), ...terms, ...usual];
  }

  /** `/ˈkɒpjʊlə/`, the model's phones, or words that sound the same. */
  #read(sounds: string): readonly Pronunciation[] {
    const phonetic = readPhonetic(sounds, this.decoder.language);
    if (phonetic) return phonetic.unknown.length === 0 && phonetic.phones.length > 0 ? [phonetic.phones] : [];
    return inSequence(sounds.split(/\s+/).map((word) => pronounce(word, this.decoder))).variants;
  }
}
