import { z } from 'zod';
import { sentenceIdOf } from '#core/conllu';
import { type MergeSide, SIDES } from '#core/merge';
import { CONFLICT_SOURCES, type ConflictPlace } from '#main/store/conflict-table.js';
import type { HistoryEntry } from '#main/store/journal.js';
import type { UnsavedSentence } from '#main/store/unsaved-table.js';
import type { PassageConflict } from '#main/workbench/documents/conflicts.js';
import { expectText, type Replacement } from '#main/workbench/editing/editor.js';
import { defineService, ID, method } from '#main/workbench/service.js';
import { withoutChange } from './revert.js';

export interface UnsavedChange extends UnsavedSentence {
  readonly index: number;
  readonly id: string | undefined;
  readonly isConflict: boolean;
}

export interface ListedConflict extends PassageConflict {
  readonly index: number;
  readonly id: string | undefined;
}

const CONFLICT = z.object({ passage: ID, source: z.enum(CONFLICT_SOURCES), ours: z.array(z.string()) });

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

  const listed = (place: ConflictPlace): ListedConflict[] => {
    const document = documents.holderOf(place.passage);
    const conflict = document.conflicts.review(place);
    if (!conflict) return [];
    const id = sentenceIdOf(conflict.ours[0] ?? conflict.theirs[0] ?? '');
    return [{ ...conflict, id, index: document.placeOf(place.passage) }];
  };

  const settle = (label: string, place: ConflictPlace, side: MergeSide, ids?: readonly string[]): void => {
    const document = documents.holderOf(place.passage);
    editor.replace(
      label,
      store.transaction(() => document.conflicts.settle(place, side, ids)),
    );
    documents.emit('updated', document);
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
        isConflict: store.conflicts.isOpen(sentence.key),
      }));
    }),

    /** Goes back to what the file has, as an edit that can be undone. In a conflict, this takes the file's side. */
    revertUnsaved: method([z.string(), ID], (label, key) => {
      editor.replace(label, withRelatives(key).map(toSaved));
    }),

    revertAllUnsaved: method([z.string(), ID], (label, documentId) => {
      editor.replace(label, store.unsaved.list(documents.get(documentId).id).map(toSaved));
    }),

    /** Where the open conflicts are, in order. */
    conflictPlaces: method([ID], (documentId) => {
      const document = documents.get(documentId);
      return store.conflicts
        .open(documentId)
        .map((place) => ({ ...place, index: document.placeOf(place.passage) }));
    }),

    conflicts: method([ID, ID], (documentId, limit) =>
      store.conflicts.open(documentId).slice(0, limit).flatMap(listed),
    ),

    /** The first open conflict that a sentence is in. */
    conflictAt: method(
      [ID],
      (key): ListedConflict | null => store.conflicts.of(key).flatMap(listed)[0] ?? null,
    ),

    /** Takes a side for some of a sentence's open conflicts, or with null for all of its passage. */
    settle: method(
      [z.string(), CONFLICT, z.enum(SIDES), z.array(z.string()).nullable()],
      (label, { ours, ...place }, side, ids) => {
        expectText(listed(place)[0]?.ours.join(''), ours.join(''));
        settle(label, place, side, ids ?? undefined);
      },
    ),

    /** Settles a sentence's conflicts for the user's own version, which the next save writes. */
    keepMine: method([ID], (key) => {
      for (const place of store.conflicts.of(key)) settle('', place, 'ours');
    }),
  };
});
