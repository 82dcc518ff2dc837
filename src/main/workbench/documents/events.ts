import type { OpenDocument } from './open-document.js';

export interface DocumentEvents {
  /** It has joined the open documents. Its file may yet have to be loaded: see `link.isComplete`. */
  opened: OpenDocument;
  /** More sentences of its file are in the store; after the last of them `link.isComplete` is true. */
  loaded: OpenDocument;
  /** Its file changed on disk, and the store has followed. */
  reloaded: OpenDocument;
  /** Its summary has changed for another reason than an edit or the events above. */
  updated: OpenDocument;
  closed: OpenDocument;
  /** The user has asked to see it. */
  wanted: OpenDocument;
}
