/** The keys and line counts of a document's sentences, in order: all of it that is held in memory. */
export class SentenceOrder {
  #lastFound = 0;

  constructor(
    readonly keys: number[],
    private readonly lineCounts: number[],
  ) {}

  /** -1 for a key that is not here. Work stays near one place or moves forward, so the search starts there. */
  indexOf(key: number): number {
    let index = this.keys.indexOf(key, this.#lastFound);
    if (index < 0) index = this.keys.lastIndexOf(key, this.#lastFound);
    if (index >= 0) this.#lastFound = index;
    return index;
  }

  linesBefore(index: number): number {
    let lines = 0;
    for (let at = 0; at < index; at++) lines += this.lineCounts[at] ?? 0;
    return lines;
  }

  /** The sentence that follows so many lines, or the last one. */
  indexAfterLines(lines: number): number {
    let seen = 0;
    const index = this.lineCounts.findIndex((count) => (seen += count) > lines);
    return index < 0 ? this.keys.length - 1 : index;
  }

  insert(index: number, key: number, lineCount: number): void {
    this.keys.splice(index, 0, key);
    this.lineCounts.splice(index, 0, lineCount);
  }

  remove(index: number): void {
    this.keys.splice(index, 1);
    this.lineCounts.splice(index, 1);
  }

  resize(index: number, lineCount: number): void {
    this.lineCounts[index] = lineCount;
  }
}
