import { type Message, message, UserError } from '#core/common';

/** A fault in a query, with the characters at fault, counted from 0. */
export class QueryError extends UserError {
  constructor(
    { template, values }: Message,
    readonly source: string,
    readonly start: number,
    readonly end: number,
  ) {
    super(template, values);
  }

  /** The message with its place, above the line at fault and a mark under the characters. */
  get excerpt(): string {
    const before = this.source.slice(0, this.start).split(/\r\n|\n|\r/);
    const lead = before.at(-1) ?? '';
    const rest = /.*/.exec(this.source.slice(this.start))?.[0] ?? '';
    const width = [...rest.slice(0, this.end - this.start)].length;
    const column = [...lead].length + 1;
    const place = /[\r\n]/.test(this.source.trim())
      ? `line ${before.length}, character ${column}`
      : `character ${column}`;
    return `${place}: ${this.message}\n  ${lead}${rest}\n  ${lead.replace(/[^\t]/gu, ' ')}${'^'.repeat(width || 1)}`;
  }
}

/** A piece of a query with its place, for errors that show only later. */
export interface Span {
  readonly text: string;
  readonly start: number;
}

/** Walks through a query. Every pattern given to it must be sticky. */
export class Scanner {
  at = 0;

  /** `gap` matches what may stand between two symbols, or nothing. */
  constructor(
    readonly source: string,
    private readonly gap: RegExp,
  ) {}

  /** Moves past the gap, and returns where the next symbol starts. */
  skip(): number {
    this.touching(this.gap);
    return this.at;
  }

  get isAtEnd(): boolean {
    return this.skip() === this.source.length;
  }

  /** Takes what stands straight ahead, with no gap before it. */
  touching(wanted: string | RegExp): string | undefined {
    const text = this.#ahead(wanted);
    this.at += text?.length ?? 0;
    return text;
  }

  /** Takes the next symbol if it is the wanted one, and otherwise stays where it is. */
  take(wanted: string | RegExp): string | undefined {
    const before = this.at;
    this.skip();
    const text = this.touching(wanted);
    if (text === undefined) this.at = before;
    return text;
  }

  sees(wanted: string | RegExp): boolean {
    const before = this.at;
    const isThere = this.take(wanted) !== undefined;
    this.at = before;
    return isThere;
  }

  expect(symbol: string): void {
    if (!this.take(symbol)) this.fail(message('Expected "{{symbol}}" here.', { symbol }));
  }

  need(wanted: RegExp, complaint: Message): Span {
    const start = this.skip();
    return { text: this.touching(wanted) ?? this.fail(complaint), start };
  }

  /** One or more items with a separator between them. */
  list<Item>(separator: string | RegExp, read: () => Item): Item[] {
    const items = [read()];
    while (this.take(separator)) items.push(read());
    return items;
  }

  /** A text in double quotes, if one is next. `\"` and `\\` are its only escapes. */
  quoted(): string | undefined {
    if (!this.sees('"')) return undefined;
    const { text } = this.need(/"(?:[^"\\]|\\.)*"/sy, message('This quotation mark is never closed.'));
    return text.slice(1, -1).replace(/\\(["\\])/g, '$1');
  }

  /** Blames a span, or else the next symbol. */
  fail(reason: Message, span?: Span): never {
    const start = span?.start ?? this.skip();
    const text = span?.text ?? this.#ahead(/[\p{L}\p{M}\p{N}_]+|./uy) ?? '';
    throw new QueryError(reason, this.source, start, start + text.length);
  }

  since(start: number): Span {
    return { text: this.source.slice(start, this.at), start };
  }

  #ahead(wanted: string | RegExp): string | undefined {
    if (typeof wanted === 'string') return this.source.startsWith(wanted, this.at) ? wanted : undefined;
    wanted.lastIndex = this.at;
    return wanted.exec(this.source)?.[0];
  }
}

/** A value as both languages read it back. */
export function quoteValue(value: string): string {
  return /^[A-Za-z0-9]+$/.test(value) ? value : `"${value.replace(/["\\]/g, '\\$&')}"`;
}
