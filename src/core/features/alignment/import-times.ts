import { type Message, message, Notes } from '#core/common';
import { type Interval, matchTiers, type Tier } from '#core/formats';
import type { Sentence, TimeSpan, Word } from '#core/model';
import { type AlignedWord, type SentenceAlignment, withPunctuation } from './record.js';

export interface ImportedTimes {
  /** One for each sentence; without words where nothing matched. `applyAlignment` writes it into MISC. */
  readonly alignments: readonly SentenceAlignment[];
  readonly matchedCount: number;
  /** The words and the intervals that have no partner. */
  readonly notes: readonly Message[];
}

function phonesWithin(phones: readonly Interval[], span: TimeSpan): Interval[] {
  const middleMs = (phone: Interval | undefined): number =>
    phone ? (phone.beginMs + phone.endMs) / 2 : Infinity;
  const countBefore = (ms: number): number => {
    let [low, high] = [0, phones.length];
    while (low < high) {
      const half = (low + high) >> 1;
      if (middleMs(phones[half]) < ms) low = half + 1;
      else high = half;
    }
    return low;
  };
  return phones.slice(countBefore(span.beginMs), countBefore(span.endMs));
}

/** The times and phones that the tiers of a TextGrid or an ELAN file give to the words of a treebank. */
export function importTimes(
  sentences: readonly Sentence[],
  tiers: readonly Tier[],
  tierName?: string,
): ImportedTimes {
  const { spans, phones, unmatchedWords, unmatchedIntervals } = matchTiers(sentences, tiers, tierName);
  const notes = new Notes();
  const unmatched = new Set(unmatchedWords);
  const alignments = sentences.map((sentence, index): SentenceAlignment => {
    const entries = new Map(
      sentence.words.flatMap((word, at): [Word, AlignedWord][] => {
        const [span, before] = [spans.get(word), sentence.words[at - 1]];
        const isShared = before && spans.get(before) === span;
        return span
          ? [[word, { form: word.form, span, phones: isShared ? [] : phonesWithin(phones, span) }]]
          : [];
      }),
    );
    const missing = sentence.words.filter((word) => unmatched.has(word)).map(({ form }) => form);
    if (missing.length === 0) return { words: entries.size > 0 ? withPunctuation(sentence, entries) : [] };
    const words = missing.join(' ');
    notes.add(
      message('Sentence {{id}}: no interval for: {{words}}', { id: sentence.id ?? index + 1, words }),
    );
    if (entries.size === 0) return { words: [] };
    return {
      words: withPunctuation(sentence, entries),
      failure: message('The imported file has no interval for: {{words}}', { words }),
    };
  });
  for (const { text, beginMs } of unmatchedIntervals) {
    notes.add(
      message('No word for the interval "{{text}}" at {{seconds}} s.', {
        text,
        seconds: (beginMs / 1000).toFixed(2),
      }),
    );
  }
  return { alignments, matchedCount: spans.size, notes: notes.all };
}
