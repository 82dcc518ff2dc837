import type { SpanKind } from '#core/layers';
import { faultOfPhrase } from './check-wordings.js';
import {
  type Expansion,
  optional,
  publicRule,
  repeat,
  type Rule,
  rule,
  sequence,
  tagged,
  weighted,
} from './grammar/expansion.js';
import { readPattern } from './grammar/pattern.js';
import type { Scene } from './scene.js';
import { labelField, type Labels, labelSlots, labelsOf } from './slots/label-slots.js';
import type { Meaning, Slot } from './slots/slot.js';
import { spanKindsOf, spanSlots } from './slots/span-slots.js';
import { textSlots } from './slots/text-slots.js';
import { wordSlots } from './slots/word-slots.js';
import { AND_THEN, CORRECTION, type Phrase, PHRASES } from './wording/phrases.js';
import { spanPhrases } from './wording/span-phrases.js';

/** The weight of a further command in a breath, which keeps a cough at the end from being taken for one. */
export const GOING_ON = 1e-15;
const SELDOM = 1e-4;
/** A user's phrase wins over a built-in one that sounds the same. */
const OWN_WEIGHT = 1e4;
const TO = { en: '[+to]', fr: '[+à]' };

/** What can be said in a scene: the grammar that the decoder, the interpreter and the help share. */
export class Repertoire {
  readonly phrases: readonly Phrase[];
  readonly labels: Labels;
  /** Only these can be spoken of, so that a treebank without spans has no rivals of its commands. */
  readonly spanKinds: readonly SpanKind[];
  readonly grammar: Rule<Meaning>;
  readonly #slots: ReadonlyMap<string, Slot>;

  readonly scene: Scene;

  constructor(given: Scene) {
    const phrases = given.custom.phrases.filter((phrase) => !faultOfPhrase(phrase));
    this.spanKinds = spanKindsOf(given);
    const menu = given.menu.filter(({ id }) => this.spanKinds.length > 0 || !id.startsWith('layers.'));
    const scene = { ...given, menu, custom: { ...given.custom, phrases } };
    this.scene = scene;
    const own = phrases
      .filter(({ means }) => labelField(means) === undefined)
      .map(({ say, means }): Phrase => ({
        group: 'own',
        run: means,
        say: { en: say, fr: say },
        weight: OWN_WEIGHT,
      }));
    this.phrases = [...PHRASES, ...this.spanKinds.flatMap(spanPhrases), ...own];
    this.labels = labelsOf(scene);
    const texts = textSlots(scene.language, this.labels);
    const slots = {
      ...wordSlots(scene),
      ...labelSlots(scene, this.labels),
      ...texts,
      ...spanSlots(scene, this.spanKinds, texts.number!),
    };
    this.#slots = new Map(Object.entries(slots));
    this.grammar = publicRule('utterance', this.#utterance());
  }

  isLive({ when, run }: Phrase): boolean {
    const { circumstances } = this.scene;
    if (circumstances.includes('asleep')) return run === 'wake' || run === 'stop listening';
    return when?.some((needed) => circumstances.includes(needed)) ?? true;
  }

  expand(pattern: string): Expansion<Meaning> {
    return readPattern(pattern, (name) => (name === 'amendment' ? this.#amendment() : this.#slot(name)));
  }

  #slot(name: string): Expansion<Meaning> | undefined {
    const slot = this.#slots.get(name);
    return slot && tagged<Meaning>({ kind: 'slot', name: name.replace('?', ''), slot }, slot.expansion);
  }

  #amendment(): Expansion<Meaning> {
    return this.expand(`{relation}|{tag}|{feature}|${TO[this.scene.language]} {head}`);
  }

  #oneOf(phrases: readonly Phrase[]): Expansion<Meaning> {
    return weighted(phrases.map((phrase) => [this.#phrase(phrase), phrase.weight ?? 1]));
  }

  #phrase(phrase: Phrase): Expansion<Meaning> {
    const said = tagged<Meaning>({ kind: 'phrase', phrase }, this.expand(phrase.say[this.scene.language]));
    if (!phrase.run.startsWith('search ')) return said;
    return sequence(
      said,
      optional(this.#oneOf(PHRASES.filter(({ when }) => when?.includes('hits'))), GOING_ON),
    );
  }

  #utterance(): Expansion<Meaning> {
    const { language } = this.scene;
    const live = this.phrases.filter((phrase) => this.isLive(phrase));
    const command = sequence(
      optional(this.expand(AND_THEN[language]), SELDOM ** 2),
      optional(tagged<Meaning>({ kind: 'correction' }, this.expand(CORRECTION[language])), SELDOM),
      this.#oneOf(live.filter(({ isAlone }) => !isAlone)),
    );
    return weighted([
      [repeat(rule('command', command), GOING_ON), 1],
      [this.#oneOf(live.filter(({ isAlone }) => isAlone)), 1],
    ]);
  }
}
