import { UserError } from '#core/common';
import { LINE_END } from './lines.js';

const MAX_LINE_CHARACTERS = 1_000_000;
export const MAX_SENTENCE_TOKENS = 20_000;
/** Of brackets within brackets. */
export const MAX_NESTING = 1_000;

/** Refuses a sentence, starting on `line`, that has too many tokens. */
export function checkTokenCount(count: number, line: number): void {
  if (count <= MAX_SENTENCE_TOKENS) return;
  throw new UserError(
    'Line {{line}}: the sentence is longer than the limit of {{limit}} tokens. Are the breaks between sentences missing?',
    { line, limit: MAX_SENTENCE_TOKENS },
  );
}

/** The lines of a text that starts on `firstLine`, without their ends. It refuses one that is too long. */
export function checkedLines(text: string, firstLine = 1): string[] {
  const lines = text.split(LINE_END);
  const place = lines.findIndex((line) => line.length > MAX_LINE_CHARACTERS);
  if (place < 0) return lines;
  throw new UserError('Line {{line}} is longer than the limit of {{limit}} characters.', {
    line: firstLine + place,
    limit: MAX_LINE_CHARACTERS,
  });
}
