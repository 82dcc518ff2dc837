import { z } from 'zod';
import type { Store } from '#main/store/store.js';
import { MODEL_DATA, type PackedModel, type StoredModel } from './protocol.js';

export const SOURCE = z.enum(['off', 'english', 'model']);
export type Source = z.infer<typeof SOURCE>;

const STATE_DATA = 'suggestions/state';
const STATE = z.object({
  version: z.literal(1),
  source: SOURCE,
  model: z.object({ fingerprint: z.string(), sentenceCount: z.number() }).nullable(),
});

/** Where a document's suggestions come from, and the model that it keeps even while that is not in use. */
export type SourceState = z.infer<typeof STATE>;

/** A document's JSON in the store; undefined when it has none that fits. */
export function readStored<Value>(
  store: Store,
  documentId: number,
  name: string,
  schema: z.ZodType<Value>,
): Value | undefined {
  const json = store.documentData.get(documentId, name);
  return typeof json === 'string' ? schema.safeParse(JSON.parse(json)).data : undefined;
}

/** Each document's model and choice of source, in the store. */
export class Sources {
  constructor(private readonly store: Store) {}

  stateOf(documentId: number): SourceState {
    return (
      readStored(this.store, documentId, STATE_DATA, STATE) ?? { version: 1, source: 'off', model: null }
    );
  }

  choose(documentId: number, source: Source): void {
    this.#write(documentId, { ...this.stateOf(documentId), source });
  }

  /** Replaces the document's model, and turns to it. */
  adopt(documentId: number, { bytes, ...model }: PackedModel): void {
    this.store.transaction(() => {
      this.store.documentData.set(documentId, MODEL_DATA, bytes);
      this.#write(documentId, { version: 1, source: 'model', model });
    });
  }

  /** Where a worker finds the document's model. */
  storedModel(documentId: number): StoredModel | null {
    const { model } = this.stateOf(documentId);
    return model && { storePath: this.store.path, documentId, fingerprint: model.fingerprint };
  }

  packedModel(documentId: number): PackedModel | null {
    const [{ model }, bytes] = [
      this.stateOf(documentId),
      this.store.documentData.get(documentId, MODEL_DATA),
    ];
    return model && bytes instanceof Uint8Array ? { ...model, bytes } : null;
  }

  #write(documentId: number, state: SourceState): void {
    this.store.documentData.set(documentId, STATE_DATA, JSON.stringify(state));
  }
}
