import { addTwin, setDeps } from '#core/edits';
import { type Columns, Comment, type Node, Sentence } from '#core/model';
import type { Alignment } from './alignment.js';
import type { Aspect, Field } from './differences.js';

export interface Retokenisation {
  /** What is taken from the other side. */
  readonly aspects: readonly Aspect[];
  /** Those of our file. */
  readonly columns: Columns;
  /** An id that no sentence of ours has, for a sentence that is added. */
  readonly freeId: (wanted: string) => string;
}

export function copyMorphology(source: Node, target: Node, isCopied: (field: Field) => boolean): void {
  if (isCopied('LEMMA')) target.lemma = source.lemma;
  if (isCopied('UPOS')) target.upos = source.upos;
  if (isCopied('XPOS')) target.xpos = source.xpos;
  if (isCopied('FEATS')) target.feats = source.feats;
}

/**
 * Their sentences, words and tree, under our comments and with our line ends.
 * A word that both sides have keeps what is not taken, such as the times in its MISC.
 */
export function retokenise(alignment: Alignment, { aspects, columns, freeId }: Retokenisation): Sentence[] {
  const ours = alignment.first.sentences;
  const lineEnd = ours[0]?.lineEnd ?? '\n';
  for (const [old, word] of alignment.pairs) {
    const { spaceAfter } = word;
    copyMorphology(old, word, (field) => !aspects.includes(field));
    if (!aspects.includes('MISC')) Object.assign(word, { misc: old.misc, spaceAfter });
    word.extra = { ...word.extra, ...old.extra };
  }
  return alignment.second.sentences.map((source, index) => {
    const old = ours[index];
    const sentence = Object.assign(new Sentence(source.rows, columns), {
      lineEnd,
      trailer: lineEnd.repeat(2),
    });
    for (const token of sentence.tokens) token.source = undefined;
    sentence.comments = old?.comments ?? source.comments.map(({ text }) => new Comment(text));
    if (!old && source.id) sentence.setMeta('sent_id', freeId(source.id));
    if (old?.meta('text') !== undefined) sentence.setMeta('text', source.text);
    if (!source.hasEnhancedGraph && ours.some((own) => own.hasEnhancedGraph)) carryGraph(sentence, alignment);
    return sentence;
  });
}

/** A word whose arc stays keeps those of our enhanced edges that still have a head. Any other gets a twin. */
function carryGraph(sentence: Sentence, alignment: Alignment): void {
  for (const word of sentence.words) {
    const old = alignment.counterpart(word);
    const isSameArc = old?.deprel === word.deprel && alignment.isSameHead(old.head, word.head);
    const edges = (isSameArc ? old.deps : []).flatMap(({ head, deprel }) => {
      const carried =
        head.kind === 'root' ? head : sentence.words.find((other) => alignment.isSameHead(head, other));
      return carried ? { head: carried, deprel } : [];
    });
    setDeps(word, edges);
    if (edges.length === 0 || edges.length < (old?.deps.length ?? 0)) addTwin(word);
  }
}
