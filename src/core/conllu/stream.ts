import { type Message, message, Notes } from '#core/common';
import type { Columns } from '#core/model';
import { checkedLines, checkTokenCount, MAX_SENTENCE_TOKENS } from './limits.js';
import { countLineEnds, terminated, trailerStart } from './lines.js';
import { repairSentence } from './repair.js';
import { columnsOf, SentenceSplitter } from './splitter.js';
import { titledColumns, withoutTitles } from './titles.js';

/** What to do about lines that need a guess: nothing, note them, or note and rewrite them. */
export type GuessPolicy = 'ignore' | 'note' | 'repair';

/** Cuts CoNLL-U, given in chunks of any size, into sentences that are within the limits. */
export class ConlluStream {
  readonly #splitter = new SentenceSplitter();
  readonly #notes = new Notes();
  #columns: Columns | undefined;
  #linesRead = 0;
  #count = 0;
  /** The line of the input on which a sentence starts, by its position from 0, where a repair has moved it. */
  readonly startLines = new Map<number, number>();
  #isShifted = false;

  constructor(readonly guesses: GuessPolicy) {}

  get header(): string {
    const { header } = this.#splitter;
    return this.guesses === 'repair' ? withoutTitles(header) : header;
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
    return this.#splitter.end().map((text, place, all) => this.#take(text, place === all.length - 1));
  }

  get #line(): number {
    return 1 + countLineEnds(this.#splitter.header) + this.#linesRead;
  }

  #take(text: string, isLast = false): string {
    const line = this.#line;
    const lineCount = countLineEnds(text);
    checkSize(text, line);
    this.#linesRead += lineCount;
    if (this.guesses === 'ignore') return text;
    if (/^(?:[2-9]|\d\d+)\t/.test(text) && this.#count > 0) {
      this.#notes.add(
        message('Line {{line}}: this seems to continue the sentence before the blank line.', { line }),
      );
    }
    const repair = repairSentence(text, (this.#columns ??= this.#takeHeader()), line);
    for (const guess of repair.guesses) this.#notes.add(guess);
    const isOpen = !isLast && countLineEnds(text.slice(trailerStart(text))) < 2;
    if (isOpen) {
      this.#notes.add(
        message('Line {{line}}: the IDs start again, so a sentence begins here without a blank line.', {
          line: line + lineCount,
        }),
      );
    }
    if (this.#isShifted) this.startLines.set(this.#count, line);
    this.#count++;
    if (this.guesses !== 'repair') return text;
    const repaired = isOpen ? terminated(repair.text) : repair.text;
    this.#isShifted = repaired !== text && countLineEnds(repaired) !== lineCount;
    return repaired;
  }

  #takeHeader(): Columns {
    const { header } = this.#splitter;
    if (titledColumns(header)) {
      this.#notes.add(message('The first row was read as the titles of the columns.'));
      this.#isShifted = true;
    }
    return columnsOf(header);
  }
}

function checkSize(text: string, line: number): void {
  if (text.length <= MAX_SENTENCE_TOKENS) return;
  const lines = checkedLines(text, line);
  const tokenCount = lines.filter((content) => content !== '' && !content.startsWith('#')).length;
  // Comments and blank lines are not tokens, but they must end somewhere too.
  checkTokenCount(Math.max(tokenCount, lines.length / 10), line);
}
