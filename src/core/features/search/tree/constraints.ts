import { propertyReader } from '../corpus/property.js';
import { metaValue } from '../corpus/segment.js';
import { featureProperty } from './features.js';
import { ancestors } from './graph.js';
import { labelFeature } from './labels.js';
import { namesInTerm } from './names.js';
import { accepts, type Clause, type Comparison, type RelationClause, type Term } from './request.js';
import type { Scope, Variable, Variables } from './scope.js';
import { hasStructure } from './structure.js';

export type TermValue = string | number | undefined;

/** A check that can be made once its variables have values. */
export interface Constraint {
  readonly needs: readonly Variable[];
  readonly holds: () => boolean;
}

export function termReader(scope: Scope, variables: Variables, term: Term): () => TermValue {
  switch (term.kind) {
    case 'number':
      return () => term.value;
    case 'meta':
      return () => metaValue(scope.graph, scope.sentence, term.key);
    case 'feature':
      return featureReader(scope, variables.get(term.owner.text)!, term.features);
    default: {
      const [from, to] = [variables.get(term.from.text)!, variables.get(term.to.text)!];
      return term.kind === 'delta' ? () => to.value - from.value : () => Math.abs(to.value - from.value);
    }
  }
}

function featureReader(scope: Scope, owner: Variable, features: readonly string[]): () => TermValue {
  if (owner.kind === 'node') {
    if (features[0] === '__id__') return () => owner.value - scope.start;
    const read = propertyReader(scope.vocabularies, features.flatMap(featureProperty));
    return () => read(scope.graph, owner.value);
  }
  const delta = (): number => scope.graph.target[owner.value]! - scope.graph.source[owner.value]!;
  if (features[0] === 'delta') return delta;
  if (features[0] === 'length') return () => Math.abs(delta());
  const read = scope.byLabel((label) => features.flatMap((feature) => labelFeature(label, feature) ?? [])[0]);
  return () => read(owner.value);
}

/** Undefined for a clause that brings in names or tests a single node: the plan has better ways with those. */
export function constraintOf(scope: Scope, variables: Variables, clause: Clause): Constraint | undefined {
  const needsOf = (...terms: Term[]): Variable[] =>
    terms.flatMap(namesInTerm).map(({ text }) => variables.get(text)!);
  switch (clause.kind) {
    case 'structure':
      return { needs: [], holds: () => hasStructure(scope, clause.structure) !== clause.negate };
    case 'test': {
      const read = termReader(scope, variables, clause.term);
      return { needs: needsOf(clause.term), holds: () => accepts(clause.test, read()?.toString()) };
    }
    case 'compare': {
      const [left, right] = [
        termReader(scope, variables, clause.left),
        termReader(scope, variables, clause.right),
      ];
      return {
        needs: needsOf(clause.left, clause.right),
        holds: () => compare(left(), clause.operator, right()),
      };
    }
    case 'relation': {
      const [left, right] = [variables.get(clause.left.text)!, variables.get(clause.right.text)!];
      return { needs: [left, right], holds: relationCheck(scope, left, clause.operator, right) };
    }
    default:
      return undefined;
  }
}

/** No comparison holds with a missing value, and no order with one that is not a number. */
function compare(left: TermValue, operator: Comparison, right: TermValue): boolean {
  if (left === undefined || right === undefined) return false;
  if (operator === '=' || operator === '<>') {
    const isSame = typeof left === typeof right ? left === right : toNumber(left) === toNumber(right);
    return isSame === (operator === '=');
  }
  const difference = toNumber(left) - toNumber(right);
  return difference === 0
    ? operator.endsWith('=')
    : operator.startsWith('<')
      ? difference < 0
      : difference > 0;
}

export function toNumber(value: TermValue): number {
  return value === '' ? NaN : Number(value);
}

function relationCheck(
  scope: Scope,
  left: Variable,
  operator: RelationClause['operator'],
  right: Variable,
): () => boolean {
  const low = ({ value }: Variable): number =>
    Math.min(scope.graph.source[value]!, scope.graph.target[value]!);
  const high = ({ value }: Variable): number =>
    Math.max(scope.graph.source[value]!, scope.graph.target[value]!);
  const areDisjoint = (): boolean => high(left) <= low(right) || high(right) <= low(left);
  const covers = (outer: Variable, inner: Variable): boolean =>
    low(outer) <= low(inner) && high(inner) <= high(outer);
  switch (operator) {
    case '<':
      return () => left.value + 1 === right.value;
    case '->>':
      return () => ancestors(scope.graph, right.value).includes(left.value);
    case '<>':
      return areDisjoint;
    case '><':
      return () => !areDisjoint() && !covers(left, right) && !covers(right, left);
    case '<<':
      if (right.kind === 'node') return () => left.value < right.value;
      if (left.kind === 'node') return () => low(right) < left.value && left.value < high(right);
      return () => !areDisjoint() && covers(right, left) && !covers(left, right);
  }
}
