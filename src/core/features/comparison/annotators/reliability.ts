/** How well any number of annotators agree. A figure is null where there is nothing to count, or only one label. */
export interface Reliability {
  /** The words that two or more have labelled. */
  readonly words: number;
  /** The share of agreeing pairs of labels, from 0 to 1, in which each label weighs the same. */
  readonly observed: number | null;
  /** Krippendorff's alpha for nominal data. */
  readonly alpha: number | null;
  /** The words that everyone has labelled. */
  readonly completeWords: number;
  /** Fleiss's kappa, over those alone. */
  readonly kappa: number | null;
}

/** The diagonal and the margins of a coincidence matrix. */
class Coincidences {
  units = 0;
  labelCount = 0;
  #agreed = 0;
  readonly #totals = new Map<string, number>();

  add(labels: readonly string[]): void {
    let pairs = 0;
    for (const label of labels) {
      this.#totals.set(label, (this.#totals.get(label) ?? 0) + 1);
      for (const other of labels) if (other === label) pairs++;
    }
    this.units++;
    this.labelCount += labels.length;
    this.#agreed += (pairs - labels.length) / (labels.length - 1);
  }

  get observed(): number | null {
    return this.units === 0 ? null : this.#agreed / this.labelCount;
  }

  /** Chance draws two labels from all that were given: for kappa it puts the first back, and for alpha it does not. */
  beyondChance(putsBack: boolean): number | null {
    const { observed, labelCount } = this;
    if (observed === null || this.#totals.size < 2) return null;
    const pairsIn = (count: number): number => count * (putsBack ? count : count - 1);
    const byChance = [...this.#totals.values()].reduce((sum, n) => sum + pairsIn(n), 0) / pairsIn(labelCount);
    return (observed - byChance) / (1 - byChance);
  }
}

export class ReliabilityTally {
  readonly #pairable = new Coincidences();
  readonly #complete = new Coincidences();

  constructor(private readonly annotatorCount: number) {}

  /** The labels of one word; undefined for an annotator who gave none. */
  add(votes: readonly (string | undefined)[]): void {
    const labels = votes.filter((label) => label !== undefined);
    if (labels.length < 2) return;
    this.#pairable.add(labels);
    if (labels.length === this.annotatorCount) this.#complete.add(labels);
  }

  get reliability(): Reliability {
    return {
      words: this.#pairable.units,
      observed: this.#pairable.observed,
      alpha: this.#pairable.beyondChance(false),
      completeWords: this.#complete.units,
      kappa: this.#complete.beyondChance(true),
    };
  }
}
