import type { Message } from '#core/common';
import { Comment } from '#core/model';
import { GUESSES } from './guesses.js';
import { countLineEnds } from './lines.js';
import { unquoted } from './spreadsheet.js';

/** A comment that was indented, padded, quoted or wrapped. It is written back as `source` has it. */
export class GuessedComment extends Comment {
  constructor(
    text: string,
    lineEnd: string,
    readonly source: { readonly text: string; readonly guess: Message },
  ) {
    super(text, lineEnd);
  }

  override get lineCount(): number {
    return 1 + countLineEnds(this.source.text);
  }
}

/** The comment on a line, or undefined when the line is none. */
export function readComment(text: string, lineEnd: string, line: number): Comment | undefined {
  if (text.startsWith('#') && !text.endsWith('\t')) return new Comment(text, lineEnd);
  const trimmed = text.trim();
  const inner = unquoted(trimmed);
  if (!(inner ?? trimmed).startsWith('#')) return undefined;
  const kind = text.startsWith('\uFEFF') ? 'mark' : inner === undefined ? 'padding' : 'quotes';
  const guess = GUESSES[kind](line);
  return new GuessedComment(inner ?? trimmed, lineEnd, { text, guess });
}

const RUNNING_KEY = /^(?:text|transl|gloss)/i;
const FIRST_TOKEN = /^(?:1(?:-\d+)?|0\.1)\t/;
/** What a damaged line of the file's own could be: a token, or one of git's conflict markers. */
const NOT_PROSE = /\S\t+\S|^\s*(?:1-\d+|0\.1)\s|^\s*\d+\s.* _|^[<=>|]{7}/;

/** Whether a line is the rest of a text or translation: nothing but such lines and comments part it from word 1. */
export function continuesComment(comment: Comment, line: string, following: () => string[]): boolean {
  if (comment.value === null || !RUNNING_KEY.test(comment.key) || NOT_PROSE.test(line)) return false;
  return FIRST_TOKEN.test(following().find((next) => !next.startsWith('#') && NOT_PROSE.test(next)) ?? '');
}

/** A comment together with the line that continues it. */
export function wrappedComment(comment: Comment, text: string, lineEnd: string, line: number): Comment {
  const source = comment instanceof GuessedComment ? comment.source : undefined;
  return new GuessedComment(`${comment.text.trimEnd()} ${text.trim()}`, lineEnd, {
    text: `${source?.text ?? comment.text}${comment.lineEnd}${text}`,
    guess: GUESSES.wrapped(line),
  });
}
