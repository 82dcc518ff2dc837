import { z } from 'zod';
import { sentenceIdOf } from '#core/conllu';
import type { HistoryEntry } from '#main/store/journal.js';
import type { UnsavedSentence } from '#main/store/unsaved-table.js';
import type { Replacement } from '#main/workbench/editing/editor.js';
import { defineService, ID, method } from '#main/workbench/service.js';
import { withoutChange } from './revert.js';

export interface UnsavedChange extends UnsavedSentence {
  readonly index: number;
  readonly id: string | undefined;
}

const HISTORY_LENGTH = 200;

export default defineService('changes', ({ store, documents, editor }) => {
  const toSaved = ({ key, text, savedText }: UnsavedSentence): Replacement => ({
    key,
    before: text,
    after: savedText,
  });

  /** Reverting one half of a split or a join alone would double or drop words. */
  const withRelatives = (key: number): UnsavedSentence[] => {
    const found = new Map<number, UnsavedSentence | undefined>([[key, store.unsaved.find(key)]]);
    for (const [next, sentence] of found) {
      if (sentence)
        for (const other of store.journal.relatives(next)) found.set(other, store.unsaved.find(other));
    }
    return [...found.values()].filter((sentence) => sentence !== undefined);
  };

  return {
    history: method([ID], (key): HistoryEntry[] => store.journal.history(key, HISTORY_LENGTH)),

    /** Takes back what one edit did to a sentence, and to those it was split from or joined with. */
    revertEdit: method([z.string(), ID, ID], (label, editId, key) => {
      const steps = store.journal.steps(editId);
      const isStructural = steps.some(({ before, after }) => before === null || after === null);
      const texts = new Map<number, string | null>();
      const replacements = steps
        .filter((step) => isStructural || step.key === key)
        .reverse()
        .map((step): Replacement => {
          const before =
            (texts.has(step.key) ? texts.get(step.key) : store.sentences.find(step.key)?.text) ?? null;
          const after = withoutChange(step, before, documents.get(step.documentId).columns);
          texts.set(step.key, after);
          return { key: step.key, before, after };
        });
      editor.replace(label, replacements);
    }),

    unsaved: method([ID, ID], (documentId, limit): UnsavedChange[] => {
      const document = documents.get(documentId);
      return store.unsaved.list(documentId, limit).map((sentence) => ({
        ...sentence,
        index: document.placeOf(sentence.key),
        id: sentenceIdOf(sentence.text ?? sentence.savedText ?? ''),
      }));
    }),

    /** Goes back to what the file has, as an edit that can be undone. In a conflict, this takes the file's side. */
    revertUnsaved: method([z.string(), ID], (label, key) => {
      editor.replace(label, withRelatives(key).map(toSaved));
    }),

    revertAllUnsaved: method([z.string(), ID], (label, documentId) => {
      editor.replace(label, store.unsaved.list(documents.get(documentId).id).map(toSaved));
    }),

    /** Settles a conflict for the user's own version, which the next save writes over the file's. */
    keepMine: method([ID], (key) => {
      const sentence = store.unsaved.find(key);
      if (sentence) store.transaction(() => store.unsaved.setSavedText(key, sentence.savedText));
      documents.emit('updated', documents.holderOf(key));
    }),
  };
});
