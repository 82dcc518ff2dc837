import { bucket, type Features } from './features.js';
import type { ParserInput, ParserWord } from './parser-input.js';

const [ROUGH, WORDS, SURROUNDINGS, DISTANCE, BETWEEN, COUNTS, MORPHOLOGY] = [1, 2, 3, 4, 5, 6, 7];
const MAX_WORDS_BETWEEN = 40;

function countBetween(counts: Int32Array, head: number, dependent: number): number {
  return Math.min(3, counts[Math.max(head, dependent)]! - counts[Math.min(head, dependent) + 1]!);
}

/** Few enough features to try every pair of words. */
export function addRoughArcFeatures(f: Features, input: ParserInput, head: number, dependent: number): void {
  const h = input.at(head);
  const d = input.at(dependent);
  const distance = head === 0 ? 0 : bucket(dependent - head);
  const { countsBefore, markerBefore } = input;
  const verbs = countBetween(countsBefore[0]!, head, dependent);
  const stops = countBetween(countsBefore[1]!, head, dependent);
  const nominals = countBetween(countsBefore[3]!, head, dependent);
  f.group(ROUGH, head < dependent ? 1 : 0);
  f.add(distance);
  f.add(h.tag, d.tag);
  f.add(h.fine, d.fine);
  f.add(h.hedged, d.hedged);
  f.add(h.lemma, d.tag);
  f.add(h.tag, d.word);
  f.add(h.tag, d.tag, distance);
  f.add(h.fine, d.kind, distance);
  f.add(h.tag, d.tag, verbs, stops);
  f.add(h.tag, d.kind, nominals, Math.min(verbs, 1));
  f.add(h.tag, d.tag, markerBefore[dependent]);
  f.add(h.tag, d.tag, markerBefore[head]);
  f.add(h.tag, input.at(head + 1).tag, d.tag);
  f.add(h.tag, input.at(head - 1).tag, d.tag);
  f.add(h.tag, input.at(dependent + 1).kind, d.tag);
  f.add(h.tag, input.at(dependent - 1).kind, d.tag);
  f.add(h.tag, input.at(head + 1).tag, input.at(dependent - 1).tag, d.tag);
  f.add(h.tag, input.at(head - 1).tag, input.at(dependent + 1).tag, d.tag);
}

export function addArcFeatures(f: Features, input: ParserInput, head: number, dependent: number): void {
  const h = input.at(head);
  const d = input.at(dependent);
  const side = head < dependent ? 1 : 0;
  addRoughArcFeatures(f, input, head, dependent);
  addWordPair(f, h, d, side);
  addSurroundings(f, input, head, dependent);
  addWordsBetween(f, input, head, dependent);
  addMorphology(f, h, d, side);

  f.group(DISTANCE, head === 0 ? 0 : bucket(dependent - head));
  f.add(h.fine);
  f.add(d.fine);
  f.add(h.lemma, h.tag);
  f.add(d.word, d.tag);
  f.add(h.fine, d.fine);
  f.add(h.lemma, d.tag);
  f.add(h.tag, d.word);
  f.add(h.shape, d.shape);
  f.add(h.tag, input.at(head + 1).tag, d.tag);
  f.add(h.tag, input.at(head - 1).tag, d.tag);
  f.add(h.tag, input.at(dependent + 1).tag, d.tag);
  f.add(h.tag, input.at(dependent - 1).tag, d.tag);
}

function addWordPair(f: Features, h: ParserWord, d: ParserWord, side: number): void {
  f.group(WORDS, side);
  f.add(h.word);
  f.add(h.lemma, h.tag);
  f.add(h.fine);
  f.add(d.word);
  f.add(d.fine);
  f.add(h.word, d.word);
  f.add(h.lemma, d.lemma);
  f.add(h.word, h.tag, d.fine);
  f.add(h.fine, d.lemma, d.tag);
  f.add(h.lemma, d.kind);
  f.add(h.kind, d.kind);
  f.add(h.shape, d.shape);
  f.add(h.tag, d.tag, h.lemma === d.lemma ? 1 : 0, h.fine === d.fine ? 1 : 0);
}

