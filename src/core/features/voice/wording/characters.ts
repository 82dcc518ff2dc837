import { readWordings } from './wording.js';

/** The NATO alphabet: the names of the letters themselves are heard right one time in five. */
export const LETTER_NAMES = readWordings(`
  a: alpha|alfa
  b: bravo
  c: charlie
  d: delta
  e: echo / écho
  f: foxtrot
  g: golf
  h: hotel / hôtel
  i: india
  j: juliet|juliett / juliette
  k: kilo
  l: lima
  m: mike
  n: november / novembre
  o: oscar
  p: papa
  q: quebec / québec
  r: romeo / roméo
  s: sierra
  t: tango
  u: uniform / uniforme
  v: victor
  w: whiskey|whisky / whisky
  x: x-ray|x ray|xray / xylophone|x-ray
  y: yankee
  z: zulu / zoulou
  ß: sharp sierra / sierra allemand
`);

/** Each is said after its letter. */
export const ACCENT_NAMES = readWordings(`
  \u0301: acute / accent aigu
  \u0300: grave / accent grave
  \u0302: circumflex / [accent] circonflexe
  \u0308: umlaut|diaeresis / tréma
  \u0303: tilde
  \u0327: cedilla / cédille
  \u030c: caron / accent inversé
  \u030a: ring above / rond en chef
  \u0304: macron
  \u0323: dot below / point souscrit
`);

/** For spelling, for dictation, and for naming a token by its form. */
export const PUNCTUATION_NAMES = readWordings(`
  .: period|full stop / point
  ,: comma / virgule
  ;: semicolon / point virgule
  :: colon / double point
  ?: question mark / point d'interrogation
  !: exclamation (mark|point) / point d'exclamation
  -: hyphen|dash / tiret|trait d'union
  ': apostrophe
  ": quote|quotation mark / guillemet
  (: (open|left) (parenthesis|bracket) / parenthèse ouvrante
  ): (close|right) (parenthesis|bracket) / parenthèse fermante
  /: slash / barre oblique
  _: underscore / tiret bas
  ...: ellipsis / points de suspension
`);

export const SPELLING_WORDS = {
  capital: { en: 'capital', fr: 'majuscule' },
  digit: { en: 'digit', fr: 'chiffre' },
  space: { en: 'space', fr: 'espace' },
  codePoint: { en: 'unicode', fr: 'unicode' },
  spelled: { en: 'spelled|spell', fr: 'épelé' },
  lead: { en: 'as|to', fr: 'comme' },
  between: { en: 'and', fr: 'et' },
} as const;
