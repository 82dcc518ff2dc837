import { type Columns, STANDARD_COLUMNS } from '#core/model';
import { countLineEnds, trailerStart } from './lines.js';
import { isSeam } from './seams.js';
import { TITLE_ROW, titledColumns } from './titles.js';

const HEADER = new RegExp(
  String.raw`^\uFEFF?(?:[ \t\r\n]*[\r\n])?(?:(?:#\s?global\.columns *=[^\r\n]*|${TITLE_ROW})(?:[ \t\r\n]*[\r\n])?)?`,
);
const [HASH, ZERO, ONE, NINE] = [0x23, 0x30, 0x31, 0x39];
const isDigit = (code: number): boolean => code >= ZERO && code <= NINE;
/** A line end with the blank lines after it, or before a line that could begin a sentence. */
const EDGE = /(?:\r\n|\n|\r(?!\n))(?:[ \t]*[\r\n](?:[ \t\r\n]*[\r\n])?|(?=[#\uFEFF]|1[-\t ]))/g;

/** The columns that a header declares, or the standard ten. */
export function columnsOf(header: string): Columns {
  const names = /global\.columns *=(.*)/.exec(header)?.[1]?.match(/\S+/g);
  return names ?? titledColumns(header) ?? STANDARD_COLUMNS;
}

/** The first line end that is followed by neither a sentence's opening lines nor a later word. It is quick, and blind to a CR alone. */
function firstOddLine(text: string, start: number): number {
  let isOpening = text[start] === '#';
  let end = text.indexOf('\n', start);
  for (; end >= 0; end = text.indexOf('\n', end + 1)) {
    const first = text.charCodeAt(end + 1);
    if (isOpening && first === HASH) continue;
    const isLaterWord = first === ONE ? isDigit(text.charCodeAt(end + 2)) : isDigit(first);
    if (!isLaterWord && !(isOpening && first === ONE)) break;
    isOpening = false;
  }
  return end < 0 ? text.length : end;
}

/** Where the sentence that goes on at `from` ends, or Infinity when the text does not show that. */
function endOf(text: string, from: number, hasIds: boolean): number {
  EDGE.lastIndex = from;
  while (EDGE.test(text)) {
    const end = EDGE.lastIndex;
    const isAfterBlank =
      text.startsWith('\n\n', end - 2) ||
      countLineEnds(text.slice(trailerStart(text.slice(0, end)), end)) > 1;
    if (isAfterBlank || (hasIds && isSeam(text, end))) return end;
  }
  return Infinity;
}

/**
 * Cuts CoNLL-U, given in chunks of any size, into the texts of its sentences.
 * Each text ends with its blank lines, so the header and the texts together are the input.
 * Where the IDs start again, a sentence begins even without a blank line.
 */
export class SentenceSplitter {
  #header: string | undefined;
  #pending = '';

  /** Leading blank lines, and `# global.columns` or a row of titles. It is known once a sentence is out, or after `end`. */
  get header(): string {
    return this.#header ?? '';
  }

  /** The beginning of a sentence whose end has not come yet. */
  get pending(): string {
    return this.#pending;
  }

  push(chunk: string): string[] {
    this.#pending += chunk;
    return this.#cut(false);
  }

  end(): string[] {
    return this.#cut(true);
  }

  #cut(isEnd: boolean): string[] {
    const text = this.#pending;
    const contentEnd = lastContent(text);
    let start = 0;
    if (this.#header === undefined) {
      const header = contentEnd === 0 ? text : (HEADER.exec(text)?.[0] ?? '');
      if (!isEnd && !/[\r\n]/.test(text.slice(header.length).trimStart())) return [];
      this.#header = contentEnd <= header.length ? text : header;
      start = this.#header.length;
    }
    const texts: string[] = [];
    const hasReturns = text.includes('\r') && /\r(?!\n)/.test(text);
    const hasIds = columnsOf(this.#header)[0] === 'ID';
    // Blank lines close a sentence only once something follows them: more of them may be on the way.
    for (
      let end;
      (end = endOf(text, hasReturns ? start : firstOddLine(text, start), hasIds)) < contentEnd;
      start = end
    ) {
      texts.push(text.slice(start, end));
    }
    this.#pending = isEnd ? '' : text.slice(start);
    if (isEnd && start < text.length) texts.push(text.slice(start));
    return texts;
  }
}

function lastContent(text: string): number {
  let end = text.length;
  while (end > 0 && ' \t\r\n'.includes(text.charAt(end - 1))) end--;
  return end;
}

export function splitSentences(conllu: string): { header: string; texts: string[] } {
  const splitter = new SentenceSplitter();
  const texts = splitter.push(conllu).concat(splitter.end());
  return { header: splitter.header, texts };
}
