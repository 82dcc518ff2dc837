import type { Span } from '../scanner.js';

export interface Pattern {
  /** As the query spells it. */
  readonly source: string;
  /** The whole text must fit. */
  readonly test: (text: string) => boolean;
}

/** A test of something that may have no value. Only `absent` accepts that. */
export type ValueTest =
  | { readonly kind: 'present' | 'absent' }
  | { readonly kind: 'oneOf'; readonly values: readonly string[]; readonly negate: boolean }
  | { readonly kind: 'pattern'; readonly pattern: Pattern; readonly negate: boolean };

export interface FeatureTest {
  readonly feature: string;
  readonly test: ValueTest;
}

/** The feature `label` is the whole label. No tests accept every edge. */
export type LabelTest = readonly FeatureTest[];

export type Term =
  | { readonly kind: 'feature'; readonly owner: Span; readonly features: readonly string[] }
  | { readonly kind: 'meta'; readonly key: string }
  | { readonly kind: 'length' | 'delta'; readonly from: Span; readonly to: Span }
  | { readonly kind: 'number'; readonly value: number };

export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=';

export const STRUCTURES = ['cyclic', 'forest', 'tree', 'projective'] as const;
export type Structure = (typeof STRUCTURES)[number];

interface EdgeClause {
  readonly kind: 'edge';
  readonly name: Span | undefined;
  readonly source: Span;
  readonly target: Span;
  readonly label: LabelTest;
}

export interface RelationClause {
  readonly kind: 'relation';
  readonly operator: '<' | '<<' | '->>' | '><' | '<>';
  readonly left: Span;
  readonly right: Span;
}

export type Clause =
  | { readonly kind: 'node'; readonly name: Span; readonly alternatives: readonly (readonly FeatureTest[])[] }
  | EdgeClause
  /** An edge whose other end is `*`. */
  | { readonly kind: 'incoming' | 'outgoing'; readonly node: Span; readonly label: LabelTest }
  | RelationClause
  | { readonly kind: 'test'; readonly term: Term; readonly test: ValueTest }
  | { readonly kind: 'compare'; readonly left: Term; readonly operator: Comparison; readonly right: Term }
  | { readonly kind: 'structure'; readonly structure: Structure; readonly negate: boolean };

export interface Filter {
  /** `without` rather than `with`. */
  readonly negate: boolean;
  readonly clauses: readonly Clause[];
}

/** A request of Grew. Its `global` items are among the clauses of the pattern. */
export interface Request {
  readonly pattern: readonly Clause[];
  readonly filters: readonly Filter[];
}

export function accepts(test: ValueTest, value: string | undefined): boolean {
  if (value === undefined) return test.kind === 'absent';
  switch (test.kind) {
    case 'oneOf':
      return test.values.includes(value) !== test.negate;
    case 'pattern':
      return test.pattern.test(value) !== test.negate;
    default:
      return test.kind === 'present';
  }
}

/** Every test of a value in a request, be it of a node, an edge or the metadata. */
export function testsOf({ pattern, filters }: Request): FeatureTest[] {
  return [...pattern, ...filters.flatMap(({ clauses }) => clauses)].flatMap((clause) => {
    if (clause.kind === 'node') return clause.alternatives.flat();
    if (clause.kind !== 'test') return 'label' in clause ? clause.label : [];
    const features = clause.term.kind === 'feature' ? clause.term.features : [''];
    return features.map((feature) => ({ feature, test: clause.test }));
  });
}
