import { getOrAdd } from '#core/common';
import { universalRelation, type Word } from '#core/model';
import { type Comparison, recordOf, Tally } from '../tally.js';
import { type Reliability, ReliabilityTally } from './reliability.js';
import { voteOf, type WordRow, type WordTable } from './word-table.js';

/** UAS is agreement on the head, and LAS on the head and on UDEPREL, the relation without its subtype. */
const MEASURES = ['LEMMA', 'UPOS', 'XPOS', 'FEATS', 'DEPREL', 'UDEPREL', 'UAS', 'LAS'] as const;

export type Measure = (typeof MEASURES)[number];

/** Two annotators compared as two files are, with the first as gold, on the text that both have done. */
export interface PairAgreement extends Comparison {
  readonly first: string;
  readonly second: string;
  /** The sentences that both have done, but that are left out as their texts differ. */
  readonly unscoredSentences: number;
}

/** The running sums of the agreement of each two annotators, and of all. */
export class AgreementTally {
  readonly #overall: Record<Measure, ReliabilityTally>;
  readonly #pairs = new Map<string, { tally: Tally; unscoredSentences: number }>();

  constructor(private readonly names: readonly string[]) {
    this.#overall = recordOf(MEASURES, () => new ReliabilityTally(names.length));
  }

  /** `annotators` tells whose each annotation of the table is. */
  add(table: WordTable, annotators: readonly number[]): void {
    for (const { first, second, alignment } of table.pairs) {
      const pair = this.#pair(annotators[first], annotators[second]);
      if (alignment.isSameText) pair.tally.add(alignment);
      else pair.unscoredSentences += alignment.first.sentences.length;
    }
    const places = new Map(
      table.annotations.flatMap((sentences) =>
        sentences.flatMap(({ words }) => words).map((word, place) => [word, place]),
      ),
    );
    for (const row of table.rows) {
      for (const field of ['LEMMA', 'UPOS', 'XPOS', 'FEATS', 'DEPREL'] as const)
        this.#overall[field].add(row.map((word) => voteOf(word, field)));
      const relations = row.map((word) => word && voteOf(word, 'DEPREL') && universalRelation(word.deprel));
      const heads = row.map((word) => {
        const head = table.headOf(word);
        return head && ('kind' in head ? head.kind : distanceLabel(row, head, places));
      });
      this.#overall.UDEPREL.add(relations);
      this.#overall.UAS.add(heads);
      this.#overall.LAS.add(heads.map((head, at) => head && relations[at] && `${head} ${relations[at]}`));
    }
  }

  get overall(): Record<Measure, Reliability> {
    return recordOf(MEASURES, (measure) => this.#overall[measure].reliability);
  }

  get pairs(): PairAgreement[] {
    return this.names.flatMap((first, a) =>
      this.names.flatMap((second, b) => {
        if (b <= a) return [];
        const { tally, unscoredSentences } = this.#pair(a, b);
        return { first, second, unscoredSentences, ...tally.comparison };
      }),
    );
  }

  #pair(a?: number, b?: number): { tally: Tally; unscoredSentences: number } {
    return getOrAdd(this.#pairs, `${a} ${b}`, () => ({ tally: new Tally(), unscoredSentences: 0 }));
  }
}

/**
 * A head as a label: how far it is from its dependent, since a word's number means nothing outside its sentence.
 * It is counted in the first annotation that has both, so that two heads are equal just when they are the same word.
 */
function distanceLabel(row: WordRow, head: WordRow, places: ReadonlyMap<Word | undefined, number>): string {
  const judge = row.findIndex((word, at) => word && head[at]);
  const distance = (places.get(head[judge]) ?? 0) - (places.get(row[judge]) ?? 0);
  return judge === row.findIndex(Boolean) ? `${distance}` : `${distance}/${judge}`;
}
