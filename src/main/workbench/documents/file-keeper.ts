import { extname } from 'node:path';
import { type Emitter, message, UserError } from '#core/common';
import { diskStamp } from '#main/files/disk-stamp.js';
import { UTF8 } from '#main/files/text-file.js';
import { isSavable, openForEditing, type TreebankFile } from '#main/files/treebank-file.js';
import type { Notices } from '../notices/notices.js';
import type { DocumentEvents } from './events.js';
import { load } from './load.js';
import type { OpenDocument } from './open-document.js';
import { reload } from './reload.js';
import { save } from './save.js';
import { saveAsBrat } from './save-brat.js';

/** Polling sees a git checkout, an editor's rename and a network drive alike, which change events do not. */
const POLL_MS = 700;

export interface SaveOptions {
  /** Another file, which the document then belongs to. The user has agreed to replace it. */
  readonly path?: string;
  readonly asUtf8?: boolean;
}

/** Keeps the open documents and their files in step: loads, watches, reloads and saves. */
export class FileKeeper {
  /** The stamp at the last poll, and whether it has been acted on. */
  readonly #seen = new WeakMap<OpenDocument, { stamp: string | null; isHandled: boolean }>();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly documents: Emitter<DocumentEvents> & { readonly all: readonly OpenDocument[] },
    private readonly notices: Notices,
  ) {
    this.#schedulePoll();
  }

  /** Brings a document up to date with its file, in the background. */
  follow(document: OpenDocument, file?: TreebankFile): void {
    document
      .queue(() => this.#catchUp(document, file))
      .catch((error: unknown) => {
        if (!document.signal.aborted) this.notices.postError(error);
      });
  }

  /** Takes in what changed on disk first, and refuses while that leaves a conflict. */
  save(document: OpenDocument, { path: otherPath, asUtf8 }: SaveOptions = {}): Promise<void> {
    return document.queue(async () => {
      const path = otherPath ?? document.link.path;
      const { name } = document.link;
      if (path === null) throw new UserError('{{name}} has no file yet. Use Save as.', { name });
      const isOwnFile = path === document.link.path;
      if (isOwnFile || !document.link.isComplete) await this.#catchUp(document);
      if (isOwnFile) checkOwnFile(document, otherPath !== undefined);
      else if (this.documents.all.some(({ link }) => link.path === path)) {
        throw new UserError('{{path}} is open in Espalier. Close it first, or choose another name.', {
          path,
        });
      }

      const { link } = document;
      if (!link.isComplete)
        throw new UserError('{{name}} has not been read to its end, so it cannot be saved.', { name });
      const isUnchanged = !document.isMissing && !asUtf8 && document.summary().unsavedCount === 0;
      if (isOwnFile && isUnchanged) return;
      if (isOwnFile && link.format === 'brat') {
        for (const note of await saveAsBrat(document, path, asUtf8)) this.notices.post(note);
        return this.documents.emit('updated', document);
      }
      const keepsFormat = isOwnFile || (isSavable(link.format) && extname(path) === extname(name));
      const format = keepsFormat ? link.format : 'conllu';
      await save(document, {
        path,
        format,
        header: format === link.format || link.header.includes('global.columns') ? link.header : '',
        encoding: asUtf8 ? UTF8 : link.encoding,
        diskStamp: isOwnFile && !document.isMissing ? link.diskStamp : await diskStamp(path),
      });
      this.documents.emit('updated', document);
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  async #catchUp(document: OpenDocument, file?: TreebankFile): Promise<void> {
    const { path, name, isComplete } = document.link;
    if (path === null || document.signal.aborted) return;
    try {
      const stamp = await diskStamp(path);
      document.isMissing = stamp === null;
      if (file ?? (stamp === document.link.diskStamp && !isComplete)) {
        const source = file ?? (await openForEditing(path));
        const hasMarkers = await load(document, source, () => this.documents.emit('loaded', document));
        if (hasMarkers) await this.#reload(document, path);
        else for (const note of source.notes) this.notices.post(note);
        this.documents.emit('loaded', document);
      } else if (stamp !== null && stamp !== document.link.diskStamp) {
        const count = await this.#reload(document, path);
        if (count > 0 && !document.link.hasMarkers) {
          this.notices.post(
            message('{{name}} changed on disk and was reloaded. Sentences changed: {{count}}.', {
              name,
              count,
            }),
          );
        }
      }
    } finally {
      document.loadedFraction = null;
      this.documents.emit('updated', document);
    }
  }

  async #reload(document: OpenDocument, path: string): Promise<number> {
    const { changedCount, notes } = await reload(document, path);
    this.documents.emit('reloaded', document);
    for (const note of notes) this.notices.post(note);
    return changedCount;
  }

  #schedulePoll(): void {
    this.#timer = setTimeout(() => {
      void Promise.allSettled(this.documents.all.map((document) => this.#poll(document))).then(() => {
        if (this.#timer) this.#schedulePoll();
      });
    }, POLL_MS).unref();
  }

  /** Acts once on a stamp that has lasted from one poll to the next: by then its writer has most likely finished. */
  async #poll(document: OpenDocument): Promise<void> {
    if (document.link.path === null) return;
    const stamp = await diskStamp(document.link.path);
    const seen = this.#seen.get(document);
    if (seen?.stamp !== stamp) {
      this.#seen.set(document, { stamp, isHandled: false });
    } else if (!seen.isHandled) {
      seen.isHandled = true;
      if (stamp !== document.link.diskStamp || document.isMissing) this.follow(document);
    }
  }
}

function checkOwnFile(document: OpenDocument, mayRecreate: boolean): void {
  const { name, format } = document.link;
  if (document.isMissing && !mayRecreate) {
    throw new UserError('{{name}} has been moved or deleted. Your edits are kept: use Save as.', { name });
  }
  if (!isSavable(format) && format !== 'brat') {
    throw new UserError('{{name}} is {{format}}, which cannot hold every edit. Save it as CoNLL-U.', {
      name,
      format,
    });
  }
  if (document.summary().conflictCount > 0) {
    throw new UserError('{{name}} has sentences in conflict. Choose a version of each under Changes.', {
      name,
    });
  }
}
