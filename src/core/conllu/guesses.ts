import { type Message, message } from '#core/common';

/** What the reader assumes of a line that is not quite CoNLL-U, and how it says so. */
export const GUESSES = {
  padding: (line) => message('Line {{line}}: spaces or tabs around a field were ignored.', { line }),
  spaces: (line) => message('Line {{line}}: spaces were read as tabs.', { line }),
  lastColumn: (line) => message('Line {{line}}: the last column is missing, and was read as _.', { line }),
  emptyCell: (line) => message('Line {{line}}: an empty field was read as _.', { line }),
  quotes: (line) => message('Line {{line}}: the quotes that a spreadsheet adds were removed.', { line }),
  number: (line) =>
    message('Line {{line}}: an ID that a spreadsheet made into a date or a decimal was restored.', { line }),
  mark: (line) => message('Line {{line}}: a byte-order mark within the file was ignored.', { line }),
  surplus: (line) =>
    message('Line {{line}}: there are more fields than columns. They stay at the end of the line.', { line }),
  wrapped: (line) => message('Line {{line}} was read as the rest of the comment above it.', { line }),
} satisfies Record<string, (line: number) => Message>;

export type Guess = keyof typeof GUESSES;
