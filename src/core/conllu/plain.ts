import type { Columns } from '#core/model';

const CELL = '(?!"[^\\t\\r\\n]*"(?:[\\t\\r\\n]|$))[^\\t\\r\\n ][^\\t\\r\\n]*(?<! )';
const CELLS: Readonly<Record<string, string>> = { ID: '\\d+(?:-\\d+|\\.[1-9]\\d*)?', HEAD: '(?:\\d+|_)' };
const COMMENT = '#[^\\r\\n]*(?<!\\t)';
const END = '(?:\\n|\\r\\n?|$)';
/** Longer texts would exhaust the stack of the pattern. */
const MAX_CHARACTERS = 200_000;

const patterns = new WeakMap<Columns, RegExp>();

/**
 * Whether a sentence is comments and then token lines that can simply be cut at their tabs.
 * It is several times faster than reading the sentence. When it is false, `readSentence` has to decide.
 */
export function isPlainSentence(text: string, columns: Columns): boolean {
  let pattern = patterns.get(columns);
  if (!pattern) {
    const token = columns.map((name, place) => CELLS[name] ?? (place ? CELL : `(?![#\\uFEFF])${CELL}`));
    pattern = new RegExp(`^(?:${COMMENT}${END})*(?:${token.join('\\t')}${END})*[ \\t\\r\\n]*$`);
    patterns.set(columns, pattern);
  }
  return text.length <= MAX_CHARACTERS && pattern.test(text);
}
