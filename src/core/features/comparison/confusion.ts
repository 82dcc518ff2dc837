export interface ConfusionCell {
  readonly first: string;
  readonly second: string;
  readonly count: number;
}

export interface Agreement {
  /** The share of aligned words on which the two agree, from 0 to 1; null when there are none. */
  readonly observed: number | null;
  /** Cohen's kappa. It is null where chance alone gives full agreement, and for attachments. */
  readonly kappa: number | null;
}

/** How often each label of one annotation meets each label of the other. */
export class Confusion {
  readonly #rows = new Map<string, Map<string, number>>();

  /** A negative count takes an earlier one back. */
  add(first: string, second: string, count: number): void {
    const row = this.#rows.get(first) ?? new Map<string, number>();
    this.#rows.set(first, row.set(second, (row.get(second) ?? 0) + count));
  }

  get cells(): ConfusionCell[] {
    return [...this.#rows].flatMap(([first, row]) =>
      [...row].flatMap(([second, count]) => (count > 0 ? { first, second, count } : [])),
    );
  }

  get agreement(): Agreement {
    const [firstTotals, secondTotals] = [new Map<string, number>(), new Map<string, number>()];
    let [total, agreed] = [0, 0];
    for (const { first, second, count } of this.cells) {
      firstTotals.set(first, (firstTotals.get(first) ?? 0) + count);
      secondTotals.set(second, (secondTotals.get(second) ?? 0) + count);
      total += count;
      if (first === second) agreed += count;
    }
    if (total === 0) return { observed: null, kappa: null };
    const observed = agreed / total;
    const byChance =
      [...firstTotals].reduce((sum, [label, count]) => sum + count * (secondTotals.get(label) ?? 0), 0) /
      total ** 2;
    return { observed, kappa: byChance === 1 ? null : (observed - byChance) / (1 - byChance) };
  }
}
