import { droppedNotes, type Message, UserError } from '#core/common';
import { countLineEnds, entityDeclarationIn, readSentence, sentenceIdOf, Treebank } from '#core/conllu';
import { normalise } from '#core/features/exchange';
import { type Conversion, exportText, formatNamed, type WriteOptions } from '#core/formats';
import { type TreebankMerge, writeMarked } from '#core/merge';
import { findFaults } from '#core/model';
import { encodeText, namedEncoding, UTF8 } from '#main/files/text-file.js';
import {
  type FileSentence,
  isSavable,
  openTreebankFile,
  type TreebankFile,
} from '#main/files/treebank-file.js';
import { EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';
import { cutOptions, type TextOptions } from '#main/terminal/text-options.js';
import { readFeatureList } from '../feature-list.js';
import { checkHasTiers, type TierFlags, writeTierList } from './tiers.js';
import { type BratFlags, copyBrat, writeBrat } from './to-brat.js';

export interface ConvertOptions extends WriteOptions, TextOptions, TierFlags, Omit<BratFlags, 'from'> {
  readonly to: string;
  readonly outputEncoding?: string;
  readonly retagAux?: boolean;
  readonly normalizeFeatures?: string;
  readonly prefer?: keyof typeof PREFERENCES;
  readonly wrap?: number;
}

const PREFERENCES = { source: 'ours', brat: 'theirs' } as const;

export async function convert(path: string, options: ConvertOptions): Promise<void> {
  const to = formatNamed(options.to).name;
  if (to === 'brat' && (options.output ?? '-') === '-') {
    throw new UserError('brat is a folder of files. Name it with -o.');
  }
  const { from, encoding, tier, ref: reference, sentsPerDoc: sentencesPerDocument } = options;
  const isChanged = options.retagAux || options.normalizeFeatures !== undefined;
  if (
    to === 'brat' &&
    (await copyBrat(path, options, isChanged ? (treebank) => normalised(treebank, options) : undefined))
  )
    return;
  const brat = {
    reference,
    sentencesPerDocument,
    choices: { rest: options.prefer && PREFERENCES[options.prefer] },
  };
  const file = await openTreebankFile(path, {
    from,
    encoding,
    tier,
    roles: options.role,
    brat,
    guesses: 'repair',
    ...cutOptions(options),
  });
  checkHasTiers(path, file, options);
  if (options.listTiers) return writeResult(writeTierList(file.tiers ?? []));
  if (file.merge?.conflicts.length) {
    const isPlain = to === 'conllu' && !isChanged && options.sentence === undefined;
    return reportConflicts(file, isPlain ? file.merge : undefined, options);
  }

  const sentences = chosenSentences(path, file, options.sentence, to === 'svg' || to === 'tikz');
  let notes: readonly Message[] = [];
  if (!isChanged && (to === 'conllu' || (to === file.format && isSavable(to)))) {
    await writeText(copy(file.header, sentences, to), to, file, options);
  } else notes = await rewrite(path, file, sentences, { ...options, to });
  for (const note of [...file.notes, ...notes]) tell(note.text);
}

/** Only a copy in CoNLL-U has room for markers. Without one, nothing is written. */
async function reportConflicts(
  file: TreebankFile,
  merge: TreebankMerge | undefined,
  options: ConvertOptions,
): Promise<void> {
  const labels = { ours: 'source', base: 'exported', theirs: 'brat' };
  if (merge) await writeText([writeMarked(merge, { labels })], 'conllu', file, options);
  for (const note of file.notes) tell(note.text);
  if (!merge)
    tell(
      'Nothing was written. Convert to CoNLL-U alone to get the conflicts marked, or settle them with --prefer.',
    );
  process.exitCode = EXIT_FINDINGS;
}

/**
 * The sentences to convert. On the way it tells what is malformed, with its line. One sentence for a figure is given
 * the `# global.Entity` in force, by which its mentions are labelled.
 */
async function* chosenSentences(
  path: string,
  file: TreebankFile,
  id: string | undefined,
  isForFigure: boolean,
): AsyncGenerator<FileSentence> {
  let line = 1 + countLineEnds(file.header);
  let number = 0;
  let declaration: string | undefined;
  let [hasTokens, hasStrays] = [false, false];
  for await (const batch of file.batches) {
    for (const sentence of batch) {
      const start = file.startLines?.get(number) ?? line;
      number++;
      line = start + countLineEnds(sentence.text);
      if (id !== undefined && isForFigure) declaration = entityDeclarationIn(sentence.text) ?? declaration;
      if (id !== undefined && (sentenceIdOf(sentence.text) ?? `${number}`) !== id) continue;
      const read = readSentence(sentence.text, file.columns, start);
      hasTokens ||= read.tokens.length > 0 || /^\d[\d.-]*\s/m.test(sentence.text);
      hasStrays ||= read.rows.length > 0;
      for (const fault of findFaults(read)) {
        const place = file.format === 'conllu' ? `Line ${fault.line}` : `Sentence ${read.id ?? number}`;
        tell(`${place}: ${fault.message.text}`);
      }
      yield declaration ? { text: `# global.Entity = ${declaration}\n${sentence.text}` } : sentence;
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
  const { to } = options;
  const texts: string[] = [];
  for await (const { text } of sentences) texts.push(text);
  const { output: treebank, notes } = await normalised(new Treebank(texts, file.header), options);

  let result: Conversion<unknown>;
  if (to === 'brat') {
    const isWhole = isSavable(file.format) && options.sentence === undefined && notes.length === 0;
    result = await writeBrat(path, treebank, isWhole, options);
  } else {
    const written = exportText(treebank, to, {
      ...options,
      wrapWidthPx: options.wrap,
      sourceTiers: file.tiers,
    });
    await writeText([written.output], to, file, options);
    result = written;
  }
  return [...notes, ...result.notes, ...droppedNotes(result.dropped)];
}

async function normalised(
  treebank: Treebank,
  { normalizeFeatures: list, lang, retagAux }: ConvertOptions,
): Promise<Conversion<Treebank>> {
  const features = list === undefined ? undefined : await readFeatureList(list, lang);
  return normalise(treebank, { retagsAuxiliaries: retagAux, features });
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
