import { columnsOf } from '#core/conllu';
import { indexTexts, type Segment, type Vocabularies } from '#core/features/search';
import type { Columns } from '#core/model';
import type { StoredSentence, StoreReader } from '#main/store/store-reader.js';
import { type Block, type Entry, INDEX_PREFIX, type StoredBlock, StoredIndex } from './stored-index.js';

/** The sentences after the previous part's position, up to and with `last`. */
interface Part {
  readonly last: string;
  /** Missing until it has been read from the store. */
  block?: Block;
  /** The blob that holds the block, if one does. */
  name?: string;
  isStale?: boolean;
}

/** Only the main thread writes to the store, so saving goes through it. */
export type Keep = (entries: readonly Entry[], unusedNames: readonly string[]) => Promise<void>;

const ENTRIES_PER_WRITE = 16;

/** The index of one document. It follows the store in small steps: an edit costs the reading of one block. */
export class DocumentIndex {
  readonly columns: Columns;
  readonly #stored: StoredIndex;
  readonly #parts: Part[];
  #revision: number;
  #savedRevision: number | undefined;

  constructor(
    private readonly reader: StoreReader,
    readonly id: number,
  ) {
    this.columns = storedColumns(reader, id);
    this.#stored = new StoredIndex((name) => reader.documentData.get(id, name), this.columns.join(' '));
    this.#savedRevision = this.#stored.manifest?.revision;
    this.#revision = this.#savedRevision ?? reader.documents.revision(id);
    this.#parts = (this.#stored.manifest?.blocks ?? []).map((block) => ({ ...block }));
  }

  get vocabularies(): Vocabularies {
    return this.#stored.vocabularies;
  }

  get blocks(): Block[] {
    return this.#parts.flatMap(({ block }) => block ?? []);
  }

  get segments(): Segment[] {
    return this.blocks.map(({ segment }) => segment);
  }

  /** True when the file has come back from the disk with other columns, so that every block is wrong. */
  get isVoid(): boolean {
    return storedColumns(this.reader, this.id).join(' ') !== this.#stored.columns;
  }

  get isSaved(): boolean {
    return this.#savedRevision === this.#revision && this.#parts.every(({ name }) => name !== undefined);
  }

  get wasEverSaved(): boolean {
    return this.#savedRevision !== undefined;
  }

  /** Does a few milliseconds of work. False means that there was none: the index agrees with the store. */
  step(): boolean {
    const unread = this.#parts.find(({ block, isStale }) => !block && !isStale);
    if (unread) {
      unread.block = this.#stored.readBlock(unread.name ?? '');
      unread.isStale = !unread.block;
      return true;
    }
    this.#noteChanges();
    // A changed `# global.Entity` changes what the brackets of later blocks mean.
    const stale = this.#parts.findIndex(
      ({ isStale, block }, place) =>
        isStale ||
        block?.segment.inheritedDeclaration !== (this.#segmentBefore(place)?.lastDeclaration ?? ''),
    );
    return this.#read(stale < 0 ? this.#parts.length : stale);
  }

  /** Call it when `step` has returned false. Edits may go on meanwhile. */
  async save(keep: Keep): Promise<void> {
    const [revision, parts] = [this.#revision, [...this.#parts]];
    const unsaved = parts.filter(({ name }) => name === undefined);
    for (let start = 0; start < unsaved.length; start += ENTRIES_PER_WRITE) {
      const batch = unsaved.slice(start, start + ENTRIES_PER_WRITE);
      const entries = batch.map(({ block }) => this.#stored.blockEntry(block!));
      await keep(entries, []);
      batch.forEach((part, place) => (part.name = entries[place]![0]));
    }
    const blocks = parts.map(({ last, name }): StoredBlock => ({ last, name: name! }));
    for (const entry of this.#stored.closingEntries(revision, blocks)) await keep([entry], []);
    this.#savedRevision = revision;
    await keep([], this.#stored.unused(this.reader.documentData.names(this.id, INDEX_PREFIX), blocks));
  }

  #noteChanges(): void {
    // The revision is read first, so that a change made in between is seen twice rather than never.
    const revision = this.reader.documents.revision(this.id);
    if (revision === this.#revision) return;
    const newcomers = new Set<number>();
    let place = 0;
    for (const { key, position } of this.reader.changesSince(this.id, this.#revision)) {
      while (place < this.#parts.length && this.#parts[place]!.last < position) place++;
      const part = this.#parts[place];
      if (part) part.isStale = true;
      if (!part?.block?.keys.includes(key)) newcomers.add(key);
    }
    // A newcomer may have been moved here from another part.
    if (newcomers.size > 0)
      for (const part of this.#parts) part.isStale ||= part.block?.keys.some((key) => newcomers.has(key));
    this.#revision = revision;
  }

  /** Indexes one page of sentences for the part at a place, or after the last part. */
  #read(place: number): boolean {
    const last = this.#parts[place]?.last;
    const [page = []] = this.reader.pages(this.id, this.#parts[place - 1]?.last);
    const sentences = page.filter(({ position }) => last === undefined || position <= last);
    const reached = sentences.at(-1)?.position;
    if (reached === undefined) this.#parts.splice(place, 1);
    else if (last !== undefined && (reached === last || sentences.length < page.length)) {
      this.#parts[place] = { last, block: this.#index(sentences, place) };
    } else this.#parts.splice(place, 0, { last: reached, block: this.#index(sentences, place) });
    return last !== undefined || reached !== undefined;
  }

  #segmentBefore(place: number): Segment | undefined {
    return this.#parts[place - 1]?.block?.segment;
  }

  #index(sentences: readonly StoredSentence[], place: number): Block {
    return {
      segment: indexTexts(
        this.vocabularies,
        sentences.map(({ text }) => text),
        this.columns,
        this.#segmentBefore(place),
      ),
      keys: new Int32Array(sentences.map(({ key }) => key)),
    };
  }
}

function storedColumns(reader: StoreReader, id: number): Columns {
  return columnsOf(reader.documents.link(id)?.header ?? '');
}
