import { primaryLanguage, wordSet } from './language.js';

/** Abbreviations that lead up to something, so that a capital or a number after them starts no sentence. */
const LEADING: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    en:
      'Mr Mrs Ms Messrs Dr Prof St Mt Ft Gen Col Capt Lt Sgt Rev Gov Sen Rep Pres Hon Fig fig Vol vol p pp ' +
      'ch cf vs v approx ca e.g i.e U.S U.K U.N',
    fr: 'M MM Mme Mmes Mlle Dr Pr St Ste cf p pp ex av apr fig vol chap env',
    de: 'Dr Prof Hr Fr St Nr Abb Bd bzw ca vgl sog ggf evtl inkl z.B d.h u.a',
    es: 'Sr Sra Srta Sres Dr Dra Prof Ud Uds Lic Ing Av Avda pág cf ej',
    it: 'Sig sig Dott dott Prof prof Avv avv Ing ing On on pag cfr es',
    pt: 'Sr Sra Srta Dr Dra Prof Profa Av pág cf ex',
    nl: 'dhr Dhr mevr Mevr mr Mr dr Dr prof Prof drs ir St bijv blz ca o.a d.w.z',
    ru: 'ул им проф акад св см ср напр стр рис т.е',
  }).map(([language, list]) => [language, wordSet(list)]),
);
const COMMON_LEADING = wordSet('Mr Mrs Ms Mme Dr Dra Prof Sr Sra St cf vs e.g i.e');

/** These may end a sentence, but not before a number. */
const MONTHS = wordSet(
  'Jan Feb Mar Apr Jun Jul Aug Sep Sept Oct Okt Nov Dec Dez janv févr avr juil sept oct nov déc',
);
const COUNTERS = wordSet(
  'no nos nr art sec sect chap para eq tab ex op p pp vol vols fig figs tel ext est ca approx',
);

/** Whether a word and the full stop after it are one. */
export function isAbbreviation(word: string, language: string | undefined): boolean {
  return MONTHS.has(word) || leadsOn(word, language, '');
}

/** Whether the sentence goes on after this word and its full stop, when `after` follows. */
export function leadsOn(word: string, language: string | undefined, after: string): boolean {
  const isInitial = /^\p{Lu}(?:\.\p{Lu})*$/u.test(word) && word !== 'I';
  const isBeforeNumber = /^\d/.test(after) && (MONTHS.has(word) || COUNTERS.has(word.toLowerCase()));
  return isInitial || isBeforeNumber || (LEADING.get(primaryLanguage(language)) ?? COMMON_LEADING).has(word);
}
