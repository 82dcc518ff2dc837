import { quote } from '#core/commands';
import { type SpeechLanguage, spellNumber } from '#core/features/speech';
import {
  ANY_TYPED_WORD,
  ANY_WORD,
  type Expansion,
  oneOf,
  optional,
  repeat,
  rule,
  seldom,
  sequence,
  tagged,
  weighted,
} from '../grammar/expansion.js';
import type { Capture } from '../grammar/match.js';
import { readPattern } from '../grammar/pattern.js';
import type { SaidWord } from '../grammar/said.js';
import { ACCENT_NAMES, LETTER_NAMES, PUNCTUATION_NAMES, SPELLING_WORDS } from '../wording/characters.js';
import type { Wording } from '../wording/wording.js';
import type { Labels } from './label-slots.js';
import { choose, chosen, type Meaning, type Option, type Slot } from './slot.js';

type Captures = readonly Capture<Meaning>[];

const CAPITAL = 'capital';
const CODE_POINT = 'U+';
const UNUSUAL = 1e-3;
/** It is low, or the start of "federal" would be heard as "as". */
const LEAD_WEIGHT = 1e-13;
/** The weight of each further letter, or "lima echo" would be heard as "lima mike echo". */
const LETTER_WEIGHT = 1e-2;
/** The weight of going from words to letters, or from letters to a code point. */
const ESCAPE_WEIGHT = 1e-12;
const SCALES = { en: { 100: 'hundred', 1000: 'thousand' }, fr: { 100: 'cent', 1000: 'mille' } };
const EXAMPLES = {
  en: {
    text: 'cat',
    parts: 'tea and pots',
    sentence: 'the dog barks period',
    query: 'adjective noun',
    number: 'twelve',
  },
  fr: {
    text: 'chat',
    parts: 'de et le',
    sentence: 'le chien aboie point',
    query: 'adjectif nom',
    number: 'douze',
  },
};
const QUERY_WORDS = {
  en: { any: 'anything|any word', form: 'word|form', lemma: 'lemma', deprel: 'relation' },
  fr: { any: "n'importe quoi", form: 'mot|forme', lemma: 'lemme', deprel: 'relation' },
};

const DICTATED = tagged<Meaning>({ kind: 'dictated' }, ANY_WORD);

function spoken(value: string, pattern: string, weight = 1): Option {
  return { value, say: readPattern(pattern), weight };
}

function fromTable(table: ReadonlyMap<string, Wording>, language: SpeechLanguage, weight: number): Option[] {
  return [...table].map(([value, name]) => spoken(value, name[language], weight));
}

/** Letters, accents, digits, punctuation, and any other character by the four digits of its code point. */
function spelling(language: SpeechLanguage): Expansion<Meaning> {
  const letters = fromTable(LETTER_NAMES, language, 1);
  const digitName = (digit: number): string => spellNumber(digit, language).join(' ');
  const digits = Array.from({ length: 10 }, (_, digit) => spoken(`${digit}`, digitName(digit)));
  const characters = [
    ...letters,
    ...fromTable(ACCENT_NAMES, language, UNUSUAL),
    ...fromTable(PUNCTUATION_NAMES, language, UNUSUAL),
    ...digits.map((_, digit) => spoken(`${digit}`, `${SPELLING_WORDS.digit[language]} ${digitName(digit)}`)),
    spoken(' ', SPELLING_WORDS.space[language], UNUSUAL),
    spoken(CAPITAL, SPELLING_WORDS.capital[language]),
  ];
  const marker = choose([spoken(CODE_POINT, SPELLING_WORDS.codePoint[language])]);
  const codePoint = sequence(
    seldom(ESCAPE_WEIGHT),
    marker,
    repeat(choose([...digits, ...letters.slice(0, 6)])),
  );
  return rule('letters', repeat(oneOf(choose(characters), codePoint), LETTER_WEIGHT));
}

function readSpelling(parts: Captures): string | undefined {
  const values = chosen(parts);
  let text = '';
  for (let at = 0; at < values.length; at++) {
    const value = values[at] ?? '';
    if (value === CODE_POINT) {
      const hex = values.slice(at + 1, (at += 4) + 1).join('');
      if (!/^(?!00[01]|d[89a-f])[\da-f]{4}$/.test(hex)) return undefined;
      text += String.fromCodePoint(parseInt(hex, 16));
    } else if (value !== CAPITAL) {
      text += values[at - 1] === CAPITAL ? value.toUpperCase() : value;
    }
  }
  return text.trim() === '' ? undefined : text.normalize('NFC');
}

const capitalise = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());

