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
