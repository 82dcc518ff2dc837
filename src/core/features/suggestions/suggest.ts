import { findFaults, NO_HEAD, ROOT, type Sentence, UNSET } from '#core/model';
import { type Annotator, SUGGESTED_FIELDS, type SuggestedField, wordFields } from './fields.js';

/** A value for a field that is empty. */
export interface Suggestion {
  readonly wordId: string;
  readonly field: SuggestedField;
  /** As CoNLL-U spells it. */
  readonly value: string;
  /** From 0 to 1. Rules give none. */
  readonly confidence?: number;
}

/** Values for a sentence's empty fields, in keeping with those that are set. A malformed sentence gets none. */
export function suggest(annotator: Annotator, sentence: Sentence): Suggestion[] {
  if (findFaults(sentence).length > 0) return [];
  const words = wordFields(sentence);
  const hasFeatures = words.some(({ feats }) => feats !== UNSET);
  const emptyFields = words.map((word) => {
    // An empty FEATS is itself an answer on a word that is otherwise done, and a word's broken-off end has no lemma.
    const isDone = hasFeatures && word.upos !== UNSET && word.lemma !== UNSET && word.head !== NO_HEAD;
    return SUGGESTED_FIELDS.filter(
      (field) =>
        (word[field] === UNSET || word[field] === NO_HEAD) &&
        sentence.columns.includes(field.toUpperCase()) &&
        !(field === 'feats' && isDone) &&
        !((field === 'lemma' || field === 'feats') && word.deprel === 'goeswith'),
    );
  });
  if (emptyFields.every((fields) => fields.length === 0)) return [];
  return annotator.draft(words).flatMap((draft, place) =>
    emptyFields[place]!.filter((field) => draft[field] !== UNSET).map((field) => ({
      wordId: String(place + 1),
      field,
      value: String(draft[field]),
      confidence: draft.confidence?.[field],
    })),
  );
}

/** Fills the empty fields of a sentence in place, and returns how many it filled. */
export function annotateSentence(annotator: Annotator, sentence: Sentence): number {
  const suggestions = suggest(annotator, sentence);
  for (const { wordId, field, value } of suggestions) {
    const word = sentence.words[Number(wordId) - 1]!;
    if (field === 'head') word.head = sentence.words[Number(value) - 1] ?? ROOT;
    else word[field] = value;
  }
  return suggestions.length;
}
