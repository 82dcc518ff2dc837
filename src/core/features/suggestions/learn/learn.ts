import type { Sentence } from '#core/model';
import { type Example, exampleOf } from './examples.js';
import { type Dispute, findDisputes } from './likely-errors.js';
import type { Model } from './model.js';
import { type TrainingOptions, trainOnExamples } from './train.js';

/** Trains on those of the sentences that have a UPOS, a head and a relation for every word. */
export function trainModel(sentences: Iterable<Sentence>, options?: TrainingOptions): Model {
  return trainOnExamples(finished(sentences).examples, options);
}

/** Ranks the annotation of such sentences that a model trained on the others confidently disputes. */
export function findLikelyErrors(sentences: Iterable<Sentence>, options?: TrainingOptions): Dispute[] {
  const { examples, positions } = finished(sentences);
  return findDisputes(examples, options).map((dispute) => ({
    ...dispute,
    sentence: positions[dispute.sentence]!,
  }));
}

function finished(sentences: Iterable<Sentence>): { examples: Example[]; positions: number[] } {
  const all = Array.from(sentences, (sentence) => exampleOf(sentence));
  return {
    examples: all.filter((one) => one !== undefined),
    positions: [...all.keys()].filter((at) => all[at]),
  };
}
