import { entityDeclarationIn } from '#core/conllu';
import { DECLARATION_MARK } from '#core/layers';
import {
  type MergeContext,
  type MergeSide,
  reviewConflict,
  type SentenceConflict,
  sentencesOf,
  settleConflict,
  type Three,
} from '#core/merge';
import type { ConflictPlace, ConflictRow, ConflictSource } from '#main/store/conflict-table.js';
import type { Step } from '#main/store/journal.js';
import type { Store } from '#main/store/store.js';

/** What is still open in a passage. */
export interface PassageConflict extends ConflictPlace {
  readonly keys: readonly number[];
  /** Each side's sentences, with everything merged that can be. */
  readonly ours: readonly string[];
  readonly theirs: readonly string[];
  /** Empty where the sentences can only be settled together. */
  readonly open: readonly SentenceConflict[];
}

/** The conflicts of a document. Whatever writes must be called in a transaction. */
export class Conflicts {
  constructor(private readonly document: MergeContext & { readonly store: Store; readonly id: number }) {}

  /**
   * Notes that a merge failed for the sentences `keys`, which hold `outcomes.ours`. Where they have more sentences
   * than we do, rows are kept ready after ours, or else after `previousKey`.
   */
  record(
    source: ConflictSource,
    outcomes: Three<string | null>,
    keys: readonly number[],
    previousKey?: number,
  ): number[] {
    const { store, id } = this.document;
    const [ours, theirs] = [sentencesOf(outcomes.ours), sentencesOf(outcomes.theirs)];
    const spare = Array.from<undefined>({ length: theirs.length - keys.length });
    const all = [...keys, ...store.sentences.place(id, keys.at(-1) ?? previousKey, spare)];
    const base = all.length === 1 ? outcomes.base : null;
    all.forEach((key, at) =>
      this.set({
        key,
        source,
        passage: all[0] ?? key,
        ours: ours[at] ?? null,
        theirs: theirs[at] ?? null,
        base,
      }),
    );
    return all;
  }

  set(row: ConflictRow): void {
    const { store } = this.document;
    store.conflicts.set(
      row,
      reviewConflict(row, this.#text(row.key), this.contextOf(row.key)).open.length > 0,
    );
  }

  /** To be called once a sentence's text has changed, which may settle a conflict or bring it back. */
  follow(key: number): void {
    for (const row of this.document.store.conflicts.of(key)) this.set(row);
  }

  /** To be called before a new edit of a sentence, which must not be taken for the undoing of a choice. */
  forgetSettled(key: number): void {
    const { conflicts } = this.document.store;
    for (const place of conflicts.of(key)) {
      if (!this.review(place)) for (const row of conflicts.in(place)) conflicts.delete(row.key, row.source);
    }
  }

  /** Undefined once all of it is settled. */
  review(place: ConflictPlace): PassageConflict | undefined {
    const { store } = this.document;
    const rows = store.conflicts.in(place);
    const reviews = rows.map((row) => reviewConflict(row, this.#text(row.key), this.contextOf(row.key)));
    if (reviews.every(({ open }) => open.length === 0)) return undefined;
    return {
      ...{ passage: place.passage, source: place.source },
      keys: rows.map(({ key }) => key),
      ours: rows.flatMap(({ key }) => this.#text(key) ?? []),
      theirs: reviews.flatMap(({ theirs }) => theirs ?? []),
      open: rows.length === 1 ? reviews.flatMap(({ open }) => open) : [],
    };
  }

  /** Takes a side for the open conflicts with these ids, or for all, and returns the edit that this calls for. */
  settle(place: ConflictPlace, side: MergeSide, ids?: readonly string[]): Omit<Step, 'documentId'>[] {
    const { store } = this.document;
    return store.conflicts.in(place).map((row) => {
      const before = this.#text(row.key);
      const { text, conflict } = settleConflict(row, before, this.contextOf(row.key), side, ids);
      this.set({ ...row, ...conflict });
      return { key: row.key, before, after: text };
    });
  }

  /** It asks the store, as the document's order is not up to date during a merge. */
  contextOf(key: number): MergeContext {
    const { store, columns, projectLayers } = this.document;
    const declaring = store.sentences.marks.nearest(DECLARATION_MARK, key, -1);
    const text = declaring === undefined ? null : this.#text(declaring);
    return { columns, projectLayers, entityDeclaration: entityDeclarationIn(text ?? '') };
  }

  #text(key: number): string | null {
    return this.document.store.sentences.find(key)?.text ?? null;
  }
}
