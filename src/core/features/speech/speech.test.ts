import { describe, expect, test } from 'vitest';
import { readFrenchSpelling } from './french-spelling.js';
import { readNumeral, spellNumber } from './numbers.js';
import { phonesOf, readPronunciation } from './phones.js';
import { guessPronunciations, pronounce } from './pronounce.js';
import { joinSamples, resample, Resampler } from './resample.js';
import { mayHoldSpeech } from './signal.js';

describe('numbers', () => {
  test.each([
    [0, 'zero', 'zéro'],
    [17, 'seventeen', 'dix sept'],
    [21, 'twenty one', 'vingt et un'],
    [71, 'seventy one', 'soixante et onze'],
    [77, 'seventy seven', 'soixante dix sept'],
    [81, 'eighty one', 'quatre vingt un'],
    [100, 'one hundred', 'cent'],
    [
      1_001_299,
      'one million one thousand two hundred ninety nine',
      'un million mille deux cent quatre vingt dix neuf',
    ],
  ])('%i is spelled', (value, en, fr) => {
    expect([spellNumber(value, 'en').join(' '), spellNumber(value, 'fr').join(' ')]).toEqual([en, fr]);
  });

  test.each([
    ['1905', 'en', 'nineteen oh five'],
    ['1,200.5', 'en', 'twelve hundred point five'],
    ['22nd', 'en', 'twenty second'],
    ['1980s', 'en', 'nineteen eighties'],
    ['007', 'en', 'oh oh seven'],
    ['3,25', 'fr', 'trois virgule vingt cinq'],
    ['4ème', 'fr', 'quatrième'],
    ['1re', 'fr', 'première'],
  ] as const)('%s can be read in %s as "%s"', (text, language, reading) => {
    expect(readNumeral(text, language).map((words) => words.join(' '))).toContain(reading);
  });
});

describe('pronunciations', () => {
  const entries = { tea: 'T IY', pot: 'P AA T', five: 'F AY V', dollars: 'D AA L ER Z', cafe: 'K AE F EY' };
  const lookUp = (word: string) => (Object.hasOwn(entries, word) ? [entries[word].split(' ')] : []);

  test.each([
    ['TEA,', 'T IY', false],
    ['tea-pot', 'T IY P AA T', false],
    ['pot’s', 'P AA T Z', false],
    ['$5', 'F AY V D AA L ER Z', false],
    ['café', 'K AE F EY', false],
    ['clausal', 'K L AO Z AH L', true],
    ['…', undefined, false],
    ['茶', undefined, false],
  ])('%s', (form, phones, isGuessed) => {
    const said = pronounce(form, { language: 'en', lookUp });
    expect([said.variants[0]?.join(' '), said.isGuessed]).toEqual([phones, isGuessed]);
  });

  test.each(['en', 'fr'] as const)('a guess in %s has only the phones of its model', (language) => {
    for (const word of ['reparandum', 'constructor', 'naïve', 'XKCD', 'h', 'Øresund', 'œil', 'zzz']) {
      const variants = guessPronunciations(word, language);
      expect(variants[0].length).toBeGreaterThan(0);
      expect(phonesOf(language)).toEqual(expect.arrayContaining(variants.flat()));
    }
  });

  test.each([
    ['engourdissait', 'an gg ou rr dd ii ss ai'],
    ['oiseaux', 'ww aa zz au'],
    ['nation', 'nn aa ss yy on'],
    ['feuille', 'ff oe yy'],
  ])('French spelling reads %s', (word, phones) => expect(readFrenchSpelling(word).join(' ')).toBe(phones));

  test('a user may type phones or IPA, and is told what is neither', () => {
    expect(readPronunciation('T IY1', 'en')).toEqual({ phones: ['T', 'IY'], unknown: [] });
    expect(readPronunciation('/ˈt͡ʃaɪ.nə/', 'en').phones).toEqual(['CH', 'AY', 'N', 'AH']);
    expect(readPronunciation('bɔ̃ʒuːʁ', 'fr').phones).toEqual(['bb', 'on', 'jj', 'ou', 'rr']);
    expect(readPronunciation('T QQ', 'en').unknown).toEqual(['QQ']);
  });
});

describe('signals', () => {
  const tone = (hz: number, rateHz: number) =>
    Float32Array.from({ length: rateHz }, (_, at) => Math.sin((2 * Math.PI * hz * at) / rateHz));
  const worst = (a: Float32Array, b: Float32Array) =>
    Math.max(...a.slice(99, -99).map((value, at) => Math.abs(value - b[at + 99])));

  test.each([8000, 22_050, 44_100, 96_000])(
    'resampling from %i Hz keeps a tone in time, whole or in pieces',
    (rateHz) => {
      const input = tone(440, rateHz);
      const whole = resample(input, rateHz, 16_000);
      expect(whole.length).toBe(16_000);
      expect(worst(whole, tone(440, 16_000))).toBeLessThan(0.01);
      const resampler = new Resampler(rateHz, 16_000);
      const pieces = [0, 1, 5, 1234].map((start, at, all) =>
        resampler.push(input.subarray(start, all[at + 1])),
      );
      expect(joinSamples([...pieces, resampler.end()])).toEqual(whole);
    },
  );

  test('what the new rate cannot hold is removed', () => {
    expect(worst(resample(tone(12_000, 48_000), 48_000, 16_000), new Float32Array(16_000))).toBeLessThan(
      0.01,
    );
  });

  test('silence and hum are no speech', () => {
    const hum = tone(500, 16_000);
    expect([new Float32Array(16_000), hum, hum.slice().fill(0, 9000)].map(mayHoldSpeech)).toEqual([
      false,
      false,
      true,
    ]);
  });
});
