import { wordFit } from '#core/features/alignment';
import { withAudibleSibilants } from '#core/features/speech';
import type { Interval } from '#core/formats';
import { lengthMs, type TimeSpan } from '#core/model';
import type { SpeechDecoder } from '#main/features/speech/contract.js';
import type { Recording } from '../recording.js';
import { shifted, speechOf } from './hearing.js';
import type { Placed } from './script.js';

/** A word with exact times and its phones; without phones, and as it was placed, where the second pass found no way. */
export interface Refined extends Placed {
  readonly phones: readonly Interval[];
  /** From the first pass, whose score belongs to its own times. */
  readonly fit: number;
}

/** A piece ends at the first pause after `least`, or else at `most`. Shorter ones lose the sound of the channel. */
const PIECE_MS = { least: 4000, most: 15_000 };
const LEAST_PAUSE_MS = 200;
/** The silence that is heard on either side of a piece. */
const PADDING_MS = 400;
/** The most that a pause says against its neighbours, as it may hold a breath or a cough. */
const WORST_PAUSE = -0.15;

function endsPiece(first: Placed, word: Placed, next: Placed, lastMs: number): boolean {
  const isApart = word.room.endMs < next.beginMs || next.cue.place !== word.cue.place + 1;
  if (isApart || (word.cue.corrected.endMs ?? next.cue.corrected.beginMs) !== undefined) return true;
  const pieceMs = word.endMs - first.beginMs;
  const isPause = next.beginMs - word.endMs >= LEAST_PAUSE_MS;
  return lastMs - next.beginMs > PIECE_MS.least / 2 && pieceMs > (isPause ? PIECE_MS.least : PIECE_MS.most);
}

function piecesOf(words: readonly Placed[]): Placed[][] {
  const pieces: Placed[][] = [];
  for (const next of words) {
    const piece = pieces.at(-1);
    const [first, word] = [piece?.[0], piece?.at(-1)];
    if (piece && first && word && !endsPiece(first, word, next, words.at(-1)?.endMs ?? 0)) piece.push(next);
    else pieces.push([next]);
  }
  return pieces;
}

function spanOf(
  first: Placed,
  last: Placed,
  before: Placed | undefined,
  after: Placed | undefined,
): TimeSpan {
  const beginMs = Math.max(first.room.beginMs, first.beginMs - PADDING_MS, before?.endMs ?? 0);
  const endMs = Math.min(last.room.endMs, last.endMs + PADDING_MS);
  return {
    beginMs: Math.max(0, Math.round(first.cue.corrected.beginMs ?? before?.cue.corrected.endMs ?? beginMs)),
    endMs: Math.round(last.cue.corrected.endMs ?? after?.cue.corrected.beginMs ?? endMs),
  };
}

function refinePiece(
  decoder: SpeechDecoder,
  recording: Recording,
  piece: readonly Omit<Refined, 'phones'>[],
  span: TimeSpan,
): Refined[] {
  const names = piece.map(({ cue }) => decoder.coinWord(cue.variants));
  const samples = withAudibleSibilants(speechOf(recording, span));
  for (const width of lengthMs(span) > 4 * PIECE_MS.most ? [] : (['wide', 'widest'] as const)) {
    decoder.setWords(names, width);
    const heard = decoder.decode(samples, { withPhones: true }).filter(({ isFiller }) => !isFiller);
    if (heard.length !== piece.length) continue;
    return piece.map((word, at) => {
      const phones = (heard[at]?.phones ?? [])
        .map((phone) => shifted(phone, span.beginMs))
        .map(({ name, beginMs, endMs }) => ({ text: name, beginMs, endMs }));
      return {
        ...word,
        beginMs: phones[0]?.beginMs ?? word.beginMs,
        endMs: phones.at(-1)?.endMs ?? word.endMs,
        phones,
      };
    });
  }
  return piece.map((word) => ({ ...word, phones: [] }));
}

/** A wrong word often leaves part of what was said to the pauses beside it, which then count against it too. */
function fitAt(words: readonly Placed[], at: number): number {
  const pauseBefore = (place: number): number => {
    const [before, word] = [words[place - 1], words[place]];
    return word && before?.cue.sentence === word.cue.sentence ? Math.max(word.pauseEvidence, WORST_PAUSE) : 0;
  };
  const word = words[at]!;
  return wordFit({ ...word, logScore: word.logScore + (pauseBefore(at) + pauseBefore(at + 1)) / 2 });
}

/** The second pass: exact boundaries and phones for words whose place is known, between the boundaries that a person set. */
export function refine(decoder: SpeechDecoder, recording: Recording, words: readonly Placed[]): Refined[] {
  const refined: Refined[] = [];
  for (const piece of piecesOf(words)) {
    const [first, last] = [piece[0], piece.at(-1)];
    if (!first || !last) continue;
    const span = spanOf(first, last, refined.at(-1), words[refined.length + piece.length]);
    const scored = piece.map((word, at) => ({ ...word, fit: fitAt(words, refined.length + at) }));
    refined.push(...refinePiece(decoder, recording, scored, span));
  }
  return refined;
}
