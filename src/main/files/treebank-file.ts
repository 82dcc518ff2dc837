import { stat } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { droppedNotes, type Message, UserError } from '#core/common';
import { columnsOf, ConlluStream, type GuessPolicy, Treebank } from '#core/conllu';
import { type Import, isConllu, type ReadOptions, SAMPLE_CHARACTERS, saveCg3Sentence } from '#core/formats';
import type { TreebankMerge } from '#core/merge';
import type { Columns } from '#core/model';
import type { BratSourceOptions } from './brat-import.js';
import { lookAhead } from './look-ahead.js';
import { joinChunks, openTextFile, STANDARD_INPUT, type TextEncoding, type TextFile } from './text-file.js';

/** The endings by which the treebanks of a folder are found, without regard to case. */
export const TREEBANK_EXTENSIONS: readonly string[] = ['conllu', 'conllup', 'conll', 'conllx', 'cg3'];

const BATCH_SENTENCES = 200;

export const otherFormats = (): Promise<typeof import('./other-formats.js')> => import('./other-formats.js');

export interface FileSentence {
  /** The sentence as CoNLL-U, with its blank lines. */
  readonly text: string;
  /** The sentence as its file has it, where the file is CG3. */
  readonly origin?: string;
}

export interface TreebankFile extends Pick<Import, 'tiers'> {
  readonly format: string;
  readonly encoding: TextEncoding;
  /** What precedes the first sentence. */
  readonly header: string;
  readonly columns: Columns;
  /** The guesses made in reading, and what was dropped. They are complete once the batches have been read. */
  readonly notes: readonly Message[];
  /** What the file has and its sentences lack. The notes tell of it too. */
  readonly dropped: readonly string[];
  /** The file as it is, where it is plain text. */
  readonly plainText?: string;
  /** The line on which a sentence starts, by its position from 0, where a repair before it has moved the lines. */
  readonly startLines?: ReadonlyMap<number, number>;
  /** For brat documents that were merged into their source. */
  readonly merge?: TreebankMerge;
  /** The sentences, a few hundred at a time, so that CoNLL-U of any size fits in memory. It can be read once. */
  readonly batches: AsyncIterable<readonly FileSentence[]>;
}

export interface OpenOptions extends ReadOptions {
  /** The name of the format. By default the content shows it. */
  readonly from?: string;
  readonly encoding?: string;
  /** By default, lines of CoNLL-U that need a guess are noted and left as they are. */
  readonly guesses?: GuessPolicy;
  readonly brat?: BratSourceOptions;
}

/** Opens a file in any format that can be read, or a folder of brat documents. */
export async function openTreebankFile(path: string, options: OpenOptions = {}): Promise<TreebankFile> {
  const from = options.from?.toLowerCase();
  if ((from ?? 'brat') === 'brat' && (await isBratPath(path))) {
    const found = await (
      await import('./brat-import.js')
    ).importBratFiles(path, {
      ...options,
      readReference: (source) =>
        readTreebankFile(source, { guesses: options.guesses, brat: { reference: false } }),
    });
    if (found) return { ...inMemory('brat', found, found), merge: found.merge };
  }

  const file = await openTextFile(path, options.encoding);
  let length = 0;
  const start = await lookAhead(file.chunks, (chunk) => (length += chunk.length) >= SAMPLE_CHARACTERS);
  const sample = start.seen.join('').slice(0, SAMPLE_CHARACTERS);
  const format = from ?? (isConllu(sample) ? 'conllu' : (await otherFormats()).detectFormat(sample, path));
  if (format === 'conllu') return streamed(path, { ...file, chunks: start.all }, options.guesses ?? 'note');

  const text = await joinChunks(start.all, path);
  const { importText } = await otherFormats();
  const result = inFile(path, () => importText(text, format, options));
  return { ...inMemory(format, result, file), ...(format === 'text' && { plainText: text }) };
}

/** Opens a file to edit and save it. brat documents are then a treebank of their own, whatever they were exported from. */
export async function openForEditing(path: string): Promise<TreebankFile> {
  const found = (await isBratPath(path)) && (await (await import('./brat-import.js')).openBratFiles(path));
  return found ? inMemory('brat', found, found) : openTreebankFile(path);
}

export async function isBratPath(path: string): Promise<boolean> {
  if (path === STANDARD_INPUT) return false;
  return /\.ann$/i.test(path) || ((await stat(path).catch(() => undefined))?.isDirectory() ?? false);
}

/** Readers know lines, not files. This puts the file's name before what they refuse. */
export function inFile<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError && path !== STANDARD_INPUT) error.message = `${path}: ${error.message}`;
    throw error;
  }
}

async function streamed(path: string, file: TextFile, guesses: GuessPolicy): Promise<TreebankFile> {
  const stream = new ConlluStream(guesses);
  async function* split(): AsyncGenerator<FileSentence[]> {
    let texts: string[] = [];
    for await (const chunk of file.chunks) {
      texts = texts.concat(inFile(path, () => stream.push(chunk)));
      if (texts.length >= BATCH_SENTENCES) yield texts.splice(0).map((text) => ({ text }));
    }
    yield texts.concat(inFile(path, () => stream.end())).map((text) => ({ text }));
  }
  const { all: batches } = await lookAhead(split(), () => true);
  const { header } = stream;
  return {
    format: 'conllu',
    encoding: file.encoding,
    header,
    columns: columnsOf(header),
    get notes() {
      return [...file.notes, ...stream.notes];
    },
    dropped: [],
    startLines: stream.startLines,
    batches,
  };
}

function inMemory(format: string, result: Import, file: Omit<TextFile, 'chunks'>): TreebankFile {
  const { output, origins, dropped, tiers } = result;
  async function* batches(): AsyncGenerator<FileSentence[]> {
    for (let start = 0; start < output.length; start += BATCH_SENTENCES) {
      const texts = output.texts.slice(start, start + BATCH_SENTENCES);
      yield texts.map((text, place) => ({ text, ...(origins && { origin: origins[start + place] }) }));
      await setImmediate();
    }
  }
  const notes = [...new Set([...file.notes, ...result.notes]), ...droppedNotes(dropped)];
  const { header, columns } = output;
  return { format, encoding: file.encoding, header, columns, notes, dropped, tiers, batches: batches() };
}

/** A whole file in memory, for work that needs its sentences in any order. */
export async function readTreebankFile(
  path: string,
  options?: OpenOptions,
): Promise<{ treebank: Treebank; file: TreebankFile }> {
  const file = await openTreebankFile(path, options);
  const texts: string[] = [];
  for await (const batch of file.batches) for (const { text } of batch) texts.push(text);
  return { treebank: new Treebank(texts, file.header), file };
}

/** Whether one file of this format can hold a document. brat has `saveBratFiles`, and any other needs "Save as" CoNLL-U. */
export function isSavable(format: string): boolean {
  return format === 'conllu' || format === 'cg3';
}

/**
 * A sentence as a file of that format is to hold it. Lines of its origin that still hold are kept.
 * `previous` is what this gave for the sentence before, from which a new CG3 sentence takes its line ends.
 */
export function writeFileSentence(format: string, { text, origin }: FileSentence, previous = ''): string {
  if (!isSavable(format)) throw new UserError('A treebank cannot be saved as {{format}}.', { format });
  return format === 'cg3' ? saveCg3Sentence(text, origin, previous) : text;
}

/** The sentences of a file, in order, as it is to hold them. */
export function* writeFileSentences(format: string, sentences: Iterable<FileSentence>): Generator<string> {
  let previous = '';
  for (const sentence of sentences) yield (previous = writeFileSentence(format, sentence, previous));
}
