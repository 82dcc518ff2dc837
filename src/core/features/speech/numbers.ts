import type { SpeechLanguage } from './phones.js';

const words = (text: string): string[] => text.split(/\s+/);

const SMALL = {
  en: words(`zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
    sixteen seventeen eighteen nineteen`),
  fr: words('zéro un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize'),
};
const TENS = {
  en: words('- - twenty thirty forty fifty sixty seventy eighty ninety'),
  fr: words('- dix vingt trente quarante cinquante soixante'),
};
const SCALES = [
  { size: 1e9, en: 'billion', fr: 'milliard' },
  { size: 1e6, en: 'million', fr: 'million' },
  { size: 1e3, en: 'thousand', fr: 'mille' },
  { size: 100, en: 'hundred', fr: 'cent' },
];
const IRREGULAR_ORDINALS = new Map(
  words(`one=first two=second three=third five=fifth eight=eighth nine=ninth twelve=twelfth
    cinq=cinquième neuf=neuvième`).map((pair) => pair.split('=') as [string, string]),
);
/** A longer row of digits is a code, not a quantity. */
const MOST_DIGITS = 12;

/** The words of a whole number from 0 up, without hyphens: 21 is `twenty`, `one`. */
export function spellNumber(value: number, language: SpeechLanguage): string[] {
  const small = SMALL[language][value];
  if (small) return [small];
  const rest = (size: number): string[] => (value % size === 0 ? [] : spellNumber(value % size, language));
  const scale = SCALES.find(({ size }) => value >= size);
  if (scale) {
    const count = Math.floor(value / scale.size);
    const isBare = language === 'fr' && count === 1 && scale.size <= 1000;
    return [...(isBare ? [] : spellNumber(count, language)), scale[language], ...rest(scale.size)];
  }
  if (language === 'fr' && value >= 80) return ['quatre', 'vingt', ...rest(80)];
  const tens = Math.min(Math.floor(value / 10), TENS[language].length - 1);
  const joint = language === 'fr' && value % 10 === 1 ? ['et'] : [];
  return [TENS[language][tens] ?? '', ...joint, ...rest(tens * 10)];
}

export function spellOrdinal(value: number, language: SpeechLanguage): string[] {
  if (language === 'fr' && value === 1) return ['premier'];
  const spelled = spellNumber(value, language);
  const last = spelled.pop() ?? '';
  const regular = language === 'en' ? `${last.replace(/y$/, 'ie')}th` : `${last.replace(/e$/, '')}ième`;
  return [...spelled, IRREGULAR_ORDINALS.get(last) ?? regular];
}

function digitByDigit(digits: string, language: SpeechLanguage): string[] {
  return [...digits].flatMap((digit) => spellNumber(Number(digit), language));
}

/** 1984 as `nineteen eighty four`, or `dix neuf cent quatre vingt quatre`. */
function asYear(value: number, language: SpeechLanguage): string[] {
  const [century, year] = [spellNumber(Math.floor(value / 100), language), value % 100];
  if (year === 0) return [...century, language === 'en' ? 'hundred' : 'cent'];
  const joint = language === 'fr' ? ['cent'] : year < 10 ? ['oh'] : [];
  return [...century, ...joint, ...spellNumber(year, language)];
}

function readDigits(digits: string, language: SpeechLanguage): string[][] {
  const single = digitByDigit(digits, language);
  if (digits.length > MOST_DIGITS) return [single];
  const value = Number(digits);
  const plain = spellNumber(value, language);
  const readings = [plain];
  if (value >= 1100 && value < (language === 'en' ? 1e4 : 2000)) readings.unshift(asYear(value, language));
  if (language === 'en' && value > 100 && value % 100 !== 0) {
    readings.push([...spellNumber(value - (value % 100), 'en'), 'and', ...spellNumber(value % 100, 'en')]);
  }
  if (language === 'en' && value >= 100 && plain[0] === 'one') readings.push(['a', ...plain.slice(1)]);
  if (language === 'fr' && plain.at(-1) === 'un') readings.push([...plain.slice(0, -1), 'une']);
  if (digits.length > 2 || /^0./.test(digits)) readings.push(single);
  if (language === 'en' && digits[0] === '0') readings.push(single.map((word) => word.replace('zero', 'oh')));
  return readings;
}

/** The ways to read a numeral such as `1984`, `1,200.5`, `21st`, `1990s` or `2e` aloud; none for other text. */
export function readNumeral(text: string, language: SpeechLanguage): string[][] {
  const grouped = language === 'en' ? /[,\s](?=\d{3}(?!\d))/g : /[.\s](?=\d{3}(?!\d))/g;
  const [, digits, fraction, ending] =
    /^(\d+)(?:[.,](\d+)|(\p{L}+))?$/u.exec(text.replace(grouped, '')) ?? [];
  if (digits === undefined) return [];
  const readings = readDigits(digits, language);
  if (fraction !== undefined) {
    const whole = [...(readings[0] ?? []), language === 'en' ? 'point' : 'virgule'];
    return [digitByDigit(fraction, language), ...readDigits(fraction, language).slice(0, 1)].map((part) => [
      ...whole,
      ...part,
    ]);
  }
  if (ending === undefined) return readings;
  if (digits.length > MOST_DIGITS) return [];
  if (language === 'fr' && digits === '1' && /^è?res?$/.test(ending)) return [['première']];
  if (/^(st|nd|rd|th|ers?|i?[èe](me)?s?)$/.test(ending)) return [spellOrdinal(Number(digits), language)];
  if (ending !== 's' || language !== 'en') return [];
  return readings.map((spelled) => spelled.with(-1, `${spelled.at(-1)?.replace(/y$/, 'ie')}s`));
}
