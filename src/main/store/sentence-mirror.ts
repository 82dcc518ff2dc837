import type { StoreReader } from './store-reader.js';

export interface Mirrored<Data> {
  readonly key: number;
  readonly position: string;
  readonly data: Data;
}

/** Something worked out from each sentence of a document, kept in order and in step with the store. */
export class SentenceMirror<Data> {
  readonly rows: Mirrored<Data>[] = [];
  readonly #byKey = new Map<number, Mirrored<Data>>();
  #revision: number;
  /** Sentences after this position have yet to be read. */
  #readUntil = '';

  /** `onChange` hears of each row that comes, goes or is replaced. */
  constructor(
    private readonly reader: StoreReader,
    private readonly documentId: number,
    private readonly derive: (text: string) => Data,
    private readonly onChange: (
      before: Mirrored<Data> | undefined,
      after: Mirrored<Data> | undefined,
    ) => void,
  ) {
    this.#revision = reader.documents.revision(documentId);
  }

  /** The position from 0 of a sentence that has been read, or -1. */
  indexOf(key: number): number {
    const row = this.#byKey.get(key);
    return row ? this.#indexAt(row.position) : -1;
  }

  /** Takes in the edits of what has been read, then reads a page more. It returns false when none was left. */
  advance(): boolean {
    this.reader.freeze();
    try {
      this.#takeEdits();
      const [page = []] = this.reader.pages(this.documentId, this.#readUntil);
      for (const { key, position, text } of page) {
        this.#put(key, position, text);
        this.#readUntil = position;
      }
      return page.length > 0;
    } finally {
      this.reader.thaw();
    }
  }

  #takeEdits(): void {
    const changes = this.reader.changesSince(this.documentId, this.#revision);
    this.#revision = this.reader.documents.revision(this.documentId);
    for (const { key, position, text } of changes) {
      if (text === null || this.#byKey.get(key)?.position !== position) this.#remove(key);
    }
    for (const { key, position, text } of changes) {
      if (text !== null && position <= this.#readUntil) this.#put(key, position, text);
    }
  }

  #put(key: number, position: string, text: string): void {
    const [before, after] = [this.#byKey.get(key), { key, position, data: this.derive(text) }];
    this.rows.splice(this.#indexAt(position), before ? 1 : 0, after);
    this.#byKey.set(key, after);
    this.onChange(before, after);
  }

  #remove(key: number): void {
    const row = this.#byKey.get(key);
    if (!row) return;
    this.rows.splice(this.#indexAt(row.position), 1);
    this.#byKey.delete(key);
    this.onChange(row, undefined);
  }

  #indexAt(position: string): number {
    let [low, high] = [0, this.rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.rows[middle]?.position ?? position) < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
