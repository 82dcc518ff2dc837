import { clamp, type Message, message } from '#core/common';
import {
  type AlignedWord,
  type AlignmentRecord,
  correctedMs,
  type Pronouncer,
  type SentenceAlignment,
  sentenceFit,
  withPunctuation,
} from '#core/features/alignment';
import { spokenGroups, type TimedUnit, timedUnits } from '#core/formats';
import { type Edge, EDGES, type Sentence, type TimeSpan, type Word } from '#core/model';
import type { Refined } from './refine.js';
import type { Cue } from './script.js';

/** Of a sentence that is found only in part, fewer words than half, or than this, may be a chance likeness. */
const SURE_WORD_COUNT = 12;

/** A sentence on its way to the decoder, as cues, and back, as the times of its words. */
export class SpokenSentence {
  readonly cues: Cue[] = [];
  readonly #groups = new Map<Cue, { units: TimedUnit[]; isGuessed: boolean }>();
  readonly #unsayable: string[] = [];

  constructor(
    private readonly sentence: Sentence,
    private readonly record: AlignmentRecord,
    private readonly pronouncer: Pronouncer,
    first: Pick<Cue, 'place' | 'sentence'>,
  ) {
    for (const units of spokenGroups(sentence)) {
      const { variants, isGuessed } = pronouncer.sayTogether(units.map(({ text }) => text));
      if (variants.length === 0) {
        if (isGuessed) this.#unsayable.push(...units.map(({ text }) => text));
        continue;
      }
      const corrected = {
        beginMs: this.#correctedMs(units[0]?.words[0], 'beginMs'),
        endMs: this.#correctedMs(units.at(-1)?.words.at(-1), 'endMs'),
      };
      const cue = { sentence: first.sentence, place: first.place + this.cues.length, variants, corrected };
      this.cues.push(cue);
      this.#groups.set(cue, { units, isGuessed });
    }
  }

  /** `found` has the words of all sentences by the place of their cue. `notFound` says why one may be missing. */
  alignment(found: ReadonlyMap<number, Refined>, notFound: Message): SentenceAlignment {
    const heard = this.cues.flatMap(({ place }) => found.get(place) ?? []);
    const failure = this.#failure(heard.length, notFound);
    if (heard.length === 0 || this.#isChance(heard.length)) return { words: [], failure };
    const entries = new Map(this.cues.flatMap((cue) => this.#divide(cue, found.get(cue.place))));
    return {
      words: withPunctuation(this.sentence, this.#withCorrections(entries)),
      fit: sentenceFit(heard),
      failure,
    };
  }

  #isChance(heardCount: number): boolean {
    return heardCount < Math.min(this.cues.length / 2, SURE_WORD_COUNT);
  }

  #failure(heardCount: number, notFound: Message): Message | undefined {
    const missing = this.cues.length - heardCount;
    if (this.#unsayable.length > 0) {
      return message('There is no pronunciation for: {{words}}.', {
        words: [...new Set(this.#unsayable)].join(' '),
      });
    }
    if (missing === 0) return undefined;
    if (this.#isChance(heardCount)) return notFound;
    return message('{{missing}} of its {{count}} words were not found in the recording.', {
      missing,
      count: this.cues.length,
    });
  }

  #correctedMs(word: Word | undefined, edge: Edge): number | undefined {
    return word && correctedMs(this.sentence, this.record, word, edge);
  }

  /** Shares out the phones of one spoken word from its end: `n't` takes those that it would have alone. */
  #divide(cue: Cue, heard: Refined | undefined): [Word, AlignedWord][] {
    const group = this.#groups.get(cue);
    if (!heard || !group) return [];
    const left = [...heard.phones];
    const canDivide = left.length >= group.units.length;
    return group.units.toReversed().flatMap(({ text, words }, fromEnd) => {
      const othersCount = group.units.length - 1 - fromEnd;
      const { variants } = this.pronouncer.say(text);
      const ends = variants.filter((phones) =>
        phones.every((phone, at) => phone === left.at(at - phones.length)?.text),
      );
      const count = Math.max(
        1,
        ...(ends.length > 0 ? ends : variants.slice(0, 1)).map(({ length }) => length),
      );
      const start = canDivide ? Math.max(othersCount, left.length - count) : left.length;
      const phones = left.splice(othersCount === 0 ? 0 : start);
      const span = {
        beginMs: phones[0]?.beginMs ?? heard.beginMs,
        endMs: phones.at(-1)?.endMs ?? heard.endMs,
      };
      const entry = {
        span,
        score: Number(heard.fit.toFixed(3)),
        phones,
        ...(group.isGuessed && { isGuessed: true }),
      };
      return words.map((word): [Word, AlignedWord] => [word, { form: word.form, ...entry }]);
    });
  }

  /** Puts corrected edges back, and keeps the other words on their side of them. */
  #withCorrections(entries: ReadonlyMap<Word, AlignedWord>): Map<Word, AlignedWord> {
    const units = timedUnits(this.sentence);
    const fixed = units.flatMap(({ words: [word] }) => EDGES.map((edge) => this.#correctedMs(word, edge)));
    const pins = fixed.flatMap((ms, at) => (ms === undefined ? [] : [{ ms, at }]));
    const settle = (ms: number, at: number): number =>
      clamp(
        ms,
        pins.findLast((pin) => pin.at <= at)?.ms ?? 0,
        pins.find((pin) => pin.at >= at)?.ms ?? Infinity,
      );
    return new Map(
      units.flatMap(({ words }, at) =>
        words.flatMap((word): [Word, AlignedWord][] => {
          const entry = entries.get(word);
          const [beginMs = fixed[2 * at], endMs = fixed[2 * at + 1]] = [
            entry?.span?.beginMs,
            entry?.span?.endMs,
          ];
          if (beginMs === undefined || endMs === undefined) return [];
          const span: TimeSpan = { beginMs: settle(beginMs, 2 * at), endMs: settle(endMs, 2 * at + 1) };
          return [[word, { form: word.form, ...entry, span }]];
        }),
      ),
    );
  }
}
