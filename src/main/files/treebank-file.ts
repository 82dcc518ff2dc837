import { columnsOf, SentenceSplitter } from '../../core/formats/conllu/splitter.js';
import { Treebank } from '../../core/formats/conllu/treebank.js';
import { type Message, UserError } from '../../core/message.js';
import type { Columns } from '../../core/model/columns.js';
import { openTextFile, type TextEncoding } from './text-file.js';

/** The endings by which the treebanks of a folder are found, without regard to case. */
export const TREEBANK_EXTENSIONS: readonly string[] = ['conllu', 'conllup', 'conll'];

export interface FileSentence {
  /** The sentence as CoNLL-U, with its blank lines. */
  readonly text: string;
  /** The sentence as its file has it, where the file is not CoNLL-U. */
  readonly origin?: string;
}

export interface TreebankFile {
  readonly format: string;
  readonly encoding: TextEncoding;
  /** What precedes the first sentence. */
  readonly header: string;
  readonly columns: Columns;
  /** The guesses made in reading, complete once the batches have been read. */
  readonly notes: readonly Message[];
  /** The sentences, a few hundred at a time, so that a file of any size fits in memory. It can be read once. */
  readonly batches: AsyncIterable<readonly FileSentence[]>;
}

export async function openTreebankFile(path: string): Promise<TreebankFile> {
  const { encoding, chunks } = await openTextFile(path);
  const splitter = new SentenceSplitter();
  async function* split(): AsyncGenerator<FileSentence[], undefined> {
    for await (const chunk of chunks) {
      const texts = splitter.push(chunk);
      if (texts.length > 0) yield texts.map((text) => ({ text }));
    }
    yield splitter.end().map((text) => ({ text }));
  }
  const rest = split();
  const first = (await rest.next()).value ?? [];
  async function* batches(): AsyncGenerator<FileSentence[]> {
    yield first;
    yield* rest;
  }
  const { header } = splitter;
  return { format: 'conllu', encoding, header, columns: columnsOf(header), notes: [], batches: batches() };
}

/** A whole file in memory, for work that needs its sentences in any order. */
export async function readTreebankFile(path: string): Promise<{ treebank: Treebank; file: TreebankFile }> {
  const file = await openTreebankFile(path);
  const texts: string[] = [];
  for await (const batch of file.batches) for (const { text } of batch) texts.push(text);
  return { treebank: new Treebank(texts, file.header), file };
}

/** A sentence as a file of that format is to hold it. Lines of its origin that still hold are kept. */
export function writeFileSentence(format: string, sentence: FileSentence): string {
  if (format !== 'conllu') throw new UserError('A treebank cannot be saved as {{format}}.', { format });
  return sentence.text;
}

/** Whether a document can be saved in the format of its file. Any other needs "Save as" CoNLL-U. */
export function isSavable(format: string): boolean {
  return format === 'conllu';
}
