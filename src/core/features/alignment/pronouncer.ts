import {
  type Dictionary,
  inSequence,
  phonesOfIpa,
  pronounce,
  type Pronounced,
  type Pronunciation,
} from '#core/features/speech';
import { EVENT, isPunctuation } from '#core/formats';
import { checkPronunciation, type Lexicon, lexiconKey } from './lexicon.js';

/** What a laugh, a cough or a word in a foreign script may sound like. The French model has no phones for noise. */
const NOISES = { en: [['+SPN+'], ['+NSN+']], fr: [['SIL']] };
const WHOLE_EVENT = new RegExp(`^(?:${EVENT.source})$`, 'u');

/** Says the tokens of a transcript: as the user has told it, else as the dictionary does, else by their spelling. */
export class Pronouncer {
  readonly #own: ReadonlyMap<string, Pronunciation[]>;
  readonly #dictionary: Dictionary;
  readonly #said = new Map<string, Pronounced>();

  /** When the transcript `isForeign` to the dictionary, letters are read as if they were IPA. */
  constructor(
    dictionary: Dictionary,
    lexicon: Lexicon,
    private readonly isForeign: boolean,
  ) {
    const { language } = dictionary;
    this.#own = new Map(
      lexicon.map(([word, texts]) => [word, texts.map((text) => checkPronunciation(word, text, language))]),
    );
    this.#dictionary = { language, lookUp: (word) => this.#own.get(word) ?? dictionary.lookUp(word) };
  }

  /** No variants for punctuation, and for what cannot even be guessed. */
  say(form: string): Pronounced {
    let said = this.#said.get(form);
    if (!said) this.#said.set(form, (said = this.#workOut(form)));
    return said;
  }

  /** Tokens that are said as one word, such as `wo` and `n't`. */
  sayTogether(forms: readonly string[]): Pronounced {
    const whole = this.say(forms.join(''));
    if (forms.length === 1 || !whole.isGuessed) return whole;
    const apart = inSequence(forms.map((form) => this.say(form)));
    return apart.isGuessed ? whole : apart;
  }

  #workOut(form: string): Pronounced {
    const { language } = this.#dictionary;
    const own = this.#own.get(lexiconKey(form));
    if (own) return { variants: own, isGuessed: false };
    if (isPunctuation(form)) return { variants: [], isGuessed: false };
    const said = this.isForeign ? this.#byLetters(form) : pronounce(form, this.#dictionary);
    if (WHOLE_EVENT.test(form))
      return { variants: [...NOISES[language], ...said.variants], isGuessed: false };
    return said.variants.length > 0 ? said : { variants: [], isGuessed: true };
  }

  #byLetters(form: string): Pronounced {
    const { phones, unknown } = phonesOfIpa(
      form.toLowerCase().replace(/(.)\1/gu, '$1'),
      this.#dictionary.language,
    );
    return { variants: phones.length > unknown.length ? [phones] : [], isGuessed: true };
  }
}
