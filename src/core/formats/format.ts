import type { Message } from '../message.js';
import type { Treebank } from './conllu/treebank.js';

/** The result of reading or writing a format. */
export interface Conversion<Output> {
  readonly output: Output;
  /** What the input had and the output lacks, such as `comments` or `lemma`. Each is named once. */
  readonly dropped: readonly string[];
  /** Guesses and changes that were made, each with its place. */
  readonly notes: readonly Message[];
}

export interface WriteOptions {
  /** Figures: black and grey alone. */
  readonly monochrome?: boolean;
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
  readonly read?: (text: string) => Conversion<Treebank>;
  readonly write?: (treebank: Treebank, options: WriteOptions) => Conversion<string>;
}
