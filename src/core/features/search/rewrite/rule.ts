import type { Span } from '../scanner.js';
import type { LabelTest, Request } from '../tree/request.js';

/** The columns that are one feature each. */
export const WHOLE_FIELDS = ['form', 'lemma', 'upos', 'xpos'];

/** A text, or a feature of a node or an edge, perhaps cut as in Python. */
export interface Piece {
  readonly value: string | { readonly owner: string; readonly feature: string };
  readonly slice?: readonly [start: number | undefined, end: number | undefined];
}

/** Its pieces are joined. */
export type Expression = readonly Piece[];

export type RuleCommand = Readonly<
  // A null value deletes the feature.
  | { kind: 'set'; owner: string; feature: string; value: Expression | null }
  // The label is built from its features; `label` is the whole of it.
  | {
      kind: 'add-edge';
      name?: string;
      source: string;
      target: string;
      label: readonly [string, Expression][];
    }
  | { kind: 'delete-edge'; source: string; target: string; label: string }
  | { kind: 'delete-named-edge'; name: string }
  | { kind: 'shift'; ends: readonly ('source' | 'target')[]; from: string; to: string; label: LabelTest }
>;

export interface Rule {
  readonly name: Span | undefined;
  readonly request: Request;
  readonly commands: readonly RuleCommand[];
}
