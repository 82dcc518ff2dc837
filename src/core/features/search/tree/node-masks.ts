import { sumBy } from '#core/common';
import { allOf, anyOf, type Mask, maskBuffer, propertyMask } from '../corpus/mask.js';
import { featureProperty } from './features.js';
import type { Graph } from './graph.js';
import { acceptsLabel } from './labels.js';
import { accepts, type Clause, type LabelTest, type ValueTest } from './request.js';
import type { Scope, Variable, Variables } from './scope.js';

/** A clause's demand on one node, and a rough measure of how many nodes it rules out. */
export interface NodeMask {
  readonly node: Variable;
  readonly mask: Mask<Graph>;
  readonly weight: number;
}

/** What a clause says of one node taken alone. Of an edge that is only a part; of any other clause, all. */
export function nodeMaskOf(scope: Scope, variables: Variables, clause: Clause): NodeMask | undefined {
  const featureMask = (features: readonly string[], test: ValueTest): Mask =>
    propertyMask(scope.vocabularies, features.flatMap(featureProperty), (value) => accepts(test, value));
  switch (clause.kind) {
    case 'node': {
      const { name, alternatives } = clause;
      if (alternatives.some((tests) => tests.length === 0)) return undefined;
      const masks = alternatives.map((tests) =>
        allOf(tests.map(({ feature, test }) => featureMask([feature], test))),
      );
      const weights = alternatives.map((tests) => sumBy(tests, ({ feature, test }) => weigh(feature, test)));
      return { node: variables.get(name.text)!, mask: anyOf(masks), weight: Math.min(...weights) };
    }
    case 'test': {
      const { term, test } = clause;
      const node = term.kind === 'feature' ? variables.get(term.owner.text) : undefined;
      if (term.kind !== 'feature' || node?.kind !== 'node' || term.features[0] === '__id__') return undefined;
      return { node, mask: featureMask(term.features, test), weight: weigh(term.features[0]!, test) };
    }
    case 'edge':
      if (clause.label.length === 0) return undefined;
      return {
        node: variables.get(clause.target.text)!,
        mask: edgeEndMask(scope, 'target', clause.label),
        weight: 3,
      };
    case 'incoming':
    case 'outgoing': {
      const mask = edgeEndMask(scope, clause.kind === 'incoming' ? 'target' : 'source', clause.label);
      return { node: variables.get(clause.node.text)!, mask, weight: 2 };
    }
    default:
      return undefined;
  }
}

function weigh(feature: string, test: ValueTest): number {
  if (!('negate' in test) || test.negate) return 1;
  return feature === 'upos' ? 2 : feature === 'form' || feature === 'lemma' ? 8 : 3;
}

function edgeEndMask(scope: Scope, end: 'source' | 'target', test: LabelTest): Mask<Graph> {
  const buffer = maskBuffer();
  const { texts } = scope.builder.labels;
  const verdicts: number[] = [];
  return (graph) => {
    while (verdicts.length < texts.length) verdicts.push(Number(acceptsLabel(test, texts[verdicts.length]!)));
    const result = buffer(graph).fill(0);
    const { edgeCount, label, [end]: nodes } = graph;
    for (let edge = 0; edge < edgeCount; edge++) result[nodes[edge]!]! |= verdicts[label[edge]!]!;
    return result;
  };
}
