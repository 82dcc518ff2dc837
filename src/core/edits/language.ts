/** A set from words separated by spaces. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.split(' '));
}

/** `pt` for `pt-BR` and `pt_bosque`. */
export function primaryLanguage(language = ''): string {
  return language.toLowerCase().replace(/[-_].*/, '');
}

export function isEnglish(language: string): boolean {
  return ['en', 'eng'].includes(primaryLanguage(language));
}

const ENGLISH = wordSet(
  'the and of to is that it was with for you this are have not be he she they we at from but my his her',
);
/** Frequent words of other languages that are no words of English. */
const OTHERS = Object.entries({
  fr: "le la les un une des du et est il elle je qui que dans pas pour sur avec l' d' qu' c' n' j'",
  de: 'der das und ist nicht ein eine im mit auf ich sie er zu von dem den wir',
}).map(([language, list]) => ({ language, words: wordSet(list) }));
const SAMPLED_CHARACTERS = 20_000;
/** So many words of English hold at least one in fifty of its commonest. */
const TELLING_WORD_COUNT = 20;

/** The language by whose rules a text is cut. English is only a default, and gives way where the words are not. */
export function cuttingLanguage(text: string, language = 'en'): string {
  if (!isEnglish(language)) return language;
  const sample = text.slice(0, SAMPLED_CHARACTERS).toLowerCase().replaceAll('’', "'");
  const words = sample.match(/(?<![\p{L}'])(?:qu|[ldcnj])'|[\p{L}\p{M}]+/gu) ?? [];
  const english = words.filter((word) => ENGLISH.has(word)).length;
  const other = OTHERS.find((own) => {
    const found = words.filter((word) => own.words.has(word));
    // A related language shares a few of the words, but not most.
    const isVaried = new Set(found).size > Math.min(own.words.size / 2, words.length / 10);
    return isVaried && found.length > Math.max(1, 2 * english, words.length / 10);
  });
  if (other) return other.language;
  return words.length >= TELLING_WORD_COUNT && english < words.length / 50 ? 'und' : language;
}
