import { Comment } from '#core/model';

/**
 * The columns that hold a number from a vocabulary for each node. `head` uses the vocabulary of `id`.
 * `layer` has extra columns and spans, and is empty in a segment without any.
 */
export const VALUE_COLUMNS = ['id', 'entry', 'head', 'deprel', 'deps', 'misc', 'token', 'layer'] as const;
export type ValueColumn = (typeof VALUE_COLUMNS)[number];

export const NO_NODE = -1;

// The `token` column is empty for most words. The first word of a multiword token has that token's line there,
// without its ID. The other words of the token, and empty nodes, have one of these.
export const CONTINUED_TOKEN = '_';
export const EMPTY_NODE_TOKEN = '\t';

/**
 * A run of sentences as columns of numbers, never changed once built.
 * The nodes of a sentence are its anchor, its words, and then its empty nodes.
 */
export interface Segment extends Readonly<Record<ValueColumn, Int32Array>> {
  /** Each node's head in the basic tree, or `NO_NODE`. */
  readonly parent: Int32Array;
  /** The anchor of each sentence, and lastly the number of nodes. */
  readonly starts: Int32Array;
  /** Where the nodes that a query sees end, for each sentence. */
  readonly ends: Int32Array;
  readonly comments: string;
  readonly commentStarts: Int32Array;
  /** The `# global.Entity` in force before the first sentence and after the last, or the empty string. */
  readonly inheritedDeclaration: string;
  readonly lastDeclaration: string;
}

export function sentenceCount(segment: Segment): number {
  return segment.ends.length;
}

export function commentLines(segment: Segment, sentence: number): string[] {
  const block = segment.comments.slice(segment.commentStarts[sentence], segment.commentStarts[sentence + 1]);
  return block.split('\n').slice(0, -1);
}

/** The first value of a sentence's metadata key; the empty string for a singleton. */
export function metaValue(segment: Segment, sentence: number, key: string): string | undefined {
  for (const line of commentLines(segment, sentence)) {
    const comment = line.includes(key) ? new Comment(line) : undefined;
    if (comment?.key === key) return comment.value ?? '';
  }
  return undefined;
}
