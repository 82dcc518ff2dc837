import { allOf } from '../corpus/mask.js';
import { type Constraint, constraintOf } from './constraints.js';
import {
  type Bind,
  binder,
  climbEdge,
  climbPaths,
  descendEdge,
  type EdgePlan,
  scanSentence,
  type Step,
  stepAside,
} from './moves.js';
import { declarations } from './names.js';
import { type NodeMask, nodeMaskOf } from './node-masks.js';
import type { Clause, RelationClause } from './request.js';
import type { LoadedMask, Scope, Variable, Variables } from './scope.js';

/**
 * The order in which the clauses of one block are tried. It starts from the node that fewest words fit, reaches
 * the others along edges and neighbours where it can, and checks each constraint as early as possible.
 */
export class Plan {
  /** With those of the enclosing block. */
  readonly variables: Variables;
  readonly edges: readonly EdgePlan[];
  readonly #nodes: Variable[];
  readonly #bound: Set<Variable>;
  readonly #nodeMasks: NodeMask[] = [];
  readonly #relations: RelationClause[];
  #constraints: Constraint[] = [];

  constructor(
    private readonly scope: Scope,
    clauses: readonly Clause[],
    outer: Variables = new Map(),
  ) {
    const variables = new Map(outer);
    for (const [{ text: name }, kind] of declarations(clauses)) {
      if (!variables.has(name)) variables.set(name, { kind, name, value: 0 });
    }
    this.variables = variables;
    this.#bound = new Set(outer.values());
    this.#nodes = [...variables.values()].filter(({ kind }) => kind === 'node');
    this.#relations = clauses.filter((clause) => clause.kind === 'relation');
    this.edges = clauses
      .filter((clause) => clause.kind === 'edge')
      .map(({ name, source, target, label }) => ({
        edge: name ? variables.get(name.text)! : { kind: 'edge', name: undefined, value: 0 },
        source: variables.get(source.text)!,
        target: variables.get(target.text)!,
        label,
      }));
    for (const clause of clauses) this.#addClause(clause);
  }

  /** A step that calls `finish` for each way of satisfying the clauses. A plan can be compiled once. */
  compile(finish: Step): Step {
    const isReady = ({ needs }: Constraint): boolean => needs.every((variable) => this.#bound.has(variable));
    const ready = this.#constraints.filter(isReady);
    this.#constraints = this.#constraints.filter((constraint) => !ready.includes(constraint));
    const move = this.#alongEdge(finish) ?? this.#alongRelation(finish) ?? this.#scan(finish) ?? finish;
    return ready.reduceRight<Step>(
      (next, { holds }) =>
        () =>
          holds() && next(),
      move,
    );
  }

  #addClause(clause: Clause): void {
    const nodeMask = nodeMaskOf(this.scope, this.variables, clause);
    if (!nodeMask) {
      const constraint = constraintOf(this.scope, this.variables, clause);
      if (constraint) this.#constraints.push(constraint);
    } else if (this.#bound.has(nodeMask.node)) {
      const loaded = this.scope.addMask(nodeMask.mask);
      this.#constraints.push({ needs: [], holds: () => loaded.fits[nodeMask.node.value] === 1 });
    } else {
      this.#nodeMasks.push(nodeMask);
    }
  }

  #alongEdge(finish: Step): Step | undefined {
    const open = this.edges.filter(({ edge }) => !this.#bound.has(edge));
    const upward = open.find(({ target }) => this.#bound.has(target));
    const plan = upward ?? open.find(({ source }) => this.#bound.has(source));
    if (!plan) return undefined;
    this.#bound.add(plan.edge);
    if (!upward) return descendEdge(this.scope, plan, this.#bind(plan.target, finish));
    if (!this.#bound.has(plan.source)) return climbEdge(this.scope, plan, this.#bind(plan.source, finish));
    const next = this.compile(finish);
    return climbEdge(this.scope, plan, (node) => node === plan.source.value && next());
  }

  #alongRelation(finish: Step): Step | undefined {
    for (const { operator, left: leftName, right: rightName } of this.#relations) {
      const [left, right] = [this.variables.get(leftName.text)!, this.variables.get(rightName.text)!];
      if (this.#bound.has(left) === this.#bound.has(right)) continue;
      const [known, sought, offset] = this.#bound.has(left) ? [left, right, 1] : [right, left, -1];
      if (operator === '<') return stepAside(this.scope, known, offset, this.#bind(sought, finish));
      if (operator === '->>' && known === right)
        return climbPaths(this.scope, known, this.#bind(sought, finish));
    }
    return undefined;
  }

  #scan(finish: Step): Step | undefined {
    const isDominated = ({ name }: Variable): boolean =>
      this.#relations.some(({ operator, right }) => operator === '->>' && right.text === name);
    const weigh = (node: Variable): number =>
      this.#masksOf(node).reduce((sum, { weight }) => sum + weight, isDominated(node) ? 2 : 0);
    const [node] = this.#nodes.filter((other) => !this.#bound.has(other)).sort((a, b) => weigh(b) - weigh(a));
    return node && scanSentence(this.scope, this.#loadMask(node), this.#bindWith(node, undefined, finish));
  }

  #bind(node: Variable, finish: Step): Bind {
    return this.#bindWith(node, this.#loadMask(node), finish);
  }

  #bindWith(node: Variable, mask: LoadedMask | undefined, finish: Step): Bind {
    const rivals = this.#nodes.filter(
      (other) => this.#bound.has(other) && isInjective(other) && isInjective(node),
    );
    this.#bound.add(node);
    return binder(node, mask, rivals, this.compile(finish));
  }

  #loadMask(node: Variable): LoadedMask | undefined {
    const masks = this.#masksOf(node).map(({ mask }) => mask);
    return masks.length > 0 ? this.scope.addMask(allOf(masks)) : undefined;
  }

  #masksOf(node: Variable): NodeMask[] {
    return this.#nodeMasks.filter((mask) => mask.node === node);
  }
}

function isInjective({ name }: Variable): boolean {
  return !name?.endsWith('$');
}

/** Whether the current match can be extended by these clauses. */
export function extensionCheck(scope: Scope, clauses: readonly Clause[], outer: Variables): () => boolean {
  return new Plan(scope, clauses, outer).compile(() => true);
}
