import { cellOf, LINE_END, readSentence } from '#core/conllu';
import type { Columns } from '#core/model';

export interface CellChange {
  readonly id: string;
  readonly form: string;
  readonly column: string;
  readonly before: string;
  readonly after: string;
}

// A rule neither adds nor removes a line, so both functions compare the two texts line by line.

/** The cells that a rule has changed. Of a list such as FEATS, only the items that differ are given. */
export function changedCells(before: string, after: string, columns: Columns): CellChange[] {
  const rewritten = readSentence(after, columns).tokens;
  return readSentence(before, columns).tokens.flatMap((token, place) =>
    columns.flatMap((column) => {
      const [old, fresh] = [cellOf(token, column), cellOf(rewritten[place] ?? token, column)];
      const without = (cell: string, other: string): string =>
        cell
          .split('|')
          .filter((item) => !other.split('|').includes(item))
          .join('|');
      return old === fresh
        ? []
        : { id: token.id, form: token.form, column, before: without(old, fresh), after: without(fresh, old) };
    }),
  );
}

/** One hunk of a unified diff, for a sentence that starts on `line`. It has the whole sentence as its context. */
export function diffHunk(before: string, after: string, line: number): string {
  const split = (text: string): string[] =>
    text.match(new RegExp(`[^\\r\\n]*(?:${LINE_END.source})|[^\\r\\n]+`, 'g')) ?? [];
  const [old, fresh] = [split(before), split(after)];
  const mark = (sign: string, text = ''): string =>
    sign + text + (/[\r\n]$/.test(text) ? '' : '\n\\ No newline at end of file\n');
  const lines = old.map((text, place) =>
    text === fresh[place] ? mark(' ', text) : mark('-', text) + mark('+', fresh[place]),
  );
  return `@@ -${line},${old.length} +${line},${fresh.length} @@\n${lines.join('')}`;
}
