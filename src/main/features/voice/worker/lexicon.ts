import { getOrAdd } from '#core/common';
import {
  type Dictionary,
  inSequence,
  type Lexeme,
  type Network,
  phonesOf,
  pronounce,
  type Pronunciation,
  type SpeechLanguage,
} from '#core/features/speech';
import {
  buildNetwork,
  type CustomWordings,
  type Expansion,
  heardWord,
  literalWord,
  NOUNS_ONLY,
  oneOf,
  optional,
  readPhonetic,
  repeat,
  type SaidWord,
  seldom,
  sequence,
  TERM_PRONUNCIATIONS,
  wordKey,
  words,
} from '#core/features/voice';

/** What a run of sounds that matched "any word" is reported as. */
const SOUNDS = '…';
const PHONE_MARK = '\u0000';
const HISS_MARK = '\u0001';
/** Steady noise sounds more like an "f" than like silence, and would turn "crew" into "cruise". */
const HISS_PHONES: Readonly<Record<SpeechLanguage, string>> = { en: 'F', fr: 'ff' };
const HISS_WEIGHT = 1e-3;
const MOST_VARIANTS = 6;
/** Free sounds fit anything better than words do. These weights keep them to where a word was dictated. */
const DICTATION_WEIGHT = 1e-7;
const SOUND_WEIGHT = 1e-5;

/** How the words of a grammar are said: as the user has it, as linguists do, and as the dictionary or spelling suggests. */
export class Lexicon {
  readonly #lexemes = new Map<string, Lexeme[]>();
  #pronunciations: CustomWordings['pronunciations'] = [];

  constructor(private readonly dictionary: Dictionary) {}

  usePronunciations(pronunciations: CustomWordings['pronunciations']): void {
    if (JSON.stringify(pronunciations) !== JSON.stringify(this.#pronunciations)) this.#lexemes.clear();
    this.#pronunciations = pronunciations;
  }

  /** With `allowsHiss` there may be noise before and after the words, which is a filler. */
  networkOf<Tag>(expansion: Expansion<Tag>, { allowsHiss = true } = {}): Network<Lexeme> {
    const hiss = optional(words(HISS_MARK), HISS_WEIGHT);
    const whole = allowsHiss ? sequence<Tag>(hiss, expansion, hiss) : expansion;
    const anyWord = sequence(seldom(DICTATION_WEIGHT), this.anySounds(SOUND_WEIGHT));
    return buildNetwork(whole, {
      variants: (text) => getOrAdd(this.#lexemes, text, () => this.#coin(text)),
      anyWord,
    });
  }

  /** Any sounds at all; each after the first has this weight. */
  anySounds(weight: number): Expansion {
    const phones = phonesOf(this.dictionary.language);
    return repeat(oneOf(...phones.map((phone) => words(PHONE_MARK + phone))), weight);
  }

  #coin(text: string): Lexeme[] {
    if (text === HISS_MARK)
      return [{ kind: 'filler', text, phones: [HISS_PHONES[this.dictionary.language]] }];
    if (text.startsWith(PHONE_MARK)) return [{ kind: 'sound', text: SOUNDS, phones: [text.slice(1)] }];
    const distinct = new Map(this.#variantsOf(text).map((phones) => [phones.join(' '), phones]));
    return [...distinct.values()].map((phones) => ({ kind: 'word', text, phones }));
  }

  #variantsOf(text: string): Pronunciation[] {
    const { language } = this.dictionary;
    const key = wordKey(text);
    const own = this.#pronunciations.filter(({ word }) => wordKey(word.trim()) === key);
    const terms = TERM_PRONUNCIATIONS[language].get(text.toLowerCase()) ?? [];
    const { variants, isGuessed } = pronounce(text, this.dictionary);
    const isReplaced = isGuessed || NOUNS_ONLY[language].includes(text.toLowerCase());
    const usual = isReplaced && terms.length > 0 ? [] : variants.slice(0, MOST_VARIANTS);
    return [...own.flatMap(({ sounds }) => this.#read(sounds)), ...terms, ...usual];
  }

  /** `/ˈkɒpjʊlə/`, the model's phones, or words that sound the same. */
  #read(sounds: string): readonly Pronunciation[] {
    const phonetic = readPhonetic(sounds, this.dictionary.language);
    if (phonetic) return phonetic.unknown.length === 0 && phonetic.phones.length > 0 ? [phonetic.phones] : [];
    return inSequence(sounds.split(/\s+/).map((word) => pronounce(word, this.dictionary))).variants;
  }
}

/** The words of a path, without its fillers. A run of free sounds is one word, which can only be a dictated one. */
export function saidOf(path: readonly Lexeme[]): SaidWord[] {
  return path
    .filter(({ kind }) => kind !== 'filler')
    .filter(({ kind }, at, all) => kind !== 'sound' || all[at - 1]?.kind !== 'sound')
    .map(({ kind, text }) => (kind === 'sound' ? literalWord(text) : heardWord(text)));
}
