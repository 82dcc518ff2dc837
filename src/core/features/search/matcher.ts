import type { Segment } from './corpus/segment.js';

interface HitEdge {
  readonly name: string | undefined;
  readonly source: number;
  readonly target: number;
  /** As Grew spells it: that of an enhanced edge starts with `E:`. */
  readonly label: string;
}

/** One way in which a sentence fits a query. Its nodes are those of the matcher's segment. */
export interface Hit {
  /** In the order of the sentence, without the anchor. */
  readonly nodes: readonly number[];
  /** The nodes that a request names. */
  readonly named: ReadonlyMap<string, number>;
  readonly edges: readonly HitEdge[];
}

/** Gives the value of a cluster key for the hit that is being visited. */
export type KeyReader = () => string;

/** Grew's name for the cluster of hits that have no value for a key. */
export const NO_VALUE = '__undefined__';

/** A query, compiled for the segments of one corpus. */
export interface Matcher {
  /** The loaded segment as the query sees it. */
  readonly segment: Segment;
  load(segment: Segment): void;
  /** Calls `visit` for each hit in one sentence of the loaded segment, until it returns true. */
  match(sentence: number, visit: () => boolean): void;
  /** The hit that is being visited. */
  hit(): Hit;
  /** It throws a `QueryError` for a key that does not fit the query. */
  clusterKey(key: string): KeyReader;
}
