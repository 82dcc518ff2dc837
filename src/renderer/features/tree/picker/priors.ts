/** Common universal features: the parts of speech that usually carry each, and its usual values. */
const COMMON_FEATURES: Readonly<Record<string, readonly [tags: string, values: string]>> = {
  Number: ['NOUN PROPN PRON DET ADJ NUM VERB AUX', 'Sing Plur Dual'],
  Gender: ['NOUN PROPN PRON DET ADJ NUM VERB AUX', 'Masc Fem Neut Com'],
  Case: ['NOUN PROPN PRON DET ADJ NUM', 'Nom Acc Gen Dat Loc Ins Abl Voc Erg Abs Par'],
  Definite: ['DET NOUN PROPN ADJ', 'Def Ind Cons'],
  Animacy: ['NOUN PROPN PRON', 'Anim Inan Hum Nhum'],
  Degree: ['ADJ ADV', 'Pos Cmp Sup'],
  PronType: ['PRON DET ADV', 'Prs Art Dem Int Rel Ind Neg Tot Rcp Emp'],
  Poss: ['PRON DET', 'Yes'],
  Reflex: ['PRON DET', 'Yes'],
  NumType: ['NUM ADJ ADV', 'Card Ord Mult Frac'],
  VerbForm: ['VERB AUX', 'Fin Inf Part Ger Conv Vnoun Sup'],
  Mood: ['VERB AUX', 'Ind Imp Cnd Sub Opt'],
  Tense: ['VERB AUX', 'Pres Past Fut Imp Pqp'],
  Aspect: ['VERB AUX', 'Imp Perf Prog Hab'],
  Voice: ['VERB AUX', 'Act Pass Mid Cau'],
  Person: ['VERB AUX PRON DET', '1 2 3'],
  Polarity: ['VERB AUX PART ADV INTJ', 'Neg Pos'],
};
const OF_ANY_WORD = ['Abbr=Yes', 'Foreign=Yes', 'Typo=Yes'];

/** `Name=Value` items for a part of speech, for a treebank whose language has no list. */
export function commonFeatures(upos: string): string[] {
  const fitting = Object.entries(COMMON_FEATURES).filter(([, [tags]]) => tags.split(' ').includes(upos));
  return [
    ...fitting.flatMap(([name, [, values]]) => values.split(' ').map((value) => `${name}=${value}`)),
    ...OF_ANY_WORD,
  ];
}

const USUAL_RELATIONS: Readonly<Record<string, string>> = {
  ADJ: 'amod conj xcomp',
  ADP: 'case fixed compound',
  ADV: 'advmod',
  AUX: 'aux cop',
  CCONJ: 'cc',
  DET: 'det',
  INTJ: 'discourse',
  NOUN: 'nsubj obj obl nmod conj compound appos',
  NUM: 'nummod nmod obl',
  PART: 'advmod mark case',
  PRON: 'nsubj obj nmod obl iobj expl',
  PROPN: 'nsubj flat nmod obl obj conj appos',
  PUNCT: 'punct',
  SCONJ: 'mark',
  VERB: 'conj advcl acl xcomp ccomp parataxis',
};

/** The universal relations that a part of speech usually has, for a treebank that has no example yet. */
export function usualRelations(upos: string): string[] {
  return Object.hasOwn(USUAL_RELATIONS, upos) ? (USUAL_RELATIONS[upos]?.split(' ') ?? []) : [];
}

/** The tag that a form's characters give away. */
export function tagsByShape(form: string): string[] {
  if (/^[^\P{P}%&@#§]+$/u.test(form)) return ['PUNCT'];
  return /^\p{N}[\p{N}.,]*$/u.test(form) ? ['NUM'] : [];
}
