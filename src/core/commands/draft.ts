import { getOrAdd, type Message } from '#core/common';
import { readSentence, sentenceIdOf, writeSentence } from '#core/conllu';
import type { Edit, SentenceChange, SentenceTexts } from '#core/edits';
import { entityDeclarationAt, marksOf } from '#core/layers';
import type { Columns, ProjectLayers, Sentence } from '#core/model';

/** A treebank as it would be after some changes, which cost the same however large it is. */
export class Draft implements SentenceTexts {
  /** What the changes could not keep right. */
  readonly warnings: Message[] = [];
  readonly #changes: SentenceChange[] = [];
  readonly #marks = new Map<SentenceChange, string[]>();

  constructor(private readonly base: SentenceTexts) {}

  get edit(): Edit {
    return [...this.#changes];
  }

  get columns(): Columns {
    return this.base.columns;
  }

  get projectLayers(): ProjectLayers {
    return this.base.projectLayers ?? {};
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

  findMarked(mark: string, from: number, step: 1 | -1): number | undefined {
    const isAhead = (index: number | undefined): index is number =>
      index !== undefined && (index - from) * step >= 0;
    const found = this.#changes.map((change, at) =>
      this.#marksOf(change).includes(mark) ? this.#placeAfter(at + 1, change.index) : undefined,
    );
    // The base counts positions otherwise, but by no more than there are insertions and deletions.
    let at = this.base.findMarked(mark, from - step * this.#changes.filter(growthOf).length, step);
    while (at !== undefined && !isAhead(this.#placeAfter(0, at)))
      at = this.base.findMarked(mark, at + step, step);
    if (at !== undefined) found.push(this.#placeAfter(0, at));
    return found.filter(isAhead).sort((a, b) => (a - b) * step)[0];
  }

  #marksOf(change: SentenceChange): string[] {
    return getOrAdd(this.#marks, change, () => marksOf(change.after ?? ''));
  }

  /** Where a text stands after the changes from this one on, unless one of them replaces it. */
  #placeAfter(firstChange: number, position: number): number | undefined {
    let index = position;
    for (const change of this.#changes.slice(firstChange)) {
      if (index === change.index && change.before !== null) return undefined;
      if (index >= change.index) index += growthOf(change);
    }
    return index;
  }

  /** With the declarations in force there. That of `Entity` is looked for only if it has mentions, or may get some. */
  sentenceAt(index: number, mayGetMentions = true): Sentence | undefined {
    const text = this.textAt(index);
    if (text === undefined) return undefined;
    const declared = {
      entityDeclaration:
        mayGetMentions || text.includes('Entity=') ? entityDeclarationAt(this, index) : undefined,
      projectLayers: this.projectLayers,
    };
    return Object.assign(readSentence(text, this.columns), declared);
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
