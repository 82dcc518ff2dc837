import { UserError } from '#core/common';
import { UNSET } from '#core/model';
import { bareWord, type DraftWord, type WordFields } from '../fields.js';
import { type Example, folds } from './examples.js';
import type { Model } from './model.js';
import { type TrainingOptions, trainOnExamples } from './train.js';

/** A finished value that a model which never saw its sentence would set otherwise. */
export interface Dispute {
  /** The position of the sentence among those given, from 0. */
  readonly sentence: number;
  /** The position of the word, from 1. */
  readonly word: number;
  readonly field: 'upos' | 'lemma' | 'head' | 'deprel';
  readonly annotated: string;
  readonly suggested: string;
  readonly confidence: number;
}

const MIN_CONFIDENCE = 0.9;
const MIN_SENTENCES = 10;
/** Each fold is a training of its own, so a large treebank gets fewer. */
const FEWER_FOLDS_FROM = 2000;

/** What models trained on the other sentences confidently dispute, surest first. */
export function findDisputes(
  examples: readonly Example[],
  { seed, onProgress }: TrainingOptions = {},
): Dispute[] {
  if (examples.length < MIN_SENTENCES) {
    throw new UserError('Looking for likely errors takes at least {{minimum}} finished sentences.', {
      minimum: MIN_SENTENCES,
    });
  }
  const parts = folds(examples, examples.length < FEWER_FOLDS_FROM ? 5 : 3);
  let sentence = 0;
  const disputes = parts.flatMap(({ held, rest }, part) => {
    const model = trainOnExamples(rest, {
      seed,
      onProgress: (share) => onProgress?.((part + share) / parts.length),
    });
    return held.flatMap(({ words }) => disputesIn(model, words, sentence++));
  });
  return disputes.sort((a, b) => b.confidence - a.confidence);
}

function disputesIn(model: Model, words: readonly WordFields[], sentence: number): Dispute[] {
  const retagged = model.tag(words.map(({ form }) => bareWord(form)));
  // With the annotator's tags, a disputed arc is no mere consequence of a disputed tag.
  const reparsed = model.draft(
    words.map(({ form, upos, xpos, feats }) => ({ ...bareWord(form), upos, xpos, feats })),
  );
  return words.flatMap((word, place) => {
    const dispute = (field: Dispute['field'], draft: DraftWord): Dispute[] => {
      const confidence = draft.confidence?.[field] ?? 0;
      if (draft[field] === word[field] || word[field] === UNSET || confidence < MIN_CONFIDENCE) return [];
      const [annotated, suggested] = [String(word[field]), String(draft[field])];
      return [{ sentence, word: place + 1, field, annotated, suggested, confidence }];
    };
    const draft = reparsed[place]!;
    return [
      ...dispute('upos', retagged[place]!),
      ...dispute('lemma', draft),
      ...dispute(draft.head === word.head ? 'deprel' : 'head', draft),
    ];
  });
}
