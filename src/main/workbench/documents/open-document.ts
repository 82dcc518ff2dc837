import pLimit from 'p-limit';
import type { Message } from '#core/common';
import { columnsOf, countLineEnds, readSentence } from '#core/conllu';
import type { SentenceTexts } from '#core/edits';
import type { Columns, ProjectLayers, Sentence } from '#core/model';
import { findProjectLayers } from '#main/files/project.js';
import type { FileLink } from '#main/store/document-table.js';
import type { Store } from '#main/store/store.js';
import { Conflicts } from './conflicts.js';
import { SentenceOrder } from './sentence-order.js';

/** What the window knows of an open document. */
export interface DocumentSummary {
  readonly id: number;
  readonly name: string;
  readonly path: string | null;
  readonly format: string;
  readonly encoding: string;
  readonly columns: Columns;
  readonly sentenceCount: number;
  /** Rises with every change to a sentence. */
  readonly revision: number;
  readonly unsavedCount: number;
  /** Sentences in conflict, which hold up saving. */
  readonly conflictCount: number;
  /** True while its file has git's conflict markers. */
  readonly hasMarkers: boolean;
  readonly doneCount: number;
  readonly doubtfulCount: number;
  /** From 0 to 1 while the file is being read, and null otherwise. */
  readonly loadedFraction: number | null;
  readonly isMissing: boolean;
}

/** A treebank that is open. Its sentences stay in the store, and are fetched one at a time. */
export class OpenDocument implements SentenceTexts {
  order: SentenceOrder;
  columns: Columns;
  loadedFraction: number | null = null;
  /** True while its file cannot be found. */
  isMissing = false;

  readonly #closing = new AbortController();
  #link: FileLink;
  #project: ReturnType<typeof findProjectLayers> | undefined;
  readonly conflicts = new Conflicts(this);
  /** Runs loading, reloading and saving one after another. Edits go on meanwhile. */
  readonly queue = pLimit(1);

  constructor(
    readonly store: Store,
    readonly id: number,
    link: FileLink,
  ) {
    this.#link = link;
    this.columns = columnsOf(link.header);
    this.order = this.readOrder();
  }

  get link(): FileLink {
    return this.#link;
  }

  /** Aborts when the document is closed. */
  get signal(): AbortSignal {
    return this.#closing.signal;
  }

  /** As the project's settings had them at the last edit. */
  get projectLayers(): ProjectLayers {
    return (this.#project ??= findProjectLayers(this.link.path)).layers;
  }

  /** Reads the project's layers anew, and tells why if they cannot be read. */
  refreshProject(): Message | undefined {
    return (this.#project = findProjectLayers(this.link.path)).warning;
  }

  get length(): number {
    return this.order.keys.length;
  }

  get revision(): number {
    return this.store.documents.revision(this.id);
  }

  keyAt(index: number): number | undefined {
    return this.order.keys[index];
  }

  textAt(index: number): string | undefined {
    const key = this.keyAt(index);
    return key === undefined ? undefined : (this.store.sentences.find(key)?.text ?? undefined);
  }

  /** The sentence at a position, parsed. Its lines count from 1: `lineAt` gives its place in the file. */
  sentenceAt(index: number): Sentence | undefined {
    const text = this.textAt(index);
    return text === undefined ? undefined : readSentence(text, this.columns);
  }

  lineAt(index: number): number {
    return 1 + countLineEnds(this.link.header) + this.order.linesBefore(index);
  }

  indexAtLine(line: number): number {
    return this.order.indexAfterLines(line - this.lineAt(0));
  }

  /** The position of a sentence; for a deleted one, the position that it would come back to. */
  placeOf(key: number): number {
    const index = this.order.indexOf(key);
    if (index >= 0) return index;
    const previous = this.store.sentences.previousKey(key);
    return previous === undefined ? 0 : this.order.indexOf(previous) + 1;
  }

  hasSentenceId(id: string): boolean {
    return this.store.sentences.keyWithId(this.id, id) !== undefined;
  }

  findMarked(mark: string, from: number, step: 1 | -1): number | undefined {
    const start = this.keyAt(step > 0 ? Math.max(from, 0) : Math.min(from, this.length - 1));
    const key = start === undefined ? undefined : this.store.sentences.marks.nearest(mark, start, step);
    const index = key === undefined ? -1 : this.order.indexOf(key);
    return index < 0 ? undefined : index;
  }

  /** Commits a new link to the file, together with whatever `alongside` writes to the store. */
  relink(change: Partial<FileLink>, alongside?: () => void): void {
    const link = { ...this.#link, ...change };
    this.store.transaction(() => {
      alongside?.();
      this.store.documents.setLink(this.id, link);
    });
    this.#link = link;
    this.columns = columnsOf(link.header);
  }

  readOrder(): SentenceOrder {
    const { keys, lineCounts } = this.store.sentences.order(this.id);
    return new SentenceOrder(keys, lineCounts);
  }

  /** Stops reading the file, and waits for a save that is under way. */
  async close(): Promise<void> {
    this.#closing.abort();
    await this.queue(() => undefined);
  }

  summary(): DocumentSummary {
    const { id, columns, revision, loadedFraction, isMissing, store } = this;
    const { name, path, format, encoding, hasMarkers = false } = this.link;
    return {
      ...{ id, name, path, format, columns, revision, loadedFraction, isMissing },
      // The markers go only when the file is saved, even if no sentence has been edited.
      unsavedCount: store.unsaved.count(id) || Number(hasMarkers),
      conflictCount: store.conflicts.count(id),
      hasMarkers,
      encoding: encoding.name,
      sentenceCount: this.length,
      doneCount: store.notes.count(id, 'done'),
      doubtfulCount: store.notes.count(id, 'doubtful'),
    };
  }
}
