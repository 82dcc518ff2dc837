import { sumBy } from '#core/common';
import { evidence, FIT, sentenceFit } from '#core/features/alignment';
import { lengthMs, type TimeSpan } from '#core/model';
import { LEAST_PHONE_MS } from './hearing.js';
import type { Listener, Path } from './listener.js';
import { type Cue, cuesBySentence, firstPhones, type Placed, placedBySentence } from './script.js';

/** One pass costs the square of its length, so a long recording is heard this much at a time. */
const WINDOW_MS = 30_000;
/** The most that is heard in one pass, where both ends are known. */
export const LONGEST_PASS_MS = 45_000;
/** What comes after a window may yet change the words at its end. */
const UNSURE_END_MS = 1500;
/** How far a window's end is moved back to reach the end of a sentence or a pause. */
const RETREAT_MS = 2500;
/** Evidence that makes words trusted, and the loss of evidence that shows that the transcript has been left. */
const ENOUGH_EVIDENCE = 0.25;
const LOST_EVIDENCE = 0.7;
/** A phrase of this many phones is seldom heard by chance. */
const PHRASE_PHONES = 20;
/** Time enough for one phrase and a pause. */
const SEQUEL_MS = 5000;
const PHRASES = { first: 30, morePerWindow: 30, most: 240 };
/** The most sentences that one pass may find or leave out. */
const MOST_OPTIONAL = 10;

const evidenceOf = (word: Placed): number => evidence(word, FIT.breakEven) + word.pauseEvidence;
const wordEvidence = (words: readonly Placed[]): number =>
  sumBy(words, (word) => evidence(word, FIT.breakEven));
const windowOf = ({ beginMs, endMs }: TimeSpan): TimeSpan => ({
  beginMs,
  endMs: Math.min(endMs, beginMs + WINDOW_MS),
});

/** The words of those sentences that may well be what is said. */
export function fitting({ words }: Path, leastFit = FIT.wrong): Placed[] {
  return placedBySentence(words)
    .filter((sentence) => sentenceFit(sentence) >= leastFit)
    .flat();
}

/** A poor fit is believed when all the cues are there. Among failures it is more likely a chance likeness. */
function plausible(path: Path, cues: readonly Cue[]): Placed[] {
  return fitting(path).length === cues.length ? path.words : fitting(path, FIT.doubtful);
}

/** Whether every sentence fits well, and no speech is left over in the pauses. */
function isClean(path: Path): boolean {
  const pauses = [path.tailEvidence, ...path.words.map((word) => word.pauseEvidence)];
  const hasLeftovers = pauses.some((pause) => pause < -ENOUGH_EVIDENCE);
  return path.words.length > 0 && !hasLeftovers && fitting(path, FIT.doubtful).length === path.words.length;
}

/** The first words of a path, up to where the evidence for them is greatest, and back to a good place to stop. */
function trusted(words: readonly Placed[], untilMs: number): Placed[] {
  let [sum, best, count] = [0, 0, 0];
  for (const [at, word] of words.entries()) {
    sum += evidenceOf(word);
    if (word.endMs > untilMs || sum < best - LOST_EVIDENCE) break;
    if (sum > best) [best, count] = [sum, at + 1];
  }
  if (best < ENOUGH_EVIDENCE) return [];
  const kept = words.slice(0, count);
  const near = kept.filter((word) => word.endMs >= (kept.at(-1)?.endMs ?? 0) - RETREAT_MS);
  const after = (word: Placed): Placed | undefined => words[words.indexOf(word) + 1];
  const last =
    near.findLast((word) => after(word) && after(word)?.cue.sentence !== word.cue.sentence) ??
    near.findLast((word) => word.room.endMs > word.endMs) ??
    kept.at(-2);
  return last ? kept.slice(0, kept.indexOf(last) + 1) : [];
}

/** Phrases by which the place in the transcript can be found again: from each sentence's start, and within long ones. */
function phrasesOf(cues: readonly Cue[], count: number): Cue[][] {
  const phrases = new Map<string, Cue[]>();
  for (let at = 0; at < cues.length && phrases.size < count;) {
    const phrase = firstPhones(cues.slice(at, at + PHRASE_PHONES), PHRASE_PHONES);
    const sound = phrase.map(({ variants }) => variants[0]).join(' ');
    if (!phrases.has(sound)) phrases.set(sound, phrase);
    at += cuesBySentence(phrase)[0]?.length ?? 1;
  }
  return [...phrases.values()];
}

/** Where a phrase was heard whole, and well enough to be trusted. */
function occurrences(phrase: readonly Cue[], words: readonly Placed[]): Placed[][] {
  return words
    .flatMap((word, at) => (word.cue === phrase[0] ? [words.slice(at, at + phrase.length)] : []))
    .filter((heard) => heard.length === phrase.length && heard.every(({ cue }, at) => cue === phrase[at]))
    .filter((heard) => wordEvidence(heard) >= ENOUGH_EVIDENCE);
}

