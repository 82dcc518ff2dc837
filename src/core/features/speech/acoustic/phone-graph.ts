import { getOrAdd } from '#core/common';
import { type AcousticModel, type Allophone, PLACE } from './model.js';
import { type Arc, END, type Network, START } from './network.js';
import { type Entry, type Junction, type Lexeme, PhoneNode, type Spoken } from './phone-node.js';

/** The words that may follow a state, by their first phone, the likeliest first. */
type Onward = Map<number, { readonly spoken: Spoken; readonly grammarNats: number }[]>;

/** The scores of neighbouring frames repeat one another, so the grammar's say is weighted up to match. */
export const GRAMMAR_WEIGHT = 1.5;
/** The cost of a word, which keeps a long one from being heard as two. */
const WORD_NATS = 3;
/** What may come between any two words and at either end, if the model has it: a pause, a noise or a mumble. */
const FILLER_NATS: Readonly<Record<string, number>> = { SIL: -8, '+NSN+': -27, '+SPN+': -27 };
const NONE: readonly never[] = [];

/** A grammar spelled out in phones, each in its context, across word boundaries too. It grows where a search goes. */
export class PhoneGraph {
  readonly #leaving: Arc<Lexeme>[][];
  readonly #fillers: readonly { word: Lexeme; grammarNats: number }[];
  readonly #spoken = new Map<number, Map<Lexeme, Spoken>>();
  readonly #onward = new Map<number, Onward>();
  readonly #junctions = new Map<number, Junction>();

  constructor(
    private readonly model: AcousticModel,
    { stateCount, arcs }: Network<Lexeme>,
  ) {
    this.#leaving = Array.from({ length: stateCount }, () => []);
    for (const arc of arcs) this.#leaving[arc.from]?.push(arc);
    this.#fillers = Object.entries(FILLER_NATS)
      .filter(([phone]) => model.phones.includes(phone))
      .map(([phone, grammarNats]) => ({ word: { kind: 'filler', text: '', phones: [phone] }, grammarNats }));
  }

  get starts(): Junction[] {
    return [...this.#onwardFrom(START).keys()].map((right) =>
      this.#junction(START, this.model.silence, right),
    );
  }

  /** The nodes of the next phone of a node's word. */
  nextOf(node: PhoneNode): readonly PhoneNode[] {
    if (node.next) return node.next;
    const { spoken, place } = node;
    if (place === spoken.phones.length - 1) return (node.next = NONE);
    const make = (): PhoneNode[] => this.#nodes(spoken, place + 1, spoken.phones[place] ?? 0);
    return (node.next = place === 0 ? (spoken.seconds ??= make()) : make());
  }

  /** Where the last phone of a word leads. */
  junctionsOf(node: PhoneNode): readonly Junction[] {
    const { spoken, rights } = node;
    return (node.junctions ??= rights.map((right) =>
      this.#junction(spoken.to, this.#edge(spoken, -1), right),
    ));
  }

  /** The first phones of the words after a junction, the likeliest first. */
  entriesOf(junction: Junction): readonly Entry[] {
    return (junction.entries ??= (this.#onwardFrom(junction.state).get(junction.right) ?? []).flatMap(
      ({ spoken, grammarNats }) => this.#firsts(spoken, junction.left).map((node) => ({ node, grammarNats })),
    ));
  }

  /** The first or last phone of a word, as its neighbour hears it. */
  #edge({ word, phones }: Spoken, end: 0 | -1): number {
    return word.kind === 'filler' ? this.model.silence : (phones.at(end) ?? 0);
  }

  #junction(state: number, left: number, right: number): Junction {
    const count = this.model.phones.length;
    return getOrAdd(this.#junctions, (state * count + left) * count + right, () => {
      const ending = right === this.model.silence && this.#withoutWords(state).find(({ to }) => to === END);
      return { state, left, right, endNats: ending ? GRAMMAR_WEIGHT * ending.logWeight : -Infinity };
    });
  }

  /** The states that a state leads to before the next word, itself included. */
  #withoutWords(state: number): { to: number; logWeight: number }[] {
    return [{ to: state, logWeight: 0 }, ...(this.#leaving[state] ?? []).filter(({ word }) => !word)];
  }

  #onwardFrom(state: number): Onward {
    return getOrAdd(this.#onward, state, () => {
      const steps = this.#fillers.map((filler) => ({ ...filler, to: state }));
      for (const shortcut of this.#withoutWords(state)) {
        for (const { word, to, logWeight } of this.#leaving[shortcut.to] ?? []) {
          const grammarNats = GRAMMAR_WEIGHT * (shortcut.logWeight + logWeight) - WORD_NATS;
          if (word) steps.push({ word, to, grammarNats });
        }
      }
      const onward: Onward = new Map();
      for (const { word, to, grammarNats } of steps.sort((a, b) => b.grammarNats - a.grammarNats)) {
        const spoken = this.#spokenOf(word, to);
        getOrAdd(onward, this.#edge(spoken, 0), () => []).push({ spoken, grammarNats });
      }
      return onward;
    });
  }

  #spokenOf(word: Lexeme, to: number): Spoken {
    const arriving = getOrAdd(this.#spoken, to, () => new Map<Lexeme, Spoken>());
    return getOrAdd(arriving, word, () => {
      const phones = word.phones.map((phone) => this.model.phones.indexOf(phone));
      if (phones.length === 0 || phones.includes(-1))
        throw new Error(`"${word.phones.join(' ')}" is no pronunciation in this model`);
      return { word, phones, to, firsts: new Map() };
    });
  }

  #firsts(spoken: Spoken, left: number): PhoneNode[] {
    const [first = 0, second] = spoken.phones;
    const key = second === undefined ? left : this.model.between(left, first, second, PLACE.first);
    return getOrAdd(spoken.firsts, spoken.word.kind === 'word' ? key : 0, () => this.#nodes(spoken, 0, left));
  }

  /** One node for a phone; for the last of a word, one for each way in which the next word can colour it. */
  #nodes(spoken: Spoken, place: number, left: number): PhoneNode[] {
    const [phone = 0, right] = spoken.phones.slice(place, place + 2);
    if (right !== undefined) {
      const allophone = this.model.between(left, phone, right, place === 0 ? PLACE.first : PLACE.inner);
      return [new PhoneNode(allophone, spoken, place, NONE)];
    }
    const groups = new Map<Allophone, number[]>();
    for (const next of this.#onwardFrom(spoken.to).keys()) {
      const allophone =
        spoken.word.kind === 'word'
          ? this.model.between(left, phone, next, place === 0 ? PLACE.only : PLACE.last)
          : this.model.plain(phone);
      getOrAdd(groups, allophone, () => []).push(next);
    }
    return [...groups].map(([allophone, rights]) => new PhoneNode(allophone, spoken, place, rights));
  }
}
