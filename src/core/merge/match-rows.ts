import { type Row, UNSET } from '#core/model';

/** More pairs of rows than this are not weighed: all that lies between the outermost changes counts as replaced. */
const MOST_PAIRS = 16_000_000;
/** More than any other likeness can add up to nearby, so that equal forms always pair first. */
const SAME_FORM = 1000;

export const formOf = (row: Row): string => (row.kind === 'stray' ? row.text : row.form);

/**
 * For each row of a later version, the position of the row of the base that it is a version of, if any.
 * Of the parts of a split word, and of words that were merged, the one with the same annotation is that word.
 */
export function matchRows(base: readonly Row[], later: readonly Row[]): (number | undefined)[] {
  const isUncut =
    base.length === later.length && base.every((row, at) => likeness(row, later[at]) >= SAME_FORM);
  if (isUncut) return later.map((_, at) => at);

  const matches: (number | undefined)[] = later.map(() => undefined);
  const isTwin = (a: Row | undefined, b: Row | undefined): boolean => likeness(a, b) >= likeness(a, a);
  let [start, baseEnd, end] = [0, base.length, later.length];
  for (; start < Math.min(baseEnd, end) && isTwin(base[start], later[start]); start++) matches[start] = start;
  while (start < Math.min(baseEnd, end) && isTwin(base[baseEnd - 1], later[end - 1]))
    matches[--end] = --baseEnd;
  const [height, width] = [baseEnd - start + 1, end - start + 1];
  if (height * width > MOST_PAIRS) return matches;

  const best = new Uint32Array(height * width);
  const from = (i: number, j: number): number => best[i * width + j] ?? 0;
  const gain = (i: number, j: number): number => likeness(base[start + i], later[start + j]);
  for (let i = height - 2; i >= 0; i--) {
    for (let j = width - 2; j >= 0; j--) {
      best[i * width + j] = Math.max(from(i + 1, j), from(i, j + 1), from(i + 1, j + 1) + gain(i, j));
    }
  }
  for (let i = 0, j = 0; i < height - 1 && j < width - 1;) {
    if (gain(i, j) > 0 && from(i, j) === from(i + 1, j + 1) + gain(i, j)) matches[start + j++] = start + i++;
    else if (from(i, j) === from(i + 1, j)) i++;
    else j++;
  }
  // A row that has nothing in common with its match is that row only if both its neighbours are in place.
  const isInPlace = (at: number, match: number): boolean =>
    (!base[match] && !later[at]) || (matches[at] === match && likeness(base[match], later[at]) >= SAME_FORM);
  return matches.map((match, at) => {
    if (match === undefined || likeness(base[match], later[at]) > 1) return match;
    return isInPlace(at - 1, match - 1) && isInPlace(at + 1, match + 1) ? match : undefined;
  });
}

const TRAITS = ['lemma', 'upos', 'xpos', 'feats', 'deprel'] as const;

/** Zero for rows that cannot be versions of each other. */
function likeness(a: Row | undefined, b: Row | undefined): number {
  if (!a || !b || a.kind !== b.kind) return 0;
  if (a.kind === 'stray' || b.kind === 'stray') return formOf(a) === formOf(b) ? SAME_FORM : 0;
  let score = a.form === b.form ? SAME_FORM : a.form.includes(b.form) || b.form.includes(a.form) ? 3 : 1;
  for (const trait of TRAITS) if (a[trait] === b[trait] && a[trait] !== UNSET) score += 2;
  return score;
}
