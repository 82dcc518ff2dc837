import type { Message } from '#core/common';
import type { Treebank } from '#core/conllu';
import type { CutOptions } from '#core/edits';
import type { FigureOptions } from '#core/layout';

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
}

/** Those of `CutOptions` are for plain text. */
export interface ReadOptions extends CutOptions {
  /** TextGrid and ELAN: the tier that holds the transcript. */
  readonly tier?: string;
}

export interface WriteOptions extends FigureOptions {
  /** TextGrid: Praat's short form. */
  readonly short?: boolean;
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
