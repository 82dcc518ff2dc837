import type { Command } from 'commander';
import { UserError } from '#core/common';
import { compareTreebanks, type Comparison, formatAgreement, formatScores } from '#core/features/comparison';
import { STANDARD_INPUT } from '#main/files/text-file.js';
import { readTreebankFile } from '#main/files/treebank-file.js';
import { tell, writeResult } from '#main/terminal/output.js';

interface Options {
  agreement?: boolean;
  json?: boolean;
  output?: string;
}

export function register(program: Command): void {
  program
    .command('compare')
    .description('score one annotation of a text against another, as the CoNLL 2018 shared task did')
    .argument('<gold>', 'the reference, or the first annotator; - for standard input')
    .argument('<system>', 'a parser’s output, or the second annotator')
    .option('--agreement', 'add Cohen’s kappa for tags and relations, and attachment agreement')
    .option('--json', 'write counts and unrounded shares as JSON')
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .action(compare);
}

async function compare(goldPath: string, systemPath: string, options: Options): Promise<void> {
  if (goldPath === STANDARD_INPUT && systemPath === STANDARD_INPUT) {
    throw new UserError('Only one of the two treebanks can come from standard input.');
  }
  const gold = await readTreebankFile(goldPath);
  const system = await readTreebankFile(systemPath);
  for (const { text } of gold.file.notes) tell(`${goldPath}: ${text}`);
  for (const { text } of system.file.notes) tell(`${systemPath}: ${text}`);
  const comparison = compareTreebanks(gold.treebank, system.treebank, [goldPath, systemPath]);
  await writeResult(format(comparison, options), options.output);
}

function format(comparison: Comparison, { agreement, json }: Options): string {
  if (json)
    return `${JSON.stringify({ ...comparison.scores, ...(agreement && { agreement: comparison.agreement }) }, null, 2)}\n`;
  return formatScores(comparison) + (agreement ? `\n${formatAgreement(comparison)}` : '');
}
