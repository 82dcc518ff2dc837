export const LINE_END = /\r\n|\n|\r/;

/** The first line end of a text, or LF when it has none. */
export function lineEndOf(text: string): string {
  return LINE_END.exec(text)?.[0] ?? '\n';
}

export function countLineEnds(text: string): number {
  if (text.includes('\r')) return text.split(LINE_END).length - 1;
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Where the blank lines at the end of a sentence's text begin, counting the line end before them. */
export function trailerStart(text: string): number {
  let start = text.length;
  for (let at = text.length - 1; at >= 0 && ' \t\r\n'.includes(text.charAt(at)); at--) {
    if (text[at] === '\n' || text[at] === '\r') start = at;
  }
  return start;
}

/** The text with a blank line at its end, so that another sentence can follow it. */
export function terminated(text: string): string {
  const start = trailerStart(text);
  const trailer = text.slice(start);
  const isClosed = countLineEnds(trailer) >= 2 && /[\r\n]$/.test(trailer);
  return isClosed ? text : text.slice(0, start) + lineEndOf(text).repeat(2);
}
