import { NO_HEAD, type Sentence, UNSET } from '#core/model';

/** The fields that can be suggested, in the order in which they are worked out. */
export const SUGGESTED_FIELDS = ['upos', 'xpos', 'feats', 'lemma', 'head', 'deprel'] as const;
export type SuggestedField = (typeof SUGGESTED_FIELDS)[number];

/** A word as plain data. A field without a value is `_`; `head` is a position from 1, or 0 for the root. */
export interface WordFields {
  readonly form: string;
  readonly lemma: string;
  readonly upos: string;
  readonly xpos: string;
  readonly feats: string;
  readonly head: number;
  readonly deprel: string;
}

export interface DraftWord extends WordFields {
  /** From 0 to 1, where the annotator can tell. */
  readonly confidence?: Readonly<Record<SuggestedField, number>>;
}

/** What drafts annotation: a trained model, or the rules for English. */
export interface Annotator {
  /** Fills in what is unset and keeps the rest. The heads make one tree, unless those given forbid it. */
  draft(words: readonly WordFields[]): DraftWord[];
}

export function bareWord(form: string): WordFields {
  return { form, lemma: UNSET, upos: UNSET, xpos: UNSET, feats: UNSET, head: NO_HEAD, deprel: UNSET };
}

export function wordFields({ words }: Sentence): WordFields[] {
  const positions = new Map<unknown, number>(words.map((word, place) => [word, place + 1]));
  return words.map(({ form, lemma, upos, xpos, feats, head, deprel }) => ({
    form,
    lemma: lemma || UNSET,
    upos: upos || UNSET,
    xpos: xpos || UNSET,
    feats: feats || UNSET,
    head: head?.kind === 'root' ? 0 : (positions.get(head) ?? NO_HEAD),
    deprel: deprel || UNSET,
  }));
}
