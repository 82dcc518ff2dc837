import { clamp } from '#core/common';
import { entityDeclarationAt } from '#core/layers';
import type { ProjectLayers } from '#core/model';
import type { SentenceNote } from '#main/store/note-table.js';
import type { OpenDocument } from '../documents/open-document.js';

/** One sentence as the window shows it. */
export interface SentenceView extends SentenceNote {
  readonly documentId: number;
  /** Names the sentence for good, whatever is inserted before it. */
  readonly key: number;
  readonly index: number;
  readonly line: number;
  /** Its CoNLL-U, with its blank lines. */
  readonly text: string;
  readonly isUnsaved: boolean;
  /** The value of the `# global.Entity` in force. */
  readonly entityDeclaration?: string;
  readonly projectLayers?: ProjectLayers;
}

/** The sentence at a position, or the nearest one; null in a document that has none. */
export function viewSentence(document: OpenDocument, wantedIndex: number): SentenceView | null {
  const index = clamp(wantedIndex, 0, document.length - 1);
  const [key, text] = [document.keyAt(index), document.textAt(index)];
  if (key === undefined || text === undefined) return null;
  const { notes, unsaved } = document.store;
  const isUnsaved = unsaved.find(key) !== undefined;
  return {
    documentId: document.id,
    key,
    index,
    line: document.lineAt(index),
    text,
    isUnsaved,
    entityDeclaration: entityDeclarationAt(document, index),
    projectLayers: document.projectLayers,
    ...notes.find(key),
  };
}
