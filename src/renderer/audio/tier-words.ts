import { type AlignmentRecord, correctedMs, phonesOfSentence } from '../../core/align/record.js';
import { judgeAlignment, type Verdict } from '../../core/align/review.js';
import type { Interval } from '../../core/align/tiers/tier.js';
import { type Edge, EDGES, lengthMs, type TimeSpan, wordSpan } from '../../core/align/times.js';
import { isPunctuation, timedUnits } from '../../core/align/units.js';
import type { Sentence } from '../../core/model/sentence.js';

export interface TierWord {
  /** The IDs of its words: several for a token such as `du`. */
  readonly ids: readonly string[];
  readonly id: string;
  readonly text: string;
  readonly span: TimeSpan;
  readonly verdict: Verdict | undefined;
  readonly corrected: readonly Edge[];
}

export interface TierSentence {
  readonly key: number;
  readonly words: readonly TierWord[];
  readonly phones: readonly Interval[];
}

/** What the tiers show of a sentence. Punctuation of no length is left out. */
export function tierSentence(
  key: number,
  sentence: Sentence,
  record: AlignmentRecord,
  durationMs?: number,
): TierSentence {
  const verdicts = new Map(
    judgeAlignment(sentence, record, durationMs).map((verdict) => [verdict.wordId, verdict]),
  );
  const words = timedUnits(sentence).flatMap(({ text, words: own }) => {
    const [word] = own;
    const span = word && wordSpan(sentence, word);
    if (!word || !span || (isPunctuation(text) && lengthMs(span) === 0)) return [];
    const corrected = EDGES.filter((edge) => correctedMs(sentence, record, word, edge) !== undefined);
    return [
      { ids: own.map(({ id }) => id), id: word.id, text, span, verdict: verdicts.get(word.id), corrected },
    ];
  });
  return { key, words, phones: phonesOfSentence(sentence, record) };
}
