import {
  type Expansion,
  optional,
  seldom,
  sequence,
  type Weighted,
  weighted,
  withAnyWord,
  words,
} from './grammar/expansion.js';
import type { Capture, Match } from './grammar/match.js';
import { type SaidWord, textOf } from './grammar/said.js';
import { GOING_ON, type Repertoire } from './repertoire.js';
import type { Meaning, Option } from './slots/slot.js';
import { findWords, UNSAID } from './slots/word-slots.js';
import { readStep } from './steps.js';
import { type RankedWord, rankVocabulary } from './vocabulary.js';
import { BARE_NUMBER } from './wording/phrases.js';

type Part = Capture<Meaning>;
/** Something to stand in place of a part of a phrase, or undefined to look within that part. */
type Replace = (part: Part, phrase: Part) => Expansion<Meaning> | undefined;

/** Counts weigh more than in proportion, as a decoder's acoustic scores are too sure of themselves. */
const COUNT_POWER = 2;
/** The weight of each dictated word, which keeps a long one from being heard as several short ones. */
const DICTATED_WEIGHT = 1e-4;

/** What else a value might have been. */
export interface Rivals {
  readonly expansion: Expansion<Meaning>;
  /** How much likelier the grammar finds the weightiest of them than the value itself. */
  readonly logOdds: number;
  /** The value is a dictated word that nothing in the sentence suggests. */
  readonly isUnforeseen: boolean;
}

const dictated = ([text, count]: RankedWord): Weighted => [words(text), count ** COUNT_POWER];
const flatten = (parts: readonly Part[]): Part[] => parts.flatMap((part) => [part, ...flatten(part.parts)]);
const hasDictation = (parts: readonly Part[]): boolean =>
  flatten(parts).some(({ tag }) => tag.kind === 'dictated');
/** A word is the same whether it is named by number or by form, and whether or not "this" is said. */
const valueOf = ({ value }: Option): string => (value === UNSAID ? 'selection' : value.replace(/^=/, ''));

/** What was heard in a first pass, and the narrow grammars that take a closer look at it. */
export class Hypothesis {
  private readonly parts: readonly Part[];
  /** How unlikely the grammar finds it. */
  readonly costNats: number;

  constructor(
    readonly said: readonly SaidWord[],
    { captures, cost }: Match<Meaning>,
    private readonly repertoire: Repertoire,
    private readonly selection: string | null,
  ) {
    this.parts = captures;
    this.costNats = Math.max(0, cost);
  }

  get hasDictation(): boolean {
    return hasDictation(this.parts);
  }

  get isAnswer(): boolean {
    const tag = this.parts[0]?.tag;
    return tag?.kind === 'phrase' && tag.phrase.when?.includes('confirming') === true;
  }

  get isBareNumber(): boolean {
    const tag = this.parts[0]?.tag;
    return tag?.kind === 'phrase' && tag.phrase === BARE_NUMBER;
  }

  /** The same words, with the vocabulary of its place wherever something was dictated. */
  withVocabulary(): Expansion<Meaning> {
    const first = this.parts.findIndex(({ parts }) => hasDictation(parts));
    const replace: Replace = ({ tag, parts }, phrase) =>
      tag.kind === 'slot' && hasDictation(parts)
        ? withAnyWord(
            tag.slot.expansion,
            sequence(seldom(DICTATED_WEIGHT), weighted(this.#vocabulary(phrase).map(dictated))),
          )
        : undefined;
    return this.#rewrite(this.parts, (phrase) => {
      const said = this.#rewrite(phrase.parts, (part) => replace(part, phrase), phrase);
      // The end of a long word may have been taken for another command.
      return this.parts.indexOf(phrase) > first ? optional(said, GOING_ON) : said;
    });
  }

  /** Just these words. */
  get expansion(): Expansion {
    return this.#words({ from: 0, to: this.said.length });
  }

  /** For each value that was heard, the same words with any other value in its place. */
  rivals(): Rivals[] {
    return this.parts.flatMap((phrase) => {
      if (phrase.tag.kind !== 'phrase') return [];
      if (phrase.parts.length > 0) return phrase.parts.flatMap((part) => this.#rivalsWithin(part, phrase));
      return [this.#inPlaceOf(phrase, 1, this.#rivalPhrases(phrase.tag.phrase.run))];
    });
  }

  #rivalsWithin(part: Part, phrase: Part): Rivals[] {
    const { tag } = part;
    // A dictated sentence is a draft, which is always shown first.
    if (tag.kind === 'slot' && tag.name === 'sentence') return [];
    if (tag.kind === 'option')
      return [this.#inPlaceOf(part, tag.option.weight, rivalOptions(tag.option, tag.among))];
    if (tag.kind !== 'dictated') return part.parts.flatMap((inner) => this.#rivalsWithin(inner, phrase));
    const vocabulary = this.#vocabulary(phrase);
    const own = vocabulary.find(([text]) => text === this.said[part.from]?.text);
    const others = vocabulary.filter((each) => each !== own).map(dictated);
    return [{ ...this.#inPlaceOf(part, own ? dictated(own)[1] : 1, others), isUnforeseen: !own?.[2] }];
  }

  #inPlaceOf({ from, to }: Part, weight: number, others: readonly Weighted<Meaning>[]): Rivals {
    const [before, after] = [
      this.#words({ from: 0, to: from }),
      this.#words({ from: to, to: this.said.length }),
    ];
    return {
      expansion: sequence(before, weighted(others), after),
      logOdds: Math.log(others.reduce((most, [, each]) => Math.max(most, each), 0) / weight),
      isUnforeseen: false,
    };
  }

  /** The other phrases that have no slot. */
  #rivalPhrases(run: string): Weighted<Meaning>[] {
    const { repertoire } = this;
    return repertoire.phrases
      .filter((phrase) => repertoire.isLive(phrase) && phrase.run !== run)
      .map(({ say }) => say[repertoire.scene.language])
      .filter((pattern) => !pattern.includes('{'))
      .map((pattern) => [repertoire.expand(pattern), 1]);
  }

  #vocabulary({ tag, parts }: Part): RankedWord[] {
    const { scene } = this.repertoire;
    const run = tag.kind === 'phrase' ? tag.phrase.run : '';
    const name = readStep(run, parts, this.said)?.values.get('word');
    const [word] = name === undefined ? [] : findWords(name, scene.sentence, this.selection);
    return rankVocabulary(scene, run, word);
  }

  #words({ from, to }: { from: number; to: number }): Expansion {
    return words(textOf(this.said.slice(from, to)));
  }

  /** The words of a stretch, where the outermost parts for which `replace` has something give way to that. */
  #rewrite(
    parts: readonly Part[],
    replace: (part: Part) => Expansion<Meaning> | undefined,
    span = { from: 0, to: this.said.length },
  ): Expansion<Meaning> {
    const pieces = parts.flatMap((part, at) => [
      this.#words({ from: parts[at - 1]?.to ?? span.from, to: part.from }),
      replace(part) ?? this.#rewrite(part.parts, replace, part),
    ]);
    return sequence(...pieces, this.#words({ from: parts.at(-1)?.to ?? span.from, to: span.to }));
  }
}

function rivalOptions(heard: Option, among: readonly Option[]): Weighted[] {
  return among
    .filter(
      (rival) =>
        valueOf(rival) !== valueOf(heard) && (heard.sound === undefined || rival.sound !== heard.sound),
    )
    .map(({ say, weight }) => [say, weight]);
}
