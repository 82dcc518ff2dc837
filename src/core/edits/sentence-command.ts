/** Where a command has no `word`, it works on the selection. IDs are those of CoNLL-U: `5`, `2-3`, `5.1`. */
export interface OnWord {
  readonly word?: string;
}

export type Side = 'before' | 'after';

/** A command that changes one sentence and needs to know no other. */
export type SentenceCommand = Readonly<
  | (OnWord & { kind: 'attach'; head: string; deprel?: string })
  | (OnWord & { kind: 'root' | 'detach' | 'delete' | 'ungroup' })
  | (OnWord & { kind: 'relation'; deprel: string })
  | (OnWord & { kind: 'form' | 'lemma' | 'tag' | 'xpos'; value: string })
  // A null value removes the key.
  | (OnWord & { kind: 'feature' | 'misc'; key: string; value: string | null })
  // A whole field by the name of its column, CoNLL-U Plus columns included.
  | (OnWord & { kind: 'set'; column: string; value: string })
  // An empty value removes the comment; without a value it is a singleton such as `# newpar`.
  | { kind: 'meta'; key: string; value?: string }
  // The comment at a position from 1, without its `#`. An empty text removes it.
  | { kind: 'comment'; position: number; text: string }
  | (OnWord & { kind: 'link'; head: string; deprel: string })
  | (OnWord & { kind: 'unlink'; head: string; deprel?: string })
  // A new empty node after the word.
  | (OnWord & { kind: 'empty' })
  | (OnWord & { kind: 'split' | 'expand'; parts: readonly string[] })
  // One word, or the selection, is merged or grouped with the next.
  | { kind: 'merge'; words?: readonly string[]; form?: string }
  | { kind: 'group'; range?: string; form?: string }
  | (OnWord & { kind: 'insert'; form: string; side: Side })
  | { kind: 'renumber' }
>;
