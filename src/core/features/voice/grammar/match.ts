import type { Expansion } from './expansion.js';
import { type SaidWord, wordKey } from './said.js';

/** A tag with the words that it covers, `from` up to but not including `to`, and the tags within it. */
export interface Capture<Tag> {
  readonly tag: Tag;
  readonly from: number;
  readonly to: number;
  readonly parts: readonly Capture<Tag>[];
}

interface Reading<Tag> extends Match<Tag> {
  readonly to: number;
}

/** So many readings are kept of one stretch, which bounds the work on any input. */
const MOST_READINGS = 6;
/** A word that the grammar names is a better reading than the same word taken as any word. */
const ANY_WORD_COST = 1;

export interface Match<Tag> {
  readonly captures: readonly Capture<Tag>[];
  /** The negative logarithm of its weight. */
  readonly cost: number;
}

/** The ways in which all of these words fit an expansion, the weightiest first. */
export function matchWords<Tag>(expansion: Expansion<Tag>, said: readonly SaidWord[]): Match<Tag>[] {
  return new Matcher<Tag>(said)
    .read(expansion, 0)
    .filter(({ to }) => to === said.length)
    .sort((a, b) => a.cost - b.cost)
    .map(({ captures, cost }) => ({ captures, cost }));
}

class Matcher<Tag> {
  constructor(private readonly said: readonly SaidWord[]) {}

  read(expansion: Expansion<Tag>, from: number): Reading<Tag>[] {
    const word = this.said[from];
    switch (expansion.kind) {
      case 'word':
        return word?.key === wordKey(expansion.text) ? [{ to: from + 1, cost: 0, captures: [] }] : [];
      case 'any':
        return word ? [{ to: from + 1, cost: ANY_WORD_COST, captures: [] }] : [];
      case 'rule':
        return this.read(expansion.body, from);
      case 'tagged':
        return this.read(expansion.body, from).map(({ to, cost, captures }) => ({
          to,
          cost,
          captures: [{ tag: expansion.tag, from, to, parts: captures }],
        }));
      case 'choice':
        return best(expansion.options.flatMap(([option, weight]) => weigh(this.read(option, from), weight)));
      case 'sequence':
        return expansion.parts.reduce<Reading<Tag>[]>(
          (starts, part) => this.#extend(starts, part),
          [{ to: from, cost: 0, captures: [] }],
        );
      case 'repeat':
        return this.#repeat(expansion.body, expansion.weight, from);
    }
  }

  #extend(starts: readonly Reading<Tag>[], next: Expansion<Tag>): Reading<Tag>[] {
    const places = new Set(starts.map(({ to }) => to));
    const ends = new Map([...places].map((place) => [place, this.read(next, place)]));
    return best(
      starts.flatMap((start) =>
        (ends.get(start.to) ?? []).map(({ to, cost, captures }) => ({
          to,
          cost: start.cost + cost,
          captures: [...start.captures, ...captures],
        })),
      ),
    );
  }

  #repeat(body: Expansion<Tag>, weight: number, from: number): Reading<Tag>[] {
    let readings = this.read(body, from);
    for (let place = from + 1; place < this.said.length; place++) {
      const starts = readings.filter(({ to }) => to === place);
      const longer = this.#extend(starts, body).filter(({ to }) => to > place);
      if (longer.length > 0) readings = best([...readings, ...weigh(longer, weight)]);
    }
    return readings;
  }
}

function weigh<Tag>(readings: readonly Reading<Tag>[], weight: number): Reading<Tag>[] {
  return readings.map((reading) => ({ ...reading, cost: reading.cost - Math.log(weight) }));
}

function best<Tag>(readings: Reading<Tag>[]): Reading<Tag>[] {
  if (readings.length <= MOST_READINGS) return readings;
  const counts = new Map<number, number>();
  return readings
    .sort((a, b) => a.cost - b.cost)
    .filter(({ to }) => {
      counts.set(to, (counts.get(to) ?? 0) + 1);
      return (counts.get(to) ?? 0) <= MOST_READINGS;
    });
}
