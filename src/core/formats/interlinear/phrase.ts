import type { TimeSpan } from '#core/model';
import type { TierUse } from './roles.js';

/** A label of a tier. */
export interface Item {
  readonly tier: TierUse;
  readonly text: string;
  /** The label that it was cut from, where one label holds a line of words. */
  readonly whole?: Item;
}

/** A phrase, a word or a morpheme. The parts of a phrase are words, and those of a word are morphemes. */
export interface Unit {
  readonly items: Item[];
  readonly parts: Unit[];
  readonly times?: Partial<TimeSpan>;
  /** Of a word that was cut from its phrase's text, and so has no item of its own. */
  readonly form?: string;
}

/** What every interlinear format is read into. It becomes one sentence. */
export interface Phrase extends Unit {
  readonly speaker?: string;
  readonly soundUrl?: string;
  /** What sets its id apart from those of the file's other texts. */
  readonly idPrefix?: string;
  /** Comments that open a text or a paragraph, such as `newpar`. Null makes a singleton. */
  readonly opening?: readonly (readonly [key: string, value: string | null])[];
}

export function unitOf(...items: Item[]): Unit {
  return { items, parts: [] };
}
