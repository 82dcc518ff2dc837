import { readWordings } from './wording.js';

export const TAG_NAMES = readWordings(`
  ADJ: adjective / adjectif
  ADP: adposition|preposition|postposition / adposition|préposition|postposition
  ADV: adverb / adverbe
  AUX: auxiliary [verb] / auxiliaire
  CCONJ: coordinating conjunction|coordinator / conjonction de coordination|coordonnant
  DET: determiner / déterminant
  INTJ: interjection
  NOUN: noun|common noun / nom [commun]
  NUM: numeral|[+a] number / numéral|nombre
  PART: particle / particule
  PRON: pronoun / pronom
  PROPN: proper (noun|name) / nom propre
  PUNCT: punctuation / ponctuation
  SCONJ: subordinating conjunction|subordinator / conjonction de subordination|subordonnant
  SYM: symbol / symbole
  VERB: verb / verbe
  X: other|x / autre
`);

/** The universal relations, and the subtypes that have a name of their own. */
export const RELATION_NAMES = readWordings(`
  acl: adnominal clause|clausal modifier [of [a] noun]|adjectival clause|a. c. l. / proposition adnominale
  advcl: adverbial clause [modifier] / proposition (adverbiale|circonstancielle)
  advmod: adverbial [modifier]|adverb modifier / modifieur adverbial|adverbial
  amod: adjectival modifier|adjective modifier|a. mod / modifieur adjectival|épithète
  appos: apposition|appositional modifier|appositive / apposition
  aux: auxiliary / auxiliaire
  case: case [marking|marker] / cas|marqueur de cas
  cc: coordinating conjunction|coordinator|coordination|c. c. / conjonction de coordination|coordonnant
  ccomp: clausal complement|c. comp / complétive
  clf: classifier / classificateur
  compound: compound / composé
  conj: conjunct / conjoint
  cop: copula / copule
  csubj: clausal subject / sujet phrastique
  dep: unspecified [dependency]|dependent|dependency / dépendant|dépendance
  det: determiner / déterminant
  discourse: discourse [element|marker] / discours|marqueur de discours
  dislocated: dislocated [element|elements] / disloqué
  expl: expletive / explétif
  fixed: fixed [[multiword] expression] / figé|expression figée
  flat: flat [[multiword] expression] / plat|expression plate
  goeswith: goes with / va avec
  iobj: indirect object / objet indirect
  list: list / liste
  mark: marker|mark / marqueur
  nmod: nominal modifier|noun modifier|n. mod / modifieur nominal|complément du nom
  nsubj: subject|nominal subject / sujet [nominal]
  nummod: (numeric|numeral|numerical) modifier / modifieur numéral
  obj: object|direct object / objet [direct]
  obl: oblique [nominal] / oblique
  orphan: orphan / orphelin
  parataxis: parataxis / parataxe
  punct: punctuation / ponctuation
  reparandum: reparandum|[overridden] disfluency / reparandum|disfluence
  root: root / racine
  vocative: vocative / vocatif
  xcomp: open [clausal] complement|x. comp / complément ouvert
  acl:relcl: relative clause [modifier] / relative|proposition relative
  advcl:relcl: adverbial relative clause / relative adverbiale
  cc:preconj: preconjunct / précoordonnant
  compound:prt: [phrasal] [verb] particle / particule
  det:predet: predeterminer / prédéterminant
  nmod:poss: possessive [modifier] / possessif
  nmod:tmod: temporal modifier / modifieur temporel
  obl:agent: agent / complément d'agent
`);

/** Said before or after the name of the relation. A subtype that is not here is said as it is written. */
export const SUBTYPE_NAMES = readWordings(`
  appos: apposition
  arg: argument
  caus: causative / causatif
  cleft: cleft / clivée
  comp: complement / complément
  cop: copula / copule
  desc: descriptor / descripteur
  emph: emphatic / emphatique
  foreign: foreign / étranger
  gobj: genitive object / objet génitif
  gsubj: genitive subject / sujet génitif
  impers: impersonal / impersonnel
  lmod: locative / locatif
  lvc: light verb / verbe support
  mod: modifier / modifieur
  name: name / nom
  nn: noun / nom
  npmod: noun phrase / groupe nominal
  outer: outer / externe
  parenth: parenthetical / parenthèse
  pass: passive / passif
  poss: possessive / possessif
  preconj: preconjunct / précoordonnant
  predet: predeterminer / prédéterminant
  prt: particle / particule
  pv: pronominal
  redup: reduplication / réduplication
  relcl: relative [clause] / relative
  subj: subject / sujet
  svc: serial verb / verbe sériel
  tense: tense / temps
  tmod: temporal / temporel
  unmarked: unmarked / non marqué
`);
