import { universalRelation } from '#core/model';

const MEMBERS = {
  core: 'nsubj obj iobj csubj ccomp xcomp subj comp',
  oblique: 'obl vocative expl dislocated advcl udep',
  modifier: 'nmod appos nummod acl amod advmod discourse mod',
  function: 'aux cop mark det clf case',
  coordination: 'conj cc',
  compound: 'fixed flat compound',
  loose: 'list parataxis orphan goeswith reparandum',
  punctuation: 'punct',
  root: 'root',
};

/** Relations that share a colour. */
export type RelationFamily = keyof typeof MEMBERS | 'other';

const FAMILY_OF = new Map(
  Object.entries(MEMBERS).flatMap(([family, names]) =>
    names.split(' ').map((name) => [name, family as RelationFamily] as const),
  ),
);

/** The family of a UD or SUD relation, whatever its subtype. */
export function relationFamily(deprel: string): RelationFamily {
  return FAMILY_OF.get(universalRelation(deprel).replace(/@.*/, '')) ?? 'other';
}
