import { createInterface } from 'node:readline';
import { type Command, Option } from 'commander';
import { UserError } from '#core/common';
import { SPEECH_LANGUAGES, type SpeechLanguage } from '#core/features/speech';
import {
  helpFor,
  Repertoire,
  type Scene,
  SENSITIVITIES,
  type Sensitivity,
  VOICE_LANGUAGE,
  VOICE_SENSITIVITY,
  writeJsgf,
} from '#core/features/voice';
import { homeFolder } from '#main/files/installation.js';
import { STANDARD_INPUT } from '#main/files/text-file.js';
import { EXIT_BAD_INPUT, EXIT_FINDINGS, tell, writeResult } from '#main/terminal/output.js';
import { peekSetting } from '#main/workbench/settings/settings-file.js';
import { readScene } from './command/read-scene.js';
import { type Exchange, Rehearsal } from './command/rehearsal.js';

interface Options {
  readonly treebank: string;
  readonly sentence?: string;
  readonly select?: string;
  readonly text?: string[];
  readonly lang?: SpeechLanguage;
  readonly sensitivity?: Sensitivity;
  readonly json?: boolean;
  readonly phrases?: boolean;
  readonly grammar?: boolean;
}

export function register(program: Command): void {
  program
    .command('listen')
    .description('turn spoken or typed words into commands, and change no file')
    .argument('[audio...]', 'recordings; with none and no --text, typed lines are read from standard input')
    .requiredOption('--treebank <file>', 'the treebank that is spoken about')
    .option('--sentence <id>', 'the sentence with this sent_id, or else this number, instead of the first')
    .option('--select <id>', 'the word that “this” means')
    .option('--text <words>', 'typed words; repeat it for a follow-up', (text, earlier: string[] = []) => [
      ...earlier,
      text,
    ])
    .addOption(new Option('--lang <code>', 'the language spoken').choices(SPEECH_LANGUAGES))
    .addOption(new Option('--sensitivity <level>', 'how readily speech is accepted').choices(SENSITIVITIES))
    .option(
      '--json',
      'write a line of JSON for each utterance, with the words heard and doubtful commands too',
    )
    .option('--phrases', 'list what can be said')
    .option('--grammar', 'write what can be said as JSGF')
    .action(listen);
}

async function listen(paths: string[], options: Options): Promise<void> {
  const readsLines = paths.length === 0 && !options.text && !options.phrases && !options.grammar;
  if (
    Number(readsLines) + [options.treebank, ...paths].filter((path) => path === STANDARD_INPUT).length >
    1
  ) {
    throw new UserError('Standard input can be read only once. Name a file, or give --text.');
  }
  const language = options.lang ?? peekSetting(homeFolder(), VOICE_LANGUAGE);
  const scene = await readScene(options.treebank, options.sentence, language);
  const selection = options.select ?? null;
  if (selection !== null && !scene.sentence.token(selection)) {
    throw new UserError('The sentence has no word {{id}} to select.', { id: selection });
  }
  if (options.grammar) return writeResult(writeJsgf(new Repertoire(scene).grammar));
  if (options.phrases) return writeResult(listPhrases(scene));

  const rehearsal = new Rehearsal(scene, selection);
  await listenToFiles(paths, rehearsal, options);
  for await (const text of readsLines ? createInterface({ input: process.stdin }) : (options.text ?? [])) {
    const exchange = rehearsal.type(text);
    await report([exchange], undefined, options);
    if (text.trim() !== '' && ['unknown', 'refused'].includes(exchange.outcome))
      process.exitCode ??= EXIT_FINDINGS;
  }
}

async function listenToFiles(
  paths: readonly string[],
  rehearsal: Rehearsal,
  options: Options,
): Promise<void> {
  if (paths.length === 0) return;
  const { openEar } = await import('./command/ear.js');
  const hearFile = await openEar(
    rehearsal,
    options.sensitivity ?? peekSetting(homeFolder(), VOICE_SENSITIVITY),
  );
  for (const path of paths) {
    const exchanges = await hearFile(path).catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      tell(`espalier: ${error.message}`);
      process.exitCode = EXIT_BAD_INPUT;
    });
    if (exchanges) await report(exchanges, path, options);
    rehearsal.restart();
  }
}

async function report(
  exchanges: readonly Exchange[],
  path: string | undefined,
  { json }: Options,
): Promise<void> {
  if (json)
    return writeResult(exchanges.map((exchange) => `${JSON.stringify({ path, ...exchange })}\n`).join(''));
  const start = path === undefined ? '' : `${path}: `;
  for (const note of new Set(exchanges.flatMap(({ note }) => note ?? []))) tell(start + note);
  const commands = exchanges
    .filter(({ outcome }) => outcome === 'accepted')
    .map((exchange) => exchange.commands);
  await writeResult(`${path === undefined ? '' : `${path}\t`}${commands.join('; ')}\n`);
}

function listPhrases(scene: Scene): string {
  const sections = helpFor(new Repertoire(scene)).map(({ name, rows }) =>
    [name, ...rows.map(({ say, means }) => `  ${say.padEnd(44)} ${means}`.trimEnd())].join('\n'),
  );
  return `${sections.join('\n\n')}\n`;
}