/** The text of each dictated or spelled word among these captures. */
function readTexts(parts: Captures, said: readonly SaidWord[]): (string | undefined)[] {
  return parts.map(({ tag, from, parts: inner }) => {
    if (tag.kind === 'option') return tag.option.value;
    if (tag.kind === 'dictated') return said[from]?.text;
    const last = inner.at(-1);
    if (last?.tag.kind !== 'dictated') return readSpelling(inner);
    const word = said[last.from]?.text ?? '';
    return inner.length > 1 ? capitalise(word) : word;
  });
}

function readQuoted(parts: Captures, said: readonly SaidWord[]): string | undefined {
  const texts = readTexts(parts, said);
  return texts.every((text) => text !== undefined) ? texts.map(quote).join(' ') : undefined;
}

function readSentence(parts: Captures, said: readonly SaidWord[]): string {
  const text = readTexts(parts, said).join(' ');
  return quote(text.replace(/ ([.,;:?!)]|n't\b|'(?:s|ll|re|ve|d|m)\b)/g, '$1').replaceAll('( ', '('));
}

function numberSlot(language: SpeechLanguage): Slot {
  const small = Array.from({ length: 99 }, (_, at) =>
    spoken(`${at + 1}`, spellNumber(at + 1, language).join(' ')),
  );
  const scales = Object.entries(SCALES[language]).map(([size, name]) =>
    spoken(size, `${name} [${SPELLING_WORDS.between[language]}]`),
  );
  const typed = tagged<Meaning>({ kind: 'dictated' }, ANY_TYPED_WORD);
  return {
    expansion: rule('number', oneOf(repeat(choose([...small, ...scales]), UNUSUAL), typed)),
    example: EXAMPLES[language].number,
    read(parts, said) {
      if (parts[0]?.tag.kind === 'dictated')
        return /^[1-9]\d{0,8}$/.exec(said[parts[0].from]?.text ?? '')?.[0];
      let [thousands, rest] = [0, 0];
      for (const value of chosen(parts).map(Number)) {
        if (value === 1000) [thousands, rest] = [(rest || 1) * 1000, 0];
        else if (value === 100) rest = (rest || 1) * 100;
        else if (rest % 100 === 0) rest += value;
        else return undefined;
      }
      return `${thousands + rest}`;
    },
  };
}

/** A sequence query: "adjective noun" is `ADJ+NOUN`. */
function querySlot(language: SpeechLanguage, { tags, relations }: Labels): Slot {
  const names = QUERY_WORDS[language];
  const field = (name: 'form' | 'lemma' | 'deprel'): Option => spoken(`*:${name}=`, names[name]);
  const token = weighted<Meaning>([
    [choose([...tags, spoken('*', names.any, UNUSUAL)]), 1],
    [sequence(choose([field('form'), field('lemma')]), DICTATED), UNUSUAL],
    [sequence(choose([field('deprel')]), choose(relations)), UNUSUAL],
  ]);
  return {
    expansion: rule('query', repeat(token)),
    example: EXAMPLES[language].query,
    read: (parts, said) =>
      readTexts(parts, said)
        .map((text = '', at) => (parts[at]?.tag.kind === 'dictated' ? quote(text) : text))
        .reduce((query, term) => query + (query.endsWith('=') ? '' : '+') + term),
  };
}

/** The slots that take dictated or spelled text, a number, or a query. */
export function textSlots(language: SpeechLanguage, labels: Labels): Record<string, Slot> {
  const examples = EXAMPLES[language];
  const letters = spelling(language);
  const capital = optional(choose([spoken(CAPITAL, SPELLING_WORDS.capital[language])]), UNUSUAL);
  const spelled = sequence(
    seldom(ESCAPE_WEIGHT),
    readPattern<Meaning>(SPELLING_WORDS.spelled[language]),
    letters,
  );
  const text = rule('text', tagged<Meaning>({ kind: 'text' }, oneOf(sequence(capital, DICTATED), spelled)));
  const lead = optional(readPattern<Meaning>(SPELLING_WORDS.lead[language]), LEAD_WEIGHT);
  const between = optional(readPattern<Meaning>(SPELLING_WORDS.between[language]), 10);
  const punctuation = choose(fromTable(PUNCTUATION_NAMES, language, 1));
  return {
    letters: {
      expansion: sequence(lead, tagged<Meaning>({ kind: 'text' }, letters)),
      example: 'charlie alpha tango',
      read: readQuoted,
    },
    value: { expansion: sequence(lead, text), example: examples.text, read: readQuoted },
    text: { expansion: text, example: examples.text, read: readQuoted },
    parts: {
      expansion: sequence(text, repeat(sequence(between, text), 0.1)),
      example: examples.parts,
      read: readQuoted,
    },
    sentence: {
      expansion: repeat(oneOf(DICTATED, punctuation)),
      example: examples.sentence,
      read: readSentence,
    },
    number: numberSlot(language),
    query: querySlot(language, labels),
  };
}
