import {
  type Aspect,
  type Comparison,
  type Difference,
  type Filter,
  parseVersions,
  passesFilter,
  type Review,
  type ReviewedPassage,
} from '#core/features/comparison';
import type { Columns } from '#core/model';
import type { Adjudication } from './adjudication.js';
import { type Ballots, PollAdjudication } from './poll-adjudication.js';

export interface Totals extends Comparison {
  /** The passages that have a difference still to be decided. */
  readonly openCount: number;
  /** Those whose differences were all decided for our side. */
  readonly keptCount: number;
  /** Those left out of the scores, as their text differs. */
  readonly unscoredCount: number;
}

export interface PassageRow {
  /** Its position among all passages. It holds until our sentences are split, joined, added or removed. */
  readonly passage: number;
  /** The position of its first sentence on our side. */
  readonly start: number;
  readonly text: string;
  readonly onlyIn: 'ours' | 'theirs' | undefined;
  readonly aspects: readonly Aspect[];
  readonly differenceCount: number;
}

export interface PassageView {
  readonly passage: number;
  /** Where it is in the list of open passages, or would be. */
  readonly row: number;
  readonly ourKeys: readonly number[];
  readonly theirs: readonly { readonly text: string; readonly columns: Columns }[];
  /** `isOpen` is false for one that was kept, or that the filter leaves out. */
  readonly differences: readonly (Difference & { readonly isOpen: boolean })[];
  /** Where there are several annotators. Then `theirs` is empty. */
  readonly ballots?: Ballots;
}

/** What several annotators can differ about together. */
function placeOf(difference: Difference): Difference | string {
  const { annotator, aspect, ours } = difference;
  if (annotator === undefined) return difference;
  return aspect === 'TOKENS' ? aspect : `${ours?.sentence} ${ours?.id} ${aspect}`;
}

/** A comparison as the window sees it through a filter. */
export class Views {
  readonly #open: number[] = [];
  #keptCount = 0;

  constructor(
    private readonly adjudication: Adjudication,
    private readonly review: Review,
    private readonly filter: Filter,
  ) {
    review.passages.forEach((passage, index) => {
      if (passage.differences.some((difference) => this.#isOpen(passage, difference))) this.#open.push(index);
      else if (passage.differences.some((difference) => passesFilter(difference, filter))) this.#keptCount++;
    });
  }

  get totals(): Totals {
    const { tally, passages } = this.review;
    const unscoredCount = passages.reduce((count, { isScored }) => count + Number(!isScored), 0);
    return { ...tally.comparison, openCount: this.#open.length, keptCount: this.#keptCount, unscoredCount };
  }

  rows(first: number, end: number): PassageRow[] {
    return this.#open.slice(first, end).map((index) => {
      const passage = this.review.passages[index] as ReviewedPassage;
      const { start, ours, theirs } = passage;
      const open = passage.differences.filter((difference) => this.#isOpen(passage, difference));
      return {
        passage: index,
        start,
        text: parseVersions(ours.length > 0 ? ours : theirs)[0]?.text ?? '',
        onlyIn: ours.length === 0 ? 'theirs' : theirs.length === 0 ? 'ours' : undefined,
        aspects: [...new Set(open.map(({ aspect }) => aspect))],
        differenceCount: new Set(open.map(placeOf)).size,
      };
    });
  }

  /** The position of the passage that holds a sentence of ours, or -1. */
  passageOf(key: number): number {
    const index = this.adjudication.mirror.indexOf(key);
    return this.review.passages.findIndex(({ start, ours }) => start <= index && index < start + ours.length);
  }

  view(index: number): PassageView | undefined {
    const passage = this.review.passages[index];
    if (!passage) return undefined;
    const { start, ours, theirs, differences } = passage;
    const ballots =
      this.adjudication instanceof PollAdjudication ? this.adjudication.ballotsOf(passage) : undefined;
    const row = this.#open.findIndex((open) => open >= index);
    return {
      passage: index,
      row: row < 0 ? this.#open.length : row,
      ourKeys: this.adjudication.mirror.rows.slice(start, start + ours.length).map(({ key }) => key),
      ...(ballots && { ballots }),
      theirs: (ballots ? [] : theirs).map(({ text, columns }) => ({ text, columns })),
      differences: differences
        .filter(({ aspect }) => this.filter.aspects.includes(aspect))
        .map((difference) => ({ ...difference, isOpen: this.#isOpen(passage, difference) })),
    };
  }

  #isOpen(passage: ReviewedPassage, difference: Difference): boolean {
    return passesFilter(difference, this.filter) && !this.adjudication.isKept(passage, difference);
  }
}
