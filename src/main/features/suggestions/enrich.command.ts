import { type Command, Option } from 'commander';
import { UserError } from '#core/common';
import { runPipeline, TITLE_LIST } from '#core/features/suggestions';
import {
  checkIsPlainText,
  hasReached,
  isConllu,
  looksEnriched,
  parseEnriched,
  SAMPLE_CHARACTERS,
  type Stage,
  STAGES,
  writeEnriched,
} from '#core/formats';
import { homeFolder } from '#main/files/installation.js';
import { readTextFile } from '#main/files/text-file.js';
import { inFile } from '#main/files/treebank-file.js';
import { EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';
import { cutOptions, type TextOptions, withTextOptions } from '#main/terminal/text-options.js';
import { peekSetting } from '#main/workbench/settings/settings-file.js';
import { readModelFile } from './model-file.js';
import { titleSource } from './title-sources.js';

interface Options extends TextOptions {
  readonly target?: Stage;
  readonly model?: string;
  readonly titles?: string | false;
  readonly encoding?: string;
  readonly output?: string;
}

export function register(program: Command): void {
  withTextOptions(program.command('enrich'))
    .description('take plain text through the pipeline, or resume an enriched document')
    .argument('<in>', 'a text or an enriched document, or - for standard input')
    .addOption(new Option('--target <stage>', 'the last stage to run (default: relations)').choices(STAGES))
    .option('--lang <code>', 'the language of the text (default: en)')
    .option('--model <model>', 'a file from "espalier train", in place of the rules for English')
    .option('--titles <file|url>', 'a title list, or the address of a wikipedia-title-index service')
    .option('--no-titles', 'do without the title list of the settings')
    .addOption(
      new Option('--from <format>', 'take the input as text, whatever it seems to be').choices(['text']),
    )
    .option('--encoding <name>', 'the encoding of a text that is not in Unicode')
    .option('-o, --output <out>', 'write to this file')
    .action(enrich);
}

async function enrich(path: string, options: Options): Promise<void> {
  const { target, from, titles = peekSetting(homeFolder(), TITLE_LIST) } = options;
  const { text } = await readTextFile(path, options.encoding);
  const isEnriched = !from && looksEnriched(text);
  if (!from && isConllu(text.slice(0, SAMPLE_CHARACTERS))) {
    throw new UserError(
      '{{path}} is a treebank, not a text. Fill its empty fields with "espalier annotate".',
      { path },
    );
  }
  if (!from && !isEnriched) inFile(path, () => checkIsPlainText(text));
  const document = await runPipeline(isEnriched ? parseEnriched(text) : text, {
    target,
    ...cutOptions(options),
    model: options.model === undefined ? undefined : await readModelFile(options.model),
    titles: titleSource(titles || ''),
    onNote: (note) => tell(note.text),
  });
  await writeResult(writeEnriched(document), options.output);
  if (target && !hasReached(document.stage, target)) process.exitCode = EXIT_FINDINGS;
}
