/** The names of a file's columns, in order. CoNLL-U Plus may drop, reorder and add to the standard ten. */
export type Columns = readonly string[];

export const STANDARD_COLUMNS: Columns = Object.freeze(
  'ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC'.split(' '),
);

export function extraColumns(columns: Columns): string[] {
  return columns.filter((name) => !STANDARD_COLUMNS.includes(name));
}
