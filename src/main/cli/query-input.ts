import { UserError } from '../../core/message.js';
import { QueryError } from '../../core/query/scanner.js';

/** The error as a terminal shows it: named after what was being read, with a mark under the place. */
export function pointAt(error: QueryError, what: string): UserError {
  return new UserError('{{what}}, {{excerpt}}', { what, excerpt: error.excerpt });
}

export function reading<Result>(what: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof QueryError ? pointAt(error, what) : error;
  }
}
