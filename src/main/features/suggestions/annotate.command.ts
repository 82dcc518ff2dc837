import type { Command } from 'commander';
import { countLineEnds, readSentence, writeSentence } from '#core/conllu';
import { annotateSentence, loadEnglishRules, type Model, runPipeline } from '#core/features/suggestions';
import { enrichedToSentences } from '#core/formats';
import { findFaults } from '#core/model';
import { encodeText, UTF8 } from '#main/files/text-file.js';
import { openTreebankFile, type TreebankFile } from '#main/files/treebank-file.js';
import { EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';
import { readModelFile } from './model-file.js';

interface Options {
  readonly model?: string;
  readonly output?: string;
  readonly encoding?: string;
}

export function register(program: Command): void {
  program
    .command('annotate')
    .description('fill the empty fields of a treebank, and keep those that are set')
    .argument('<in>', 'a treebank, or - for standard input')
    .option('--model <model>', 'a file from "espalier train" (default: the rules for English)')
    .option('-o, --output <out>', 'write to this file')
    .option('--encoding <name>', 'the encoding of a file that is not in Unicode')
    .action(annotate);
}

/** Plain text is read into Unicode's words, but an annotator expects those of its treebank, such as "does" "n't". */
async function* tokenisedFor(
  model: Model | undefined,
  batches: TreebankFile['batches'],
): TreebankFile['batches'] {
  let count = 0;
  for await (const batch of batches) {
    const lines = batch.map(({ text }) => readSentence(text).text).join('\n');
    const document = await runPipeline(lines, { target: 'tokens', sentencePerLine: true, model });
    yield enrichedToSentences(document).map((sentence) => {
      sentence.removeMeta('newpar');
      sentence.setMeta('sent_id', `${++count}`);
      return { text: writeSentence(sentence) };
    });
  }
}

async function annotate(path: string, { model, output, encoding }: Options): Promise<void> {
  const trained = model === undefined ? undefined : await readModelFile(model);
  const annotator = trained ?? (await loadEnglishRules());
  const file = await openTreebankFile(path, { encoding });
  const batches = file.format === 'text' ? tokenisedFor(trained, file.batches) : file.batches;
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
