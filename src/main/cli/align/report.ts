import { alignedWords, EMPTY_RECORD, type SentenceAlignment } from '../../../core/align/record.js';
import { judgeAlignment, type Verdict } from '../../../core/align/review.js';
import { wordSpan } from '../../../core/align/times.js';
import { Notes } from '../../../core/formats/notes.js';
import { type Message, message } from '../../../core/message.js';
import type { Sentence } from '../../../core/model/sentence.js';

export interface Outcome {
  readonly sentence: Sentence;
  /** Its `sent_id`, or else its number. */
  readonly name: string;
  readonly alignment: SentenceAlignment;
  readonly verdicts: readonly Verdict[];
}

const MOST_NAMED = 20;

export function outcomeOf(sentence: Sentence, name: string, alignment: SentenceAlignment, durationMs?: number): Outcome {
  return { sentence, name, alignment, verdicts: judgeAlignment(sentence, { ...EMPTY_RECORD, ...alignment }, durationMs) };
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
      notes.add(message('Sentence {{id}} is not aligned in full. {{cause}}', { id, cause: alignment.failure.text }));
    } else if (verdicts.some(({ doubts }) => doubts.includes('mismatch'))) {
      notes.add(message('Sentence {{id}} has low confidence: the recording is noisy, or says something else.', { id }));
    }
  }
  const guessed = outcomes.flatMap(({ sentence, alignment }) =>
    [...alignedWords(sentence, alignment).values()].filter(({ isGuessed }) => isGuessed).map(({ form }) => form),
  );
  const doubtful = outcomes
    .flatMap(({ verdicts }) => verdicts)
    .filter(({ wordId, doubts }) => wordId !== null && doubts.some((doubt) => doubt !== 'guessed'))
    .sort((a, b) => (a.confidence ?? 1) - (b.confidence ?? 1))
    .map(({ text }) => text);
  if (guessed.length > 0) notes.add(message('Guessed pronunciations: {{words}}', { words: listed(guessed) }));
  if (doubtful.length > 0) notes.add(message('Low confidence, worst first: {{words}}', { words: listed(doubtful) }));
  const count = outcomes.filter(({ alignment }) => !alignment.failure).length;
  return [...notes.all, message('Sentences aligned: {{count}} of {{total}}.', { count, total: outcomes.length })];
}

/** One row for each verdict, worst first. */
export function reportRows(outcomes: readonly Outcome[]): string[][] {
  const judged = outcomes.flatMap((outcome) => outcome.verdicts.map((verdict) => ({ ...outcome, ...verdict })));
  const rows = judged
    .sort((a, b) => (a.confidence ?? 2) - (b.confidence ?? 2))
    .map(({ sentence, name, wordId, text, confidence, doubts }) => {
      const word = sentence.words.find(({ id }) => id === wordId);
      const { beginMs = '', endMs = '' } = (word && wordSpan(sentence, word)) ?? {};
      return [name, wordId ?? '', text, `${beginMs}`, `${endMs}`, confidence?.toFixed(3) ?? '', doubts.join(',')];
    });
  return [['sentence', 'word', 'form', 'begin_ms', 'end_ms', 'confidence', 'doubts'], ...rows];
}
