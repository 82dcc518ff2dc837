import type { Message } from '#core/common';
import { Comment } from '#core/model';
import { GUESSES } from './guesses.js';
import { unquoted } from './spreadsheet.js';

/** A comment that was indented, padded or quoted. It is written back as `source` has it. */
export class GuessedComment extends Comment {
  constructor(
    text: string,
    lineEnd: string,
    readonly source: { readonly text: string; readonly guess: Message },
  ) {
    super(text, lineEnd);
  }
}

/** The comment on a line, or undefined when the line is none. */
export function readComment(text: string, lineEnd: string, line: number): Comment | undefined {
  if (text.startsWith('#') && !text.endsWith('\t')) return new Comment(text, lineEnd);
  const trimmed = text.trim();
  const inner = unquoted(trimmed);
  if (!(inner ?? trimmed).startsWith('#')) return undefined;
  const guess = GUESSES[inner === undefined ? 'padding' : 'quotes'](line);
  return new GuessedComment(inner ?? trimmed, lineEnd, { text, guess });
}
