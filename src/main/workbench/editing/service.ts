import { z } from 'zod';
import {
  type EditCommand,
  formatCommands,
  isEditCommand,
  parseCommands,
  planEdit,
  planReplacement,
} from '#core/commands';
import { type Message, Notes, type Refusal, UserError } from '#core/common';
import { countLineEnds } from '#core/conllu';
import type { Edit } from '#core/edits';
import type { OpenDocument } from '../documents/open-document.js';
import { type SentenceView, viewSentence } from '../sentences/sentence-view.js';
import { defineService, ID, method } from '../service.js';
import { expectText, type Replay } from './editor.js';

/** Where the window is to be after an edit. */
export interface Outcome {
  readonly label: string;
  readonly documentId: number;
  readonly view: SentenceView | null;
  /** Undefined leaves the selection as it is. */
  readonly selection?: string | null;
}

/** The sentence as the window saw it; `key` is null in a treebank that has none. */
const PLACE = z.object({
  documentId: ID,
  key: ID.nullable(),
  text: z.string().nullable(),
  selection: z.string().nullable(),
});

function accepted<Value extends { ok: true }>(result: Value | Refusal): Value {
  if (!result.ok) throw new UserError(result.reason.template, result.reason.values);
  return result;
}

/** While a file is being read, its later entities and pointers are not known, so an edit that needs them must wait. */
function requireLocal({ store, id, link }: OpenDocument, commands: readonly EditCommand[], edit: Edit): void {
  const movesWords = edit.some(
    ({ before, after }) => countLineEnds(before ?? '') !== countLineEnds(after ?? ''),
  );
  const namesEntities = commands.some(({ kind }) => kind === 'mark' || kind === 'refer' || kind === 'retype');
  if (namesEntities || (movesWords && store.sentences.marks.hasPointers(id))) {
    throw new UserError('Wait until {{name}} has been read.', { name: link.name });
  }
}

export default defineService('editing', ({ documents, editor, notices, store }) => {
  const warn = (warnings: readonly Message[]): void => {
    const notes = new Notes();
    for (const warning of warnings) notes.add(warning);
    for (const note of notes.all) notices.post(note);
  };
  const outcomeOf = ({ label, changes }: Replay): Outcome => {
    // An edit may reach into other sentences, and the window then stays where it is.
    const isInPlace = changes.every(({ before, after }) => before !== null && after !== null);
    const here = store.documents.cursorKey(changes[0]?.documentId ?? -1);
    const { documentId = -1, key = -1 } =
      changes.find((change) => isInPlace && change.key === here) ??
      changes.find(({ after }) => after !== null) ??
      changes[0] ??
      {};
    const document = documents.get(documentId);
    return { label, documentId, view: viewSentence(document, document.placeOf(key)) };
  };

  return {
    /** Runs edit commands as one step of undo. */
    run: method([PLACE, z.string()], ({ documentId, key, text, selection }, commandText): Outcome => {
      const { document, index } =
        key === null ? { document: documents.get(documentId), index: 0 } : documents.locate(key);
      expectText(document.textAt(index) ?? null, text);
      const { commands } = accepted(parseCommands(commandText));
      if (!commands.every(isEditCommand)) throw new UserError('Only commands that edit can be run here.');
      const fault = document.refreshProject();
      const { edit, cursor, warnings } = accepted(planEdit(document, { index, selection }, commands));
      if (!document.link.isComplete) requireLocal(document, commands, edit);
      const label = formatCommands(commands);
      editor.apply(label, document, edit);
      warn(fault ? [fault, ...warnings] : warnings);
      return {
        label,
        documentId: document.id,
        view: viewSentence(document, cursor.index),
        selection: cursor.selection,
      };
    }),

    /** Replaces a sentence's CoNLL-U. A blank line in the new text starts another sentence. */
    replaceText: method([z.string(), ID, z.string(), z.string()], (label, key, before, after): Outcome => {
      const { document, index } = documents.locate(key);
      expectText(document.textAt(index), before);
      const { edit, warnings } = accepted(planReplacement(document, { index, selection: null }, after));
      editor.apply(label, document, edit);
      warn(warnings);
      return { label, documentId: document.id, view: viewSentence(document, index) };
    }),

    undo: method([], () => outcomeOf(editor.undo())),
    redo: method([], () => outcomeOf(editor.redo())),
  };
});
