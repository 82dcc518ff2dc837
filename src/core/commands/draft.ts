import { readSentence, sentenceIdOf, writeSentence } from '#core/conllu';
import type { Edit, SentenceChange, SentenceTexts } from '#core/edits';
import type { Columns, Sentence } from '#core/model';

/** A treebank as it would be after some changes, which cost the same however large it is. */
export class Draft implements SentenceTexts {
  readonly #changes: SentenceChange[] = [];

  constructor(private readonly base: SentenceTexts) {}

  get edit(): Edit {
    return [...this.#changes];
  }

  get columns(): Columns {
    return this.base.columns;
  }

  get length(): number {
    return this.#changes.reduce((length, change) => length + growthOf(change), this.base.length);
  }

  textAt(position: number): string | undefined {
    let index = position;
    for (const change of this.#changes.toReversed()) {
      if (index === change.index && change.after !== null) return change.after;
      if (index >= change.index) index -= growthOf(change);
    }
    return index < 0 || index >= this.base.length ? undefined : this.base.textAt(index);
  }

  hasSentenceId(id: string): boolean {
    const count = (text: string | null): number => Number(text !== null && sentenceIdOf(text) === id);
    const added = this.#changes.reduce((sum, { before, after }) => sum + count(after) - count(before), 0);
    return added + Number(this.base.hasSentenceId(id)) > 0;
  }

  sentenceAt(index: number): Sentence | undefined {
    const text = this.textAt(index);
    return text === undefined ? undefined : readSentence(text, this.columns);
  }

  /** Successive changes of one sentence become one, and none if they cancel out. */
  add(change: SentenceChange): void {
    const last = this.#changes.at(-1);
    const continues = last?.index === change.index && last.after !== null && change.before !== null;
    if (continues) this.#changes.pop();
    const before = continues ? last.before : change.before;
    if (before !== change.after) this.#changes.push({ ...change, before });
  }

  /** Null deletes the sentence. */
  replace(index: number, sentence: Sentence | string | null): void {
    this.add({
      index,
      before: this.textAt(index) ?? null,
      after: sentence === null ? null : textOf(sentence),
    });
  }

  insert(index: number, sentence: Sentence | string): void {
    this.add({ index, before: null, after: textOf(sentence) });
  }
}

const textOf = (sentence: Sentence | string): string =>
  typeof sentence === 'string' ? sentence : writeSentence(sentence);

const growthOf = ({ before, after }: SentenceChange): number =>
  Number(after !== null) - Number(before !== null);
