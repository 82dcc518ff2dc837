import { type Command, Option } from 'commander';
import { UserError } from '#core/common';
import { runPipeline, TITLE_LIST } from '#core/features/suggestions';
import { hasReached, looksEnriched, parseEnriched, type Stage, STAGES, writeEnriched } from '#core/formats';
import { homeFolder } from '#main/files/installation.js';
import { readTextFile } from '#main/files/text-file.js';
import { EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';
import { peekSetting } from '#main/workbench/settings/settings-file.js';
import { readModelFile } from './model-file.js';
import { titleSource } from './title-sources.js';

interface Options {
  readonly target?: Stage;
  readonly lang?: string;
  readonly model?: string;
  readonly titles?: string | false;
  readonly sentencePerLine?: boolean;
  readonly encoding?: string;
  readonly output?: string;
}

const CONLLU_LINE = /^1(?:\t[^\t\r\n]+){9}$/m;

export function register(program: Command): void {
  program
    .command('enrich')
    .description('take plain text through the pipeline, or resume an enriched document')
    .argument('<in>', 'a text or an enriched document, or - for standard input')
    .addOption(new Option('--target <stage>', 'the last stage to run (default: relations)').choices(STAGES))
    .option('--lang <code>', 'the language of the text (default: en)')
    .option('--model <model>', 'a file from "espalier train", in place of the rules for English')
    .option('--titles <file|url>', 'a title list, or the address of a wikipedia-title-index service')
    .option('--no-titles', 'do without the title list of the settings')
    .option('--sentence-per-line', 'each line is one sentence')
    .option('--encoding <name>', 'the encoding of a text that is not in Unicode')
    .option('-o, --output <out>', 'write to this file')
    .action(enrich);
}

async function enrich(path: string, options: Options): Promise<void> {
  const { target, lang: language, sentencePerLine, titles = peekSetting(homeFolder(), TITLE_LIST) } = options;
  const { text } = await readTextFile(path, options.encoding);
  if (CONLLU_LINE.test(text)) {
    throw new UserError(
      '{{path}} is a treebank, not a text. Fill its empty fields with "espalier annotate".',
      { path },
    );
  }
  const document = await runPipeline(looksEnriched(text) ? parseEnriched(text) : text, {
    target,
    language,
    sentencePerLine,
    model: options.model === undefined ? undefined : await readModelFile(options.model),
    titles: titleSource(titles || ''),
    onNote: (note) => tell(note.text),
  });
  await writeResult(writeEnriched(document), options.output);
  if (target && !hasReached(document.stage, target)) process.exitCode = EXIT_FINDINGS;
}
