import { lineEndOf } from '#core/conllu';

/** Changes an .ann file line by line. Lines count from 1, and keep their numbers while others go. */
export class AnnEditor {
  readonly #lines: string[];
  readonly #lineEnd: string;
  readonly #lastNumbers = new Map<string, bigint>();
  readonly #removedIds = new Set<string>();

  constructor(annotations: string) {
    this.#lines = annotations.match(/[^\r\n]*(?:\r\n|\n|\r)|[^\r\n]+/g) ?? [];
    this.#lineEnd = lineEndOf(annotations);
    for (const [, prefix = '', digits = ''] of annotations.matchAll(/^[ \t]{0,80}([TRA#])(\d{1,30})/gm)) {
      if (BigInt(digits) > (this.#lastNumbers.get(prefix) ?? 0n))
        this.#lastNumbers.set(prefix, BigInt(digits));
    }
  }

  get text(): string {
    return this.#lines.join('');
  }

  /** Adds a line at the end, as brat does, and returns its id. */
  add(prefix: 'T' | 'R' | 'A' | '#', body: string): string {
    const number = (this.#lastNumbers.get(prefix) ?? 0n) + 1n;
    this.#lastNumbers.set(prefix, number);
    const last = this.#lines.length - 1;
    if (/[^\r\n]$/.test(this.#lines[last] ?? '')) this.#lines[last] += this.#lineEnd;
    this.#lines.push(`${prefix}${number}\t${body}${this.#lineEnd}`);
    return `${prefix}${number}`;
  }

  /** Replaces what follows the id of a line. */
  rewrite(line: number, body: string): void {
    this.#replaceAfter(line, /^\s*\S+\s+/, body);
  }

  /** Replaces the text of a note, which goes when it is left without one. */
  rewriteNote(line: number, text: string): void {
    if (text === '') this.remove(line);
    else this.#replaceAfter(line, /^\s*\S+\s+\S+ \S+[ \t]*/, text);
  }

  remove(line: number): void {
    const id = /\S+/.exec(this.#lines[line - 1] ?? '')?.[0];
    if (id !== undefined) this.#removedIds.add(id);
    this.#lines[line - 1] = '';
  }

  /** The first line that refers to one that was removed, or else 0. */
  findOrphan(): number {
    if (this.#removedIds.size === 0) return 0;
    const isOrphan = (line: string): boolean => {
      const [, ...parts] = (/^\s*[^T\s]\S*\s+([^\t]*)/.exec(line)?.[1] ?? '').split(/[\s:]/);
      return parts.some((part) => this.#removedIds.has(part));
    };
    return this.#lines.findIndex(isOrphan) + 1;
  }

  #replaceAfter(line: number, start: RegExp, text: string): void {
    const old = this.#lines[line - 1] ?? '';
    const kept = start.exec(old)?.[0] ?? '';
    this.#lines[line - 1] = kept + (/\s$/.test(kept) ? '' : '\t') + text + (/[\r\n]+$/.exec(old)?.[0] ?? '');
  }
}
