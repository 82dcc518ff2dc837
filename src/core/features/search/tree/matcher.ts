import { parseClusterKey } from '../cluster-key.js';
import type { Segment } from '../corpus/segment.js';
import type { Hit, KeyReader, Matcher } from '../matcher.js';
import { readTreeKey } from './cluster-keys.js';
import type { Step } from './moves.js';
import { extensionCheck, Plan } from './plan.js';
import type { Request } from './request.js';
import type { Scope } from './scope.js';

/** Finds every assignment of nodes and edges to the names of a request. */
export class TreeMatcher implements Matcher {
  readonly #plan: Plan;
  readonly #run: Step;
  #visit: Step = () => true;

  constructor(
    private readonly scope: Scope,
    { pattern, filters }: Request,
  ) {
    this.#plan = new Plan(scope, pattern);
    const finish = filters.reduceRight<Step>(
      (next, { clauses, negate }) => {
        const isExtensible = extensionCheck(scope, clauses, this.#plan.variables);
        return () => isExtensible() !== negate && next();
      },
      () => this.#visit(),
    );
    this.#run = this.#plan.compile(finish);
  }

  get segment(): Segment {
    return this.scope.graph;
  }

  load(segment: Segment): void {
    this.scope.load(segment);
  }

  match(sentence: number, visit: () => boolean): void {
    this.scope.enter(sentence);
    this.#visit = visit;
    this.#run();
  }

  hit(): Hit {
    const { scope } = this;
    const named = new Map<string, number>();
    for (const [name, { kind, value }] of this.#plan.variables) if (kind === 'node') named.set(name, value);
    const edges = this.#plan.edges.map(({ edge, source, target }) => ({
      name: edge.name,
      source: source.value,
      target: target.value,
      label: scope.labelOf(edge.value),
    }));
    const nodes = [...new Set(named.values())].filter((node) => node !== scope.start).sort((a, b) => a - b);
    return { nodes, named, edges };
  }

  clusterKey(key: string): KeyReader {
    return parseClusterKey(key, (scanner) => readTreeKey(scanner, this.scope, this.#plan.variables));
  }
}
