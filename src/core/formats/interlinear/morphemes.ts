import { UNSET } from '#core/model';

/** The Leipzig rules' signs between morphemes: for affixes, clitics and reduplication. */
const [OPENING, CLOSING] = [/^[-=~]/, /[-=~]$/];

export function isAffix(morpheme: string): boolean {
  return OPENING.test(morpheme) || CLOSING.test(morpheme);
}

/**
 * One value for each morpheme of a word, joined by the signs that the morphemes carry, or else by hyphens.
 * A missing value is `_`, so that `MSeg` and `MGloss` stay in step. Empty if all are missing.
 */
export function joinMorphemes(values: readonly string[], morphemes: readonly string[]): string {
  if (values.every((value) => value === '')) return '';
  const signBefore = (place: number): string =>
    [morphemes, values].flatMap(
      (row) => CLOSING.exec(row[place - 1] ?? '') ?? OPENING.exec(row[place] ?? '') ?? [],
    )[0] ?? '-';
  return values
    .map((value, place) => {
      const opened = place > 0 ? value.replace(OPENING, '') : value;
      const bare = place < values.length - 1 ? opened.replace(CLOSING, '') : opened;
      return (place > 0 ? signBefore(place) : '') + (bare || UNSET);
    })
    .join('');
}

/** The pieces of a line, word by word: `gel -di -m ev -e` has two words. */
export function groupByAffixes(pieces: readonly string[]): string[][] {
  const groups: string[][] = [];
  pieces.forEach((piece, place) => {
    const isBound = OPENING.test(piece) || CLOSING.test(pieces[place - 1] ?? '');
    if (isBound && place > 0) groups.at(-1)?.push(piece);
    else groups.push([piece]);
  });
  return groups;
}
