import { type Refusal, refuse } from '#core/common';
import { keepingText, rootsOf, setDeps, setEdge } from '#core/edits';
import { type EnhancedEdge, type Node, ROOT, type Sentence, type Word } from '#core/model';
import { Alignment } from './alignment.js';
import {
  type Aspect,
  bothEnhanced,
  differsIn,
  type Field,
  findDifferences,
  nodeAt,
  type NodePlace,
} from './differences.js';
import { copyMorphology, type Retokenisation, retokenise } from './retokenise.js';

export interface Adoption extends Retokenisation {
  /** One node of ours, or else the whole passage. */
  readonly place?: NodePlace;
}

export type Adopted = { readonly ok: true; readonly sentences: readonly Sentence[] } | Refusal;

/** Our passage with the other side's annotation. It uses up both: they are not to be read again. */
export function adopt(ours: readonly Sentence[], theirs: readonly Sentence[], adoption: Adoption): Adopted {
  const alignment = new Alignment(ours, theirs);
  const { place, aspects } = adoption;
  if (!place && findDifferences(alignment).some(({ aspect }) => aspect === 'TOKENS')) {
    return { ok: true, sentences: retokenise(alignment, adoption) };
  }
  for (const sentence of ours) {
    const chosen = place ? nodeAt(ours, place) : undefined;
    const nodes = sentence.nodes.filter((node) => (place ? node === chosen : alignment.counterpart(node)));
    const adopter = new Adopter(sentence, alignment, aspects);
    const stray = nodes.find((node) => !adopter.take(node));
    if (stray) {
      return refuse('The two sides cut the text differently around "{{word}}". Take the whole sentence.', {
        word: stray.form,
      });
    }
  }
  return { ok: true, sentences: ours };
}

/** Copies annotation node by node into one sentence of ours. Its methods return false where a node has no twin. */
class Adopter {
  constructor(
    private readonly sentence: Sentence,
    private readonly alignment: Alignment,
    private readonly aspects: readonly Aspect[],
  ) {}

  take(node: Node): boolean {
    const twin = this.alignment.counterpart(node);
    if (!twin) return false;
    const isWanted = (aspect: Field): boolean =>
      this.aspects.includes(aspect) && differsIn(aspect, node, twin, this.alignment);

    copyMorphology(twin, node, isWanted);
    keepingText(this.sentence, () => {
      if (isWanted('FORM')) node.form = twin.form;
      if (isWanted('MISC')) node.misc = twin.misc;
    });
    if (node.kind === 'word' && isWanted('DEPREL')) setEdge(this.sentence, node, node.head, twin.deprel);
    if (node.kind === 'word' && isWanted('HEAD') && !this.#takeHead(node)) return false;
    return !(bothEnhanced(this.alignment) && isWanted('DEPS')) || this.#takeDeps(node, twin);
  }

  /** One head alone can close a cycle or make a second root. Then the arcs that it clashes with are taken too. */
  #takeHead(start: Word): boolean {
    const taken = new Set([start]);
    for (const word of taken) {
      const twin = this.alignment.counterpart(word);
      const head = twin?.head ? this.#ours(twin.head) : null;
      if (!twin || head === undefined || head?.kind === 'empty') return false;
      const isSettled = word !== start && head === word.head;
      if (!isSettled)
        setEdge(this.sentence, word, head, this.aspects.includes('DEPREL') ? twin.deprel : word.deprel);
      const { ancestors } = word;
      const clashing = head === ROOT ? rootsOf(this.sentence) : [];
      for (const other of ancestors.includes(word) ? ancestors : clashing) taken.add(other);
    }
    return true;
  }

  #takeDeps(node: Node, twin: Node): boolean {
    const edges = twin.deps.flatMap(({ head, deprel }) => {
      const ours = this.#ours(head);
      return ours ? { head: ours, deprel } : [];
    });
    setDeps(node, edges);
    return edges.length === twin.deps.length;
  }

  /** A head of theirs as a node of this sentence. */
  #ours(head: EnhancedEdge['head']): Node | typeof ROOT | undefined {
    if (head.kind === 'root') return head;
    const node = head.kind === 'unresolved' ? undefined : this.alignment.counterpart(head);
    return node && this.sentence.rows.includes(node) ? node : undefined;
  }
}
