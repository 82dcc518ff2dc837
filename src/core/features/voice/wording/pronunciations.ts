import type { SpeechLanguage } from '#core/features/speech';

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
    abessive: AE B EH S IH V
    ablative: AE B L AH T IH V
    absolutive: AE B S AH L UW T IH V
    adessive: AE D EH S IH V
    adjectival: AE JH IH K T AY V AH L, AE JH EH K T IH V AH L, AE JH EH K T AH V AH L
    adnominal: AE D N AA M AH N AH L, AE D N AH M AH N AH L
    adposition: AE D P AH Z IH SH AH N, AH D P AH Z IH SH AH N
    adpositional: AE D P AH Z IH SH AH N AH L
    allative: AE L AH T IH V
    animacy: AE N AH M AH S IY
    apposition: AE P AH Z IH SH AH N, AH P AH Z IH SH AH N
    appositional: AE P AH Z IH SH AH N AH L, AH P AH Z IH SH AH N AH L
    appositive: AH P AA Z AH T IH V
    benefactive: B EH N AH F AE K T IH V
    causative: K AO Z AH T IH V
    cedilla: S IH D IH L AH
    circumflex: S ER K AH M F L EH K S
    classifier: K L AE S AH F AY ER
    clausal: K L AO Z AH L, K L AA Z AH L, K L AO S AH L
    clitic: K L IH T IH K
    comitative: K AA M AH T AH T IH V, K AA M AH T EY T IH V
    conjunct: K AA N JH AH NG K T, K AH N JH AH NG K T, K AA N JH AA NG K T
    converb: K AA N V ER B
    coordinating: K AO R D AH N EY T IH NG, K UW AO R D AH N EY T IH NG
    copula: K AA P Y AH L AH, K AA P Y UW L AH, K AA P AH L AH
    dative: D EY T IH V, D AA T IH V
    determiner: D IH T ER M AH N ER, D IH T ER M AY N ER
    diaeresis: D AY EH R AH S IH S
    disfluency: D IH S F L UW AH N S IY
    elative: IY L AH T IH V, IH L EY T IH V
    ellipsis: IH L IH P S IH S
    ergative: ER G AH T IH V
    essive: EH S IH V
    evidentiality: EH V AH D EH N SH IY AE L AH T IY
    exclamative: IH K S K L AE M AH T IH V
    expletive: IH K S P L IY T IH V
    genitive: JH EH N AH T IH V
    grave: G R AA V
    illative: IH L AH T IH V, IH L EY T IH V
    imperfective: IH M P ER F EH K T IH V
    inessive: IH N EH S IH V
    interrogative: IH N T ER AA G AH T IH V, IH N T EH R AH G AH T IH V
    juliett: JH UW L IY EH T
    jussive: JH AH S IH V
    locative: L AA K AH T IH V, L OW K AH T IH V
    macron: M AE K R AA N, M EY K R AA N
    meta: M EH T AH
    metadata: M EH T AH D EY T AH, M EH T AH D AA T AH
    misc: M IH S K
    mod: M AA D
    multiplicative: M AH L T AH P L IH K AH T IH V
    multiword: M AH L T IY W ER D, M AH L T AY W ER D
    nominative: N AA M AH N AH T IH V, N AA M N AH T IH V
    object: AA B JH IH K T
    oblique: OW B L IY K
    one: W AA N
    optative: AA P T AH T IH V
    parataxis: P EH R AH T AE K S IH S, P AE R AH T AE K S IH S, P EH R AA T AE K S AH S
    partitive: P AA R T AH T IH V
    perfective: P ER F EH K T IH V
    phrasal: F R EY Z AH L
    pluperfect: P L UW P ER F IH K T
    plurale: P L UH R AA L EY, P L UH R EY L IY
    preconjunct: P R IY K AA N JH AH NG K T
    predeterminer: P R IY D IH T ER M AH N ER, P R IY D IH T ER M AY N ER
    preposition: P R EH P AH Z IH SH AH N
    pronominal: P R OW N AA M AH N AH L
    quebec: K AH B EH K
    redo: R IY D IH UW
    renumber: R IY N AH M B ER
    reparandum: R EH P ER AE N D AH M, R EH P AH R AA N D AH M
    resize: R IY S AY Z
    retype: R IY T AY P
    root: R IH UW T
    semicolon: S EH M IY K OW L AH N, S EH M IH K AH L AH N
    subject: S AH B JH IH K T
    three: T R IY, TH D IY
    translative: T R AE N Z L EY T IH V, T R AE N S L AH T IH V
    two: T Y UW, T IH UW
    umlaut: UW M L AW T, UH M L AW T
    undo: AH N D IH UW
    ungroup: AH N G R UW P
    unicode: Y UW N IH K OW D
    unlink: AH N L IH NG K
    unmark: AH N M AA R K
    vocative: V AA K AH T IH V, V OW K AH T IH V
    xpos: EH K S P AA Z, EH K S P AA S, EH K S P OW Z, EH K S P IY OW EH S
  `),
  fr: readTable(`
    causatif: kk au zz aa tt ii ff
    lemme: ll ai mm
    locution: ll oo kk uu ss yy on
    misc: mm ii ss kk
    pronominal: pp rr oo nn oo mm ii nn aa ll
    préposition: pp rr ei pp oo zz ii ss yy on
    reparandum: rr ei pp aa rr an dd oo mm
    x-ray: ii kk ss rr ai
  `),
};
