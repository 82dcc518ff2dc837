import type { Dispute } from '#core/features/suggestions';
import type { Stage } from '#core/formats';

/** The name under which the store keeps a document's model file. */
export const MODEL_DATA = 'suggestions/model';

export interface StoredModel {
  readonly storePath: string;
  readonly documentId: number;
  readonly fingerprint: string;
}

/** A model file, with what the window shows of it. */
export interface PackedModel {
  readonly bytes: Uint8Array;
  readonly fingerprint: string;
  readonly sentenceCount: number;
}

export interface LikelyError extends Omit<Dispute, 'sentence'> {
  readonly key: number;
  /** The words that the sentence had, by which its positions count. */
  readonly forms: readonly string[];
}

export interface TextJob {
  readonly text: string;
  readonly target: Stage;
  readonly language: string | undefined;
  readonly sentencePerLine: boolean;
  readonly pretokenized: boolean | undefined;
  readonly model: StoredModel | null;
  readonly titleList: string;
}

export interface LearnCallbacks {
  progress(share: number): void;
}
