import { Treebank } from '#core/conllu';
import { type MergedSentence, mergeTreebanks, sentencesOf, type TreebankMerge } from '#core/merge';
import type { StoredTreebank } from './stored-treebank.js';

/** What an import makes of an open treebank that has this revision. */
export interface BratChanges {
  readonly documentId: number;
  readonly revision: number;
  readonly merge: TreebankMerge;
  readonly changedCount: number;
}

/** `imported` is the result of an import that had no merge of its own. `adjust` is what is done to any result. */
export function changesIn(
  { documentId, revision, treebank }: StoredTreebank,
  imported: TreebankMerge | Treebank,
  adjust?: (treebank: Treebank) => Treebank,
): BratChanges {
  const plain = imported instanceof Treebank ? mergeTreebanks(treebank, treebank, imported) : imported;
  const adjusted = (text: string | null): string | null =>
    text && adjust ? adjust(new Treebank(sentencesOf(text), plain.header)).texts.join('') : text;
  const sentences = plain.sentences.map((sentence): MergedSentence => {
    const { text, outcomes: each } = sentence;
    const outcomes = each && {
      base: adjusted(each.base),
      ours: adjusted(each.ours),
      theirs: adjusted(each.theirs),
    };
    return { ...sentence, text: adjusted(text), outcomes };
  });
  const changed = sentences.filter(
    ({ text, positions }) => (text ?? '') !== positions.ours.map((at) => treebank.texts[at]).join(''),
  );
  return { documentId, revision, merge: { ...plain, sentences }, changedCount: changed.length };
}
