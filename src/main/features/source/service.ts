import { z } from 'zod';
import { NOTATIONS } from '#core/features/source';
import { defineService, ID, method } from '#main/workbench/service.js';

/** The version of the stored form is part of the name. */
const DATA_NAME = 'source/draft/1';

const DRAFT = z.object({
  notation: z.enum(['conllu', ...NOTATIONS]),
  text: z.string(),
  /** The sentence's CoNLL-U when the text was typed. */
  base: z.string(),
});

export type StoredDraft = z.output<typeof DRAFT>;

/** Keeps what was typed in the Source pane and is not yet part of its sentence. */
export default defineService('source', ({ store, documents }) => ({
  /** By sentence key. */
  drafts: method([ID], (documentId) => {
    const stored = store.sentenceData.all(documentId, DATA_NAME);
    return new Map([...stored].map(([key, json]) => [key, DRAFT.parse(JSON.parse(json))]));
  }),

  keep: method([ID, DRAFT], (key, draft) => {
    documents.locate(key);
    store.sentenceData.set(key, DATA_NAME, JSON.stringify(draft));
  }),

  forget: method([ID], (key) => store.sentenceData.delete(key, DATA_NAME)),
}));
