import { UserError } from '#core/common';
import { dialectWarnings, type Query, QueryError } from '#core/features/search';
import { tell } from '#main/terminal/output.js';

/** The error as a terminal shows it: named after what was being read, with a mark under the place. */
export function pointAt(error: QueryError, what: string): UserError {
  return new UserError('{{what}}, {{excerpt}}', { what, excerpt: error.excerpt });
}

export function tellDoubts(query: Query): void {
  if (query.kind === 'tree') for (const { text } of dialectWarnings(query.request)) tell(text);
}

export function reading<Result>(what: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof QueryError ? pointAt(error, what) : error;
  }
}
