import { clamp } from '#core/common';
import { isPunctuation, timedUnits } from '#core/formats';
import {
  type Edge,
  edgeMs,
  EDGES,
  lengthMs,
  type Sentence,
  setTimes,
  type Word,
  wordSpan,
} from '#core/model';
import { alignedWords, type AlignmentRecord, type Correction, followWords } from './record.js';

/** A spoken word is never squeezed shorter. */
const LEAST_WORD_MS = 10;
/** An edit that changes the times of more spoken words is a program's work. */
const MOST_CORRECTED_WORDS = 4;

/**
 * Moves an edge of a word towards a time. Words that meet it there move with it unless it is to go `alone`,
 * and it stops short of the far edge of a word that it shortens.
 */
export function moveBoundary(
  sentence: Sentence,
  word: Word,
  edge: Edge,
  toMs: number,
  { alone = false } = {},
): void {
  const units = timedUnits(sentence);
  const place = units.findIndex(({ words }) => words.includes(word));
  const [step, far] = edge === 'endMs' ? ([1, 'beginMs'] as const) : ([-1, 'endMs'] as const);
  const own = wordSpan(sentence, word);
  const moving = [{ words: units[place]?.words ?? [word], edges: [edge] }];
  // Times are multiplied by `step`, so that the neighbour always lies above.
  const least =
    step * (own?.[far] ?? edgeMs(word, far) ?? -step * Infinity) +
    (isPunctuation(word.form) ? 0 : LEAST_WORD_MS);
  let most = Infinity;

  for (let at = place + step, unit; own && (unit = units[at]); at += step) {
    const span = unit.words[0] && wordSpan(sentence, unit.words[0]);
    if (!span) continue;
    const meets = span[far] === own[edge];
    const isMark = isPunctuation(unit.text);
    if (isMark && lengthMs(span) === 0) {
      if (meets && (step === 1 || !alone)) moving.push({ words: unit.words, edges: [...EDGES] });
      continue;
    }
    if (meets && !alone) moving.push({ words: unit.words, edges: [far] });
    const limit = step * (meets && !alone ? span[edge] - step * (isMark ? 0 : LEAST_WORD_MS) : span[far]);
    // Times that are out of order already must not stand in the way of mending them.
    if (limit >= step * own[edge] && limit >= least) most = limit;
    break;
  }

  const ms = Math.max(0, Math.round(step * clamp(step * toMs, least, most)));
  for (const { words, edges } of moving) {
    for (const each of words)
      setTimes(each, { ...wordSpan(sentence, each), ...Object.fromEntries(edges.map((name) => [name, ms])) });
  }
  followWords(sentence);
}

/** The boundaries that a person set in going from one state of a sentence to the next, by whatever means. */
export function findCorrections(before: Sentence, after: Sentence, record: AlignmentRecord): Correction[] {
  const isSameText =
    before.words.length === after.words.length &&
    before.words.every(({ form }, at) => form === after.words[at]?.form);
  if (!isSameText) return [];
  const entries = alignedWords(after, record);
  const changed = after.words.flatMap((word, at) => {
    const old = before.words[at];
    const corrections = EDGES.flatMap((edge) => {
      const ms = edgeMs(word, edge);
      const isOwn =
        ms !== undefined && old && ms !== edgeMs(old, edge) && ms !== entries.get(word)?.span?.[edge];
      return isOwn ? [{ form: word.form, edge, ms }] : [];
    });
    return corrections.length > 0 && !isPunctuation(word.form) ? [corrections] : [];
  });
  return changed.length > MOST_CORRECTED_WORDS ? [] : changed.flat();
}
