import { diffArrays } from 'diff';
import type { Message } from '#core/common';
import type { SpeechLanguage } from '#core/features/speech';
import { type Interval, isPunctuation, timedUnits } from '#core/formats';
import {
  type Edge,
  lengthMs,
  overlaps,
  type Sentence,
  setTimes,
  type TimeSpan,
  type Word,
  wordSpan,
} from '#core/model';

/** What the aligner, or an imported file, says of one word. */
export interface AlignedWord {
  readonly form: string;
  readonly span?: TimeSpan;
  /** The log acoustic score per second: 0 at best. Punctuation has none. */
  readonly score?: number;
  /** Whether its pronunciation was generated. */
  readonly isGuessed?: boolean;
  readonly phones?: readonly Interval[];
}

export interface SentenceAlignment {
  /** One for each word that the sentence had; none when nothing of it was found. */
  readonly words: readonly AlignedWord[];
  /** The log acoustic score per second of all its words. */
  readonly fit?: number;
  readonly failure?: Message;
  /** The model that stood in for the sentence's own language. */
  readonly approximateWith?: SpeechLanguage;
}

/** A boundary that a person set. It holds while the word has this time, so undoing the edit releases it. */
export interface Correction {
  readonly form: string;
  readonly edge: Edge;
  readonly ms: number;
}

/** All that is kept about a sentence's alignment outside its file. It is stored: only add optional members. */
export interface AlignmentRecord extends SentenceAlignment {
  readonly version: 1;
  readonly corrections: readonly Correction[];
  /** The `reviewKey` of each word, or of the failure, that a person accepted. */
  readonly accepted: readonly string[];
}

export const EMPTY_RECORD: AlignmentRecord = { version: 1, words: [], corrections: [], accepted: [] };

/** The record after a new alignment, or after a failure, which leaves the earlier times and their scores. */
export function withAlignment(record: AlignmentRecord, alignment: SentenceAlignment): AlignmentRecord {
  const { version, corrections, accepted } = record;
  return alignment.words.length === 0
    ? { ...record, failure: alignment.failure }
    : { version, corrections, accepted, ...alignment };
}

/** The entry of each word, found by its form, so that it outlasts edits of other words. */
export function alignedWords(sentence: Sentence, { words }: SentenceAlignment): Map<Word, AlignedWord> {
  const formsOf = (items: readonly { form: string }[]): string[] => items.map(({ form }) => form);
  const entries = new Map<Word, AlignedWord>();
  let [then, now] = [0, 0];
  for (const { added, removed, count } of diffArrays(formsOf(words), formsOf(sentence.words))) {
    for (let step = 0; step < count && !added && !removed; step++) {
      const [word, entry] = [sentence.words[now + step], words[then + step]];
      if (word && entry) entries.set(word, entry);
    }
    if (!added) then += count;
    if (!removed) now += count;
  }
  return entries;
}

/** The time at which a person left this edge of a word, if it is still there. */
export function correctedMs(
  sentence: Sentence,
  record: AlignmentRecord,
  word: Word,
  edge: Edge,
): number | undefined {
  if (record.corrections.length === 0) return undefined;
  const ms = wordSpan(sentence, word)?.[edge];
  return record.corrections.find((each) => each.form === word.form && each.edge === edge && each.ms === ms)
    ?.ms;
}

/** An entry for every word. Punctuation lasts no time: it stands at the end of the word before, or the start of the first. */
export function withPunctuation({ words }: Sentence, entries: ReadonlyMap<Word, AlignedWord>): AlignedWord[] {
  const firstSpoken = words.find(({ form }) => !isPunctuation(form));
  let ms = firstSpoken && entries.get(firstSpoken)?.span?.beginMs;
  return words.map((word) => {
    const entry = entries.get(word);
    if (entry ?? !isPunctuation(word.form)) ms = entry?.span?.endMs;
    return entry ?? { form: word.form, ...(ms !== undefined && { span: { beginMs: ms, endMs: ms } }) };
  });
}

/** Writes the times into MISC. A multiword token that had times of its own gets those of its words. */
export function applyAlignment(sentence: Sentence, alignment: SentenceAlignment): void {
  for (const [word, { span }] of alignedWords(sentence, alignment)) if (span) setTimes(word, span);
  followWords(sentence);
}

/** Brings the times on the lines of multiword tokens, where there are any, into step with their words. */
export function followWords(sentence: Sentence): void {
  for (const token of sentence.multiwordTokens) {
    const spans = token.words.map((word) => wordSpan(sentence, word));
    const times = { beginMs: spans[0]?.beginMs, endMs: spans.at(-1)?.endMs };
    if (token.miscValue('AlignBegin') !== undefined) setTimes(token, times);
  }
}

/** The phones of the words, stretched to where the words are now. A word that has moved far away has none. */
export function phonesOfSentence(sentence: Sentence, alignment: SentenceAlignment): Interval[] {
  const entries = alignedWords(sentence, alignment);
  return timedUnits(sentence).flatMap(({ words: [word] }) => {
    const phones = (word && entries.get(word)?.phones) ?? [];
    const now = word && wordSpan(sentence, word);
    const then = { beginMs: phones[0]?.beginMs ?? 0, endMs: phones.at(-1)?.endMs ?? 0 };
    if (!now || lengthMs(now) <= 0 || lengthMs(then) <= 0 || !overlaps(now, then)) return [];
    // Where only the outer phones need to give way, the boundaries between the others are still true.
    const isInnerKept = now.beginMs < (phones[0]?.endMs ?? 0) && now.endMs > (phones.at(-1)?.beginMs ?? 0);
    const move = (ms: number): number =>
      isInnerKept && ms > then.beginMs && ms < then.endMs
        ? ms
        : Math.round(now.beginMs + ((ms - then.beginMs) * lengthMs(now)) / lengthMs(then));
    return phones.map(({ text, beginMs, endMs }) => ({ text, beginMs: move(beginMs), endMs: move(endMs) }));
  });
}
