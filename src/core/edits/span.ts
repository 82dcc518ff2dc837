/** A stretch of a text, in UTF-16 code units. `end` is not part of it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A word as a text has it. Its form is the text of its span, unless given. */
export interface Piece {
  readonly span: Span;
  readonly form?: string;
  /** The contraction that it is a part of. */
  readonly multiword?: Span;
  /** The rule that made it. */
  readonly source: string;
}

export const WORD_RULE = 'rule:unicode-word';
/** A longer token is no word of any language, and stays whole. */
export const LONGEST_CONTRACTION = 80;
