/** A `#` line: a pair (`# text = …`) or a singleton (`# newpar`, or any remark). */
export class Comment {
  readonly key: string;
  /** Null for a singleton. */
  readonly value: string | null;

  /** `text` is the whole line with its `#`. Without a `lineEnd` it takes its sentence's. */
  constructor(
    readonly text: string,
    readonly lineEnd?: string,
  ) {
    const equals = text.indexOf('=');
    this.key = text.slice(text.indexOf('#') + 1, equals < 0 ? undefined : equals).trim();
    this.value = equals < 0 ? null : text.slice(equals + 1).trim();
  }

  /** How many lines it takes in its file. */
  get lineCount(): number {
    return 1;
  }

  static of(key: string, value: string | null, lineEnd?: string): Comment {
    return new Comment(value === null ? `# ${key}` : `# ${key} = ${value}`, lineEnd);
  }
}
