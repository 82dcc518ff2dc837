import { type Message, message, Notes } from '#core/common';
import {
  alignedWords,
  EMPTY_RECORD,
  judgeAlignment,
  type SentenceAlignment,
  type Verdict,
  worstFirst,
} from '#core/features/alignment';
import { type Sentence, wordSpan } from '#core/model';

export interface Outcome {
  readonly sentence: Sentence;
  /** Its `sent_id`, or else its number. */
  readonly name: string;
  readonly alignment: SentenceAlignment;
  readonly verdicts: readonly Verdict[];
}

const MOST_NAMED = 20;

export function outcomeOf(
  sentence: Sentence,
  name: string,
  alignment: SentenceAlignment,
  durationMs?: number,
): Outcome {
  return {
    sentence,
    name,
    alignment,
    verdicts: judgeAlignment(sentence, { ...EMPTY_RECORD, ...alignment }, durationMs),
  };
}

function listed(words: readonly string[]): string {
  const distinct = [...new Set(words)];
  return distinct.slice(0, MOST_NAMED).join(', ') + (distinct.length > MOST_NAMED ? ', …' : '');
}

/** What a person should know of an alignment: failures, poor fits, guesses and doubtful words. */
export function summarize(outcomes: readonly Outcome[]): Message[] {
  const notes = new Notes();
  for (const { name: id, alignment, verdicts } of outcomes) {
    if (alignment.failure) {
      notes.add(
        message('Sentence {{id}} is not aligned in full. {{cause}}', { id, cause: alignment.failure.text }),
      );
    } else if (verdicts.some(({ doubts }) => doubts.includes('mismatch'))) {
      notes.add(
        message('Sentence {{id}} has low confidence: the recording is noisy, or says something else.', {
          id,
        }),
      );
    }
  }
  const guessed = outcomes.flatMap(({ sentence, alignment }) =>
    [...alignedWords(sentence, alignment).values()]
      .filter(({ isGuessed }) => isGuessed)
      .map(({ form }) => form),
  );
  const doubtful = outcomes
    .flatMap(({ verdicts }) => verdicts)
    .filter(({ wordId, doubts }) => wordId !== null && doubts.some((doubt) => doubt !== 'guessed'))
    .sort(worstFirst)
    .map(({ text }) => text);
  if (guessed.length > 0) notes.add(message('Guessed pronunciations: {{words}}', { words: listed(guessed) }));
  if (doubtful.length > 0)
    notes.add(message('Low confidence, worst first: {{words}}', { words: listed(doubtful) }));
  const count = outcomes.filter(({ alignment }) => !alignment.failure).length;
  return [
    ...notes.all,
    message('Sentences aligned: {{count}} of {{total}}.', { count, total: outcomes.length }),
  ];
}

/** A JSON array with one line for each verdict, worst first. */
export function reportOf(outcomes: readonly Outcome[]): string {
  const rows = outcomes.flatMap(({ sentence, name, verdicts }) =>
    verdicts.map(({ wordId, text, confidence, doubts }) => {
      const word = sentence.words.find(({ id }) => id === wordId);
      const rounded = confidence === null ? null : Number(confidence.toFixed(4));
      return {
        sentence: name,
        word: wordId,
        text,
        ...(word && wordSpan(sentence, word)),
        confidence: rounded,
        doubts,
      };
    }),
  );
  return `[\n${rows
    .sort(worstFirst)
    .map((row) => JSON.stringify(row))
    .join(',\n')}\n]\n`;
}
