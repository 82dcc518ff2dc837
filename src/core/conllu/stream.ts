import { type Message, message, Notes } from '#core/common';
import type { Columns } from '#core/model';
import { checkedLines, checkTokenCount, MAX_SENTENCE_TOKENS } from './limits.js';
import { countLineEnds } from './lines.js';
import { repairSentence } from './repair.js';
import { columnsOf, SentenceSplitter } from './splitter.js';

/** What to do about lines that need a guess: nothing, note them, or note and rewrite them. */
export type GuessPolicy = 'ignore' | 'note' | 'repair';

/** Cuts CoNLL-U, given in chunks of any size, into sentences that are within the limits. */
export class ConlluStream {
  readonly #splitter = new SentenceSplitter();
  readonly #notes = new Notes();
  #columns: Columns | undefined;
  #linesRead = 0;

  constructor(readonly guesses: GuessPolicy) {}

  get header(): string {
    return this.#splitter.header;
  }

  get notes(): Message[] {
    return this.#notes.all;
  }

  push(chunk: string): string[] {
    const texts = this.#splitter.push(chunk).map((text) => this.#take(text));
    checkSize(this.#splitter.pending, this.#line);
    return texts;
  }

  end(): string[] {
    return this.#splitter.end().map((text) => this.#take(text));
  }

  get #line(): number {
    return 1 + countLineEnds(this.header) + this.#linesRead;
  }

  #take(text: string): string {
    const line = this.#line;
    checkSize(text, line);
    this.#linesRead += countLineEnds(text);
    if (this.guesses === 'ignore') return text;
    if (/^(?:[2-9]|\d\d+)\t/.test(text) && line > 1) {
      this.#notes.add(
        message('Line {{line}}: this seems to continue the sentence before the blank line.', { line }),
      );
    }
    const repair = repairSentence(text, (this.#columns ??= columnsOf(this.header)), line);
    for (const guess of repair.guesses) this.#notes.add(guess);
    return this.guesses === 'repair' ? repair.text : text;
  }
}

function checkSize(text: string, line: number): void {
  if (text.length <= MAX_SENTENCE_TOKENS) return;
  const lines = checkedLines(text, line);
  const tokenCount = lines.filter((content) => content !== '' && !content.startsWith('#')).length;
  // Comments and blank lines are not tokens, but they must end somewhere too.
  checkTokenCount(Math.max(tokenCount, lines.length / 10), line);
}
