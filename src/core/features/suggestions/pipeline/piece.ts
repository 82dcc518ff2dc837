import type { Span } from '#core/edits';

/** A word before it has an id. Its form is the text of its span, unless given. */
export interface Piece {
  readonly span: Span;
  readonly form?: string;
  readonly multiword?: Span;
  readonly source: string;
}

export const WORD_RULE = 'rule:unicode-word';
/** A longer token is no word of any language, and stays whole. */
export const LONGEST_CONTRACTION = 80;
