import { UserError } from '#core/common';
import { findFaults, type MultiwordToken, type Row, type Sentence } from '#core/model';

/**
 * Gives a sentence these rows and numbers them, with each range line right before its first word. A multiword token
 * with fewer than two words is left out. A `LayerKeeper` takes the layers through it.
 */
export function arrange(
  sentence: Sentence,
  rows: readonly Row[],
  multiwordTokens: readonly MultiwordToken[] = sentence.multiwordTokens,
): void {
  const ranges = new Map<Row | undefined, Row>(
    multiwordTokens.filter(({ words }) => words.length > 1).map((token) => [token.words[0], token]),
  );
  sentence.setRows(
    rows.flatMap((row) => (row.kind === 'multiword' ? [] : [ranges.get(row) ?? [], row].flat())),
  );
}

/** The place in `rows` after a row and the empty nodes that follow it. Without a row, after those at the start. */
export function placeAfter({ rows }: Sentence, row: Row | undefined): number {
  let place = row ? rows.indexOf(row) + 1 : 0;
  while (rows[place]?.kind === 'empty') place++;
  return place;
}

/**
 * Refuses to renumber a sentence where that would change what a broken line says: one that cannot be read,
 * a wrong range, or a head that does not exist but would after `addedWords` more.
 */
export function requireRenumberable(sentence: Sentence, addedWords = 0): void {
  const range = findFaults(sentence).find(({ kind }) => kind === 'range');
  if (range) {
    throw new UserError('The range {{id}} is wrong. Mend or ungroup it before words are renumbered.', {
      id: range.tokenId ?? '',
    });
  }
  for (const row of sentence.rows) {
    if (row.kind === 'stray') {
      if (row.text.startsWith('#')) continue;
      const line = sentence.lineOf(row) - sentence.line + 1;
      throw new UserError(
        'Line {{line}} of the sentence cannot be read. Mend it before words are renumbered.',
        { line },
      );
    }
    for (const head of [row.head, ...row.deps.map((edge) => edge.head)]) {
      if (head?.kind === 'unresolved' && Number(head.id) < sentence.words.length + addedWords + 1) {
        throw new UserError(
          'The head {{head}} of {{id}} does not exist. Mend it before words are renumbered.',
          { head: head.id, id: row.id },
        );
      }
    }
  }
}
