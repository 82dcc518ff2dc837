import { lengthMs, type TimeSpan } from '#core/model';
import type { Interval } from './tier.js';
import { spelling } from './units.js';

/** A tier is judged by so many of its labels. */
const SAMPLE_LABELS = 200;

export function textsOf(labels: readonly Interval[]): string[] {
  return labels.map(({ text }) => text);
}

/** The part of the labels that pass a test, from 0 to 1. */
export function shareOf<Label>(
  labels: readonly Label[],
  test: (label: Label) => boolean | undefined,
): number {
  const step = Math.ceil(labels.length / SAMPLE_LABELS);
  let [passed, count] = [0, 0];
  for (let place = 0; place < labels.length; place += step, count++)
    if (test(labels[place] as Label)) passed++;
  return passed / Math.max(1, count);
}

/** Among spans in order of time, the one in which the middle of another lies. */
export function holderOf<Held extends TimeSpan>(spans: readonly Held[], span: TimeSpan): Held | undefined {
  const middleMs = (span.beginMs + span.endMs) / 2;
  let [low, high] = [0, spans.length];
  while (low < high) {
    const half = (low + high) >> 1;
    if ((spans[half]?.endMs ?? 0) < middleMs) low = half + 1;
    else high = half;
  }
  return (spans[low]?.beginMs ?? Infinity) <= middleMs ? spans[low] : undefined;
}

/** How nearly two spans are the same, from 0 to 1. */
export function fitOf(a: TimeSpan, b: TimeSpan | undefined): number {
  if (!b) return 0;
  const sharedMs = Math.max(0, Math.min(a.endMs, b.endMs) - Math.max(a.beginMs, b.beginMs));
  return sharedMs / (lengthMs(a) + lengthMs(b) - sharedMs || 1);
}

/** Whether a good part of the labels have several words. */
export function isPhrasal(labels: readonly Interval[], share = 1 / 4): boolean {
  return shareOf(labels, ({ text }) => / |[\p{sc=Han}\p{sc=Hiragana}\p{sc=Thai}]{5}/u.test(text)) > share;
}

/** Whether the labels number things, as `12`, `1.3` and `tale.004` do. */
export function areReferences(labels: readonly Interval[]): boolean {
  return (
    shareOf(labels, ({ text }) => /^(\S{1,60}[ ._-]|\p{L}{1,60}(?=\d\d))?\d[\d.]*[a-z]?$/u.test(text)) > 0.8
  );
}

/** Whether most words are found in the text that is said at their time. */
export function isSpelledBy(words: readonly Interval[], texts: readonly Interval[]): boolean {
  const isSpelled = (word: Interval): boolean | undefined => {
    const holder = holderOf(texts, word);
    return holder && spelling(holder.text).includes(spelling(word.text));
  };
  return shareOf(words, isSpelled) > 0.6;
}

/** Whether most labels begin and end about where one of the others does. */
export function coincide(labels: readonly Interval[], others: readonly Interval[], leastFit = 0.75): boolean {
  return shareOf(labels, (label) => fitOf(label, holderOf(others, label)) > leastFit) > 0.8;
}
