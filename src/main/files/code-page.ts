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
const WESTERN_LEAD = 8;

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
    const oddShare = (iconv.decode(sample, name).match(ODDITY)?.length ?? 0) / words.length;
    const prior = (LATIN.includes(name) === isLatin ? 50 : 0) + (name === WESTERN ? WESTERN_LEAD : 0);
    return { name, score: confidence + prior - 300 * oddShare };
  });
  return scores.reduce((best, next) => (next.score > best.score ? next : best)).name;
}
