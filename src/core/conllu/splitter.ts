import { type Columns, STANDARD_COLUMNS } from '#core/model';

const HEADER = /^\uFEFF?(?:[ \t\r\n]*[\r\n])?(?:#\s?global\.columns *=[^\r\n]*(?:[ \t\r\n]*[\r\n])?)?/;
const BLANK_LINES = /(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n](?:[ \t\r\n]*[\r\n])?/g;

/** The columns that a header declares, or the standard ten. */
export function columnsOf(header: string): Columns {
  const names = /global\.columns *=(.*)/.exec(header)?.[1]?.match(/\S+/g);
  return names ?? STANDARD_COLUMNS;
}

/**
 * Cuts CoNLL-U, given in chunks of any size, into the texts of its sentences.
 * Each text ends with its blank lines, so the header and the texts together are the input.
 */
export class SentenceSplitter {
  #header: string | undefined;
  #pending = '';

  /** Leading blank lines and `# global.columns`. It is known once a sentence has come out, or after `end`. */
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
    BLANK_LINES.lastIndex = start;
    // Blank lines close a sentence only once something follows them: more of them may be on the way.
    while (BLANK_LINES.test(text) && BLANK_LINES.lastIndex < contentEnd) {
      texts.push(text.slice(start, BLANK_LINES.lastIndex));
      start = BLANK_LINES.lastIndex;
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
