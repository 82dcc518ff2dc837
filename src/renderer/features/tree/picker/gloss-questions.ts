import type { Question } from './question.js';
import { rank } from './ranking.js';
import { miscValue } from './text-questions.js';
import { tiersOf } from './usage.js';

/** A row of the interlinear text. What the treebank has for the same form is offered, but never taken unasked. */
function glossQuestion(key: string, name: string, more: Partial<Question> = {}): Question {
  return {
    ...miscValue(key),
    name,
    offer: async (subject) => {
      const tiers = await tiersOf(subject, 'miscItem', [{ form: subject.token.form }]);
      const choices = rank({ tiers })
        .choices.filter(({ value }) => value.startsWith(`${key}=`))
        .map((choice) => ({ ...choice, value: choice.value.slice(key.length + 1) }));
      return { choices };
    },
    ...more,
  };
}

export const GLOSS_QUESTIONS = {
  MSeg: glossQuestion('MSeg', 'morphemes', {
    help: 'morphemes',
    initial: ({ token }) => token.miscValue('MSeg') ?? token.form,
  }),
  MGloss: glossQuestion('MGloss', 'morphemeGlosses', { help: 'morphemeGlosses' }),
  Gloss: glossQuestion('Gloss', 'gloss'),
};

/** The question for the row that shows a key of MISC. */
export function miscRow(key: string): Question {
  return Object.entries(GLOSS_QUESTIONS).find(([name]) => name === key)?.[1] ?? miscValue(key);
}
