/** The commonest words of the languages into which field texts are mostly translated. */
const COMMON_WORDS = Object.entries({
  en: 'the and of to is was it he she they i you that this with are were his her there what not yes we my',
  es: 'el la los las y que en es un una con por se del su yo no muy está pero al lo',
  fr: 'le la les et des est un une il elle je dans que qui pas du au ce sont avec nous vous',
  pt: 'o os e que em é um uma com não do da ele ela eu para foi na muito',
  de: 'der die das und ist ein eine nicht ich er sie es mit den dem zu war auf',
  ru: 'и в не на я он она что с это как мы они был была у',
  id: 'yang dan di itu ini dengan tidak saya dia ke dari ada mereka sudah',
}).map(([code, words]) => ({ code, words: new Set(words.split(' ')) }));

const CONTACT_LANGUAGES =
  'en es fr pt de ru id it nl zh ar hi ne sw tr fa ja ko th vi ms fi sv pl hu tpi bi'.split(' ');
const SAMPLE_LABELS = 200;

/** `en` for `eng`. Undefined for what is no language code, and for `und`. */
export function languageCode(tag: string | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag).find((code) => code !== 'und');
  } catch {
    return undefined;
  }
}

let codesByName: ReadonlyMap<string | undefined, string> | undefined;

/** The language that a tier is called after, as `English` and `Español@A` are. */
export function languageNamedIn(name: string): string | undefined {
  const nameOf = (code: string, locale: string): string | undefined =>
    new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' }).of(code)?.toLowerCase();
  codesByName ??= new Map(
    CONTACT_LANGUAGES.flatMap((code) => ['en', code].map((locale) => [nameOf(code, locale), code] as const)),
  );
  return wordsOf(name).flatMap((word) => codesByName?.get(word) ?? [])[0];
}

function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFC')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? []
  );
}

/** The language that labels are plainly in, if it is one of the few that are known. */
export function languageOfLabels(labels: readonly string[]): string | undefined {
  const all = wordsOf(labels.slice(0, SAMPLE_LABELS).join(' '));
  const [best, next] = COMMON_WORDS.map(({ code, words }) => ({
    code,
    count: all.filter((word) => words.has(word)).length,
  })).sort((a, b) => b.count - a.count);
  return best && next && best.count > Math.max(all.length / 8, next.count * 1.3) ? best.code : undefined;
}

/** The language of a tier of translations, by its name or else by its words; `und` if neither tells. */
export function translationLanguage(name: string, labels: readonly string[]): string {
  const bare = name.replace(/(?<=.)@.*/, '');
  const codes = wordsOf(bare).map(languageCode);
  // Alone, `tr` is short for "translation".
  const coded = codes.findLast(
    (code, place) => CONTACT_LANGUAGES.includes(code ?? '') && (place > 0 || code !== 'tr'),
  );
  const flex = languageCode(/-gls-([\w-]+)$/.exec(bare)?.[1]);
  return flex ?? languageNamedIn(bare) ?? coded ?? languageOfLabels(labels) ?? 'und';
}
