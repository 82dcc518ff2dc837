import { sumBy } from '#core/common';
import type { TimeSpan } from '#core/model';
import { WORD_ROLES } from '../interlinear/lines.js';
import { type Item, type Phrase, type Unit, unitOf } from '../interlinear/phrase.js';
import type { TierUse } from '../interlinear/roles.js';
import { ancestorsOf, type Label, type Layer } from './layers.js';
import { fitOf, holderOf } from './measures.js';
import { voicesBeside } from './roles.js';
import { byTime } from './tier.js';
import { speakerOf, type Voice } from './voices.js';

const [PHRASE, WORD, MORPHEME] = [0, 1, 2];

interface Placed extends TimeSpan {
  readonly unit: Unit;
  readonly level: number;
  readonly voice: Voice;
}

/** Without a sentence tier, a pause this long ends a sentence. */
const SENTENCE_PAUSE_MS = 500;

function continues(last: Label | undefined, word: Label): boolean {
  return (
    last !== undefined && word.beginMs - last.endMs < SENTENCE_PAUSE_MS && !/[.?!。？！]$/.test(last.text)
  );
}

const timesOf = ({ given, beginMs, endMs }: Label): Partial<TimeSpan> => given ?? { beginMs, endMs };

/** A label and those above it that stand for the same stretch, as `ref` does for `tx`. */
function twinsOf(label: Label, layer: Layer | undefined): Label[] {
  return [label, ...(label.parent && layer && !layer.divides ? twinsOf(label.parent, layer.parent) : [])];
}

/** Gathers labels into phrases, words and morphemes: by their parents where they have any, and else by their times. */
class Gathering {
  readonly phrases: { phrase: Phrase; beginMs: number }[] = [];
  readonly #byLabel = new Map<Label, Placed>();
  readonly #placed: Placed[] = [];

  constructor(
    private readonly uses: ReadonlyMap<Layer, TierUse>,
    private readonly soundUrl: string | undefined,
  ) {}

  addVoice(voice: Voice, speaker: string): void {
    const open = (first: Label, twins: readonly Label[]): Unit => {
      const phrase = { ...unitOf(), speaker, soundUrl: this.soundUrl, times: twins[0] && timesOf(twins[0]) };
      this.phrases.push({ phrase, beginMs: first.beginMs });
      this.#place(first, twins, { unit: phrase, level: PHRASE, voice });
      return phrase;
    };
    const { text } = voice;
    for (const label of text?.labels ?? [])
      open(label, twinsOf(label, text)).items.push(...this.#items(label, text));

    const words = voice.words.flatMap((layer) => layer.all.map((label) => ({ label, layer })));
    let loose: { unit: Unit; last: Label } | undefined;
    for (const { label, layer } of words.sort((a, b) => byTime(a.label, b.label))) {
      const twins = twinsOf(label, layer);
      const above = twins.at(-1)?.parent;
      let phrase =
        (this.#above(label) ?? this.#above(holderOf(text?.labels ?? [], label)))?.unit ??
        (above && open(above, twinsOf(above, ancestorsOf(layer)[twins.length - 1])));
      if (!phrase && !label.text) continue;
      if (!phrase) {
        phrase = loose && continues(loose.last, label) ? loose.unit : open(label, []);
        loose = { unit: phrase, last: label };
      }
      const isTimed = layer.tier.constraint !== 'Symbolic_Subdivision';
      const word = { ...unitOf(...this.#items(label, layer)), times: isTimed ? timesOf(label) : undefined };
      phrase.parts.push(word);
      this.#place(label, twins, { unit: word, level: WORD, voice });
    }
  }

  /** `beside` are the voices among which a layer without a place in any tree looks for its units. */
  addLayer(layer: Layer, beside: readonly Voice[]): void {
    const role = this.uses.get(layer)?.role ?? 'none';
    const deepest =
      role === 'morphemes' || role === 'note' ? WORD : WORD_ROLES.includes(role) ? MORPHEME : PHRASE;
    const byItsTime = this.#finder(layer, beside, deepest);
    for (const label of role === 'morphemes' ? layer.all : layer.labels) {
      const host = this.#above(label, deepest) ?? byItsTime(label);
      const items = this.#items(label, layer);
      if (role === 'morphemes' && host?.level === WORD) {
        const unit = unitOf(...items);
        host.unit.parts.push(unit);
        this.#place(label, [label], { unit, level: MORPHEME, voice: host.voice });
      } else host?.unit.items.push(...items);
    }
  }

  #items({ text }: Label, layer: Layer | undefined): Item[] {
    const tier = layer && this.uses.get(layer);
    return tier && text ? [{ tier, text }] : [];
  }

  #place({ beginMs, endMs }: TimeSpan, labels: readonly Label[], what: Omit<Placed, keyof TimeSpan>): void {
    const placed = { beginMs, endMs, ...what };
    this.#placed.push(placed);
    for (const label of labels) if (!this.#byLabel.has(label)) this.#byLabel.set(label, placed);
  }

  #above(label: Label | undefined, deepest = PHRASE): Placed | undefined {
    const placed = label && this.#byLabel.get(label);
    return placed && placed.level <= deepest ? placed : label && this.#above(label.parent, deepest);
  }

  /** Finds units by time, at the level whose units the layer's labels fit best. */
  #finder(layer: Layer, voices: readonly Voice[], deepest: number): (label: Label) => Placed | undefined {
    const finders = [PHRASE, WORD, MORPHEME].slice(0, deepest + 1).map((level) => {
      const rows = voices.map((voice) =>
        this.#placed.filter((each) => each.voice === voice && each.level === level).sort(byTime),
      );
      const find = (label: Label): Placed | undefined =>
        rows
          .flatMap((row) => holderOf(row, label) ?? [])
          .sort((a, b) => fitOf(label, b) - fitOf(label, a))[0];
      return { find, fit: sumBy(layer.labels, (label) => fitOf(label, find(label))) };
    });
    return finders.reduce((best, each) => (each.fit >= best.fit ? each : best)).find;
  }
}

/** The phrases of all voices, in order of time. */
export function phrasesOf(
  uses: ReadonlyMap<Layer, TierUse>,
  voices: readonly Voice[],
  soundUrl?: string,
): Phrase[] {
  const gathering = new Gathering(uses, soundUrl);
  for (const voice of voices) gathering.addVoice(voice, speakerOf(voice, voices.length));
  const layers = [...uses.keys()];
  for (const role of [...WORD_ROLES, 'translation', 'id', 'speaker', 'note']) {
    for (const layer of layers.filter((each) => uses.get(each)?.role === role)) {
      const root = ancestorsOf(layer).at(-1) ?? layer;
      const isInVoice = voices.some((voice) => voice.root === root);
      gathering.addLayer(layer, isInVoice ? [] : voicesBeside(root, voices, layers));
    }
  }
  return gathering.phrases.sort((a, b) => a.beginMs - b.beginMs).map(({ phrase }) => phrase);
}
