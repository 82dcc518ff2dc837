import {
  type Expansion,
  NOTHING,
  optional,
  repeat,
  rule,
  sequence,
  type Weighted,
  weighted,
  words,
} from './grammar/expansion.js';
import type { Capture } from './grammar/match.js';
import type { SaidWord } from './grammar/said.js';
import type { Repertoire } from './repertoire.js';
import type { Meaning } from './slots/slot.js';
import { findWords } from './slots/word-slots.js';
import { readStep } from './steps.js';
import { rankVocabulary } from './vocabulary.js';

type Captures = readonly Capture<Meaning>[];
type Replace = (capture: Capture<Meaning>) => Expansion<Meaning> | undefined;

/** Counts weigh more than in proportion, as a decoder's acoustic scores are too sure of themselves. */
const COUNT_POWER = 3;
const T = (name: string, value: number): number => (globalThis as any).T?.[name] ?? value;

/** What was heard in a first pass, and the narrow grammars that take a closer look at it. */
export class Hypothesis {
  constructor(
    private readonly repertoire: Repertoire,
    readonly said: readonly SaidWord[],
    readonly captures: Captures,
  ) {}

  get hasDictation(): boolean {
    return flatten(this.captures).some(({ tag }) => tag.kind === 'dictated');
  }

  /** The same for two hypotheses that differ in wording only. */
  get meaning(): string {
    const parts = flatten(this.captures).map(({ tag, from }) => {
      if (tag.kind === 'option') return tag.option.value.replace(/^=/, '');
      return tag.kind === 'phrase' ? tag.phrase.run : tag.kind === 'dictated' ? this.said[from]?.text : '';
    });
    return parts.join(' ');
  }

  /** The same words, with the vocabulary of its place wherever something was dictated. */
  withVocabulary(selection: string | null): Expansion<Meaning> {
    let hasDictated = false;
    return this.#rewrite(this.captures, (phrase) => {
      if (phrase.tag.kind !== 'phrase') return undefined;
      const { run } = phrase.tag.phrase;
      const isLater = hasDictated;
      let vocabulary: Expansion | undefined;
      const replace: Replace = ({ tag, parts }) => {
        const isSentence = tag.kind === 'slot' && tag.name === 'sentence';
        if (!isSentence && tag.kind !== 'dictated') return undefined;
        hasDictated = true;
        vocabulary ??= this.#vocabulary(run, phrase.parts, selection);
        return isSentence && parts.length > 0 ? this.#sentence(vocabulary) : vocabulary;
      };
      const said = this.#rewrite(phrase.parts, replace, phrase);
      // The end of a long word may have been taken for another command.
      return isLater ? optional(said, 1e-8) : said;
    });
  }

  /** The same words, with rivals for each value. What was heard wins only if it is `handicap` times as likely. */
  withRivals(handicap: number, selection: string | null): Expansion<Meaning> {
    const replace: Replace = (capture) => {
      const { tag } = capture;
      if (tag.kind === 'phrase' && capture.parts.length === 0) return this.#rivalPhrases(capture, handicap);
      if (tag.kind !== 'option') return undefined;
      const { value, sound, weight } = tag.option;
      const rivals = tag.among.filter(
        (rival) =>
          rival.value.replace('=', '') !== value.replace('=', '') &&
          (sound === undefined || rival.sound !== sound),
      );
      return weighted([
        [sequence(NOTHING, this.#words(capture)), weight / handicap],
        ...rivals.map(({ say, weight }): Weighted => [say, weight]),
      ]);
    };
    return this.#rewrite(this.captures, replace);
  }

  #rivalPhrases(capture: Capture<Meaning>, handicap: number): Expansion<Meaning> {
    const { repertoire } = this;
    const rivals = repertoire.phrases
      .filter(
        (phrase) =>
          repertoire.isLive(phrase) && capture.tag.kind === 'phrase' && phrase !== capture.tag.phrase,
      )
      .map(({ say }) => say[repertoire.scene.language])
      .filter((pattern) => !pattern.includes('{'));
    return weighted([
      [sequence(NOTHING, this.#words(capture)), 1 / handicap],
      ...rivals.map((pattern): Weighted<Meaning> => [repertoire.expand(pattern), 1]),
    ]);
  }

  #vocabulary(run: string, parts: Captures, selection: string | null): Expansion {
    const { scene } = this.repertoire;
    const name = readStep(run, parts, this.said)?.values.get('word');
    const [word] = name === undefined ? [] : findWords(name, scene.sentence, selection);
    const ranked = rankVocabulary(scene, run, word);
    return rule(
      'vocabulary',
      weighted(ranked.map(([text, count]) => [words(text), count ** T('power', COUNT_POWER)])),
    );
  }

  #sentence(vocabulary: Expansion): Expansion<Meaning> {
    return repeat(
      weighted([
        [vocabulary, 1],
        [this.repertoire.expand('{punctuation}'), 0.1],
      ]),
      1e-6,
    );
  }

  #words({ from, to }: { from: number; to: number }): Expansion {
    return words(
      this.said
        .slice(from, to)
        .map(({ text }) => text)
        .join(' '),
    );
  }

  /** The words of a stretch, where the outermost captures for which `replace` has something give way to that. */
  #rewrite(
    captures: Captures,
    replace: Replace,
    span = { from: 0, to: this.said.length },
  ): Expansion<Meaning> {
    const parts: Expansion<Meaning>[] = [];
    let at = span.from;
    for (const capture of captures) {
      parts.push(this.#words({ from: at, to: capture.from }));
      parts.push(replace(capture) ?? this.#rewrite(capture.parts, replace, capture));
      at = capture.to;
    }
    return sequence(...parts, this.#words({ from: at, to: span.to }));
  }
}

function flatten(captures: Captures): Capture<Meaning>[] {
  return captures.flatMap((capture) => [capture, ...flatten(capture.parts)]);
}
