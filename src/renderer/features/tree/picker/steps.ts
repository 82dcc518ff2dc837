import { ROOT, type Sentence, UNSET, type Word } from '#core/model';

/** One question of annotating a sentence. */
export interface Step {
  readonly field: 'tag' | 'head' | 'relation';
  readonly id: string;
}

/** All the tags come first, as they make the guesses for heads and relations much better. A root needs no relation. */
function stepsOf({ words }: Sentence): (Step & { word: Word })[] {
  const step = (field: Step['field'], word: Word): Step & { word: Word } => ({ field, id: word.id, word });
  return [
    ...words.map((word) => step('tag', word)),
    ...words.flatMap((word) => [step('head', word), ...(word.head === ROOT ? [] : [step('relation', word)])]),
  ];
}

function isOpen({ field, word }: Step & { word: Word }): boolean {
  return { tag: word.upos === UNSET, head: word.head === null, relation: word.deprel === UNSET }[field];
}

function placeOf(steps: readonly Step[], step: Step | undefined): number {
  return steps.findIndex(({ field, id }) => field === step?.field && id === step.id);
}

/** The next field that is empty. The relation is asked after every head, as it may no longer fit. */
export function stepAfter(sentence: Sentence, done?: Step): Step | undefined {
  const steps = stepsOf(sentence);
  const rest = steps.slice(placeOf(steps, done) + 1);
  return done?.field === 'head' && rest[0]?.field === 'relation' ? rest[0] : rest.find(isOpen);
}

/** The step before another, filled or not, so that a slip can be mended. */
export function stepBefore(sentence: Sentence, step: Step): Step {
  const steps = stepsOf(sentence);
  return steps[placeOf(steps, step) - 1] ?? step;
}
