import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';
const LATIN = [WESTERN, 'windows-1250', 'iso-8859-2', 'windows-1254', 'windows-1257'];
/** Code pages that hold all the letters of another in the same places, and more. */
const SUPERSETS: Readonly<Record<string, string>> = { 'iso-8859-1': WESTERN, 'iso-8859-9': 'windows-1254' };
/** Symbols within a word, or a capital after a small letter: what a wrong code page makes of text. */
const ODDITY =
  /\p{L}(?![\s’‘´·–—…\u00AD])[^\p{L}\p{M}\p{ASCII}]\p{L}|[¹³¾¼½±¶]\p{Ll}|\p{Ll}[¹³¾¼½±¶]|\p{Ll}(?!\p{ASCII})\p{Lu}|[\x80-\x9F\uFFFD]/gu;
/** The points of chardet's confidence by which another Latin code page must beat the commonest. */
const WESTERN_LEAD = 30;
/** The letters beyond ASCII of each language, by the code pages that it was written in. */
const WESTERN_ALPHABETS =
  'àâçéèêëîïôœùûü âêîôûñùüé áéíñóúü àáâãçéêíóôõú àçèéìíïòóùúü äöüßé åäöé åæøé áæðéíóöúýþ äöõüšž';
const CENTRAL_ALPHABETS = 'áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž ąćęłńóśźż áéíóöőúüű čćđšž ăâîşţ';
const ALPHABETS: Readonly<Record<string, string>> = {
  [WESTERN]: WESTERN_ALPHABETS,
  'windows-1250': CENTRAL_ALPHABETS,
  'iso-8859-2': CENTRAL_ALPHABETS,
  'windows-1254': 'âçğıîöşûü',
  'windows-1257': 'ąčęėįšųūž āčēģīķļņšūž äöõüšž',
};

/** The share of a text's accented letters that the best-fitting language of its code page lacks. */
function foreignShare(text: string, codePage: string): number {
  const letters = text.toLowerCase().match(/(?!\p{ASCII})\p{L}/gu) ?? [];
  const counts = ALPHABETS[codePage]
    ?.split(' ')
    .map((alphabet) => letters.filter((letter) => !alphabet.includes(letter)).length);
  return counts ? Math.min(...counts) / Math.max(1, letters.length) : 0;
}

/** The likeliest code page of bytes that are not UTF-8. */
export function guessCodePage(bytes: Buffer): string {
  const text = bytes.toString('latin1');
  const highCount = text.match(/[\x80-\xFF]/g)?.length ?? 0;
  const inRunsCount = text.match(/[\x80-\xFF]{4,}/g)?.join('').length ?? 0;
  const isLatin = inRunsCount < highCount / 5;
  // Tags and features are English whatever the language, and would outvote its words.
  const words = text.split(/[ \t\r\n]+/).filter((word) => /[\x80-\xFF]/.test(word));
  const prose = isLatin ? (text.match(/^# ?text ?=.*/gm) ?? []) : [];
  const sample = Buffer.from(` ${[...prose, ...words].join(' ')} `, 'latin1');

  const confidences = new Map(LATIN.map((name) => [name, 0]));
  for (const match of analyse(sample).reverse()) {
    const name = SUPERSETS[match.name.toLowerCase()] ?? match.name.toLowerCase();
    if (iconv.encodingExists(name) && !/^(?:utf|ascii)/.test(name)) confidences.set(name, match.confidence);
  }
  const scores = [...confidences].map(([name, confidence]) => {
    const decoded = iconv.decode(sample, name);
    const oddShare = (decoded.match(ODDITY)?.length ?? 0) / words.length;
    const prior = (LATIN.includes(name) === isLatin ? 50 : 0) + (name === WESTERN ? WESTERN_LEAD : 0);
    return { name, score: confidence + prior - 300 * oddShare - 150 * foreignShare(decoded, name) };
  });
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).name;
}
