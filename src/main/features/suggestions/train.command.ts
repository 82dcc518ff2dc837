import { access, constants } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Command, InvalidArgumentError } from 'commander';
import { sumBy, UserError } from '#core/common';
import { readSentence } from '#core/conllu';
import { type Example, exampleOf, trainOnExamples, writeModel } from '#core/features/suggestions';
import { fileError } from '#main/files/file-error.js';
import { findTreebanks } from '#main/files/find-treebanks.js';
import { realPath } from '#main/files/paths.js';
import { openTreebankFile } from '#main/files/treebank-file.js';
import { tell, writeResult } from '#main/terminal/output.js';

interface Options {
  readonly output: string;
  readonly seed?: number;
  readonly encoding?: string;
}

export function register(program: Command): void {
  program
    .command('train')
    .description('train a tagger, a lemmatiser and a parser on the finished sentences of treebanks')
    .argument('<file...>', 'treebanks or folders, or - for standard input')
    .requiredOption('-o, --output <model>', 'the model file to write')
    .option('--seed <number>', 'the same files and seed give the same model (default: 1)', readSeed)
    .option('--encoding <name>', 'the encoding of files that are not in Unicode')
    .action(train);
}

function readSeed(text: string): number {
  if (!/^-?\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

async function train(paths: string[], { output, seed, encoding }: Options): Promise<void> {
  const files = await findTreebanks(paths);
  await checkOutput(output, files);
  const examples: Example[] = [];
  let unfinishedCount = 0;
  for (const path of files) {
    const { batches, columns } = await openTreebankFile(path, { encoding });
    for await (const batch of batches) {
      for (const { text } of batch) {
        const example = exampleOf(readSentence(text, columns));
        if (example) examples.push(example);
        else unfinishedCount++;
      }
    }
  }
  const wordCount = sumBy(examples, ({ words }) => words.length);
  tell(
    `Finished sentences: ${examples.length} (${wordCount} words). Unfinished or malformed, left out: ${unfinishedCount}.`,
  );
  await writeResult(writeModel(trainOnExamples(examples, { seed, onProgress: progressTeller() })), output);
}

/** Minutes of training must not end in a file that cannot be written, or that was a treebank. */
async function checkOutput(path: string, inputs: readonly string[]): Promise<void> {
  if (path === '-') return;
  if (inputs.map(realPath).includes(realPath(path))) {
    throw new UserError('{{path}} is one of the treebanks. Give the model another name.', { path });
  }
  await access(path, constants.W_OK)
    .catch(() => access(dirname(path), constants.W_OK))
    .catch((error: unknown) => {
      throw fileError(error, path);
    });
}

/** A terminal gets one line that counts up, and a log a line for each tenth. */
function progressTeller(): (share: number) => void {
  let tenths = 0;
  return (share) => {
    const text = `Training: ${Math.round(share * 100)}%`;
    if (process.stderr.isTTY) process.stderr.write(`\r${text}${share === 1 ? '\n' : ''}`);
    else if (Math.floor(share * 10) > tenths) tell(text);
    tenths = Math.floor(share * 10);
  };
}
