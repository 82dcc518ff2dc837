/** The `head` of a word that is unattached. */
export const NO_HEAD = -1;

/** The head of each word by position. Position 0 is the root, which has `NO_HEAD`. */
export type Heads = readonly number[];

export const ROOT_RELATION = 'root';

/** Whether `word` is `ancestor` or lies below it. It is safe on a cycle. */
export function dominates(heads: Heads, ancestor: number, word: number): boolean {
  for (let steps = heads.length, at = word; at !== NO_HEAD && steps > 0; steps--, at = heads[at] ?? NO_HEAD) {
    if (at === ancestor) return true;
  }
  return false;
}

export function isTree(heads: Heads): boolean {
  return (
    heads.filter((head) => head === 0).length === 1 && heads.every((_, word) => dominates(heads, 0, word))
  );
}
