import type { CHUNK_TYPES, EXPRESSION_KINDS } from '#core/formats';
import type { DraftWord, WordFields } from '../fields.js';

export type ChunkType = (typeof CHUNK_TYPES)[number];

/** What names the rule or model behind an annotation, such as `rule:subject`. */
export interface Sourced {
  readonly source: string;
}

/** A run of a sentence's words. Places count from 0, and `last` is part of the run. */
export interface Run extends Sourced {
  readonly first: number;
  readonly last: number;
}

export interface Expression extends Run {
  readonly kind: (typeof EXPRESSION_KINDS)[number];
}

export interface Chunk extends Run {
  readonly type: ChunkType;
}

export interface HeadedChunk extends Chunk {
  readonly head: number;
}

/** A word's relation. `head` is a position from 1, or 0 for the root. */
export interface Link extends Sourced {
  readonly head: number;
  readonly deprel: string;
  readonly confidence?: number;
}

/** The stages of the pipeline for one sentence. Each gets what the earlier ones gave, and nothing else. */
export interface Analyser {
  tags(words: readonly WordFields[]): (DraftWord & Sourced)[];
  expressions(words: readonly WordFields[]): Expression[];
  /** In order, and without overlap. */
  chunks(words: readonly WordFields[], expressions: readonly Expression[]): Chunk[];
  chunkHead(
    words: readonly WordFields[],
    chunk: Chunk,
    expressions: readonly Expression[],
  ): Sourced & { place: number };
  /** One for each word; together they make a tree. */
  relations(
    words: readonly WordFields[],
    expressions: readonly Expression[],
    chunks: readonly HeadedChunk[],
  ): Link[];
}

export function placesOf({ first, last }: Pick<Run, 'first' | 'last'>): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** The type of a chunk whose head has this part of speech. */
export function chunkTypeOf(upos: string): ChunkType {
  return CHUNK_TYPE_BY_TAG.get(upos) ?? 'OTHER';
}

const CHUNK_TYPE_BY_TAG = new Map<string, ChunkType>([
  ...['NOUN', 'PROPN', 'PRON', 'NUM', 'DET', 'SYM'].map((upos) => [upos, 'NP'] as const),
  ['VERB', 'VP'],
  ['AUX', 'VP'],
  ['ADJ', 'ADJP'],
  ['ADV', 'ADVP'],
  ['PART', 'ADVP'],
  ['ADP', 'PP'],
  ['SCONJ', 'SBAR'],
  ['CCONJ', 'CONJ'],
]);
