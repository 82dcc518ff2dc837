import type { Message } from '#core/common';
import { type Columns, Comment } from '#core/model';
import { GuessedComment } from './comments.js';
import { isPlainSentence } from './plain.js';
import { readSentence } from './read.js';
import { writeSentence } from './write.js';

export interface Repair {
  readonly text: string;
  readonly guesses: readonly Message[];
}

/**
 * A sentence as the reader understands it. Where nothing was guessed, the text is the same.
 * A line that cannot be read stays as it is.
 */
export function repairSentence(text: string, columns: Columns, line = 1): Repair {
  if (isPlainSentence(text, columns)) return { text, guesses: [] };
  const sentence = readSentence(text, columns, line);
  const guesses = [
    ...sentence.comments.map((comment) => (comment instanceof GuessedComment ? comment.source : undefined)),
    ...sentence.tokens.map((token) => token.source),
  ].flatMap((source) => source?.guess ?? []);
  if (guesses.length === 0) return { text, guesses };

  sentence.comments = sentence.comments.map((old) => new Comment(old.text.trimEnd(), old.lineEnd));
  for (const token of sentence.tokens) token.source &&= { ...token.source, text: token.source.cells };
  sentence.trailer = sentence.trailer.replace(/[ \t]/g, '');
  return { text: writeSentence(sentence), guesses };
}
