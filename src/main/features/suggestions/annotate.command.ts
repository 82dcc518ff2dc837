import type { Command } from 'commander';
import { countLineEnds, readSentence, writeSentence } from '#core/conllu';
import { annotateSentence, loadEnglishRules, type Model, runPipeline } from '#core/features/suggestions';
import { enrichedToSentences } from '#core/formats';
import { findFaults } from '#core/model';
import { encodeText, UTF8 } from '#main/files/text-file.js';
import { openTreebankFile, type TreebankFile } from '#main/files/treebank-file.js';
import { EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';
import { cutOptions, type TextOptions, withTextOptions } from '#main/terminal/text-options.js';
import { readModelFile } from './model-file.js';

interface Options extends TextOptions {
  readonly model?: string;
  readonly output?: string;
  readonly encoding?: string;
}

export function register(program: Command): void {
  withTextOptions(program.command('annotate'))
    .description('fill the empty fields of a treebank, and keep those that are set')
    .argument('<in>', 'a treebank or a plain text, or - for standard input')
    .option('--model <model>', 'a file from "espalier train" (default: the rules for English)')
    .option('-o, --output <out>', 'write to this file')
    .option('--from <format>', 'the format of the input, where its content does not show it')
    .option('--lang <code>', 'the language of a plain text')
    .option('--encoding <name>', 'the encoding of a file that is not in Unicode')
    .action(annotate);
}

/** A model knows the contractions of its treebank, so plain text is cut with its help, as `enrich` does. */
async function* cutWith(model: Model, text: string, options: Options): TreebankFile['batches'] {
  const document = await runPipeline(text, { ...cutOptions(options), target: 'tokens', model });
  yield enrichedToSentences(document).map((sentence, place) => {
    sentence.removeMeta('newpar');
    sentence.setMeta('sent_id', `${place + 1}`);
    return { text: writeSentence(sentence) };
  });
}

async function annotate(path: string, options: Options): Promise<void> {
  const { model, output, encoding, from } = options;
  const trained = model === undefined ? undefined : await readModelFile(model);
  const annotator = trained ?? (await loadEnglishRules());
  const file = await openTreebankFile(path, { encoding, from, ...cutOptions(options) });
  const batches =
    trained && file.plainText !== undefined ? cutWith(trained, file.plainText, options) : file.batches;
  let filledCount = 0;

  async function* annotated(): AsyncGenerator<string> {
    yield file.header;
    let line = 1 + countLineEnds(file.header);
    for await (const batch of batches) {
      const texts = batch.map(({ text }) => {
        const sentence = readSentence(text, file.columns, line);
        line += countLineEnds(text);
        const fault = findFaults(sentence).find(({ kind }) => kind !== 'empty');
        if (fault) {
          tell(`${path}:${fault.line}: ${fault.message.text} The sentence is left as it is.`);
          process.exitCode = EXIT_FINDINGS;
        }
        filledCount += annotateSentence(annotator, sentence);
        return writeSentence(sentence);
      });
      yield texts.join('');
    }
  }

  await writeResult(encodeText(annotated(), file.format === 'conllu' ? file.encoding : UTF8), output);
  for (const note of file.notes) tell(note.text);
  tell(`Fields filled by ${model ?? 'the rules for English'}: ${filledCount}.`);
}