function addSurroundings(f: Features, input: ParserInput, head: number, dependent: number): void {
  const h = input.at(head);
  const d = input.at(dependent);
  const beforeHead = input.at(head - 1);
  const afterHead = input.at(head + 1);
  const before = input.at(dependent - 1);
  const after = input.at(dependent + 1);
  const { markerBefore, markerAfter } = input;
  f.group(SURROUNDINGS, head < dependent ? 1 : 0);
  f.add(h.tag, afterHead.tag, d.tag, after.tag);
  f.add(beforeHead.tag, h.tag, before.tag, d.tag);
  f.add(beforeHead.tag, h.tag, afterHead.tag, d.tag);
  f.add(h.tag, before.tag, d.tag, after.tag);
  f.add(h.fine, afterHead.fine, d.fine);
  f.add(h.fine, beforeHead.fine, d.fine);
  f.add(h.fine, after.fine, d.fine);
  f.add(h.fine, before.fine, d.fine);
  f.add(h.tag, afterHead.word, d.tag);
  f.add(h.tag, beforeHead.word, d.tag);
  f.add(h.tag, after.word, d.tag);
  f.add(h.tag, before.word, d.tag);
  f.add(h.tag, after.tag, d.word);
  f.add(h.tag, before.tag, d.word);
  f.add(h.tag, after.word, d.word);
  f.add(h.tag, before.word, d.word);
  f.add(h.lemma, afterHead.kind, d.tag);
  f.add(h.lemma, beforeHead.kind, d.tag);
  f.add(h.tag, d.tag, after.tag, input.at(dependent + 2).tag);
  f.add(h.tag, d.tag, before.tag, input.at(dependent - 2).tag);
  f.add(h.tag, d.tag, afterHead.tag, input.at(head + 2).tag);
  f.add(h.tag, d.tag, beforeHead.tag, input.at(head - 2).tag);
  f.add(h.lemma, d.tag, markerBefore[dependent]);
  f.add(h.tag, d.tag, markerBefore[head], markerBefore[dependent]);
  f.add(h.tag, d.kind, markerAfter[dependent]);
  f.add(h.tag, d.kind, markerAfter[head]);
}

function addWordsBetween(f: Features, input: ParserInput, head: number, dependent: number): void {
  const h = input.at(head);
  const d = input.at(dependent);
  const side = head < dependent ? 1 : 0;
  f.group(COUNTS, side);
  for (const counts of input.countsBefore) f.add(h.tag, d.kind, countBetween(counts, head, dependent));

  const first = Math.min(head, dependent) + 1;
  const end = Math.min(Math.max(head, dependent), first + MAX_WORDS_BETWEEN);
  for (let between = first; between < end; between++) {
    const { kind } = input.at(between);
    let earlier = first;
    while (input.at(earlier).kind !== kind) earlier++;
    if (earlier < between) continue;
    f.group(BETWEEN, side);
    f.add(h.tag, kind, d.tag);
  }
}

/** Each feature of either word, and whether the two agree in it. */
export function addMorphology(f: Features, h: ParserWord, d: ParserWord, side: number): void {
  for (let at = 0; at < d.featureNames.length; at++) {
    const shared = h.featureNames.indexOf(d.featureNames[at]!);
    f.group(MORPHOLOGY, side);
    f.add(h.tag, d.tag, d.featureValues[at]);
    if (shared < 0) continue;
    f.add(h.tag, d.tag, d.featureNames[at], h.featureValues[shared] === d.featureValues[at] ? 1 : 0);
  }
  for (const value of h.featureValues) {
    f.group(MORPHOLOGY, side + 2);
    f.add(h.tag, d.tag, value);
  }
}
