/** A run of characters up to white space or `;`. Parts of it may be in quotes: `Gloss="big dog"`. */
export interface Term {
  readonly text: string;
  /** A term with quotes is never a keyword or an ID. */
  readonly isQuoted: boolean;
  /** False when the input ends before the closing quote. */
  readonly isClosed: boolean;
  readonly start: number;
  readonly end: number;
}

const TERM_OR_SEPARATOR = /[;\r\n]|(?:[^\s;"]|"(?:[^"\\]|\\[^]?)*"?)+/g;
const QUOTED = /"((?:[^"\\]|\\[^]?)*)("?)/g;
const ESCAPED: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

/** The terms of each command in a text. A command may have none. */
export function readTerms(input: string): Term[][] {
  const commands: Term[][] = [[]];
  for (const { 0: source, index: start } of input.matchAll(TERM_OR_SEPARATOR)) {
    if (/^[;\r\n]$/.test(source)) commands.push([]);
    else commands.at(-1)?.push(readTerm(source, start));
  }
  return commands;
}

function readTerm(source: string, start: number): Term {
  let isClosed = true;
  const text = source.replace(QUOTED, (_, content: string, closing: string) => {
    isClosed = closing !== '';
    return content.replace(/\\(["\\nrt])/g, (_, letter: string) => ESCAPED[letter] ?? letter);
  });
  return { text, isQuoted: source.includes('"'), isClosed, start, end: start + source.length };
}

/** Any text as one term of a command. */
export function quote(text: string): string {
  const escaped = text.replace(/["\\]/g, '\\$&');
  return `"${escaped.replaceAll('\n', '\\n').replaceAll('\r', '\\r').replaceAll('\t', '\\t')}"`;
}

/** Like `quote`, but a text that is one term as it stands stays bare. */
export function quoteIfNeeded(text: string): string {
  return /^[^\s;"]+$/.test(text) ? text : quote(text);
}