/** Follows a transcript through a stretch of any length, in time that grows only with that length. */
export class Follower {
  constructor(private readonly listener: Listener) {}

  /** The words that were found, a window at a time. Speech that the transcript lacks is passed over, and so is text never said. */
  *follow(allCues: readonly Cue[], whole: TimeSpan): Generator<Placed[]> {
    let [cues, span] = [allCues, whole];
    while (cues.length > 0) {
      const rest = lengthMs(span) <= LONGEST_PASS_MS ? this.listener.all(cues, span) : undefined;
      if (rest && isClean(rest)) {
        yield rest.words;
        return;
      }

      let words = this.#ahead(cues, span);
      if (words.length === 0) {
        words = yield* this.#findAgain(cues, span);
        const [first] = words;
        const skipped = first ? cues.slice(0, cues.indexOf(first.cue)) : cues;
        yield this.#between(skipped, { beginMs: span.beginMs, endMs: first?.beginMs ?? span.endMs });
      }
      const last = words.at(-1);
      if (!last) return;
      yield words;
      cues = cues.slice(cues.indexOf(last.cue) + 1);
      span = { beginMs: last.endMs, endMs: span.endMs };
    }
  }

  #ahead(cues: readonly Cue[], span: TimeSpan): Placed[] {
    const window = windowOf(span);
    const { words } = this.listener.beginning(
      firstPhones(cues, lengthMs(window) / LEAST_PHONE_MS + 1),
      window,
    );
    return trusted(words, window.endMs - (window.endMs < span.endMs ? UNSURE_END_MS : 0));
  }

  /**
   * The words of the transcript's first phrase that the next window with any holds. It yields after each window.
   * Speakers repeat themselves, so a phrase whose sentence goes on differently serves only if there is no other.
   */
  *#findAgain(cues: readonly Cue[], span: TimeSpan): Generator<Placed[], Placed[]> {
    let echo: Placed[] | undefined;
    for (let [beginMs, count] = [span.beginMs, PHRASES.first]; ; count += PHRASES.morePerWindow) {
      const window = windowOf({ beginMs, endMs: span.endMs });
      const phrases = phrasesOf(cues, Math.min(count, PHRASES.most));
      const { words } = this.listener.anyOf(phrases, window);
      const heard = phrases.flatMap((phrase) => occurrences(phrase, words));
      const found = heard.find((phrase) => this.#goesOn(phrase, cues, span));
      if (found) return found;
      echo ??= heard[0];
      if (window.endMs === span.endMs) return echo ?? [];
      beginMs = window.endMs - RETREAT_MS;
      yield [];
    }
  }

  /** Whether the next words of a phrase's sentence, if it has any, are heard after it. */
  #goesOn(phrase: readonly Placed[], cues: readonly Cue[], span: TimeSpan): boolean {
    const last = phrase.at(-1);
    if (!last) return false;
    const from = cues.indexOf(last.cue) + 1;
    const rest = cues.slice(from, from + PHRASE_PHONES).filter((cue) => cue.sentence === last.cue.sentence);
    if (rest.length === 0) return true;
    const after = { beginMs: last.endMs, endMs: Math.min(span.endMs, last.endMs + SEQUEL_MS) };
    const { words } = this.listener.among([firstPhones(rest, PHRASE_PHONES)], after);
    return words.length > 0 && wordEvidence(words) > 0;
  }

  /** What can be found of cues that lie between two known places. */
  #between(cues: readonly Cue[], span: TimeSpan): Placed[] {
    const sentences = cuesBySentence(cues);
    if (sentences.length === 0) return [];
    if (lengthMs(span) > LONGEST_PASS_MS) {
      const half = MOST_OPTIONAL / 2;
      const early = fitting(this.listener.among(sentences.slice(0, half), windowOf(span)), FIT.doubtful);
      const left = cues.filter((cue) => cue.place > (early.at(-1)?.cue.place ?? -1));
      const late = { beginMs: Math.max(early.at(-1)?.endMs ?? 0, span.endMs - WINDOW_MS), endMs: span.endMs };
      return [...early, ...this.#between(cuesBySentence(left).slice(-half).flat(), late)];
    }
    const strict = this.listener.all(cues, span);
    if (isClean(strict)) return strict.words;
    const ends = sentences.filter((_, at) => Math.min(at, sentences.length - 1 - at) < MOST_OPTIONAL / 2);
    const [tolerant, forced] = [plausible(this.listener.among(ends, span), cues), plausible(strict, cues)];
    return tolerant.length >= forced.length ? tolerant : forced;
  }
}
