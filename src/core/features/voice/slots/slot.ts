import { type Expansion, oneOf, tagged, typedWords, weighted } from '../grammar/expansion.js';
import type { Capture } from '../grammar/match.js';
import { readPattern } from '../grammar/pattern.js';
import type { SaidWord } from '../grammar/said.js';
import type { Phrase } from '../wording/phrases.js';

/** One thing that may fill a slot. */
export interface Option {
  readonly value: string;
  readonly say: Expansion;
  readonly weight: number;
  /** Options with the same `sound` cannot be told apart by ear. */
  readonly sound?: string;
}

/** What a stretch of words is, in the grammar of a scene. */
export type Meaning =
  | { readonly kind: 'phrase'; readonly phrase: Phrase }
  | { readonly kind: 'correction' }
  | { readonly kind: 'slot'; readonly name: string; readonly slot: Slot }
  | { readonly kind: 'option'; readonly option: Option; readonly among: readonly Option[] }
  | { readonly kind: 'dictated' }
  | { readonly kind: 'text' };

export interface Slot {
  readonly expansion: Expansion<Meaning>;
  /** Words that fill it, for the help. */
  readonly example: string;
  /** The value of what was captured in it, as it goes into a command; undefined when that makes no sense. */
  read(parts: readonly Capture<Meaning>[], said: readonly SaidWord[]): string | undefined;
}

/** An option that is said by a pattern. Its value, or `typed`, may be typed in its place. */
export function named(value: string, pattern: string, weight = 1, typed = value): Option {
  const spoken = pattern.trim() === '' ? [] : [readPattern(pattern)];
  return { value, weight, say: oneOf(...spoken, typedWords(typed)) };
}

export function choose(among: readonly Option[]): Expansion<Meaning> {
  return weighted(
    among.map((option) => [tagged<Meaning>({ kind: 'option', option, among }, option.say), option.weight]),
  );
}

/** The values of the options among these captures. */
export function chosen(parts: readonly Capture<Meaning>[]): string[] {
  return parts.flatMap(({ tag }) => (tag.kind === 'option' ? [tag.option.value] : []));
}

export function optionSlot(options: readonly Option[], example = exampleOf(options[0]?.say)): Slot {
  return { expansion: choose(options), example, read: (parts) => chosen(parts)[0] };
}

/** The words of the first way through an expansion, with its slots' examples. */
export function exampleOf(expansion: Expansion<Meaning> | undefined): string {
  switch (expansion?.kind) {
    case 'word':
      return expansion.text;
    case 'sequence':
      return expansion.parts
        .map(exampleOf)
        .filter((part) => part !== '')
        .join(' ');
    case 'choice':
      return exampleOf(expansion.options[0]?.[0]);
    case 'tagged':
      return expansion.tag.kind === 'slot' ? expansion.tag.slot.example : exampleOf(expansion.body);
    case 'repeat':
    case 'rule':
      return exampleOf(expansion.body);
    default:
      return '';
  }
}
