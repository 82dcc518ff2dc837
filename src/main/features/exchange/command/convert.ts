import { stat } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import { droppedNotes, type Message, UserError } from '#core/common';
import { countLineEnds, readSentence, sentenceIdOf, Treebank } from '#core/conllu';
import { normalise } from '#core/features/exchange';
import { type Conversion, exportText, formatNamed, type WriteOptions } from '#core/formats';
import { findFaults } from '#core/model';
import { encodeText, namedEncoding, STANDARD_INPUT, UTF8 } from '#main/files/text-file.js';
import {
  type FileSentence,
  isSavable,
  openTreebankFile,
  type TreebankFile,
} from '#main/files/treebank-file.js';
import { tell, writeResult } from '#main/terminal/output.js';
import { cutOptions, type TextOptions } from '#main/terminal/text-options.js';
import { exportBratFolder } from '../brat-export.js';
import { readFeatureList } from '../feature-list.js';

export interface ConvertOptions extends WriteOptions, TextOptions {
  readonly to: string;
  readonly output?: string;
  readonly sentence?: string;
  readonly encoding?: string;
  readonly outputEncoding?: string;
  readonly retagAux?: boolean;
  readonly normalizeFeatures?: string;
  readonly sentsPerDoc?: number;
  readonly root: boolean;
  readonly ref?: string | false;
  readonly tier?: string;
  readonly wrap?: number;
}

export async function convert(path: string, options: ConvertOptions): Promise<void> {
  const to = formatNamed(options.to).name;
  if (to === 'brat' && (options.output ?? '-') === '-') {
    throw new UserError('brat is a folder of files. Name it with -o.');
  }
  const { from, encoding, tier, ref: reference, sentsPerDoc: sentencesPerDocument } = options;
  const brat = { reference, sentencesPerDocument };
  const file = await openTreebankFile(path, {
    from,
    encoding,
    tier,
    brat,
    guesses: 'repair',
    ...cutOptions(options),
  });
  const sentences = chosenSentences(path, file, options.sentence);

  const isChanged = options.retagAux || options.normalizeFeatures !== undefined;
  let notes: readonly Message[] = [];
  if (!isChanged && (to === 'conllu' || (to === file.format && isSavable(to)))) {
    await writeText(copy(file.header, sentences, to), to, file, options);
  } else notes = await rewrite(path, file, sentences, { ...options, to });
  for (const note of [...file.notes, ...notes]) tell(note.text);
}

/** The sentences to convert. On the way it tells what is malformed, with its line. */
async function* chosenSentences(
  path: string,
  file: TreebankFile,
  id: string | undefined,
): AsyncGenerator<FileSentence> {
  let line = 1 + countLineEnds(file.header);
  let number = 0;
  let [hasTokens, hasStrays] = [false, false];
  for await (const batch of file.batches) {
    for (const sentence of batch) {
      const start = file.startLines?.get(number++) ?? line;
      line = start + countLineEnds(sentence.text);
      if (id !== undefined && (sentenceIdOf(sentence.text) ?? `${number}`) !== id) continue;
      const read = readSentence(sentence.text, file.columns, start);
      hasTokens ||= read.tokens.length > 0 || /^\d[\d.-]*\s/m.test(sentence.text);
      hasStrays ||= read.rows.length > 0;
      for (const fault of findFaults(read)) {
        const place = file.format === 'conllu' ? `Line ${fault.line}` : `Sentence ${read.id ?? number}`;
        tell(`${place}: ${fault.message.text}`);
      }
      yield sentence;
      if (id !== undefined) return;
    }
  }
  if (id !== undefined) throw new UserError('{{path}} has no sentence "{{id}}".', { path, id });
  // A file may have been taken for CoNLL-U by its name alone.
  if (hasStrays && !hasTokens) {
    throw new UserError('{{path}} is not CoNLL-U. If it is another format, name that with --from.', { path });
  }
}

/** CoNLL-U passes through sentence by sentence, so its size does not matter. */
async function* copy(
  header: string,
  sentences: AsyncIterable<FileSentence>,
  to: string,
): AsyncGenerator<string> {
  yield header;
  for await (const { text, origin = text } of sentences) yield to === 'conllu' ? text : origin;
}

async function rewrite(
  path: string,
  file: TreebankFile,
  sentences: AsyncIterable<FileSentence>,
  options: ConvertOptions,
): Promise<Message[]> {
  const { to, normalizeFeatures: list, lang, retagAux } = options;
  const features = list === undefined ? undefined : await readFeatureList(list, lang);
  const texts: string[] = [];
  for await (const { text } of sentences) texts.push(text);
  const { output: treebank, notes } = normalise(new Treebank(texts, file.header), {
    retagsAuxiliaries: retagAux,
    features,
  });

  let result: Conversion<unknown>;
  if (to === 'brat') {
    const isWhole = file.format === 'conllu' && options.sentence === undefined && notes.length === 0;
    result = await writeBrat(path, treebank, isWhole, options);
  } else {
    const written = exportText(treebank, to, { ...options, wrapWidthPx: options.wrap });
    await writeText([written.output], to, file, options);
    result = written;
  }
  return [...notes, ...result.notes, ...droppedNotes(result.dropped)];
}

/** The input itself is the reference when it is a CoNLL-U file that was exported whole and unchanged. */
async function writeBrat(
  path: string,
  treebank: Treebank,
  isWhole: boolean,
  options: ConvertOptions,
): Promise<Conversion<unknown>> {
  const isFile = path !== STANDARD_INPUT && (await stat(path)).isFile();
  const reference = isFile && isWhole ? options.ref || path : undefined;
  return exportBratFolder(treebank, options.output ?? '', {
    name: path === STANDARD_INPUT ? 'treebank' : parse(resolve(path)).name,
    sentencesPerDocument: options.sentsPerDoc,
    hasRoot: options.root,
    referencePath: reference && resolve(reference),
  });
}

/** The output is UTF-8. It has a byte-order mark only where it is a copy of a file with one. */
async function writeText(
  chunks: Iterable<string> | AsyncIterable<string>,
  to: string,
  file: TreebankFile,
  { output, outputEncoding }: ConvertOptions,
): Promise<void> {
  const isCopy = file.encoding.name === UTF8.name && to === (file.format === 'brat' ? 'conllu' : file.format);
  const encoding = outputEncoding
    ? await namedEncoding(outputEncoding)
    : isCopy && isSavable(to)
      ? file.encoding
      : UTF8;
  await writeResult(encodeText(chunks, encoding), output);
}
