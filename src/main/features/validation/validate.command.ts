import { type Command, Option } from 'commander';
import { UserError } from '#core/common';
import { type Level, levelOf, type TreebankFinding, UD_DATA, Validator } from '#core/features/validation';
import { findTreebanks } from '#main/files/find-treebanks.js';
import { homeFolder } from '#main/files/installation.js';
import { EXIT_BAD_INPUT, EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';
import { peekSetting } from '#main/workbench/settings/settings-file.js';
import { downloadUdData } from './ud-data.js';
import { groupByTreebank, validateFile } from './validate-files.js';
import { type ValidationSetup, ValidationSetups } from './validation-setup.js';

interface Options {
  level?: string;
  lang?: string;
  coref?: boolean;
  udData?: string;
  downloadUdData?: boolean;
  project?: string | false;
  oneTreebank?: boolean;
  warnings: boolean;
  json?: boolean;
  output?: string;
}

interface Job {
  readonly paths: readonly string[];
  readonly setup: ValidationSetup;
}

export function register(program: Command): void {
  program
    .command('validate')
    .description('check treebanks against the CoNLL-U format and the UD guidelines')
    .argument('[paths...]', 'CoNLL-U files, folders or enriched JSON documents; - for standard input')
    .addOption(
      new Option('--level <n>', 'by default 5, or 3 without a language and its lists').choices([...'12345']),
    )
    .option('--lang <code>', 'the language, such as en; by default the project’s, or that in a UD file name')
    .option('--ud-data <folder>', 'UD’s lists for levels 4 and 5: the data folder of its tools')
    .option('--download-ud-data', 'first fetch those lists, and keep them for later runs')
    .option('--coref', 'check coreference too: Entity, Bridge and SplitAnte, by the rules of CorefUD')
    .option('--project <file>', 'project settings to use instead of the nearest espalier.json')
    .option('--no-project', 'ignore project settings')
    .option('--one-treebank', 'take all the files as parts of one treebank')
    .option('--no-warnings', 'report errors only')
    .option('--json', 'write the findings as a JSON array')
    .option('-o, --output <file>', 'write to a file instead of standard output')
    .action(validate);
}

async function validate(paths: string[], options: Options): Promise<void> {
  const downloaded = options.downloadUdData ? await downloadUdData() : undefined;
  if (downloaded) tell(`UD’s lists are in ${downloaded}.`);
  if (paths.length === 0 && downloaded) return;
  if (paths.length === 0)
    throw new UserError('Name a file or a folder to validate, or - for standard input.');

  const jobs = await planJobs(paths, { ...options, udData: options.udData ?? downloaded });
  const counts = { error: 0, warning: 0 };
  // A check that its reader cuts short, as `head` does, has not been passed.
  process.stdout.prependOnceListener('error', () => (process.exitCode ??= EXIT_FINDINGS));
  async function* output(): AsyncGenerator<string> {
    let separator = '\n';
    if (options.json) yield '[';
    for await (const findings of findingsOf(jobs)) {
      let text = '';
      for (const finding of findings) {
        if (finding.severity === 'warning' && !options.warnings) continue;
        counts[finding.severity]++;
        text += options.json ? separator + asJson(finding) : asLine(finding);
        separator = ',\n';
      }
      yield text;
    }
    if (options.json) yield separator === '\n' ? ']\n' : '\n]\n';
  }
  await writeResult(output(), options.output);

  const levels = [...new Set(jobs.map(({ setup }) => levelOf(setup.options)))].sort().join(' or ');
  const counted = Object.entries(counts).map(([name, count]) => `${count} ${name}${count === 1 ? '' : 's'}`);
  const caveat = process.exitCode === EXIT_BAD_INPUT ? ', in what could be read' : '';
  tell(`${counted.join(', ')} at level ${levels}${options.coref ? ', with coreference' : ''}${caveat}.`);
  if (counts.error > 0) process.exitCode ??= EXIT_FINDINGS;
}

async function planJobs(paths: readonly string[], options: Options): Promise<Job[]> {
  const choices = {
    level: options.level === undefined ? undefined : (Number(options.level) as Level),
    language: options.lang,
    coref: options.coref,
    udData: options.udData,
    defaultUdData: peekSetting(homeFolder(), UD_DATA) ?? undefined,
    projectPath: options.project === false ? null : options.project,
  };
  // A folder may hold other formats too, which UD's rules are not about.
  const isWanted = (path: string): boolean => paths.includes(path) || !/\.(cg3|conllx)$/i.test(path);
  const files = [...new Set(await findTreebanks(paths))].filter(isWanted);
  if (files.length === 0)
    throw new UserError('There is no CoNLL-U file in {{path}}.', { path: paths.join(', ') });

  const setups = new ValidationSetups();
  const jobs: Job[] = [];
  for (const group of options.oneTreebank ? [files] : groupByTreebank(files)) {
    jobs.push({ paths: group, setup: await setups.of(group[0] ?? '', choices) });
  }
  if (options.coref && jobs.some(({ setup }) => levelOf(setup.options) < 2))
    throw new UserError('--coref needs level 2 or higher.');
  for (const note of new Set(jobs.map(({ setup }) => explainLevel(setup, options)))) if (note) tell(note);
  return jobs;
}

/** Says why levels 4 and 5 are left out, where the call hints at them. It throws where it demands them. */
function explainLevel(
  { lacking, options: { level, language } }: ValidationSetup,
  options: Options,
): string | undefined {
  if (!lacking) return undefined;
  const reason = {
    language: 'Levels 4 and 5 need a language: give --lang.',
    lists: 'Levels 4 and 5 need UD’s lists: give --ud-data or --download-ud-data.',
    registration: `Levels 4 and 5 need a language that UD’s lists know, and "${language}" is none.`,
  }[lacking];
  if (level !== undefined || (lacking === 'registration' && options.lang))
    throw new UserError('{{reason}}', { reason });
  return options.lang !== 'ud' && (options.lang ?? options.udData) ? reason : undefined;
}

/** A file that cannot be read does not keep the others from being checked. */
async function* findingsOf(jobs: readonly Job[]): AsyncGenerator<TreebankFinding[]> {
  for (const { paths, setup } of jobs) {
    const validator = new Validator(setup.options);
    for (const path of paths) {
      try {
        yield* validateFile(path, validator);
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        tell(`espalier: ${error.message}`);
        process.exitCode = EXIT_BAD_INPUT;
      }
    }
    validator.end();
    yield validator.take();
  }
}

function asLine({ file, line, severity, code, message }: TreebankFinding): string {
  // A form could hold a code that the terminal would obey.
  return `${`${file}:${line}: ${severity} ${code}: ${message.text}`.replace(/\p{Cc}/gu, '\uFFFD')}\n`;
}

function asJson({ file, line, sentence, level, severity, code, message }: TreebankFinding): string {
  return JSON.stringify({ file, line, sentence, level, severity, code, message: message.text });
}
