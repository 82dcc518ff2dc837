import { z } from 'zod';
import type { Message } from '#core/common';
import type { CellChange, Cluster, ConcordanceLine, ValueCount } from '#core/features/search';

export const SEARCH = z.object({
  /** A query, or one rule. */
  query: z.string(),
  enhanced: z.boolean(),
  /** Null for all open documents. */
  documentIds: z.array(z.int()).nullable(),
  keys: z.array(z.string()).max(2),
  /** The values for the keys to which the hits are kept; null is any value. Empty for all hits. */
  cell: z.array(z.string().nullable()).max(2),
});

export type SearchRequest = z.infer<typeof SEARCH>;

/** The largest clusters. */
export interface ClusterSummary {
  /** For each key: its commonest values, and how many it has in all. */
  readonly axes: readonly { readonly values: readonly ValueCount[]; readonly valueCount: number }[];
  /** With two keys, the clusters where those values meet. */
  readonly cells: readonly Cluster[];
}

export interface SearchSummary {
  readonly hitCount: number;
  readonly sentenceCount: number;
  readonly searchedSentenceCount: number;
  /** False while there is more to index or to search: ask again. */
  readonly isDone: boolean;
  /** Once it is done, and if it has keys. */
  readonly clusters?: ClusterSummary;
  /** A tag that no word has. */
  readonly slip?: { readonly reason: Message; readonly start: number; readonly end: number };
}

/** What a rule would make of a sentence at one hit. */
export interface Preview {
  readonly after: string;
  readonly changes: readonly CellChange[];
  readonly refusal: Message | null;
}

export interface HitRow extends ConcordanceLine {
  readonly documentId: number;
  readonly key: number;
  /** The sentence's number in its document, from 1. */
  readonly number: number;
  /** Tells the hit from all others, and stays the same while other sentences are edited. */
  readonly name: string;
  readonly preview?: Preview;
}

/** Which hits a rule is applied to: all but those named, or only those. */
export const CHOICE = z.object({ isAll: z.boolean(), exceptions: z.array(z.string()) });
export type Choice = z.infer<typeof CHOICE>;
