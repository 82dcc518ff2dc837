import { readWordings } from './wording.js';

/** A feature that is not here is said as it is written: `VerbForm` is "verb form". */
export const FEATURE_NAMES = readWordings(`
  Abbr: abbreviation / abréviation
  AdpType: adposition type / type de préposition
  Animacy: animacy / animéité
  Case: case / cas
  Clitic: clitic / clitique
  Definite: definite|definiteness / définitude
  Degree: degree / degré
  Emph: emphatic / emphatique
  Evident: evidentiality / évidentialité
  ExtPos: external (part of speech|tag) / catégorie externe
  Foreign: foreign / étranger
  Gender: gender / genre
  InfForm: infinitive form / forme d'infinitif
  Mood: mood / mode
  Number: number / nombre
  NumForm: (numeral|number) form / forme de numéral
  NumType: (numeral|number|num) type / type de numéral
  PartForm: participle form / forme de participe
  PartType: particle type / type de particule
  Person: person / personne
  Polarity: polarity / polarité
  Polite: politeness|polite / politesse
  Poss: possessive / possessif
  PronType: (pronoun|pronominal|pron) type / type de pronom
  Reflex: reflexive|reflex / réfléchi
  Tense: tense / temps
  Typo: typo / coquille
  VerbForm: verb form / forme verbale
  Voice: voice / voix
  [obj]: object / objet
  [psor]: possessor / possesseur
  [subj]: subject / sujet
`);

/** By `Feature=Value` where a value means different things in different features, and else by the value. */
export const VALUE_NAMES = readWordings(`
  0: zero / zéro
  1: first|one / première|un
  2: second|two / deuxième|deux
  3: third|three / troisième|trois
  4: fourth|four / quatrième|quatre
  Abe: abessive / abessif
  Abl: ablative / ablatif
  Abs: absolutive / absolutif
  Degree=Abs: absolute superlative / superlatif absolu
  Acc: accusative / accusatif
  Act: active / actif
  Ade: adessive / adessif
  Agt: agent
  All: allative / allatif
  Anim: animate / animé
  Arch: archaic / archaïque
  Art: article
  Ben: benefactive / bénéfactif
  Card: cardinal
  Cau: causative / causatif
  Cmp: comparative / comparatif
  Cnd: conditional / conditionnel
  Coll: collective / collectif
  Style=Coll: colloquial / familier
  Com: common / commun
  Case=Com: comitative / comitatif
  Combi: combined / combiné
  Cons: construct / construit
  Conv: converb / converbe
  Dat: dative / datif
  Def: definite / défini
  Dem: demonstrative / démonstratif
  Digit: digit / chiffre
  Dist: distributive / distributif
  Dual: dual / duel
  Ela: elative / élatif
  Emp: emphatic / emphatique
  Erg: ergative / ergatif
  Ess: essive / essif
  Exc: exclamative / exclamatif
  Expr: expressive / expressif
  Fem: feminine / féminin
  Fin: finite / conjuguée|finie
  Form: formal / soutenu
  Frac: fraction
  Fut: future / futur
  Gen: genitive / génitif
  Ger: gerund / gérondif
  Hab: habitual / habituel
  Hum: human / humain
  Ill: illative / illatif
  Imp: imperative / impératif
  Aspect=Imp: imperfective|imperfect / imperfectif
  Tense=Imp: imperfect / imparfait
  Inan: inanimate / inanimé
  Ind: indefinite / indéfini
  Mood=Ind: indicative / indicatif
  Ine: inessive / inessif
  Inf: infinitive / infinitif
  Infm: informal / familier
  Ins: instrumental
  Int: interrogative / interrogatif
  Jus: jussive / jussif
  Loc: locative / locatif
  Masc: masculine / masculin
  Mid: middle / moyen
  Mult: multiplicative / multiplicatif
  Neg: negative / négatif
  Neut: neuter / neutre
  No: no / non
  Nom: nominative / nominatif
  Opt: optative / optatif
  Ord: ordinal
  Par: partitive / partitif
  Part: participle / participe
  Pass: passive / passif
  Past: past / passé
  Perf: perfective|perfect / perfectif
  Plur: plural / pluriel
  Pos: positive / positif
  Post: postposition
  Pot: potential / potentiel
  Pqp: pluperfect / plus que parfait
  Prep: preposition / préposition
  Pres: present / présent
  Prog: progressive / progressif
  Prs: personal / personnel
  Ptan: plurale tantum|plural only / toujours pluriel
  Rcp: reciprocal / réciproque
  Rel: relative / relatif
  Roman: roman / romain
  Sing: singular / singulier
  Slng: slang / argot
  Sub: subjunctive / subjonctif
  Sup: superlative / superlatif
  VerbForm=Sup: supine / supin
  Tot: total
  Tra: translative / translatif
  Vnoun: verbal noun / nom verbal
  Voc: vocative / vocatif
  Vrnc: vernacular / vernaculaire
  Word: word / mot
  Yes: yes / oui
`);

/** What can be said in a treebank that has no features yet. */
export const COMMON_FEATURES: readonly string[] = Object.entries({
  Case: 'Nom Acc Gen Dat',
  Definite: 'Def Ind',
  Degree: 'Pos Cmp Sup',
  Gender: 'Masc Fem Neut',
  Mood: 'Ind Imp Cnd Sub',
  Number: 'Sing Plur',
  Person: '1 2 3',
  Polarity: 'Neg',
  Poss: 'Yes',
  PronType: 'Art Dem Prs Rel Int',
  Tense: 'Pres Past Fut',
  VerbForm: 'Fin Inf Part Ger',
  Voice: 'Act Pass',
}).flatMap(([name, values]) => values.split(' ').map((value) => `${name}=${value}`));
