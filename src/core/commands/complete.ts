import type { Command } from './command.js';
import { matchTerms } from './match.js';
import { COMMAND_KINDS, type Slot } from './syntax.js';
import { readTerms } from './terms.js';

/** A keyword or a slot that could come next in a command of some kind. */
export interface Expectation {
  readonly kind: Command['kind'];
  readonly part: string | Slot;
  /** Whether it is the name of the command. */
  readonly isFirst: boolean;
  /** The ID of the word that the command names, if it has named one so far. */
  readonly word: string | undefined;
  /** The kind of span or the layer that it names. */
  readonly layer?: string;
}

export interface Continuation {
  /** Where the term that is being typed begins, and what it says so far. */
  readonly start: number;
  readonly typed: string;
  readonly expectations: readonly Expectation[];
}

/** What could stand in place of the last term of a text, or after it if the text ends in a space. */
export function continuationOf(text: string): Continuation {
  const terms = readTerms(text).at(-1) ?? [];
  const open = terms.at(-1)?.end === text.length ? terms.pop() : undefined;
  const expectations = COMMAND_KINDS.flatMap((kind) => {
    const { length, expected, values } = matchTerms(kind, terms);
    const word = values.word as string | undefined;
    const layer = values.layer as string | undefined;
    return length < terms.length
      ? []
      : expected.map((part) => ({ kind, part, isFirst: length === 0, word, layer }));
  });
  return { start: open?.start ?? text.length, typed: open?.text ?? '', expectations };
}
