import type { Message } from '#core/common';
import type { Treebank } from '#core/conllu';
import type { CutOptions } from '#core/edits';
import type { FigureOptions } from '#core/layout';
import type { TierChoices, TierUse } from './interlinear/roles.js';

/** The result of reading or writing a format. */
export interface Conversion<Output> {
  readonly output: Output;
  /** What the input had and the output lacks, such as `comments` or `lemma`. Each is named once. */
  readonly dropped: readonly string[];
  /** Guesses and changes that were made, each with its place. */
  readonly notes: readonly Message[];
}

export interface Import extends Conversion<Treebank> {
  /** Each sentence as the input has it, where the format can be saved with its untouched lines kept. */
  readonly origins?: readonly string[];
  /** The file's tiers with what each was taken for, where `roles` can change that. */
  readonly tiers?: readonly TierUse[];
}

/** Those of `CutOptions` are for plain text, and those of `TierChoices` for files with tiers. */
export interface ReadOptions extends CutOptions, TierChoices {}

export interface WriteOptions extends FigureOptions {
  /** TextGrid: Praat's short form. */
  readonly short?: boolean;
  /** TextGrid and ELAN: the tiers of the file that was read, whose speakers keep their order. */
  readonly sourceTiers?: readonly TierUse[];
}

/** A notation that one text holds. Its functions throw a `UserError` that names the cause and the line. */
export interface Format {
  /** What `--from` and `--to` call it. */
  readonly name: string;
  readonly label: string;
  /** File endings without the dot, the usual one first. They are compared without regard to case. */
  readonly extensions: readonly string[];
  /** Whether a text that begins so is in this format. The sample has no byte-order mark and may end anywhere. */
  readonly detect?: (sample: string) => boolean;
  readonly read?: (text: string, options?: ReadOptions) => Import;
  readonly write?: (treebank: Treebank, options: WriteOptions) => Conversion<string>;
}
