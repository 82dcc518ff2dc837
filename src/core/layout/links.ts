import { type EnhancedEdge, type Node, ROOT, type Sentence, UNSET } from '#core/model';
import { withConfidence } from './cards.js';
import { relationFamily } from './families.js';
import type { Dependency, TextRun } from './geometry.js';
import type { Suggestion, TreeView } from './options.js';
import type { MeasureText } from './text.js';
import { textRun } from './text-run.js';

const LABEL_PADDING_PX = 4;

/** A dependency between positions in `sentence.nodes`. */
export interface Link {
  readonly dependency: Dependency;
  /** Null when no other node is the head: the arc then comes straight from outside. */
  readonly from: number | null;
  readonly to: number;
  readonly text: string;
}

export function labelOf(text: string, measure: MeasureText): TextRun {
  const run = textRun(text, 'relation', measure);
  return { ...run, width: run.width + 2 * LABEL_PADDING_PX };
}

/** The label of an arc that does not show where its other end is. */
export function withOtherEnd(text: string, id: string): string {
  return `${text} (${id})`;
}

/** Every dependency to draw: the basic tree, the suggestions that differ from it, and the enhanced edges in view. */
export function linksOf(
  sentence: Sentence,
  enhanced: TreeView['enhanced'],
  suggestions: ReadonlyMap<string, Suggestion>,
): Link[] {
  const { nodes } = sentence;
  const positions = new Map<unknown, number>(nodes.map((node, position) => [node, position]));

  return nodes.flatMap((node, to) => {
    const link = (layer: Dependency['layer'], { head, deprel }: EnhancedEdge, text = deprel): Link => {
      const from = head === node ? null : (positions.get(head) ?? null);
      const isLost = from === null && head !== ROOT;
      const isCyclic = layer === 'basic' && node.kind === 'word' && node.ancestors.includes(node);
      const [family, isBroken] = [relationFamily(deprel), isLost || isCyclic];
      const dependency = { dependent: node.id, head: head.id, deprel, layer, family, isBroken };
      return { dependency, from, to, text: isLost ? withOtherEnd(text, head.id) : text };
    };
    const basic = basicEdge(node);
    const arc = suggestions.get(node.id)?.arc;
    const suggested = arc && suggestedEdge(sentence, arc.head, arc.deprel);
    const deps = node.deps.filter((edge) => enhanced === 'all' || !isSameEdge(edge, basic));
    return [
      ...(basic ? [link('basic', basic)] : []),
      ...(suggested && !isSameEdge(suggested, basic)
        ? [link('suggested', suggested, withConfidence(suggested.deprel, arc.confidence))]
        : []),
      ...(enhanced === 'none' ? [] : deps.map((edge) => link('enhanced', edge))),
    ];
  });
}

function basicEdge({ kind, head, deprel }: Node): EnhancedEdge | undefined {
  if (kind === 'empty' || (head === null && deprel === UNSET)) return undefined;
  return { head: head ?? { kind: 'unresolved', id: UNSET }, deprel };
}

function suggestedEdge(sentence: Sentence, headId: string, deprel: string): EnhancedEdge | undefined {
  const head = headId === ROOT.id ? ROOT : sentence.words.find((word) => word.id === headId);
  return head && { head, deprel };
}

function isSameEdge(edge: EnhancedEdge, other: EnhancedEdge | undefined): boolean {
  return edge.head.id === other?.head.id && edge.deprel === other.deprel;
}
