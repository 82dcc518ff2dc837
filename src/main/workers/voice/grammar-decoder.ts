import {
  phonesOf,
  type Pronunciation,
  readPronunciation,
  type SpeechLanguage,
} from '../../../core/speech/phones.js';
import { inSequence, pronounce } from '../../../core/speech/pronounce.js';
import { type Expansion, oneOf, repeat, words } from '../../../core/voice/grammar/expansion.js';
import { buildNetwork } from '../../../core/voice/grammar/network.js';
import { wordKey } from '../../../core/voice/grammar/said.js';
import type { CustomWordings } from '../../../core/voice/scene.js';
import { TERM_PRONUNCIATIONS } from '../../../core/voice/wording/pronunciations.js';
import { type HeardWord, SpeechDecoder } from '../speech/decoder.js';

/** What a run of sounds that matched "any word" is reported as. */
export const SOUNDS = '…';
const PHONE_MARK = '\u0000';
const MOST_VARIANTS = 6;
const T = (name: string, value: number): number => (globalThis as any).T?.[name] ?? value;

/** A decoder that takes a grammar of any words, and answers in those words. */
export class GrammarDecoder {
  readonly #names = new Map<string, string[]>();
  readonly #texts = new Map<string, string>();
  #pronunciations: CustomWordings['pronunciations'] = [];

  private constructor(private readonly decoder: SpeechDecoder) {}

  static async open(language: SpeechLanguage, { comparableScores = false } = {}): Promise<GrammarDecoder> {
    return new GrammarDecoder(await SpeechDecoder.open(language, { comparableScores }));
  }

  /** Any sounds at all; each after the first has this weight. */
  anySounds(weight: number): Expansion {
    return repeat(
      oneOf(...phonesOf(this.decoder.language).map((phone) => words(PHONE_MARK + phone))),
      weight,
    );
  }

  usePronunciations(pronunciations: CustomWordings['pronunciations']): void {
    if (JSON.stringify(pronunciations) !== JSON.stringify(this.#pronunciations)) this.#names.clear();
    this.#pronunciations = pronunciations;
  }

  listenFor<Tag>(expansion: Expansion<Tag>, anyWord?: Expansion): void {
    const network = buildNetwork(expansion, { variants: (text) => this.#namesOf(text), anyWord });
    (this.decoder as any).setNetwork(network, {
      beam: T('beam', 1e-70),
      pbeam: T('beam', 1e-70),
      wbeam: T('wbeam', 1e-50),
    });
  }

  decode(samples: Float32Array, { isOpenEnded = false } = {}): HeardWord[] {
    return this.decoder
      .decode(samples, { isOpenEnded })
      .map((word) => ({ ...word, name: this.#texts.get(word.name) ?? word.name }));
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
    const key = wordKey(text);
    const own = this.#pronunciations.filter(({ word }) => wordKey(word.trim()) === key);
    const terms = TERM_PRONUNCIATIONS[this.decoder.language].get(text.toLowerCase()) ?? [];
    const { variants, isGuessed } = pronounce(text, this.decoder);
    const usual = isGuessed && terms.length > 0 ? [] : variants.slice(0, MOST_VARIANTS);
    return [...own.flatMap(({ sounds }) => this.#read(sounds)), ...terms, ...usual];
  }

  /** `/ˈkɒpjʊlə/`, the model's phones, or words that sound the same. */
  #read(sounds: string): readonly Pronunciation[] {
    const { phones, unknown } = readPronunciation(sounds, this.decoder.language);
    const isPhonetic = /^\s*[/[]/.test(sounds) || phones.join(' ') === sounds.replace(/\d/g, '').trim();
    if (isPhonetic) return unknown.length === 0 && phones.length > 0 ? [phones] : [];
    return inSequence(sounds.split(/\s+/).map((word) => pronounce(word, this.decoder))).variants;
  }
}
