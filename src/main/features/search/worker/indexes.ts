import { setImmediate } from 'node:timers/promises';
import type { StoreReader } from '#main/store/store-reader.js';
import { DocumentIndex, type Keep } from './document-index.js';

const SLICE_MS = 20;
/** Edits need not be saved to the index at all, as they are found again by their revision. It only saves time later. */
const SAVE_DELAY_MS = 5000;

/** The indexes of the open documents. Between other calls they are brought up to date, and saved. */
export class Indexes {
  readonly #indexes = new Map<number, DocumentIndex>();
  #openIds: readonly number[] = [];
  #work: Promise<void> | undefined;
  #saving = Promise.resolve();
  #saveTimer: NodeJS.Timeout | undefined;

  constructor(
    readonly reader: StoreReader,
    private readonly keep: (documentId: number, ...write: Parameters<Keep>) => Promise<void>,
  ) {}

  setOpen(ids: readonly number[]): void {
    this.#openIds = ids;
    for (const [id, index] of this.#indexes) if (!ids.includes(id) || index.isVoid) this.#indexes.delete(id);
  }

  /** Takes the news that the store has changed. It resolves when the open documents are indexed and stored. */
  async follow(): Promise<void> {
    this.#work ??= this.#catchUpInSlices();
    await this.#work;
    clearTimeout(this.#saveTimer);
    this.#saveTimer = setTimeout(() => void this.#save(() => true), SAVE_DELAY_MS).unref();
    await this.#save(({ wasEverSaved }) => !wasEverSaved);
  }

  /** Those of the documents that are open, or of all open ones for null, as far as they have got. */
  of(ids: readonly number[] | null): DocumentIndex[] {
    return (ids ?? this.#openIds)
      .filter((id) => this.#openIds.includes(id))
      .map((id) => {
        const index = this.#indexes.get(id) ?? new DocumentIndex(this.reader, id);
        this.#indexes.set(id, index);
        return index;
      });
  }

  /** Indexes for about so long at most. True when these documents have been caught up with. */
  catchUp(ids: readonly number[] | null, budgetMs: number): boolean {
    const deadline = performance.now() + budgetMs;
    return (ids ?? this.#openIds).every((id) =>
      this.of([id]).every((index) => {
        while (index.step()) if (performance.now() > deadline) return false;
        return true;
      }),
    );
  }

  /** False while the file is still being read into the store. */
  isLoaded(id: number): boolean {
    return this.reader.documents.link(id)?.isComplete ?? true;
  }

  async #catchUpInSlices(): Promise<void> {
    try {
      do await setImmediate();
      while (!this.catchUp(null, SLICE_MS));
    } finally {
      this.#work = undefined;
    }
  }

  #save(isDue: (index: DocumentIndex) => boolean): Promise<void> {
    const saving = this.#saving.then(async () => {
      for (const index of this.#indexes.values()) {
        if (!isDue(index) || !this.isLoaded(index.id) || index.step() || index.isSaved) continue;
        await index.save((...write) => this.keep(index.id, ...write));
      }
    });
    // A full disk is reported by the next edit. The index is saved another time, or built again.
    return (this.#saving = saving.catch(() => undefined));
  }
}
