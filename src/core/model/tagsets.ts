/** The 17 universal parts of speech. */
export const UNIVERSAL_TAGS: readonly string[] =
  'ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X'.split(' ');

/** The 37 universal relations. */
export const UNIVERSAL_RELATIONS: readonly string[] = (
  'acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det discourse dislocated ' +
  'expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl orphan parataxis punct reparandum root ' +
  'vocative xcomp'
).split(' ');

/** A relation without its subtype: `nsubj` for `nsubj:pass`. */
export function universalRelation(deprel: string): string {
  const colon = deprel.indexOf(':');
  return colon < 0 ? deprel : deprel.slice(0, colon);
}
