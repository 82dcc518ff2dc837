import { UserError } from '#core/common';
import { checkedItem, requireColumn, setDeps, setEdge } from '#core/edits';
import { type Node, type Root, type Sentence, UNSET, type Word } from '#core/model';
import { ENHANCED_PREFIX } from '../tree/labels.js';

export interface DraftEdge {
  source: Node | Root;
  target: Node | Root;
  label: string;
}

export const isEnhanced = ({ label }: DraftEdge): boolean => label.startsWith(ENHANCED_PREFIX);
const isSame = (a: DraftEdge, b: DraftEdge): boolean =>
  a.source === b.source && a.target === b.target && a.label === b.label;

/** A sentence's edges while commands work on them. Until `commit`, a word may have two heads or none. */
export class EdgeDraft {
  edges: DraftEdge[];
  readonly #before: DraftEdge[];

  constructor(private readonly sentence: Sentence) {
    this.#before = sentence.nodes.flatMap((target) => {
      const basic =
        target.kind === 'word' && target.head ? [{ head: target.head, deprel: target.deprel }] : [];
      const enhanced = target.deps.map(({ head, deprel }) => ({ head, deprel: ENHANCED_PREFIX + deprel }));
      return [...basic, ...enhanced].flatMap(({ head, deprel }) =>
        head.kind === 'unresolved' ? [] : { source: head, target, label: deprel },
      );
    });
    this.edges = this.#before.map((edge) => ({ ...edge }));
  }

  find(wanted: DraftEdge): DraftEdge | undefined {
    return this.edges.find((edge) => isSame(edge, wanted));
  }

  remove(unwanted: DraftEdge | undefined): void {
    this.edges = this.edges.filter((edge) => edge !== unwanted);
  }

  /** Writes the edges to the sentence. It throws a `UserError` when CoNLL-U cannot hold them. */
  commit(): void {
    const edges = this.edges.filter((edge) => this.find(edge) === edge);
    const added = edges.filter((edge) => !this.#before.some((old) => isSame(old, edge)));
    const removed = this.#before.filter((old) => !this.find(old));
    const changed = [...added, ...removed];
    for (const { source, target, label } of added) {
      if (target.kind === 'root') throw new UserError('The anchor cannot be given a head or a feature.');
      if (source === target) throw new UserError('Word {{id}} cannot depend on itself.', { id: target.id });
      if (label.replace(ENHANCED_PREFIX, '') === '') throw new UserError('The new edge has no label.');
      checkedItem('DEPREL', label);
    }
    const attached = new Set(changed.filter((edge) => !isEnhanced(edge)).map(({ target }) => target));
    for (const node of attached)
      this.#setHead(
        node,
        edges.filter((edge) => edge.target === node && !isEnhanced(edge)),
      );
    for (const word of attached as Set<Word>) {
      const isMoved = !this.#before.some(
        (old) => old.target === word && old.source === word.head && !isEnhanced(old),
      );
      if (isMoved && word.ancestors.includes(word))
        throw new UserError('That would put word {{id}} in a cycle.', { id: word.id });
    }
    for (const edge of changed.filter(isEnhanced)) this.#setLink(edge, added.includes(edge));
  }

  #setHead(word: Node | Root, [edge, another]: readonly DraftEdge[]): void {
    requireColumn(this.sentence, 'HEAD');
    requireColumn(this.sentence, 'DEPREL');
    if (word.kind !== 'word' || edge?.source.kind === 'empty') {
      throw new UserError('An empty node can have only enhanced edges, such as E:nsubj.');
    }
    if (another)
      throw new UserError('Word {{id}} would have two heads. Delete its old edge with del_edge.', {
        id: word.id,
      });
    setEdge(this.sentence, word, edge?.source ?? null, edge?.label ?? UNSET);
  }

  #setLink({ source, target, label }: DraftEdge, isWanted: boolean): void {
    requireColumn(this.sentence, 'DEPS');
    const [node, deprel] = [target as Node, label.slice(ENHANCED_PREFIX.length)];
    const others = node.deps.filter((edge) => edge.head !== source || edge.deprel !== deprel);
    setDeps(node, isWanted ? [...others, { head: source, deprel }] : others);
  }
}
