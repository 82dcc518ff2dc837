import {
  type AlignmentRecord,
  correctedMs,
  judgeAlignment,
  phonesOfSentence,
  type Verdict,
} from '#core/features/alignment';
import { type Interval, isPunctuation, timedUnits } from '#core/formats';
import { type Edge, EDGES, lengthMs, type Sentence, type TimeSpan, wordSpan } from '#core/model';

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
