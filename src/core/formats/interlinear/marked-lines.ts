import { LINE_END } from '#core/conllu';

/** A line that begins with a marker, such as `\tx` or `%mor:`, together with the lines that continue it. */
export interface MarkedLine {
  readonly marker: string;
  /** With its spaces, which may be what aligns it with other lines. */
  value: string;
  readonly line: number;
}

/** `pattern` captures a marker at the beginning of a line, and `continues` tells which other lines belong to the last one. */
export function readMarkedLines(
  text: string,
  pattern: RegExp,
  continues: (line: string, last: MarkedLine) => boolean,
): { marked: MarkedLine[]; strayLines: number[] } {
  const marked: MarkedLine[] = [];
  const strayLines: number[] = [];
  text.split(LINE_END).forEach((content, place) => {
    // Files that were joined have a byte-order mark at each seam.
    const own = content.replace(/^\uFEFF/, '');
    const [start, last] = [pattern.exec(own), marked.at(-1)];
    if (start) marked.push({ marker: start[1] ?? '', value: own.slice(start[0].length), line: place + 1 });
    else if (own.trim() === '') return;
    else if (last && continues(own, last)) last.value += ` ${own.trim()}`;
    else strayLines.push(place + 1);
  });
  return { marked, strayLines };
}
