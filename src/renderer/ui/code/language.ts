/** The kinds of text that the editor colours, each with its design token. */
export const TOKEN_COLOURS = {
  plain: '--text',
  comment: '--text-muted',
  keyword: '--family-function',
  string: '--family-modifier',
  number: '--family-coordination',
  tag: '--family-oblique',
  relation: '--family-core',
  key: '--family-compound',
  operator: '--family-punctuation',
  invalid: '--tone-error',
} as const;

export type TokenKind = keyof typeof TOKEN_COLOURS;

/** A run of one kind, which lasts until the next one starts. */
export interface Span {
  readonly start: number;
  readonly kind: TokenKind;
}

export type TokenRule = readonly [pattern: RegExp, kind: TokenKind];

export interface Suggestion {
  readonly text: string;
  readonly detail?: string;
  /** What it replaces before the caret; by default the word there. */
  readonly typed?: string;
}

/** A notation, as plain data so that defining one loads no editor. */
export interface CodeLanguage {
  /** Languages with one id must colour alike. */
  readonly id: string;
  /** Rules, of which the first that matches at a place wins, or a function of the line. */
  readonly tokens: readonly TokenRule[] | ((line: string) => Span[]);
  /** What could stand at the caret, best first. The editor filters it by what is typed. */
  readonly complete?: (linePrefix: string, text: string) => Suggestion[] | Promise<Suggestion[]>;
}

/** Lines and columns count from 1. Without columns, the whole line is marked. */
export interface CodeMarker {
  readonly line: number;
  readonly startColumn?: number;
  readonly endColumn?: number;
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export function spansOf({ tokens }: CodeLanguage, line: string): Span[] {
  if (typeof tokens === 'function') return tokens(line);
  const rules = tokens.map(([{ source, flags }, kind]) => [new RegExp(source, `${flags}y`), kind] as const);
  const spans: Span[] = [];
  for (let start = 0; start < line.length;) {
    const rule = rules.find(([pattern]) => {
      pattern.lastIndex = start;
      return pattern.test(line) && pattern.lastIndex > start;
    });
    spans.push({ start, kind: rule?.[1] ?? 'plain' });
    start = rule?.[0].lastIndex ?? start + 1;
  }
  return spans;
}
