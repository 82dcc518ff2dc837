import type { Sentence } from '#core/model';

/** A stretch of a sentence's text, and the nodes that it spells. */
export interface Piece {
  readonly ids: readonly string[];
  readonly text: string;
  readonly spaceAfter: boolean;
}

const ZERO = '∅';

/**
 * The text of a sentence in the smallest pieces that a mention can hold. A multiword token is cut only where its
 * words spell it, and an empty node shows only if it is one of the `zeros`.
 */
export function piecesOf(sentence: Sentence, zeros: ReadonlySet<string>): Piece[] {
  const tokens = new Map(
    sentence.multiwordTokens.flatMap((token) => token.words.map((word) => [word, token])),
  );
  return sentence.nodes.flatMap((node): Piece[] => {
    const ids = [node.id];
    if (node.kind === 'empty') return zeros.has(node.id) ? [{ ids, text: ZERO, spaceAfter: true }] : [];
    const token = tokens.get(node);
    if (!token) return [{ ids, text: node.form, spaceAfter: node.spaceAfter }];
    const { words, form, spaceAfter } = token;
    if (words.map((word) => word.form).join('') === form)
      return [{ ids, text: node.form, spaceAfter: spaceAfter && node === words.at(-1) }];
    return node === words[0] ? [{ ids: words.map(({ id }) => id), text: form, spaceAfter }] : [];
  });
}

/** What some of the nodes read, with an ellipsis for each gap. */
export function wordingOf(pieces: readonly Piece[], ids: readonly string[]): string {
  const isHeld = (piece: Piece | undefined): boolean => piece?.ids.some((id) => ids.includes(id)) === true;
  return pieces
    .slice(pieces.findIndex(isHeld), pieces.findLastIndex(isHeld) + 1)
    .map((piece, place, all) =>
      isHeld(piece) ? piece.text + (piece.spaceAfter ? ' ' : '') : isHeld(all[place - 1]) ? '… ' : '',
    )
    .join('')
    .trim();
}
