import type { SpeechLanguage } from '../../speech/phones.js';

function readTable(table: string): ReadonlyMap<string, string[][]> {
  return new Map(
    table
      .trim()
      .split(/\s*\n\s*/)
      .map((line) => {
        const [word = '', variants = ''] = line.split(': ');
        return [word, variants.split(', ').map((phones) => phones.split(' '))];
      }),
  );
}

/** Terms of which the dictionary also has the verb. With its vowels, "as subject" sounds like "as object". */
export const NOUNS_ONLY: Readonly<Record<SpeechLanguage, readonly string[]>> = { en: ['subject'], fr: [] };

/** Terms that a model's dictionary lacks, or that people also say otherwise. Its own variants stay. */
export const TERM_PRONUNCIATIONS: Readonly<Record<SpeechLanguage, ReadonlyMap<string, string[][]>>> = {
  en: readTable(`
    a.: EY
    adjectival: AE JH IH K T AY V AH L, AE JH EH K T IH V AH L, AE JH EH K T AH V AH L
    adnominal: AE D N AA M AH N AH L, AE D N AH M AH N AH L
    adposition: AE D P AH Z IH SH AH N, AH D P AH Z IH SH AH N
    apposition: AE P AH Z IH SH AH N, AH P AH Z IH SH AH N
    appositional: AE P AH Z IH SH AH N AH L, AH P AH Z IH SH AH N AH L
    appositive: AH P AA Z AH T IH V
    classifier: K L AE S AH F AY ER
    clausal: K L AO Z AH L, K L AA Z AH L, K L AO S AH L
    conjunct: K AA N JH AH NG K T, K AH N JH AH NG K T, K AA N JH AA NG K T
    copula: K AA P Y AH L AH, K AA P Y UW L AH, K AA P AH L AH
    determiner: D IH T ER M AH N ER, D IH T ER M AY N ER
    disfluency: D IH S F L UW AH N S IY
    expletive: IH K S P L IY T IH V
    grave: G R AA V
    meta: M EH T AH
    misc: M IH S K
    mod: M AA D
    multiword: M AH L T IY W ER D, M AH L T AY W ER D
    object: AA B JH IH K T
    oblique: OW B L IY K
    one: W AA N
    parataxis: P EH R AH T AE K S IH S, P AE R AH T AE K S IH S, P EH R AA T AE K S AH S
    preconjunct: P R IY K AA N JH AH NG K T
    predeterminer: P R IY D IH T ER M AH N ER, P R IY D IH T ER M AY N ER
    quebec: K AH B EH K
    redo: R IY D IH UW
    reparandum: R EH P ER AE N D AH M, R EH P AH R AA N D AH M
    root: R IH UW T
    subject: S AH B JH IH K T
    two: T Y UW, T IH UW
    undo: AH N D IH UW
    ungroup: AH N G R UW P
    unlink: AH N L IH NG K
    vocative: V AA K AH T IH V, V OW K AH T IH V
    xpos: EH K S P AA Z, EH K S P AA S, EH K S P OW Z, EH K S P IY OW EH S
  `),
  fr: readTable(`
    lemme: ll ai mm
    misc: mm ii ss kk
    reparandum: rr ei pp aa rr an dd oo mm
    x-ray: ii kk ss rr ai
  `),
};
