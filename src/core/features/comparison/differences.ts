import { cellOf } from '#core/conllu';
import { type Node, type Sentence, sortFeatures } from '#core/model';
import type { Alignment } from './alignment.js';

/** What two annotations can differ in. TOKENS is for sentence breaks, and for words that only one of them has. */
export const ASPECTS = [
  'TOKENS',
  'FORM',
  'LEMMA',
  'UPOS',
  'XPOS',
  'FEATS',
  'HEAD',
  'DEPREL',
  'DEPS',
  'MISC',
] as const;

export type Aspect = (typeof ASPECTS)[number];
export type Field = Exclude<Aspect, 'TOKENS'>;

/** A node within a passage. */
export interface NodePlace {
  /** Its sentence, from 0. */
  readonly sentence: number;
  readonly id: string;
}

interface Reading extends NodePlace {
  readonly form: string;
  readonly value: string;
}

/** One side is missing for a node that only the other has, and both are where the sentence breaks differ. */
export interface Difference {
  readonly aspect: Aspect;
  readonly ours?: Reading;
  readonly theirs?: Reading;
  /** Whose theirs is, where there are several. */
  readonly annotator?: number;
}

const FIELDS = ASPECTS.filter((aspect) => aspect !== 'TOKENS');

export function nodeAt(sentences: readonly Sentence[], { sentence, id }: NodePlace): Node | undefined {
  return sentences[sentence]?.nodes.find((node) => node.id === id);
}

/** Enhanced graphs are compared only where both sides have one: most parsers write none. */
export function bothEnhanced({ first, second }: Alignment): boolean {
  return [first, second].every(({ sentences }) => sentences.some((sentence) => sentence.hasEnhancedGraph));
}

export function differsIn(field: Field, ours: Node, theirs: Node, alignment: Alignment): boolean {
  // Unlike the scores, this takes two heads that are missing alike for the same.
  const isSameHead: Alignment['isSameHead'] = (a, b) =>
    a === null || a.kind === 'unresolved'
      ? a?.kind === b?.kind && a?.id === b?.id
      : alignment.isSameHead(a, b);
  switch (field) {
    case 'HEAD':
      return !isSameHead(ours.head, theirs.head);
    case 'FEATS':
      return ours.feats !== theirs.feats && sortFeatures(ours.feats) !== sortFeatures(theirs.feats);
    case 'DEPS':
      return (
        ours.deps.length !== theirs.deps.length ||
        !ours.deps.every((a) => theirs.deps.some((b) => a.deprel === b.deprel && isSameHead(a.head, b.head)))
      );
    default:
      return cellOf(ours, field) !== cellOf(theirs, field);
  }
}

/** Where the first annotation, ours, differs from the second, in the order of our words. */
export function findDifferences(alignment: Alignment): Difference[] {
  const isEnhanced = bothEnhanced(alignment);
  const [ours, theirs] = [alignment.first.sentences, alignment.second.sentences];
  const [ourNodes, theirNodes] = [placeNodes(ours, isEnhanced), placeNodes(theirs, isEnhanced)];
  const read = (node: Node, aspect: Aspect): Reading => {
    const { sentence, token } = (ourNodes.get(node) ?? theirNodes.get(node)) as Placement;
    return {
      sentence,
      id: node.id,
      form: node.form,
      value: aspect === 'TOKENS' ? (token ?? node.form) : spell(node, aspect),
    };
  };
  const differences: Difference[] = ours.length === 1 && theirs.length === 1 ? [] : [{ aspect: 'TOKENS' }];
  if (ours.length === 0 || theirs.length === 0) return differences;

  for (const [node, { token }] of ourNodes) {
    const twin = alignment.counterpart(node);
    const add = (aspect: Aspect): void => {
      differences.push({ aspect, ours: read(node, aspect), theirs: twin && read(twin, aspect) });
    };
    if (!twin || token !== theirNodes.get(twin)?.token) add('TOKENS');
    for (const field of FIELDS) {
      if (twin && (field !== 'DEPS' || isEnhanced) && differsIn(field, node, twin, alignment)) add(field);
    }
  }
  for (const node of theirNodes.keys()) {
    if (!alignment.counterpart(node)) differences.push({ aspect: 'TOKENS', theirs: read(node, 'TOKENS') });
  }
  return differences;
}

interface Placement {
  readonly sentence: number;
  /** The form of its multiword token. */
  readonly token: string | undefined;
}

function placeNodes(sentences: readonly Sentence[], withEmptyNodes: boolean): Map<Node, Placement> {
  const places = new Map<Node, Placement>();
  sentences.forEach(({ nodes, words, multiwordTokens }, sentence) => {
    for (const node of withEmptyNodes ? nodes : words) places.set(node, { sentence, token: undefined });
    for (const { form, words } of multiwordTokens)
      for (const word of words) places.set(word, { sentence, token: form });
  });
  return places;
}

/** A head is named by its form as well, since the two sides may number their words differently. */
function spell(node: Node, field: Field): string {
  return field === 'HEAD' && node.head?.kind === 'word'
    ? `${node.head.form} (${node.head.id})`
    : cellOf(node, field);
}
