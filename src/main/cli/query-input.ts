import { UserError } from '../../core/message.js';
import type { Query } from '../../core/query/query.js';
import { QueryError } from '../../core/query/scanner.js';
import { dialectWarnings } from '../../core/query/tree/patterns.js';
import { tell } from './output.js';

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
