import { cellOf } from '#core/conllu';
import { sortFeatures, universalRelation } from '#core/model';
import type { Alignment } from './alignment.js';
import { type Agreement, Confusion, type ConfusionCell } from './confusion.js';
import { countPassage, type Counts, type Metric, METRICS, type Score, scoreOf } from './scores.js';

const asWritten = (cell: string): string => cell;

/** The ways in which a word is labelled. UDEPREL is the relation without its subtype. */
export const LABELLINGS = {
  UPOS: { column: 'UPOS', labelOf: asWritten },
  XPOS: { column: 'XPOS', labelOf: asWritten },
  FEATS: { column: 'FEATS', labelOf: sortFeatures },
  DEPREL: { column: 'DEPREL', labelOf: asWritten },
  UDEPREL: { column: 'DEPREL', labelOf: universalRelation },
} as const;

export type Labelling = keyof typeof LABELLINGS;

export interface Comparison {
  readonly scores: Readonly<Record<Metric, Score>>;
  /** Over the aligned words. UAS is agreement on the head, LAS on the head and the relation without subtype. */
  readonly agreement: Readonly<Record<Labelling | 'UAS' | 'LAS', Agreement>>;
}

export function recordOf<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}

export const LABELLING_NAMES = Object.keys(LABELLINGS) as Labelling[];
const UNALIGNED_METRICS: readonly Metric[] = ['Tokens', 'Sentences', 'Words', 'ELAS', 'EULAS'];

/** The running sums of a comparison. A passage that is edited is taken out and put in again. */
export class Tally {
  readonly #confusions = recordOf(LABELLING_NAMES, () => new Confusion());
  readonly #counts = recordOf(METRICS, (metric): Counts => ({
    correct: 0,
    gold: 0,
    system: 0,
    aligned: UNALIGNED_METRICS.includes(metric) ? null : 0,
  }));

  add(alignment: Alignment, sign: 1 | -1 = 1): void {
    const added = countPassage(alignment);
    for (const metric of METRICS) {
      const [sum, part] = [this.#counts[metric], added[metric]];
      this.#counts[metric] = {
        correct: sum.correct + sign * part.correct,
        gold: sum.gold + sign * part.gold,
        system: sum.system + sign * part.system,
        aligned: sum.aligned === null ? null : sum.aligned + sign * (part.aligned ?? 0),
      };
    }
    for (const name of LABELLING_NAMES) {
      const { column, labelOf } = LABELLINGS[name];
      for (const [a, b] of alignment.pairs)
        this.#confusions[name].add(labelOf(cellOf(a, column)), labelOf(cellOf(b, column)), sign);
    }
  }

  confusion(labelling: Labelling): ConfusionCell[] {
    return this.#confusions[labelling].cells;
  }

  get comparison(): Comparison {
    const scores = recordOf(METRICS, (metric) => scoreOf(this.#counts[metric]));
    const attachment = ({ aligned, alignedAccuracy }: Score): Agreement => ({
      observed: aligned ? alignedAccuracy : null,
      kappa: null,
    });
    const agreement = recordOf(LABELLING_NAMES, (name) => this.#confusions[name].agreement);
    return { scores, agreement: { ...agreement, UAS: attachment(scores.UAS), LAS: attachment(scores.LAS) } };
  }
}
