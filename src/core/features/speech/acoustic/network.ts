/** A step from one state to another, on a word or on none. */
export interface Arc<Word = string> {
  readonly from: number;
  readonly to: number;
  readonly word?: Word;
  /** The natural logarithm of its weight: 0 at most. */
  readonly logWeight: number;
}

/** A grammar as a finite automaton from `START` to `END`. No path needs two wordless arcs in a row. */
export interface Network<Word = string> {
  readonly stateCount: number;
  readonly arcs: readonly Arc<Word>[];
}

export const START = 0;
export const END = 1;
