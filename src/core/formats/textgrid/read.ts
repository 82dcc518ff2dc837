import { UserError } from '#core/common';
import { countLineEnds } from '#core/conllu';
import type { Interval, Tier } from '../tiers/tier.js';
import { readTrigraphs } from './trigraphs.js';

/** A string, a flag or a number; then what Praat passes over: an index, a comment, a name. */
const TOKEN = /"([^"]*(?:""[^"]*)*)"|<(\w+)>|([-+]?\.?\d[^\s!]*)|\[\s*\d*\s*\]|!.*|[A-Za-z_]\w*/g;

/** The long and the short form have the same values in the same order, and only the values count. */
class Values {
  readonly #tokens: Iterator<RegExpExecArray, undefined>;
  #token: RegExpExecArray | undefined;

  constructor(private readonly text: string) {
    this.#tokens = text.matchAll(TOKEN);
  }

  get line(): number {
    return 1 + countLineEnds(this.text.slice(0, this.#token?.index));
  }

  get isAtEnd(): boolean {
    do this.#token = this.#tokens.next().value;
    while (this.#token && (this.#token[1] ?? this.#token[2] ?? this.#token[3]) === undefined);
    return this.#token === undefined;
  }

  string(): string {
    const value = this.#next()[1];
    if (value === undefined)
      throw new UserError('Line {{line}}: {{found}} stands where a text in quotes is due.', this.#place);
    return readTrigraphs(value.replaceAll('""', '"').replace(/\r\n?/g, '\n'));
  }

  number(): number {
    const value = Number(this.#next()[3]);
    if (Number.isFinite(value)) return value;
    throw new UserError('Line {{line}}: {{found}} stands where a number is due.', this.#place);
  }

  /** Rounded to the nanosecond, so that 1.001 s is 1001 ms; -0 becomes 0. */
  timeMs(): number {
    return Number((this.number() * 1000).toFixed(6)) + 0;
  }

  flag(): string | undefined {
    return this.#next()[2];
  }

  /** As many items as the next number says. */
  list<Item>(read: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.number(); left > 0; left--) items.push(read());
    return items;
  }

  get #place(): { line: number; found: string } {
    return { line: this.line, found: this.#token?.[0].slice(0, 40) ?? '' };
  }

  #next(): RegExpExecArray {
    if (!this.isAtEnd && this.#token) return this.#token;
    throw new UserError('Line {{line}}: the TextGrid ends before its last tier is complete.', {
      line: this.line,
    });
  }
}

function readTier(values: Values): Tier {
  const type = values.string();
  if (type !== 'IntervalTier' && type !== 'TextTier') {
    throw new UserError('Line {{line}}: "{{type}}" is not a kind of tier.', { line: values.line, type });
  }
  const kind = type === 'TextTier' ? 'points' : 'intervals';
  const name = values.string();
  values.timeMs();
  values.timeMs();
  const intervals = values.list((): Interval => {
    const beginMs = values.timeMs();
    return { beginMs, endMs: kind === 'points' ? beginMs : values.timeMs(), text: values.string() };
  });
  return { name, kind, intervals };
}

export function isTextGrid(sample: string): boolean {
  return /^\s*(File type\s*=\s*)?"ooTextFile( short)?"\s+(Object class\s*=\s*)?"TextGrid"/.test(sample);
}

/** The tiers of a Praat TextGrid in the long or the short text form, with their empty intervals. */
export function readTextGrid(text: string): Tier[] {
  if (!isTextGrid(text)) {
    throw new UserError('This is not a TextGrid in text form. In Praat, choose "Save as text file".');
  }
  const values = new Values(text);
  values.string();
  values.string();
  values.timeMs();
  values.timeMs();
  const tiers = values.flag() === 'absent' ? [] : values.list(() => readTier(values));
  if (values.isAtEnd) return tiers;
  throw new UserError('Line {{line}}: the TextGrid holds more than its sizes declare.', {
    line: values.line,
  });
}
