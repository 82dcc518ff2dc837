import { basename } from 'node:path';
import pLimit from 'p-limit';
import { Emitter, message, UserError } from '#core/common';
import type { Treebank } from '#core/conllu';
import { diskStamp } from '#main/files/disk-stamp.js';
import { findTreebanks } from '#main/files/find-treebanks.js';
import { realPath } from '#main/files/paths.js';
import { UTF8 } from '#main/files/text-file.js';
import { openForEditing } from '#main/files/treebank-file.js';
import type { Store } from '#main/store/store.js';
import type { Notices } from '../notices/notices.js';
import type { DocumentEvents } from './events.js';
import { FileKeeper } from './file-keeper.js';
import { OpenDocument } from './open-document.js';

/** The open documents. */
export class Documents extends Emitter<DocumentEvents> {
  readonly files: FileKeeper;
  readonly #open = new Map<number, OpenDocument>();
  readonly #opening = pLimit(1);
  #wantedId: number | undefined;

  constructor(
    private readonly store: Store,
    private readonly notices: Notices,
  ) {
    super();
    this.files = new FileKeeper(this, notices);
  }

  /** In the order of their paths. */
  get all(): OpenDocument[] {
    const label = ({ link }: OpenDocument): string => link.path ?? link.name;
    return [...this.#open.values()].sort((a, b) => label(a).localeCompare(label(b), 'en', { numeric: true }));
  }

  /** The document that a new window starts on. */
  get frontId(): number | undefined {
    return this.#wantedId;
  }

  find(id: number): OpenDocument | undefined {
    return this.#open.get(id);
  }

  get(id: number): OpenDocument {
    const document = this.find(id);
    if (!document) throw new UserError('That treebank is no longer open.');
    return document;
  }

  /** The document of a sentence, even of a deleted one. */
  holderOf(key: number): OpenDocument {
    return this.get(this.store.sentences.find(key)?.documentId ?? -1);
  }

  /** The document and position of a sentence. It throws when the sentence is deleted or its document closed. */
  locate(key: number): { document: OpenDocument; index: number } {
    const document = this.holderOf(key);
    const index = document.order.indexOf(key);
    if (index < 0) throw new UserError('That sentence has been deleted.');
    return { document, index };
  }

  /** Opens what was open when Espalier last ran. */
  restore(): void {
    const ids = this.store.documents.openIds();
    this.#wantedId = ids[0];
    for (const id of ids) {
      try {
        this.files.follow(this.#admit(id));
      } catch (error) {
        this.notices.postError(error);
      }
    }
  }

  /**
   * Opens files and the treebanks of folders, without waiting for them to load.
   * A file that cannot be read is reported; it throws when none can.
   */
  open(paths: readonly string[]): Promise<OpenDocument[]> {
    return this.#opening(async () => {
      const opened: OpenDocument[] = [];
      const failures: unknown[] = [];
      for (const path of await findTreebanks(paths, { withBrat: true })) {
        try {
          const document = await this.#openFile(realPath(path));
          if (opened.length === 0) this.#want(document);
          opened.push(document);
        } catch (error) {
          failures.push(error);
        }
      }
      failures.slice(opened.length > 0 ? 0 : 1).forEach(this.notices.postError);
      if (opened.length === 0 && failures.length > 0) throw failures[0];
      return opened;
    });
  }

  /** Opens a document that the store has, with its unsaved edits, whether or not its file is still there. */
  reopen(id: number): OpenDocument {
    const document = this.#resume(id);
    this.#want(document);
    return document;
  }

  /** Opens a treebank that has no file yet. The store keeps it until it is saved or forgotten. */
  create(name: string, { header, texts }: Pick<Treebank, 'header' | 'texts'>): OpenDocument {
    const { documents, sentences, unsaved } = this.store;
    const id = this.store.transaction(() => {
      const link = { path: null, name, format: 'conllu', encoding: UTF8, header, diskStamp: null };
      const id = documents.add({ ...link, isComplete: true });
      for (const { key } of sentences.append(
        id,
        texts.map((text) => ({ text })),
      ))
        unsaved.setSavedText(key, null);
      return id;
    });
    return this.reopen(id);
  }

  /** Its unsaved edits, history and notes stay in the store for the next time it is opened. */
  async close(id: number): Promise<void> {
    const document = this.get(id);
    await document.close();
    this.store.documents.setOpen(id, false);
    this.#open.delete(id);
    if (this.#wantedId === id) this.#wantedId = undefined;
    this.emit('closed', document);
    const { name } = document.link;
    if (document.summary().unsavedCount > 0) {
      this.notices.post(message('The unsaved edits of {{name}} are kept until you open it again.', { name }));
    }
  }

  /** Remembers where the user is, for the next window and the next start. */
  visit(key: number): void {
    const { document } = this.locate(key);
    this.#wantedId = document.id;
    this.store.relaxedTransaction(() => this.store.documents.setCursorKey(document.id, key));
  }

  /** Leaves the documents marked as open, for the next start. */
  async stop(): Promise<void> {
    this.files.stop();
    await this.#opening(() => undefined);
    await Promise.all(this.all.map((document) => document.close()));
  }

  async #openFile(path: string): Promise<OpenDocument> {
    const known = this.store.documents.idOf(path);
    if (known !== undefined) return this.#resume(known);
    const stamp = await diskStamp(path);
    const file = await openForEditing(path);
    const { format, encoding, header } = file;
    const link = {
      path,
      name: basename(path),
      format,
      encoding,
      header,
      diskStamp: stamp,
      isComplete: false,
    };
    const document = this.#admit(this.store.documents.add(link));
    this.files.follow(document, file);
    return document;
  }

  #resume(id: number): OpenDocument {
    const document = this.find(id) ?? this.#admit(id);
    this.files.follow(document);
    return document;
  }

  #admit(id: number): OpenDocument {
    const link = this.store.documents.link(id);
    if (!link) throw new UserError('That treebank is no longer in the store.');
    const document = new OpenDocument(this.store, id, link);
    if (!link.isComplete) document.loadedFraction = 0;
    this.store.documents.setOpen(id, true);
    this.#open.set(id, document);
    this.emit('opened', document);
    return document;
  }

  #want(document: OpenDocument): void {
    this.#wantedId = document.id;
    this.emit('wanted', document);
  }
}
