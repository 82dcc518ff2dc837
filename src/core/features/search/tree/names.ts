import { message } from '#core/common';
import type { Scanner, Span } from '../scanner.js';
import { isLabelFeature } from './labels.js';
import type { Clause, RelationClause, Term } from './request.js';

export type NameKind = 'node' | 'edge';
export type Names = ReadonlyMap<string, NameKind>;

/** The names that clauses bring in, in order. Only node clauses and edges do. */
export function declarations(clauses: readonly Clause[]): [Span, NameKind][] {
  return clauses.flatMap((clause): [Span, NameKind][] => {
    if (clause.kind === 'node') return [[clause.name, 'node']];
    if (clause.kind !== 'edge') return [];
    const ends: [Span, NameKind][] = [
      [clause.source, 'node'],
      [clause.target, 'node'],
    ];
    return clause.name ? [[clause.name, 'edge'], ...ends] : ends;
  });
}

export function namesOf(clauses: readonly Clause[]): Names {
  return new Map(declarations(clauses).map(([name, kind]) => [name.text, kind]));
}

export function namesInTerm(term: Term): Span[] {
  if (term.kind === 'feature') return [term.owner];
  return 'from' in term ? [term.from, term.to] : [];
}

/** Fails on a name that is unknown, or is used as both a node and an edge. Returns the names in force. */
export function checkNames(scanner: Scanner, clauses: readonly Clause[], outer: Names = new Map()): Names {
  const names = new Map(outer);
  for (const [name, kind] of declarations(clauses)) {
    const known = names.get(name.text);
    if (known === 'edge' || (known && kind === 'edge')) {
      scanner.fail(message('The name {{name}} is already taken.', { name: name.text }), name);
    }
    names.set(name.text, kind);
  }
  for (const clause of clauses) {
    if (clause.kind === 'incoming' || clause.kind === 'outgoing')
      checkName(scanner, names, clause.node, 'node');
    if (clause.kind === 'relation') checkRelation(scanner, names, clause);
    if (clause.kind === 'test') checkTerm(scanner, names, clause.term);
    if (clause.kind === 'compare')
      for (const term of [clause.left, clause.right]) checkTerm(scanner, names, term);
  }
  return names;
}

export function checkName(scanner: Scanner, names: Names, span: Span, wanted?: NameKind): NameKind {
  const values = { name: span.text };
  const kind = names.get(span.text);
  if (!kind)
    scanner.fail(
      message('{{name}} is not in the pattern. Declare a node as {{name}} [], or by an edge.', values),
      span,
    );
  if (wanted === 'node' && kind === 'edge')
    scanner.fail(message('{{name}} is an edge, and a node is needed here.', values), span);
  if (wanted === 'edge' && kind === 'node')
    scanner.fail(message('{{name}} is a node, and an edge is needed here.', values), span);
  return kind;
}

export function checkTerm(scanner: Scanner, names: Names, term: Term): void {
  if (term.kind !== 'feature')
    return namesInTerm(term).forEach((name) => checkName(scanner, names, name, 'node'));
  const isKnown = (feature: string): boolean =>
    isLabelFeature(feature) || feature === 'length' || feature === 'delta';
  if (checkName(scanner, names, term.owner) === 'edge' && !term.features.every(isKnown)) {
    scanner.fail(message('An edge has label, length, delta, 1, 2, deep and enhanced.'), term.owner);
  }
}

function checkRelation(scanner: Scanner, names: Names, { operator, left, right }: RelationClause): void {
  if (operator === '<<') {
    checkName(scanner, names, right, checkName(scanner, names, left) === 'edge' ? 'edge' : undefined);
  } else {
    const kind = operator === '><' || operator === '<>' ? 'edge' : 'node';
    for (const name of [left, right]) checkName(scanner, names, name, kind);
  }
}
