import { isPunctuation, spelling } from '#core/formats';
import { EDGES, lengthMs, type Sentence, type TimeSpan, type Word, wordSpan } from '#core/model';
import { FIT } from './fit.js';
import { type AlignedWord, alignedWords, type AlignmentRecord, correctedMs } from './record.js';

/** Why a word or a sentence needs a look, and the most confidence that this leaves. */
const CEILINGS = {
  failed: 0,
  reversed: 0.01,
  outside: 0.02,
  mismatch: 0.1,
  score: 1,
  disagreement: 0.25,
  overlap: 0.3,
  duration: 0.4,
  guessed: 0.6,
};
type Doubt = keyof typeof CEILINGS;

export interface Verdict {
  /** Null for the sentence as a whole. */
  readonly wordId: string | null;
  readonly text: string;
  /** From 0 to 1. Null for a word that is neither scored nor in doubt. */
  readonly confidence: number | null;
  readonly doubts: readonly Doubt[];
  /** Names this word with these times, so that accepting it holds until they change. */
  readonly reviewKey: string;
  readonly isAccepted: boolean;
}

/** About one right word in twenty scores below this. */
const POOR_SCORE = FIT.wrong;
const SCORE_SPREAD = 0.14;
/** Times from elsewhere that are further than this from the aligner's are in doubt. */
const DISAGREEMENT_MS = 100;
const ODD_MS = { shortest: 20, shortestPerLetter: 12, longest: 1000, longestPerLetter: 100 };

function hasOddDuration(word: Word, span: TimeSpan): boolean {
  const letters = spelling(word.form).length;
  const least = Math.max(ODD_MS.shortest, letters * ODD_MS.shortestPerLetter);
  const most = ODD_MS.longest + letters * ODD_MS.longestPerLetter * (/\d/.test(word.form) ? 5 : 1);
  return (
    !isPunctuation(word.form) && lengthMs(span) >= 0 && (lengthMs(span) < least || lengthMs(span) > most)
  );
}

/** Words of one token may share their times. */
function overlapsEarlier(span: TimeSpan, before: TimeSpan | undefined): boolean {
  return (
    before !== undefined && span.beginMs < before.endMs && EDGES.some((edge) => span[edge] !== before[edge])
  );
}

function doubtsOf(facts: Partial<Record<Doubt, boolean>>): Doubt[] {
  return (Object.keys(CEILINGS) as Doubt[]).filter((doubt) => facts[doubt]);
}

/** What listening says against a word's times. */
function heardAgainst(
  span: TimeSpan,
  { score = 0, span: heard, isGuessed }: AlignedWord,
): Partial<Record<Doubt, boolean>> {
  const isFar = heard && EDGES.some((edge) => Math.abs(heard[edge] - span[edge]) > DISAGREEMENT_MS);
  return { score: score < POOR_SCORE, disagreement: isFar, guessed: isGuessed };
}

function verdict(
  record: AlignmentRecord,
  subject: Pick<Verdict, 'wordId' | 'text' | 'reviewKey' | 'doubts'>,
  base?: number,
): Verdict {
  const ceiling = Math.min(1, ...subject.doubts.map((doubt) => CEILINGS[doubt]));
  const confidence = base === undefined && subject.doubts.length === 0 ? null : ceiling * (base ?? 1);
  return { ...subject, confidence, isAccepted: record.accepted.includes(subject.reviewKey) };
}

/** A verdict on each word with times, after one on the sentence if it failed or fits poorly. It needs no recording. */
export function judgeAlignment(
  sentence: Sentence,
  record: AlignmentRecord,
  durationMs = Infinity,
): Verdict[] {
  const entries = alignedWords(sentence, record);
  const doubts = doubtsOf({
    failed: record.failure !== undefined,
    mismatch: (record.fit ?? 0) < FIT.breakEven,
  });
  const whole = { wordId: null, text: sentence.text, reviewKey: `${doubts.join()} ${sentence.text}`, doubts };
  const verdicts = doubts.length > 0 ? [verdict(record, whole)] : [];
  let before: TimeSpan | undefined;
  for (const word of sentence.words) {
    const span = wordSpan(sentence, word);
    if (!span) continue;
    const isCorrected = EDGES.some((edge) => correctedMs(sentence, record, word, edge) !== undefined);
    const entry = isCorrected || isPunctuation(word.form) ? undefined : entries.get(word);
    const facts = {
      reversed: lengthMs(span) < 0,
      outside: span.beginMs < 0 || span.endMs > durationMs + ODD_MS.shortest,
      overlap: lengthMs(span) > 0 && overlapsEarlier(span, before),
      duration: hasOddDuration(word, span),
      ...(entry && heardAgainst(span, entry)),
    };
    const scored =
      entry?.score === undefined ? undefined : 1 / (1 + Math.exp((POOR_SCORE - entry.score) / SCORE_SPREAD));
    const reviewKey = `${span.beginMs} ${span.endMs} ${word.form}`;
    verdicts.push(
      verdict(
        record,
        { wordId: word.id, text: word.form, reviewKey, doubts: doubtsOf(facts) },
        isCorrected ? 1 : scored,
      ),
    );
    if (lengthMs(span) > 0) before = span;
  }
  return verdicts;
}

export function worstFirst(a: Pick<Verdict, 'confidence'>, b: Pick<Verdict, 'confidence'>): number {
  return (a.confidence ?? 1) - (b.confidence ?? 1);
}
