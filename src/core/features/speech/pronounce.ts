import { toIPA } from 'phonemize';
import { readFrenchSpelling } from './french-spelling.js';
import { readNumeral } from './numbers.js';
import { phonesOfIpa, type Pronunciation, type SpeechLanguage } from './phones.js';

/** A pronouncing dictionary, whose words are in lower case. */
export interface Dictionary {
  readonly language: SpeechLanguage;
  /** Empty for a word that it lacks. */
  lookUp(word: string): readonly Pronunciation[];
}

export interface Pronounced {
  /** The likeliest first. Empty for punctuation, and for a script that the language does not use. */
  readonly variants: readonly Pronunciation[];
  /** Whether spelling rules supplied what the dictionary lacks. */
  readonly isGuessed: boolean;
}

const MOST_VARIANTS = 12;
const SILENT: Pronounced = { variants: [], isGuessed: false };

const SYMBOLS: Readonly<Record<string, Record<SpeechLanguage, string>>> = {
  '%': { en: 'percent', fr: 'pour cent' },
  '&': { en: 'and', fr: 'et' },
  '+': { en: 'plus', fr: 'plus' },
  '=': { en: 'equals', fr: 'égale' },
  '@': { en: 'at', fr: 'arobase' },
  $: { en: 'dollars', fr: 'dollars' },
  '€': { en: 'euros', fr: 'euros' },
  '£': { en: 'pounds', fr: 'livres' },
  '°': { en: 'degrees', fr: 'degrés' },
};

/** Clitics as they sound on their host; the dictionaries lack them, or have the names of their letters. */
const CLITICS: Readonly<Record<SpeechLanguage, ReadonlyMap<string, string>>> = {
  en: new Map(
    Object.entries({
      "'s": 'Z,S,IH Z',
      "n't": 'N T,AH N T',
      "'ll": 'L,AH L',
      "'re": 'ER,R',
      "'ve": 'V,AH V',
      "'d": 'D,AH D',
      "'m": 'M',
    }),
  ),
  fr: new Map(Object.entries({ '-t': 'tt', "t'": 'tt', "z'": 'zz' })),
};

const LETTER_NAMES = {
  en: `EY,B IY,S IY,D IY,IY,EH F,JH IY,EY CH,AY,JH EY,K EY,EH L,EH M,EH N,OW,P IY,K Y UW,AA R,EH S,T IY,Y UW,
    V IY,D AH B AH L Y UW,EH K S,W AY,Z IY`.split(/,\s*/),
  fr: `aa,bb ei,ss ei,dd ei,eu,ai ff,jj ei,aa ch,ii,jj ii,kk aa,ai ll,ai mm,ai nn,au,pp ei,kk uu,ai rr,ai ss,
    tt ei,uu,vv ei,dd ou bb ll ee vv ei,ii kk ss,ii gg rr ai kk,zz ai dd`.split(/,\s*/),
};

/** Numerals, runs of letters with their apostrophes, and symbols that are spoken. */
const PARTS = /\d+(?:[.,]\d+)*|[\p{L}\p{M}]+(?:'[\p{L}\p{M}]+)*'?|[%&+=@$€£°]/gu;

const withoutAccents = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');
const known = (variants: readonly Pronunciation[]): Pronounced => ({ variants, isGuessed: false });

/** How a token of a transcript may be said, whatever its case, digits, hyphens and punctuation. */
export function pronounce(form: string, dictionary: Dictionary): Pronounced {
  const text = form.normalize('NFKC').replace(/[’ʼ‘`]/g, "'");
  const whole = pronounceKnown(text, dictionary);
  if (whole) return whole;
  // A word that is broken off, such as `s~`, is neither a letter's name nor the word that it spells.
  if (/^\p{L}+~$/u.test(text)) return pronouncePart(text.slice(0, -1), dictionary);
  // The sign of a currency is written before its amount and said after it.
  const reordered = text.replace(/^([$€£])(.+)/, '$2 $1');
  // The t of "va-t-il" is a sound, not the name of a letter.
  const parts =
    (dictionary.language === 'fr' ? reordered.replace(/(^|-)t-/i, " t' ") : reordered).match(PARTS) ?? [];
  return inSequence(parts.map((part) => pronounceKnown(part, dictionary) ?? pronouncePart(part, dictionary)));
}

/** The parts of one token, said one after another. */
export function inSequence(parts: readonly Pronounced[]): Pronounced {
  const spoken = parts.filter(({ variants }) => variants.length > 0);
  if (spoken.length === 0) return SILENT;
  const variants = spoken.reduce<Pronunciation[]>(
    (starts, part) =>
      part.variants.flatMap((end) => starts.map((start) => [...start, ...end])).slice(0, MOST_VARIANTS),
    [[]],
  );
  return { variants, isGuessed: spoken.some(({ isGuessed }) => isGuessed) };
}

function pronounceKnown(text: string, dictionary: Dictionary): Pronounced | undefined {
  const { language } = dictionary;
  const word = text.toLowerCase();
  const clitic = CLITICS[language].get(word);
  if (clitic) return known(clitic.split(',').map((phones) => phones.split(' ')));

  const symbol = Object.hasOwn(SYMBOLS, word) ? SYMBOLS[word]?.[language] : undefined;
  const readings = symbol ? [symbol.split(' ')] : readNumeral(word, language);
  if (readings.length > 0) {
    const said = readings.map((words) => inSequence(words.map((each) => pronounce(each, dictionary))));
    const share = Math.ceil(MOST_VARIANTS / said.length);
    return known(said.flatMap(({ variants }) => variants.slice(0, share)));
  }

  if (!/\p{L}/u.test(word)) return undefined;
  const listed = dictionary.lookUp(word);
  const variants = listed.length > 0 || language === 'fr' ? listed : dictionary.lookUp(withoutAccents(word));
  return variants.length > 0 ? known(variants) : undefined;
}

function pronouncePart(part: string, dictionary: Dictionary): Pronounced {
  const split = dictionary.language === 'fr' ? /^(\p{L}+')(.+)$/u : /^(.+?)(n't|'(?:s|ll|re|ve|d|m)|')$/i;
  const pieces = /^\d/.test(part) ? part.match(/\d+/g) : split.exec(part)?.slice(1);
  if (pieces) return inSequence(pieces.map((piece) => pronounce(piece, dictionary)));
  return { variants: guessPronunciations(part, dictionary.language), isGuessed: true };
}

function readEnglishSpelling(letters: string): string[] {
  // The library looks words up in plain objects, and fails on one that is also the name of a member.
  return phonesOfIpa(letters in Object.prototype ? letters : toIPA(letters), 'en').phones;
}

/** What the spelling of a word suggests. One that looks like an abbreviation may also be said letter by letter. */
export function guessPronunciations(word: string, language: SpeechLanguage): Pronunciation[] {
  const letters = withoutAccents(word.toLowerCase()).replace(/[^a-z]/g, '');
  if (letters === '') return [];
  const asWord = language === 'en' ? readEnglishSpelling(letters) : readFrenchSpelling(word.toLowerCase());
  const asLetters = [...letters].flatMap(
    (letter) => LETTER_NAMES[language][letter.charCodeAt(0) - 'a'.charCodeAt(0)]?.split(' ') ?? [],
  );
  if (asWord.length === 0) return [asLetters];
  const isAbbreviation = letters.length <= 6 && (word === word.toUpperCase() || !/[aeiouy]/.test(letters));
  return isAbbreviation ? [asWord, asLetters] : [asWord];
}
