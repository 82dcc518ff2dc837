import { z } from 'zod';
import { wordFields } from '#core/features/suggestions';
import type { OpenDocument } from '#main/workbench/documents/open-document.js';
import type { LikelyError } from './protocol.js';
import { readStored } from './sources.js';

export const LIKELY_ERROR = z.object({
  key: z.number(),
  forms: z.array(z.string()).readonly(),
  word: z.number(),
  field: z.enum(['upos', 'lemma', 'head', 'deprel']),
  annotated: z.string(),
  suggested: z.string(),
  confidence: z.number(),
});

const ERRORS_DATA = 'suggestions/likely-errors';
const ERRORS = z.object({
  version: z.literal(1),
  found: z.array(LIKELY_ERROR),
  /** What the user has declared right. It stays so through later searches. */
  upheld: z.array(z.string()),
});

/** A likely error with its sentence's present position. */
export interface PlacedError extends LikelyError {
  readonly index: number;
}

const identity = ({ key, word, field, annotated }: LikelyError): string =>
  `${key} ${word} ${field} ${annotated}`;
const read = ({ store, id }: OpenDocument): z.infer<typeof ERRORS> | undefined =>
  readStored(store, id, ERRORS_DATA, ERRORS);

function write(document: OpenDocument, change: Partial<z.infer<typeof ERRORS>>): void {
  const errors = { version: 1, found: [], upheld: [], ...read(document), ...change };
  document.store.documentData.set(document.id, ERRORS_DATA, JSON.stringify(errors));
}

export function keepLikelyErrors(document: OpenDocument, found: LikelyError[]): void {
  write(document, { found });
}

export function uphold(document: OpenDocument, error: LikelyError): void {
  write(document, { upheld: [...(read(document)?.upheld ?? []), identity(error)] });
}

/** Those of the last search whose words and disputed value are still as they were; null before any search. */
export function standingErrors(document: OpenDocument): PlacedError[] | null {
  const errors = read(document);
  if (!errors) return null;
  const upheld = new Set(errors.upheld);
  return errors.found.flatMap((error) => {
    const index = upheld.has(identity(error)) ? -1 : document.order.indexOf(error.key);
    const sentence = document.sentenceAt(index);
    const words = sentence ? wordFields(sentence) : [];
    const hasSameWords = words.map(({ form }) => form).join('\t') === error.forms.join('\t');
    return hasSameWords && String(words[error.word - 1]?.[error.field]) === error.annotated
      ? [{ ...error, index }]
      : [];
  });
}
