import { readSentence, Treebank } from '#core/conllu';
import { parseVersions } from '../review.js';
import type { NamedTreebank } from './annotators.js';
import { type Dissent, findDissents } from './dissent.js';
import { type AnnotatorsAgreement, type Poll, type PollOptions, takePoll } from './poll.js';

/** A place in the majority treebank on which the annotators are not unanimous. */
export interface Disagreement extends Omit<Dissent, 'word'> {
  /** The position of the sentence, from 0. */
  readonly sentence: number;
  readonly sentenceId: string | null;
  /** The ID and the form of the word; null for TOKENS. */
  readonly word: string | null;
  readonly form: string | null;
}

export interface AnnotatorsComparison extends AnnotatorsAgreement {
  /** Every sentence that anyone has done, as most have annotated it. The earliest annotator wins a tie. */
  readonly majority: Treebank;
  readonly disagreements: readonly Disagreement[];
}

/**
 * Compares any number of annotators, each of whom may have done any of the sentences and cut them in any way.
 * It throws a `UserError` when there are fewer than two, or no two have done the same sentence.
 */
export function compareAnnotators(
  files: readonly NamedTreebank[],
  options?: PollOptions,
): AnnotatorsComparison {
  const steps = takePoll(files, options);
  let step = steps.next();
  while (!step.done) step = steps.next();
  const { agreement, header, outcomes } = step.value;
  const majority = new Treebank(
    outcomes.flatMap((outcome) => outcome.majority),
    header,
  );
  return { ...agreement, majority, disagreements: listDisagreements(step.value) };
}

function listDisagreements({ agreement, outcomes }: Poll): Disagreement[] {
  let end = 0;
  return outcomes.flatMap(({ entries, majority, columns }) => {
    const start = end;
    end += majority.length;
    if (entries.length < 2) return [];
    const result = majority.map((text) => readSentence(text, columns));
    const annotations = entries.map(({ annotator, trees }) => ({
      name: agreement.annotators[annotator]?.name ?? '',
      sentences: parseVersions(trees),
    }));
    return findDissents(result, annotations).map(({ word, ...dissent }) => ({
      sentence: start + (word?.sentence ?? 0),
      sentenceId: result[word?.sentence ?? 0]?.id ?? null,
      word: word?.id ?? null,
      form: word?.form ?? null,
      ...dissent,
    }));
  });
}
