import { UserError } from '#core/common';
import { asNode, findToken } from '#core/edits';
import { HeldSpans, type LayerSpan, SPAN_KINDS, spanLayersOf, valueOf } from '#core/layers';
import type { Node, Sentence } from '#core/model';

/** The nodes with these IDs, in the order of the sentence. A range takes in the empty nodes between its ends. */
export function findNodes(sentence: Sentence, ids: readonly (string | null)[]): Node[] {
  const { nodes } = sentence;
  const named = ids.flatMap((id) => {
    const ends = (id?.split('-') ?? [id]).map((end) => nodes.indexOf(asNode(findToken(sentence, end))));
    return nodes.slice(Math.min(...ends), Math.max(...ends) + 1);
  });
  return nodes.filter((node) => named.includes(node));
}

/** The layers that a kind of span or a key names: first those that the sentence or its neighbours use, then a project's own. */
export function findLayers(
  sentence: Sentence,
  neighbours: readonly Sentence[],
  name: string,
): [HeldSpans, ...HeldSpans[]] {
  const rank = (key: string): number => {
    if (sentence.columns.includes(key)) return 0;
    const user = [sentence, ...neighbours].findIndex(({ words }) => words.some((word) => valueOf(word, key)));
    return user >= 0 ? user : neighbours.length + (Object.hasOwn(sentence.projectLayers, key) ? 1 : 2);
  };
  const [first, ...others] = spanLayersOf(sentence, ...neighbours)
    .filter(({ key, kind }) => kind && (key === name || kind === name.toLowerCase()))
    .sort((a, b) => rank(a.key) - rank(b.key))
    .map((layer) => new HeldSpans(layer, [sentence]));
  if (first) return [first, ...others];
  throw new UserError('"{{name}}" is neither a layer nor one of: {{kinds}}.', {
    name,
    kinds: SPAN_KINDS.join(', '),
  });
}

/** The shortest span that has all these nodes. */
export function findSpan(
  layers: readonly [HeldSpans, ...HeldSpans[]],
  nodes: readonly Node[],
  id: string | undefined,
): { held: HeldSpans; span: LayerSpan } {
  const [found, rival] = layers
    .flatMap((held) => {
      const wanted = nodes.filter((node) => node.kind === 'word' || held.layer.takesEmptyNodes);
      const hasAll = (span: LayerSpan): boolean =>
        wanted.some((node) => span.nodes.includes(node)) &&
        wanted.every((node) => span.nodes.includes(node) || node.kind === 'empty');
      return held.spans
        .filter((span) => hasAll(span) && (id ?? span.id) === span.id)
        .map((span) => ({ held, span }));
    })
    .sort((a, b) => a.span.nodes.length - b.span.nodes.length);
  const values = { key: layers[0].layer.key, ids: nodes.map((node) => node.id).join(' ') };
  if (!found) throw new UserError('{{key}} has no such span over {{ids}}.', values);
  if (
    rival?.span.nodes.length === found.span.nodes.length &&
    (rival.span.id !== found.span.id || rival.held !== found.held)
  ) {
    throw new UserError(
      'Two spans fit {{ids}}. Name all the words of one, its layer, or its id after "of".',
      values,
    );
  }
  return found;
}
