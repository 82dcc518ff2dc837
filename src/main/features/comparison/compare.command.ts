import type { Command } from 'commander';
import { UserError } from '#core/common';
import { type Treebank, writeConllu } from '#core/conllu';
import {
  type AnnotatorsComparison,
  compareAnnotators,
  compareTreebanks,
  type Comparison,
  formatAgreement,
  formatAnnotators,
  formatDisagreements,
  formatScores,
  type NamedTreebank,
} from '#core/features/comparison';
import { realPath } from '#main/files/paths.js';
import { STANDARD_INPUT } from '#main/files/text-file.js';
import { readTreebankFile } from '#main/files/treebank-file.js';
import { tell, writeResult } from '#main/terminal/output.js';

interface Options {
  agreement?: boolean;
  annotators?: boolean;
  without?: string[];
  disagreements?: boolean;
  majority?: string;
  json?: boolean;
  output?: string;
}

const STANDARD_OUTPUT = '-';

export function register(program: Command): void {
  program
    .command('compare')
    .description(
      'score one annotation of a text against another, or measure the agreement of several annotators',
    )
    .argument(
      '<files...>',
      'GOLD and SYSTEM; or a file for each annotator; or one whose trees have a # user_id. - is standard input',
    )
    .option(
      '--agreement',
      'with two files, add Cohen’s kappa for tags and relations, and attachment agreement',
    )
    .option('--annotators', 'treat two files as several annotators too: each may have done other sentences')
    .option('--without <name>', 'leave an annotator out; can be repeated', (name, names: string[] = []) => [
      ...names,
      name,
    ])
    .option('--disagreements', 'list the places that are not unanimous, with who chose what')
    .option(
      '--majority <file>',
      'write the treebank of the majority; - for standard output, in place of the report',
    )
    .option('--json', 'write counts and unrounded shares as JSON')
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .action(compare);
}

async function compare(paths: string[], options: Options): Promise<void> {
  if (paths.filter((path) => path === STANDARD_INPUT).length > 1) {
    throw paths.length === 2
      ? new UserError('Only one of the two treebanks can come from standard input.')
      : new UserError('Only one of the treebanks can come from standard input.');
  }
  const { annotators, without, disagreements, majority } = options;
  if (paths.length !== 2 || annotators || without || disagreements || majority !== undefined)
    return compareSeveral(paths, options);
  const [gold, system] = (await readAll(paths)).map(({ treebank }) => treebank) as [Treebank, Treebank];
  await writeResult(
    formatTwo(compareTreebanks(gold, system, paths as [string, string]), options),
    options.output,
  );
}

async function readAll(paths: readonly string[]): Promise<NamedTreebank[]> {
  const read = [];
  for (const name of paths) read.push({ name, ...(await readTreebankFile(name)) });
  for (const { name, file } of read) for (const { text } of file.notes) tell(`${name}: ${text}`);
  return read;
}

function formatTwo(comparison: Comparison, { agreement, json }: Options): string {
  if (json) return asJson({ ...comparison.scores, ...(agreement && { agreement: comparison.agreement }) });
  return formatScores(comparison) + (agreement ? `\n${formatAgreement(comparison)}` : '');
}

async function compareSeveral(paths: readonly string[], options: Options): Promise<void> {
  const { majority, output = STANDARD_OUTPUT } = options;
  const isReportDisplaced = majority === STANDARD_OUTPUT && output === STANDARD_OUTPUT;
  if (isReportDisplaced && (options.json || options.disagreements)) {
    throw new UserError(
      'The majority and the report cannot both go to standard output. Name a file for one.',
    );
  }
  requireDistinct(paths, [majority ?? STANDARD_OUTPUT, output]);
  const comparison = compareAnnotators(await readAll(paths), options);
  for (const { text } of comparison.notes) tell(text);
  if (majority !== undefined) await writeResult(writeConllu(comparison.majority), majority);
  if (!isReportDisplaced) await writeResult(formatSeveral(comparison, options), output);
}

/** Nobody votes twice, and no result takes the place of an annotator's file or of the other result. */
function requireDistinct(inputs: readonly string[], outputs: readonly string[]): void {
  const seen = new Set<string>();
  for (const [place, path] of [...inputs, ...outputs].entries()) {
    if (path === STANDARD_INPUT) continue;
    if (seen.has(realPath(path))) {
      throw place < inputs.length
        ? new UserError('{{path}} is named twice, so its annotator would have two votes.', { path })
        : new UserError('{{path}} would be overwritten. Give the result a file of its own.', { path });
    }
    seen.add(realPath(path));
  }
}

function formatSeveral(comparison: AnnotatorsComparison, { json, disagreements }: Options): string {
  if (!json) return disagreements ? formatDisagreements(comparison) : formatAnnotators(comparison);
  return asJson({ ...comparison, majority: undefined, notes: comparison.notes.map(({ text }) => text) });
}

function asJson(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
